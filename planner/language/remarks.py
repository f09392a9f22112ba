"""The questions and notes that gather while a message is read."""

from collections.abc import Mapping, Sequence

from planner.language.answers import Doubt
from planner.language.grammar.spans import Span
from planner.language.grammar.tokens import Wording
from planner.phrases import say
from planner.wording import excerpt

MOST_QUESTIONS = 8
MOST_PASSED_OVER = 8


class Remarks:
    """What the rider must be asked, and what they must be told."""

    def __init__(self, words: Wording) -> None:
        self.words = words
        self._questions: list[Doubt] = []
        self._notes: list[str] = []
        self._passed_over: list[tuple[int, int]] = []

    def typed(self, span: Span, last: Span | None = None) -> str:
        return self.words.typed(span.first, (last or span).end)

    def quote(self, span: Span, last: Span | None = None) -> str:
        return excerpt(self.typed(span, last))

    def ask(
        self, text: str, span: Span, choices: Sequence[str] = (), *labels: str, last: Span | None = None
    ) -> None:
        """An answer takes the place of the span, or of all from it to `last`, and has those labels."""
        stretch = span.first, (last or span).end
        self._questions.append(Doubt(text, tuple(choices), self.typed(span, last), (stretch,), labels))

    def ask_beside(self, text: str, span: Span, at: int, choices: Sequence[str] = ()) -> None:
        """The span stays, and an answer is read before the token `at`."""
        self._questions.append(Doubt(text, tuple(choices), self.typed(span), ((at, at),)))

    def ask_between(self, text: str, spans: Sequence[Span], choices: Sequence[str], *labels: str) -> None:
        """For spans that contradict each other. An answer takes the place of them all."""
        stretches = tuple(dict.fromkeys((span.first, span.end) for span in spans))
        self._questions.append(Doubt(text, tuple(choices), self.typed(spans[0]), stretches, labels))

    def ask_role(self, text: str, span: Span, roles: Mapping[str, str]) -> None:
        """`roles` are the labels that the span could have, each with its words for the rider."""
        stretches = ((span.first, span.end),)
        self._questions.append(
            Doubt(text, tuple(roles.values()), self.typed(span), stretches, roles=tuple(roles))
        )

    def ask_for_more(self, text: str, *labels: str) -> None:
        """An answer is read after the message, and has those labels."""
        self._questions.append(Doubt(text, stretches=((len(self.words), len(self.words)),), labels=labels))

    def note(self, text: str) -> None:
        self._notes.append(text)

    def note_reading(self, span: Span, reading: str) -> None:
        self.note(say("reading.read_as", text=self.quote(span), reading=reading))

    def pass_over(self, span: Span, last: Span | None = None) -> None:
        self._passed_over.append((span.first, (last or span).end))

    @property
    def asked_enough(self) -> bool:
        return len(self._questions) >= MOST_QUESTIONS

    @property
    def questions(self) -> tuple[Doubt, ...]:
        return tuple(sorted(self._questions, key=lambda question: question.stretches[0][0])[:MOST_QUESTIONS])

    @property
    def notes(self) -> tuple[str, ...]:
        passed = list(
            dict.fromkeys(f"“{excerpt(self.words.typed(*run))}”" for run in sorted(self._passed_over))
        )
        listed = ", ".join(passed[:MOST_PASSED_OVER] + ["…"] * (len(passed) > MOST_PASSED_OVER))
        return (*dict.fromkeys(self._notes), *([say("reading.passed_over", words=listed)] if passed else []))
