"""What a rider sets once: /settings, /home and /forget."""

from dataclasses import replace
from functools import partial

from bot.dialogue.buttons import Choice
from bot.dialogue.keywords import means
from bot.dialogue.names import spoken
from bot.dialogue.turn import Turn
from bot.storage.records import Command, Setting
from planner.formats.values import parse_duration
from planner.model import InputError, Unclear
from planner.model.request import LONGEST_STAY
from planner.phrases import LANGUAGES, say, translate
from planner.places.gazetteer import gazetteer
from planner.views.text import block, bold, dim
from planner.wording import excerpt, length

_STAYS_MIN = (15, 30, 45, 60, 90, 120)


async def settings(turn: Turn, words: str) -> None:
    await show(turn, _read_setting(*" ".join(words.split()).partition(" ")[::2]) if words else None)


async def show(turn: Turn, change: Setting | None) -> None:
    """Makes the change, if there is one, and shows the menu."""
    match change:
        case Setting("stay", seconds):
            turn.save_rider(replace(turn.rider, stay_s=seconds))
        case Setting("language", code):
            turn.save_rider(replace(turn.rider, language=code))
        case Setting("network", shown):
            if shown not in (known := turn.context.networks.offered()):
                raise InputError(say("bot.unknown_network", known=", ".join(known)))
            turn.save_rider(replace(turn.rider, network=known[shown], here=None))
    networks, stay_s = turn.context.networks.offered(), turn.rider.stay_s
    network = next(shown for shown, name in networks.items() if name == turn.network_name)
    summary = block(
        bold(say("bot.settings")),
        say("bot.setting_stay", stay=say("bot.stay_by_place") if stay_s is None else length(stay_s)),
        say("bot.setting_language", language=say("bot.language_name")),
        say("bot.setting_network", network=network),
        dim(say("bot.settings_how")),
    )

    def choice(label: str, setting: Setting, current: object) -> Choice:
        return Choice("✓ " * (setting.value == current) + translate(label, turn.language), setting)

    stays = [choice(length(60 * m), Setting("stay", 60 * m), stay_s) for m in _STAYS_MIN]
    stays.append(choice(say("bot.stay_by_place"), Setting("stay", None), stay_s))
    names = [*((code, _own_name(code)) for code in LANGUAGES), (None, say("bot.language_as_written"))]
    languages = [choice(name, Setting("language", code), turn.rider.language) for code, name in names]
    others = [[choice(shown, Setting("network", shown), network)] for shown in networks]
    await turn.offer([summary], [stays[:3], stays[3:6], stays[6:], languages[:-1], languages[-1:], *others])


def _own_name(language: str) -> str:
    return translate(say("bot.language_name"), language)


def _read_setting(setting: str, value: str) -> Setting:
    if means(setting, "stay"):
        return Setting("stay", _stay_s(value))
    if means(setting, "language"):
        for code in LANGUAGES:
            if value.casefold() in translate(say("bot.language_aliases"), code).split(", "):
                return Setting("language", code)
        raise InputError(say("bot.unknown_language", known=", ".join(map(_own_name, LANGUAGES))))
    if means(setting, "network"):
        return Setting("network", value)
    raise InputError(say("bot.settings_how"))


def _stay_s(text: str) -> int:
    try:
        stay = parse_duration(text)
    except InputError:
        raise InputError(say("bot.unknown_stay")) from None
    if stay > LONGEST_STAY:
        raise InputError(say("plan.stay_range", most=length(LONGEST_STAY)))
    return int(stay.total_seconds())


async def home(turn: Turn, words: str) -> None:
    if not words:
        await turn.say(say("bot.home_is", station=spoken(turn.home)) if turn.home else say("bot.no_home"))
    elif means(words, "off"):
        turn.save_rider(replace(turn.rider, home=None, home_network=None))
        await turn.say(say("bot.home_off"))
    else:
        await _set_home(turn, words)


async def _set_home(turn: Turn, words: str) -> None:
    names = gazetteer(await turn.network())
    try:
        match = await turn.quick(partial(names.resolve, words))
    except Unclear as unclear:
        question = unclear.questions[0]
        rows = [[Choice(choice, Command("home", choice))] for choice in question.choices]
        await turn.offer([block(question.text)], rows, replace(turn.card(), pending=Command("home")))
        return
    station = names.reference_of(match)
    turn.save_rider(replace(turn.rider, home=station, home_network=turn.network_name))
    corrected = [say("plan.read_as", text=excerpt(words), name=names.describe(match))] * match.corrected
    await turn.say(block(*corrected, say("bot.home_is", station=spoken(station))))


async def forget(turn: Turn, _words: str) -> None:
    turn.store.forget(turn.user, turn.ticket)
    turn.replaces = None
    await turn.say(say("bot.forgotten"))
