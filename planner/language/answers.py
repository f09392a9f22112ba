"""Questions about a message, and the rider's answers to them."""

from dataclasses import dataclass
from typing import Any, NamedTuple, Self

from planner.language.grammar.tokens import Wording
from planner.model import Question

_LEADING_CHARACTERS = 60

Stretches = tuple[tuple[int, int], ...]  # runs of tokens


@dataclass(frozen=True)
class Doubt(Question):
    """A question that knows where in the message its subject stands."""

    stretches: Stretches = ()  # the tokens that an answer stands for
    labels: tuple[str, ...] = ()  # that an answer in words has
    roles: tuple[str, ...] = ()  # if the choices are no words but labels for the subject, one for each


class Answer(NamedTuple):
    """What the doubtful part of a message stands for. It is stored as JSON, beside the unchanged message."""

    stretches: Stretches
    words: str | None  # None: the message's own words stay
    labels: tuple[str, ...] = ()

    @classmethod
    def to(cls, question: Question, choice: str) -> Self:
        """From a choice that was offered, or what the rider typed. "Skip" takes the doubtful words out."""
        doubt = question if isinstance(question, Doubt) else Doubt("")
        offered = choice in question.choices
        if offered and doubt.roles:
            return cls(doubt.stretches, None, (doubt.roles[question.choices.index(choice)],))
        words = Wording(choice[:_LEADING_CHARACTERS])
        refusal = words.find(0, "drop", "not")
        if refusal and refusal.end == len(words) and not offered:
            return cls.skip(question)
        labels = (*doubt.labels, *["chosen"] * (offered and "place" in doubt.labels))
        return cls(doubt.stretches, choice, labels) if question.about else cls((), f", {choice}", labels)

    @classmethod
    def skip(cls, question: Question) -> Self:
        """The doubtful words are to be left out. Where their role was asked, the last choice holds."""
        if isinstance(question, Doubt) and question.roles:
            return cls.to(question, question.choices[-1])
        return cls(question.stretches if isinstance(question, Doubt) else (), "")

    @classmethod
    def load(cls, stored: Any) -> Self:
        stretches, words, *labels = stored
        return cls(tuple((first, end) for first, end in stretches), words, tuple(*labels))

    def apply(self, wording: Wording) -> None:
        if self.words is None:
            wording.settle(self.stretches[0][0], self.labels)
        else:
            wording.override(self.stretches or [(len(wording), len(wording))], self.words, self.labels)
