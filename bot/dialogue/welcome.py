"""The welcome and the help, with examples to tap."""

from bot.dialogue.buttons import Action, Tap
from bot.dialogue.turn import Turn
from bot.exchange import Button, Keyboard
from bot.workers import jobs
from planner.phrases import say, translate
from planner.views.text import Block, block, bold, dim, paragraph

_IN_HELP = ("plan", "simulate", "stations", "home", "save", "tours", "unsave", "settings", "forget")
_EXAMPLES_ARE_FOR = "klang-valley"


async def start(turn: Turn, _payload: str) -> None:
    opening = block(bold(say("bot.hello")), say("bot.purpose"))
    await turn.say(opening, *_in_group(turn), say("bot.try_one"), keyboard=await _keyboard(turn))


async def show_help(turn: Turn, _words: str) -> None:
    commands = (f"/{name} – {translate(say(f'bot.about_{name}'), turn.language)}" for name in _IN_HELP)
    await turn.say(
        _topic_block("trip", 4),
        _topic_block("ask", 2),
        _topic_block("then", 5),
        block(bold(say("bot.help_commands")), *commands),
        *_in_group(turn),
        say("bot.try_one"),
        keyboard=await _keyboard(turn),
    )


async def hint(turn: Turn, has_plan: bool = False) -> None:
    """Answers a message that says nothing of a trip."""
    if has_plan:
        await turn.say(say("bot.hint_after_plan"))
    else:
        await turn.say(say("bot.hint"), *_in_group(turn), keyboard=await _keyboard(turn), asks=True)


async def examples(turn: Turn) -> list[str]:
    if turn.network_name == _EXAMPLES_ARE_FOR:
        return [translate(say(f"bot.example_{number}"), turn.language) for number in (1, 2, 3)]
    return [", ".join(jobs.sample_stations(await turn.network(), 3))]


async def _keyboard(turn: Turn) -> Keyboard:
    numbered = enumerate(await examples(turn))
    return tuple((Button(text, Tap(Action.EXAMPLE, detail=str(number)).data),) for number, text in numbered)


def _topic_block(topic: str, lines: int) -> Block:
    points = (paragraph(say(f"bot.help_{topic}_{number}"), margin="•") for number in range(1, lines + 1))
    return block(bold(say(f"bot.help_{topic}")), *points)


def _in_group(turn: Turn) -> list[Block]:
    return [block(dim(say("bot.in_group")))] if turn.incoming.address.group else []
