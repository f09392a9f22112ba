"""A directory of places by name. It searches the stored text as it lies, so opening it builds no index."""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, cached_property, lru_cache

from planner.normalise import standard_words
from planner.places.name_index import slips_allowed
from planner.places.place import NamedPlace
from planner.places.storage import StreetFile
from planner.places.vocabulary import TAIL, indexed_forms

SHORTEST_PART = 4  # letters that are sought within words too
SHORTEST_CORRECTED = 5  # letters in a word; among so many names, a shorter one is always a slip from another
KEPT_COUNTS = 4096  # each takes a pass over all names, and common words come again and again


def name_table(places: Iterable[Iterable[str]]) -> list[tuple[str, int]]:
    """The indexed form of every name of each place, with the place's position, in a directory's order."""
    rows = {(form, at) for at, names in enumerate(places) for name in names for form in indexed_forms(name)}
    return sorted(rows, key=lambda row: (row[0].replace(" ", ""), row))


class Directory:
    def __init__(self, names: str, owners: Sequence[int], place: Callable[[int], NamedPlace]) -> None:
        """`names` has a line for each row of a name table, and `owners` the place of each."""
        self._text, self._owners, self._place = names, owners, place
        self._joined = names.replace(" ", "")
        self._keys = self._joined.split("\n")[:-1]
        self.count = lru_cache(maxsize=KEPT_COUNTS)(self._count)

    @classmethod
    def of(cls, places: Sequence[tuple[NamedPlace, Sequence[str]]]) -> "Directory":
        """Of those places, each with its names."""
        table = name_table(names for _, names in places)
        text = "".join(f"{name}\n" for name, _ in table)
        return cls(text, [at for _, at in table], lambda at: places[at][0])

    def exact(self, words: Sequence[str]) -> list[NamedPlace]:
        """The places of just that name, with or without its tail."""
        key = "".join(standard_words(words))
        rows = (*self._between(key, f"{key}\0"), *self._between(key + TAIL, f"{key}{TAIL}\U0010ffff"))
        return list(dict.fromkeys(self._place(self._owners[row]) for row in rows))

    def named(self, name: str) -> list[NamedPlace]:
        """The places that the map calls so."""
        return self.exact(next(indexed_forms(name), "").split())

    def begins(self, words: Sequence[str]) -> bool:
        """Whether more words might make a name of these."""
        key = "".join(standard_words(words))
        return bool(self._between(key, f"{key}\U0010ffff"))

    def _count(self, letters: str) -> int:
        text, sought = self._haystack(letters)
        return text.count(sought)

    def holding(self, letters: str) -> Iterator[int]:
        """The rows whose names have those letters, spaces aside. A few letters must be a whole word."""
        (text, sought), row, passed = self._haystack(letters), 0, 0
        while (found := text.find(sought, passed)) >= 0:
            row += text.count("\n", passed, found)
            yield row
            passed = text.index("\n", found)

    def has(self, row: int, spellings: Sequence[str]) -> bool:
        return any(letters in self._keys[row] for letters in spellings)

    def _haystack(self, letters: str) -> tuple[str, str]:
        return (self._joined, letters) if len(letters) >= SHORTEST_PART else (self._padded, f" {letters} ")

    def row(self, row: int) -> tuple[str, NamedPlace]:
        return self._names[row], self._place(self._owners[row])

    def slips_of(self, word: str) -> list[str]:
        """The words of names that are a slip or two from this one."""
        from rapidfuzz import process
        from rapidfuzz.distance import OSA

        if len(word) < SHORTEST_CORRECTED or not word.isalpha():
            return []
        found = process.extract(
            word, self._words, scorer=OSA.distance, score_cutoff=slips_allowed(word), limit=None
        )
        return [other for other, slips, _ in found if slips and other[0] == word[0]]

    def all(self) -> list[NamedPlace]:
        return list(map(self._place, dict.fromkeys(self._owners)))

    def _between(self, low: str, high: str) -> range:
        return range(bisect_left(self._keys, low), bisect_left(self._keys, high))

    @cached_property
    def _padded(self) -> str:
        return " " + self._text.replace("\n", " \n ")

    @cached_property
    def _names(self) -> list[str]:
        return self._text.split("\n")

    @cached_property
    def _words(self) -> list[str]:
        return list(dict.fromkeys(self._text.split()))


@lru_cache(maxsize=4)
def mapped_places(file: StreetFile | None) -> Directory:
    if file is None:
        return Directory.of([])
    (lines, points), (names, owners) = file.places(), file.names()

    @cache
    def place(at: int) -> NamedPlace:
        name, kind, hours = lines[at].split("\t")
        return NamedPlace(name, kind, float(points[at, 0]), float(points[at, 1]), hours or None)

    return Directory(names, owners.tolist(), place)
