"""The words of every language in data/language, as one vocabulary: people mix them within a sentence."""

import re
from collections.abc import Iterator, Sequence
from functools import cache, cached_property
from typing import NamedTuple

from planner.language.grammar.kinds import PARTS, Kind
from planner.normalise import TOKEN, conventions, fold, language_files, listed

_REPEATED = re.compile(r"(.)\1+")
_SHORTEST_STEM = 3
_SHORTEST_CORRECTED = 5
_BESIDE_NUMBERS = frozenset({Kind.MONTH, Kind.UNIT, Kind.DAY_PART})
_WORTH_CORRECTING = _BESIDE_NUMBERS | frozenset(
    {Kind.DAY, Kind.WEEKDAY, Kind.MODE}
    | {Kind.START, Kind.AVOID, Kind.BEFORE, Kind.AFTER, Kind.VISIT, Kind.BACK, Kind.END}
)


class Sense(NamedTuple):
    end: int  # the token after the phrase
    kind: Kind
    value: str


class Lexicon:
    def __init__(self, alone: bool = False) -> None:
        self._senses: dict[str, dict[Kind, str]] = {}  # by the phrase's tokens, with spaces between
        self._longest: dict[str, int] = {}  # by the first token
        self._affixes: list[tuple[str, str]] = []
        self.short_forms: dict[str, list[str]] = {}
        self.contractions: set[str] = set()
        for file in language_files("words.yaml"):
            self.contractions.update(listed(fold(file.pop("contractions", ""))))
            for short, full in file.pop("short_forms", {}).items():
                self.short_forms[fold(short)] = TOKEN.findall(fold(full))
            self._affixes += [tuple(affix.split("-")) for affix in file.pop("affixes", "").split()]
            for key, phrases in file.items():
                if (key.startswith("lone_") and not alone) or (key == Kind.EVERYDAY and alone):
                    continue
                for value, some in (phrases if isinstance(phrases, dict) else {"": phrases}).items():
                    self._add(Kind(key.removeprefix("lone_")), value, some)
                    if alone and key in (Kind.MONTH, Kind.WEEKDAY):  # "Febr", "Sel"
                        stems = (name[:size] for name in listed(some) for size in range(3, len(name)))
                        self._add(Kind(key), value, ",".join(filter(str.isascii, stems)))
        self._add(Kind.MODE, "", ",".join(conventions().mode_words + conventions().line_words))

    def _add(self, kind: Kind, value: str, phrases: str) -> None:
        # The long list of everyday words leaves out the commas.
        folded = fold(phrases)
        for phrase in folded.split() if kind is Kind.EVERYDAY else listed(folded):
            if not (phrase.isascii() and phrase.isalpha()):
                tokens = TOKEN.findall(phrase)
                phrase = " ".join(tokens)
                self._longest[tokens[0]] = max(self._longest.get(tokens[0], 1), len(tokens))
            self._senses.setdefault(phrase, {}).setdefault(kind, value)

    def senses(self, tokens: Sequence[str], at: int) -> list[Sense]:
        """Of the phrases that begin at that token, the longest first."""
        found = [
            Sense(end, kind, value)
            for end in range(min(at + self._longest.get(tokens[at], 1), len(tokens)), at, -1)
            for kind, value in self._senses.get(" ".join(tokens[at:end]), {}).items()
        ]
        if not (found and found[-1].end == at + 1) and any(map(self._is_plain, self._stems(tokens[at]))):
            found.append(Sense(at + 1, Kind.EVERYDAY, ""))
        return found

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
                    if suffix in ("ing", "ed"):  # "hoping", "planning"
                        yield from (f"{stem}e", _REPEATED.sub(r"\1", stem))


@cache
def lexicon(alone: bool = False) -> Lexicon:
    """With `alone`, for a value that is no part of a sentence, where "s" can only be seconds."""
    return Lexicon(alone)
