"""Short phrases that are matched whole, such as "remind me". The catalogues list them."""

import re
from collections.abc import Sequence
from functools import cache
from typing import TypeVar

from planner.phrases import LANGUAGES, say, translate

Meaning = TypeVar("Meaning", bound=str)

_BETWEEN_CLAUSES = re.compile(r"([,.;!?\n]|\b(?:and|dan)\b)", re.IGNORECASE)
_LONGEST_PHRASE = 60


@cache
def words_for(meaning: str) -> frozenset[str]:
    """What may be typed for it, in any language."""
    lists = (translate(say(f"bot.words_{meaning}"), language) for language in LANGUAGES)
    return frozenset(_letters(words) for listed in lists for words in listed.split(","))


def means(text: str, meaning: str) -> bool:
    """Whether the text has that meaning, whatever its case, punctuation and polite words."""
    if len(text) > _LONGEST_PHRASE:
        return False
    words = _letters(text)
    bare = _bare(words)
    return words in words_for(meaning) or (bool(bare) and bare in _bare_words_for(meaning))


def meaning_of(text: str, meanings: Sequence[Meaning]) -> Meaning | None:
    return next((meaning for meaning in meanings if means(text, meaning)), None)


def take_clauses(text: str, meanings: Sequence[Meaning]) -> tuple[str, list[Meaning]]:
    """Blanks the clauses that have one of the meanings, so that every other word keeps its position."""
    clauses = [(clause, meaning_of(clause, meanings)) for clause in _BETWEEN_CLAUSES.split(text)]
    found = {meaning for _, meaning in clauses}
    rest = "".join(" " * len(clause) if meaning else clause for clause, meaning in clauses)
    return rest, [meaning for meaning in meanings if meaning in found]


@cache
def _bare_words_for(meaning: str) -> frozenset[str]:
    return frozenset(map(_bare, words_for(meaning)))


def _bare(words: str) -> str:
    return " ".join(word for word in words.split() if word not in words_for("polite"))


def _letters(text: str) -> str:
    return " ".join(re.findall(r"\w+", text.casefold()))
