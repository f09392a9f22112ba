"""The questions that the bot asks about a message, and the answers that are typed to them."""

from dataclasses import replace
from datetime import datetime
from functools import partial

from bot.dialogue.buttons import Choice
from bot.dialogue.keywords import means
from bot.dialogue.turn import Turn
from bot.dialogue.understanding import last_plan, parses, understand
from bot.storage.records import Card, Command, Words
from bot.storage.store import Store
from planner.formats.values import parse_clock, parse_date
from planner.language.answers import Doubt
from planner.language.reading import Answer, Reading, read
from planner.model import InputError, Question, Unclear
from planner.network.model import Network
from planner.phrases import say
from planner.places.gazetteer import gazetteer
from planner.views.text import block, bold, dim

OPEN_FOR_S = 3600  # to a typed answer; a question's buttons last


async def ask(turn: Turn, words: Words, reading: Reading, last: Card | None, *opening: str) -> None:
    first, *others = reading.questions
    rows = choices(words, first)
    how = say("bot.tap_or_type" if rows else "bot.type_or_edit")
    more = [dim(say("bot.more_questions", count=len(others)))] if others else []
    card = replace(turn.card(follows=last), pending=words)
    await turn.offer(
        [block(*opening, *reading.unknown_topics, bold(first.text), dim(how), *more)], rows, card
    )


def choices(words: Words, question: Question) -> list[list[Choice]]:
    return [[Choice(choice, answered(words, Answer.to(question, choice)))] for choice in question.choices]


def answered(words: Words, answer: Answer) -> Words:
    return words._replace(answers=(*words.answers, answer))


def open_question(store: Store, user: int, chat: int, now: float) -> Card | None:
    asked = store.latest_question(user, chat)
    return asked if asked is not None and now <= asked.written + OPEN_FOR_S else None


def asked_of(turn: Turn) -> Card | None:
    """The question that this message may answer."""
    asked = None if turn.replaces else open_question(turn.store, turn.user, turn.chat, turn.incoming.sent)
    return asked if asked is not None and asked.network == turn.network_name else None


async def typed_answer(turn: Turn, text: str) -> Words | Command | None:
    """What waits on the open question, with its answer, if the text is one."""
    if (asked := asked_of(turn)) is None:
        return None
    network, skips = await turn.network(), means(text, "skip")
    if not (skips or await turn.quick(partial(_is_fragment, text, network, turn.now(network)))):
        return None
    if isinstance(asked.pending, Command):
        turn.settles(asked)
        return asked.pending._replace(argument="" if skips else text)
    if (pending := await reopen(turn, asked)) is None:
        return None
    words, reading = pending
    return answered(words, Answer.to(reading.questions[0], text))


async def located_answer(turn: Turn, place: str) -> Words | Command | None:
    """What waits on the open question, if that is about a place, with a shared location as its answer."""
    if (asked := asked_of(turn)) is None:
        return None
    if isinstance(asked.pending, Command):
        turn.settles(asked)
        return asked.pending._replace(argument=place)
    if (pending := await reopen(turn, asked)) is None:
        return None
    words, question = pending[0], pending[1].questions[0]
    if not isinstance(question, Doubt) or "place" not in question.labels:
        turn.replaces = None
        return None
    if "start" in question.labels:
        turn.locate(place)
        return words
    return answered(words, Answer.to(question, place))


async def reopen(turn: Turn, asked: Card) -> tuple[Words, Reading] | None:
    """The message that a question is about, read again. This turn's reply then settles that question."""
    if not isinstance(asked.pending, Words):
        return None
    turn.settles(asked)
    reading, _ = await understand(turn, asked.pending, last_plan(turn))
    if not reading.questions:
        turn.replaces = None
        return None
    return asked.pending, reading


def _is_fragment(text: str, network: Network, now: datetime) -> bool:
    """Whether the text is a lone place, time or date, and so no message in its own right."""
    alone = read(text, network, now)
    if alone.act or alone.inquiries or alone.unknown_topics:
        return False
    try:
        gazetteer(network).resolve(text)
    except InputError as error:
        ambiguous = isinstance(error, Unclear) and bool(error.questions[0].choices)
        one_place = len(alone.questions) == 1 and not alone.small_talk
        whole = one_place and alone.questions[0].about.strip() in ([text] * ambiguous + [""])
        return whole or parses(text, parse_clock, parse_date)
    return True


def close_question(turn: Turn) -> bool:
    """So that the next place that is typed is not taken for its answer. False if none is open."""
    if asked := turn.store.latest_question(turn.user, turn.chat):
        turn.store.update_card(replace(asked, pending=None))
    return asked is not None and asked.plan is None
