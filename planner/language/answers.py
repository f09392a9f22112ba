"""A rider's answer, written into the message that raised the question."""

from planner.language.kinds import PLACE_CUES, Kind
from planner.language.outcome import Doubt
from planner.language.tokens import Wording
from planner.model.errors import Question

_LEADING_CHARACTERS = 60


def answer(text: str, question: Question, choice: str) -> str:
    """The message with the question settled by one of its choices, or by what the rider typed.

    A refusal such as "skip" takes the doubtful words out.
    """
    doubt = question if isinstance(question, Doubt) else Doubt("", at=text.rfind(question.about))
    words = Wording(choice[:_LEADING_CHARACTERS])
    refusal = words.find(0, Kind.DROP, Kind.NOT)
    if refusal and refusal.end == len(words) and choice not in question.choices:
        choice = ""
    elif question.about or not words.find(0, *PLACE_CUES):
        choice = doubt.lead + choice
    if not question.about or doubt.at < 0:
        return f"{text}, {choice}"
    edits = [(doubt.at, doubt.at + len(question.about), choice), *((a, b, choice) for a, b in doubt.rivals)]
    for first, end, new in sorted(edits, reverse=True):
        text = f"{text[:first]}{new}{text[end:]}"
    return text
