"""What can go wrong that is the input's doing and not a fault of ours."""

from collections.abc import Iterable
from dataclasses import dataclass


class InputError(ValueError):
    """Bad input. The message names the cause, and may be a translatable phrase."""

    @property
    def message(self) -> str:
        return self.args[0] if isinstance(self.args[0], str) else str(self)


@dataclass(frozen=True)
class Question:
    """Something that the user must settle. Each choice can be typed in place of `about`."""

    text: str
    choices: tuple[str, ...] = ()
    about: str = ""


class Unclear(InputError):
    """The input could mean several things, or nothing that is known."""

    def __init__(self, questions: Iterable[Question]) -> None:
        self.questions = tuple(questions)
        asked = (f"{q.text} ({' / '.join(q.choices)})" if q.choices else q.text for q in self.questions)
        super().__init__(" ".join(asked))

    def __reduce__(self) -> tuple[type["Unclear"], tuple[tuple[Question, ...]]]:
        return type(self), (self.questions,)
