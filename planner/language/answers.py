"""A rider's answer to a question about a message."""

from typing import Any, NamedTuple, Self

from planner.language.grammar.kinds import PLACE_CUES, Kind
from planner.language.grammar.tokens import Wording
from planner.language.outcome import Doubt
from planner.model import Question

_LEADING_CHARACTERS = 60


class Answer(NamedTuple):
    """What the doubtful part of a message stands for. It is stored as JSON, beside the unchanged message."""

    stretches: tuple[tuple[int, int], ...]  # of tokens
    words: str

    @classmethod
    def to(cls, question: Question, choice: str) -> Self:
        """From a choice that was offered, or what the rider typed. "Skip" takes the doubtful words out."""
        doubt = question if isinstance(question, Doubt) else Doubt("")
        words = Wording(choice[:_LEADING_CHARACTERS])
        refusal = words.find(0, Kind.DROP, Kind.NOT)
        if refusal and refusal.end == len(words) and choice not in question.choices:
            choice = ""
        elif question.about or not words.find(0, *PLACE_CUES):
            choice = doubt.lead + choice
        return cls(doubt.stretches, choice if question.about else f", {choice}")

    @classmethod
    def load(cls, stored: Any) -> Self:
        stretches, words = stored
        return cls(tuple((first, end) for first, end in stretches), words)
