"""The questions and notes that gather while a message is read."""

from planner.language.grammar.spans import Span
from planner.language.grammar.tokens import Wording
from planner.language.outcome import Doubt
from planner.phrases import say
from planner.wording import excerpt

MOST_QUESTIONS = 8
MOST_PASSED_OVER = 8


class Remarks:
    def __init__(self, words: Wording) -> None:
        self.words = words
        self._questions: list[Doubt] = []
        self._notes: list[str] = []
        self._passed_over: list[Span] = []

    def typed(self, span: Span, last: Span | None = None) -> str:
        return self.words.typed(span.first, (last or span).end)

    def quote(self, span: Span, last: Span | None = None) -> str:
        return excerpt(self.typed(span, last))

    def ask(
        self,
        text: str,
        span: Span,
        choices: tuple[str, ...] = (),
        last: Span | None = None,
        keep: bool = False,
    ) -> None:
        """An answer takes the place of the span, or of all from it to `last`; with `keep` it follows them."""
        about = self.typed(span, last)
        self._questions.append(
            Doubt(text, choices, about, ((span.first, (last or span).end),), f"{about} " if keep else "")
        )

    def ask_between(self, text: str, spans: list[Span], choices: tuple[str, ...]) -> None:
        """For spans that contradict each other. An answer takes the place of them all."""
        stretches = tuple(dict.fromkeys((span.first, span.end) for span in spans))
        self._questions.append(Doubt(text, choices, self.typed(spans[0]), stretches))

    def ask_for_more(self, text: str, lead: str = "") -> None:
        """An answer is added to the message, after `lead`."""
        self._questions.append(Doubt(text, stretches=((len(self.words), len(self.words)),), lead=lead))

    def note(self, text: str) -> None:
        self._notes.append(text)

    def note_reading(self, span: Span, reading: str) -> None:
        self.note(say("reading.read_as", text=self.quote(span), reading=reading))

    def pass_over(self, span: Span, last: Span | None = None) -> None:
        self._passed_over.append(Span(span.kind, span.first, (last or span).end))

    @property
    def asked_enough(self) -> bool:
        return len(self._questions) >= MOST_QUESTIONS

    @property
    def questions(self) -> tuple[Doubt, ...]:
        return tuple(sorted(self._questions, key=lambda question: question.stretches[0][0])[:MOST_QUESTIONS])

    @property
    def notes(self) -> tuple[str, ...]:
        spans = sorted(self._passed_over, key=lambda span: span.first)
        passed = list(dict.fromkeys(f"“{self.quote(span)}”" for span in spans))
        listed = ", ".join(passed[:MOST_PASSED_OVER] + ["…"] * (len(passed) > MOST_PASSED_OVER))
        return (*dict.fromkeys(self._notes), *([say("reading.passed_over", words=listed)] if passed else []))
