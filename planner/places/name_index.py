"""An index of names: exact, by edit distance, or by a part."""

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Sequence
from enum import IntEnum
from functools import cached_property
from typing import NamedTuple

from planner.normalise import TOKEN, conventions, fold, keys_of, plain_key, standard_words
from planner.places.place import NamedPlace

MOST_WORDS = 16  # in a name
_LEAST_LIKENESS = 68  # percent, of a suggestion
_VOWELS = re.compile(r"[aeiou]")
_LETTERS = re.compile(r"[^0-9]+")


class Rank(IntEnum):
    """The kind of a name. Where names coincide, the lowest wins."""

    NAME = 0
    ALIAS = 1
    LANDMARK = 2
    CODE = 3
    PART = 4  # "Times Sq" of "Times Sq - 42 St"


class NameEntry(NamedTuple):
    rank: Rank
    station: int
    label: str | None = None
    onward: bool = False
    place: NamedPlace | None = None  # None: the station itself

    @property
    def target(self) -> NamedPlace | int:
        return self.place or self.station


def slips_allowed(key: str) -> int:
    """The edit distance that is corrected. Short names are too like each other for any."""
    if key[:1] >= "\u3000":  # a character is a syllable or more
        return int(len(key) >= 4)
    letters = sum(not character.isdigit() for character in key)
    return 0 if letters < 4 else 1 if letters < 9 else 2


class NameIndex:
    def __init__(self) -> None:
        self._entries: dict[str, list[NameEntry]] = {}
        self._names: list[tuple[list[str], NameEntry]] = []
        self._marks: set[tuple[str, bool]] = set()
        self.longest = 1  # in words

    def add(self, name: str, entry: NameEntry) -> None:
        words: list[str] = []
        for token in TOKEN.findall(fold(name)):
            if token[0].isalnum():
                words.append(token)
            elif words:
                self._marks.update((key, token == ",") for key in keys_of(words))
        if not words:
            return
        self._names.append((words, entry))
        self.longest = min(max(self.longest, len(words) + 2), MOST_WORDS)
        for key in keys_of(words):
            self._entries.setdefault(key, []).append(entry)

    def has_mark_after(self, words: Sequence[str], mark: str) -> bool:
        """Whether some name starts with those words and then such a mark, which so ends no list item."""
        return any((key, mark == ",") in self._marks for key in keys_of(words))

    def exact(self, words: Sequence[str]) -> list[NameEntry]:
        """One entry for each station or place that has the best claim to the name."""
        for key in keys_of(words):
            if key in self._entries:
                best = _best(self._entries[key])
                if best[0].rank is Rank.PART:  # "Sunway" is half of one name, and begins another
                    others = [entry for entry in self.containing(words) if entry.rank is Rank.NAME]
                    return list({entry.station: entry for entry in others + _one_a_station(best)}.values())
                return best
        return []

    def begins(self, words: Sequence[str]) -> bool:
        """Whether more words might make a name of these."""
        for key in keys_of(words):
            at = bisect_left(self._keys, key)
            if at < len(self._keys) and self._keys[at].startswith(key):
                return True
        return len(words) > 1 and words[-1] in conventions().ordinal_endings

    def near(self, words: Sequence[str]) -> tuple[list[NameEntry], int]:
        """The names that are the fewest slips away, and how many. A number is never corrected."""
        found: defaultdict[int, list[NameEntry]] = defaultdict(list)
        for key in keys_of(words):
            for other, slips in self._within(key, slips_allowed(key)):
                if _is_slip(words, key, other, slips):
                    found[slips] += (e for e in _best(self._entries[other]) if e.rank != Rank.CODE)
        slips = min((slips for slips, entries in found.items() if entries), default=0)
        return _by_rank(found[slips]), slips

    def containing(self, words: Sequence[str]) -> list[NameEntry]:
        """Names that have those words in a row; the stations' own names first."""
        part = f" {' '.join(standard_words(words))} "
        return _by_rank(entry for name, entry in self._spaced if part in name)

    def search(self, words: Sequence[str]) -> list[NameEntry]:
        """Names that have each word, or its beginning, in any order."""
        starts = [f" {word}" + " " * word.isdigit() for word in standard_words(words)]
        return _by_rank(entry for name, entry in self._spaced if all(start in name for start in starts))

    def alike(self, words: Sequence[str]) -> list[NameEntry]:
        """Names to suggest for one that is unknown, the likeliest first."""
        from rapidfuzz import fuzz, process

        found = process.extract(
            plain_key(words), self._keys, scorer=fuzz.ratio, score_cutoff=_LEAST_LIKENESS, limit=8
        )
        entries = (entry for key, _, _ in found for entry in _best(self._entries[key]))
        return list({entry.target: entry for entry in entries if entry.rank != Rank.CODE}.values())

    def _within(self, key: str, slips: int) -> list[tuple[str, int]]:
        if not slips:
            return []
        from rapidfuzz import process
        from rapidfuzz.distance import OSA

        low, high = (bisect_left(self._by_length, len(key) + more, key=len) for more in (-slips, slips + 1))
        found = process.extract(
            key, self._by_length[low:high], scorer=OSA.distance, score_cutoff=slips, limit=None
        )
        return [(other, int(distance)) for other, distance, _ in found]

    @cached_property
    def _keys(self) -> list[str]:
        return sorted(self._entries)

    @cached_property
    def _by_length(self) -> list[str]:
        return sorted(self._entries, key=len)

    @cached_property
    def _spaced(self) -> list[tuple[str, NameEntry]]:
        return [(f" {' '.join(standard_words(words))} ", entry) for words, entry in self._names]


def _is_slip(words: Sequence[str], key: str, other: str, slips: int) -> bool:
    if slips > slips_allowed(other) or _LETTERS.sub("", key) != _LETTERS.sub("", other):
        return False
    wrong = [word for word in standard_words(words) if word not in other]
    abbreviated = len(key) < len(other) and _VOWELS.sub("", key) == _VOWELS.sub("", other)
    if slips < 2 or len(wrong) != 1 or abbreviated:
        return True
    # Two slips in one word often make another name: Taman Megah is not Taman Midah, nor Melawati Melati.
    return len(wrong[0]) >= 7 and (abs(len(key) - len(other)) < 2 or slips_allowed(wrong[0]) > 1)


def _best(entries: list[NameEntry]) -> list[NameEntry]:
    rank = min(entry.rank for entry in entries)
    return first_of_each(entry for entry in entries if entry.rank == rank)


def _by_rank(entries: Iterable[NameEntry]) -> list[NameEntry]:
    return first_of_each(sorted(entries, key=lambda entry: entry.rank))


def first_of_each(entries: Iterable[NameEntry]) -> list[NameEntry]:
    first: dict[NamedPlace | int, NameEntry] = {}
    return [first.setdefault(entry.target, entry) for entry in entries if entry.target not in first]


def _one_a_station(entries: list[NameEntry]) -> list[NameEntry]:
    return [
        entry for at, entry in enumerate(entries) if all(e.station != entry.station for e in entries[:at])
    ]
