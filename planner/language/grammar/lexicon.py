"""The words of every language in data/language, as one vocabulary: people mix them within a sentence."""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, cached_property
from typing import Any, NamedTuple

import yaml

from planner.folders import DATA
from planner.language.grammar.kinds import PARTS, Kind
from planner.normalise import TOKEN, conventions, fold, listed
from planner.phrases import YAML_LOADER

LANGUAGE_FOLDERS = [DATA / "language"]

_REPEATED = re.compile(r"(.)\1+")
_KINDS = {kind.value: kind for kind in Kind}
_SHORTEST_STEM = 3
_SHORTEST_CORRECTED = 5
_BESIDE_NUMBERS = frozenset[str]({Kind.MONTH, Kind.UNIT, Kind.DAY_PART})
_WORTH_CORRECTING = _BESIDE_NUMBERS | {Kind.DAY, Kind.WEEKDAY, Kind.MODE, Kind.VISIT}
_WORTH_CORRECTING |= {"start", "avoid", "before", "after", "back", "end"}


class Sense(NamedTuple):
    """One meaning of the phrase that begins at some token."""

    end: int  # the token after the phrase
    kind: str  # its class of word
    value: str


def files_by_language(name: str) -> dict[str, dict[str, Any]]:
    paths = sorted(path for folder in LANGUAGE_FOLDERS for path in folder.glob(f"*/{name}"))
    return {path.parent.name: yaml.load(path.read_text(encoding="utf-8"), YAML_LOADER) for path in paths}


class Lexicon:
    """Phrases to their classes of word, and to the languages that have them."""

    def __init__(self, alone: bool = False) -> None:
        self._senses: dict[str, dict[str, str]] = {}  # by the phrase's tokens, with spaces between
        self._longest: dict[str, int] = {}  # by the first token
        self._affixes: list[tuple[str, ...]] = []
        self.phrases: dict[str, set[str]] = {}  # by language
        self._scripts: dict[str, str | None] = {}
        self.classes: set[str] = set()
        self.short_forms: dict[str, list[str]] = {}
        self.contractions: set[str] = set()
        for language, file in files_by_language("words.yaml").items():
            self._scripts[language] = file.pop("script", None)
            self.contractions.update(listed(fold(file.pop("contractions", ""))))
            for short, full in file.pop("short_forms", {}).items():
                self.short_forms[fold(short)] = TOKEN.findall(fold(full))
            self._affixes += [tuple(affix.split("-")) for affix in file.pop("affixes", "").split()]
            self.phrases[language] = {p for entry in _entries(file, alone) for p in self._add(*entry)}
        self._add(Kind.MODE, "", listed(fold(",".join(conventions().mode_words + conventions().line_words))))

    def _add(self, kind: str, value: str, phrases: list[str]) -> list[str]:
        kind = _KINDS.get(kind, kind)
        self.classes.update((kind, f"{kind}.{value}"))
        alone, senses = {kind: value}, self._senses  # Most phrases have one sense, and share this.
        for at, phrase in enumerate(phrases):
            if not (phrase.isascii() and phrase.isalpha()):
                tokens = (
                    phrase.split()
                    if phrase.isascii() and phrase.replace(" ", "").isalpha()
                    else TOKEN.findall(phrase)
                )
                phrase = phrases[at] = " ".join(tokens)
                if len(tokens) > self._longest.get(tokens[0], 1):
                    self._longest[tokens[0]] = len(tokens)
            senses[phrase] = (
                {**senses[phrase], kind: senses[phrase].get(kind, value)} if phrase in senses else alone
            )
        return phrases

    def senses(self, tokens: Sequence[str], at: int) -> list[Sense]:
        """Of the phrases that begin at that token, the longest first."""
        found = [
            Sense(end, kind, value)
            for end in range(min(at + self._longest.get(tokens[at], 1), len(tokens)), at, -1)
            for kind, value in self._senses.get(" ".join(tokens[at:end]), {}).items()
        ]
        stems = [] if found and found[-1].end == at + 1 else list(self._stems(tokens[at]))
        if any(map(self._is_plain, stems)):
            found.append(Sense(at + 1, Kind.EVERYDAY, ""))
        elif any(Kind.VENUE in self._senses.get(stem, ()) for stem in stems):
            found.append(Sense(at + 1, Kind.VENUE, ""))
        return found

    def written_in(self, token: str) -> list[str]:
        """The languages whose `script` is that of the token: "CJK" for 站."""
        script = unicodedata.name(token[0], "").partition(" ")[0]
        return [language for language, own in self._scripts.items() if own == script]

    def corrected(self, word: str, beside_number: bool) -> str | None:
        """The known word that "pleaseee", "mrrt" or "tomorow" stands for."""
        for shorter in (_REPEATED.sub(r"\1\1", word), _REPEATED.sub(r"\1", word)):
            if shorter != word and len(shorter) > 1 and shorter in self._senses:
                return shorter
        if len(word) < _SHORTEST_CORRECTED:
            return None
        from rapidfuzz import process
        from rapidfuzz.distance import OSA

        near = process.extract(word, self._keywords, scorer=OSA.distance, score_cutoff=1, limit=None)
        meanings = {tuple(self._senses[other].items()) for other, _, _ in near}
        if len(meanings) != 1 or near[0][0][0] != word[0]:
            return None
        # Penang is one letter from "petang".
        return near[0][0] if beside_number or not self._senses[near[0][0]].keys() & _BESIDE_NUMBERS else None

    @cached_property
    def _keywords(self) -> list[str]:
        return [
            phrase
            for phrase, senses in self._senses.items()
            if len(phrase) >= _SHORTEST_CORRECTED and phrase.isalpha() and senses.keys() & _WORTH_CORRECTING
        ]

    def _is_plain(self, word: str) -> bool:
        return not self._senses.get(word, {}).keys() <= PARTS | {Kind.VENUE, Kind.REGION, Kind.DAY_PART}

    def _stems(self, word: str) -> Iterator[str]:
        for prefix, suffix in self._affixes if len(word) > _SHORTEST_STEM else ():
            if word.endswith(suffix) and word.startswith(prefix):
                stem = word[len(prefix) : len(word) - len(suffix)]
                if len(stem) >= _SHORTEST_STEM:
                    yield stem
                    if len(suffix) > 1:  # an ending may take a vowel away, or double a letter
                        yield from (f"{stem}e", _REPEATED.sub(r"\1", stem))


def _entries(file: Mapping[str, Any], alone: bool) -> Iterator[tuple[str, str, list[str]]]:
    """Each class, value and phrases of a language."""
    for key, listing in file.items():
        if key == Kind.EVERYDAY:  # this long list leaves out the commas
            yield key, "", [] if alone else fold(listing).split()
        elif alone or not key.startswith("lone_"):
            for value, text in (listing if isinstance(listing, dict) else {"": listing}).items():
                phrases = listed(fold(text))
                if alone and key in (Kind.MONTH, Kind.WEEKDAY):  # "Febr", "Sel"
                    phrases += [p[:size] for p in phrases if p.isascii() for size in range(3, len(p))]
                yield key.removeprefix("lone_"), value, phrases


@cache
def lexicon(alone: bool, /) -> Lexicon:
    """With `alone`, for a value that is no part of a sentence, where "s" can only be seconds."""
    return Lexicon(alone)
