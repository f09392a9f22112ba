"""From a message to a request."""

import re
from datetime import datetime

from bot.language.outcome import Doubt, Here, Reading
from planner.errors import Question, Unclear
from planner.files.what_if import parse_what_if
from planner.network.model import Network
from planner.network.names import gazetteer
from planner.request import Request, Stop, WhatIf

__all__ = ["Here", "Reading", "answer", "read", "read_what_if"]


def read(
    text: str, network: Network, now: datetime, previous: Request | None = None, home: str | None = None
) -> Reading:
    names = gazetteer(network)
    try:
        found = [names.resolve(item.strip()) for item in re.split(r"[,\n;、]|->", text) if item.strip()]
    except Unclear as unclear:
        return Reading(questions=unclear.questions)
    if len(found) < 2:
        return Reading(questions=(Question("Where would you like to go?"),), small_talk=not found)
    stops = tuple(Stop(names.reference(match.station), label=match.label) for match in found[1:])
    return Reading(Request(names.reference(found[0].station), stops))


def answer(text: str, question: Question, choice: str) -> str:
    """The message with the question settled by one of its choices, or by what the rider typed."""
    at = question.at if isinstance(question, Doubt) else text.rfind(question.about)
    if not question.about or at < 0:
        return f"{text}, {choice}"
    return f"{text[:at]}{choice}{text[at + len(question.about) :]}"


def read_what_if(text: str, network: Network) -> WhatIf:
    return parse_what_if(text)
