"""Text as names are compared: without case, accents, width, invisible characters or spacing."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from typing import Any

import yaml

from planner.folders import DATA
from planner.phrases import YAML_LOADER

# These scripts put no space between words, so each character is a token.
_UNSPACED = "\u3005\u3041-\u3096\u30a1-\u30fa\u30fc\u3400-\u9fff\U00020000-\U0003134f"
_VOWEL_SIGNS = "\u0591-\u05c7\u064b-\u065f\u0900-\u0963\u0981-\u0eff"
TOKEN = re.compile(rf"[0-9]+|[{_UNSPACED}][\u3099\u309a]?|(?:[^\W\d_{_UNSPACED}]|[{_VOWEL_SIGNS}])+|[^ ]")
_MOST_TRIMMINGS = 16
_APOSTROPHES = "'`´‘’ʼ＇"
_PLAIN_LETTERS = {"ł": "l", "ø": "o", "đ": "d", "ı": "i", "æ": "ae", "œ": "oe", "ヶ": "ケ", "½": " 1/2"}


@dataclass(frozen=True)
class Conventions:
    """How names are written, gathered from every language in data/language."""

    same_letters: dict[str, str]
    same_words: dict[str, str]
    ordinal_endings: frozenset[str]
    mode_words: tuple[str, ...]
    line_words: tuple[str, ...]
    sure_line_words: tuple[str, ...]  # "line" but not "train"
    optional_endings: tuple[str, ...]

    @cached_property
    def rewritten(self) -> frozenset[str]:
        return self.ordinal_endings.union(self.same_words)


def language_files(name: str) -> list[dict[str, Any]]:
    """The YAML file of that name from each language."""
    paths = sorted((DATA / "language").glob(f"*/{name}"))
    return [yaml.load(path.read_text(encoding="utf-8"), YAML_LOADER) for path in paths]


def listed(phrases: str) -> list[str]:
    """The items of a list with commas."""
    return [phrase.strip() for phrase in phrases.split(",") if phrase.strip()]


@cache
def conventions() -> Conventions:
    files = language_files("names.yaml")

    def gathered(key: str) -> tuple[str, ...]:
        return tuple(phrase for file in files for phrase in listed(file.get(key, "")))

    groups = [group.split() for file in files for group in file.get("same_words", ())]
    return Conventions(
        same_letters={pair[0]: pair[1] for file in files for pair in file.get("same_letters", "").split()},
        same_words={word: group[0] for group in groups for word in group[1:]},
        ordinal_endings=frozenset(gathered("ordinal_endings")),
        mode_words=gathered("mode_words"),
        line_words=gathered("line_words") + gathered("train_words"),
        sure_line_words=gathered("line_words"),
        optional_endings=gathered("optional_endings"),
    )


@lru_cache(maxsize=8192)
def fold_character(character: str) -> str:
    """The character folded: to nothing, one character or a few."""
    if "\u4e00" <= character <= "\u9fff":
        return conventions().same_letters.get(character, character)
    category = unicodedata.category(character)
    if character in "\n\r\v\f\x85\u2028\u2029":
        return "\n"
    if character.isspace() or category in ("Cc", "Cs"):
        return " "
    if character in _APOSTROPHES or category == "Cf" or "\ufe00" <= character <= "\ufe0f":
        return ""
    if category == "Nd":
        return str(unicodedata.decimal(character))
    if character == "\u20e3" or "①" <= character <= "⑳":  # keycaps and circled numbers head a list's items
        return f"{unicodedata.normalize('NFKD', character)}) ".lstrip("\u20e3")
    if plain := _PLAIN_LETTERS.get(character.casefold()):
        return plain
    parts = unicodedata.normalize("NFKD", character).casefold()
    return "".join(conventions().same_letters.get(c, c) for c in parts if not "\u0300" <= c <= "\u036f")


def fold(text: str) -> str:
    if text.isascii() and text.isprintable():
        return text.lower().replace("'", "").replace("`", "")
    return "".join(map(fold_character, text))


def is_word(token: str) -> bool:
    return token[0].isalnum()


def words_of(text: str) -> list[str]:
    return list(filter(is_word, TOKEN.findall(fold(text))))


def plain_key(words: Sequence[str]) -> str:
    """The words run together. Numbers stay apart, so that "2 1" is not 21, and "KG04" is "KG4"."""
    if (key := "".join(words)).isalpha():
        return key
    key = ""
    for word in words:
        if word.isdigit():
            key += (" " if key[-1:].isdigit() else "") + (word.lstrip("0") or "0")
        else:
            key += word
    return key


def standard_words(words: Sequence[str]) -> list[str]:
    """The words in one spelling: "86th Street" as "86 St"."""
    known = conventions()
    return [
        known.same_words.get(word, word)
        for at, word in enumerate(words)
        if not (0 < at < len(words) - 1 and word in known.ordinal_endings and _is_ordinal(words, at))
    ]


def _is_ordinal(words: Sequence[str], at: int) -> bool:
    # "1st Av" has an ordinal, and "1 St - Union Sq" has none.
    street_follows = conventions().same_words.get(words[at + 1], words[at + 1]) in ("st", "av")
    return words[at - 1].isdigit() and (words[at] != "st" or street_follows)


def keys_of(words: Sequence[str]) -> tuple[str, ...]:
    """The key as written, then the standard one if that differs."""
    plain = plain_key(words)
    if conventions().rewritten.isdisjoint(words):
        return (plain,)
    standard = plain_key(standard_words(words))
    return (plain,) if plain == standard else (plain, standard)


@cache
def _phrases_by_word(phrases: tuple[str, ...], step: int) -> dict[str, list[list[str]]]:
    """The phrases, read forwards (1) or backwards (-1), by their first word; the longest first."""
    found: dict[str, list[list[str]]] = {}
    for words in sorted((words_of(phrase)[::step] for phrase in phrases), key=len, reverse=True):
        found.setdefault(words[0], []).append(words)
    return found


def trimmed(words: list[str], phrases: tuple[str, ...], step: int = -1) -> list[str]:
    """The words less one of those phrases at the end (-1) or the beginning (1), if any are left."""
    read = words[::step]
    for phrase in _phrases_by_word(phrases, step).get(read[0], ()) if words else ():
        if len(read) > len(phrase) and read[: len(phrase)] == phrase:
            return read[len(phrase) :][::step]
    return words


def trimmings(words: list[str], phrases: tuple[str, ...]) -> list[list[str]]:
    """The words, then ever fewer as those phrases come off either end: "stesen LRT Cahaya" to "Cahaya"."""
    found = [words]
    for longer in found:  # which grows meanwhile
        for shorter in (trimmed(longer, phrases, 1), trimmed(longer, phrases)):
            if shorter not in found and len(found) < _MOST_TRIMMINGS:
                found.append(shorter)
    return sorted(found, key=len, reverse=True)
