"""Short phrases that are matched whole, such as "remind me". The catalogues list them."""

import re
from collections.abc import Sequence
from functools import cache
from typing import TypeVar

from planner.phrases import LANGUAGES, say, translate

Meaning = TypeVar("Meaning", bound=str)

_BETWEEN_CLAUSES = re.compile(r"([,.;!?\n，。；！？]|\b(?:and|dan)\b)", re.IGNORECASE)
_NUMBERED = re.compile(r"(\D*)([0-9]{1,2})(\D*)")
_LONGEST_PHRASE = 60


@cache
def words_for(meaning: str) -> frozenset[str]:
    """What may be typed for it, in any language."""
    return frozenset(words for language in LANGUAGES for words in _listed(meaning, language))


def _listed(meaning: str, language: str) -> list[str]:
    return [_letters(words) for words in translate(say(f"bot.words_{meaning}"), language).split(",")]


def means(text: str, meaning: str) -> bool:
    """Whether the text has that meaning, whatever its case, punctuation and polite words."""
    if len(text) > _LONGEST_PHRASE:
        return False
    words = _letters(text)
    bare = _bare(words)
    return words in words_for(meaning) or (bool(bare) and bare in _bare_words_for(meaning))


def language_of_phrase(text: str, meaning: str) -> str | None:
    """The one language that has this phrase for the meaning, if only one has."""
    words = _bare(_letters(text))
    having = [code for code in LANGUAGES if words in map(_bare, _listed(meaning, code))]
    return having[0] if len(having) == 1 else None


def numbered(text: str, meaning: str) -> str | None:
    """The number in a phrase such as "day 2"."""
    found = _NUMBERED.fullmatch(text[: _LONGEST_PHRASE + 1])
    return found[2] if found and means(found[1] + found[3], meaning) else None


def without_opening(text: str, meaning: str) -> str | None:
    """What follows an opening phrase with that meaning, or None if there is none."""
    for words in sorted(words_for(meaning), key=len, reverse=True):
        boundary = r"\b" if words.isascii() else ""
        if found := re.match(rf"\W*{re.escape(words)}{boundary}[\s,，]*", text, re.IGNORECASE):
            return text[found.end() :]
    return None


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
