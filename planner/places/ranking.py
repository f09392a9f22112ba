"""Ranks the places that a name may mean: by how well it fits, by kind, and by nearness."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from planner.places.directory import SHORTEST_PART, Directory
from planner.places.matching import Candidate, NameQuery
from planner.places.streets.graph import Point, straight_metres
from planner.places.vocabulary import spelt, vocabulary

CLEAR_LEAD = 1.0  # with less over the next place's score, the rider is asked
DOUBLING = -1.0  # on the score, for each doubling of the distance
NEAR_TRIP, NEAR_LOCALITY = 3000, 200  # metres at which distance has cost one doubling
LOCALITY_REACH = 2500  # metres from the station or neighbourhood that is named with a place
OFFERED_BEYOND = 3  # times that, within which a place is still offered in a question
SAME_SPOT = 250  # metres within which two namesakes are one place
SPRAWLING = {"area": 1500, "airport": 1500, "campus": 1000, "park": 600, "housing": 600}  # the same, by kind
LONGEST_QUERY = 16  # words
MOST_NAMES = 1000  # scored for one reading
MOST_RANKED = 40


class Vicinity(NamedTuple):
    """Where a place is expected."""

    points: Sequence[Point]
    radius: float
    limit: float = math.inf


Readings = list[tuple[list[str], Vicinity]]


@dataclass(frozen=True)
class PlaceSearch:
    curated: Directory
    mapped: Callable[[], Directory]
    locality: Callable[[list[str]], list[Point]]  # where the station or neighbourhood of a name is
    centre: Point  # where places are expected when the trip gives no hint

    def ranked(self, text: str, near: Sequence[Point] = ()) -> list[Candidate]:
        """The places that the text may mean, the best first, and one for each spot.

        It is read as a name, then as a name and where it is, then with slips, then with a description.
        """
        words = spelt(text)
        if len(words) > LONGEST_QUERY or not any(
            (len(word) > 1 and word.isalpha()) or not word.isascii() for word in words
        ):
            return []
        whole = [(words, Vicinity(near or [self.centre], NEAR_TRIP))]
        found = self._candidates(whole)
        if not any(each.whole for each in found):
            located = list(self._located(words))
            found += self._candidates(located)
            if not any(each.sure for each in found):
                found += self._candidates(whole + located, correct=True)
            if not any(each.sure for each in found):
                found += self._candidates(whole, self._descriptions(words))
        return _distinct(found)

    def _candidates(
        self, readings: Readings, extras: frozenset[str] = frozenset(), correct: bool = False
    ) -> list[Candidate]:
        found: list[Candidate] = []
        for words, vicinity in readings:
            located = vicinity.limit < math.inf
            directories = (self.curated, self.mapped())
            fitting = [
                c for each in directories for c in _remembered(tuple(words), extras, located, each, correct)
            ]
            placed = sorted(filter(None, (_placed(c, vicinity) for c in fitting)), key=lambda c: c.score)
            # Of a chain's branches around a locality, the nearest is meant.
            nearest = {tuple(spelt(c.place.name)): c for c in placed} if located else {}
            found += nearest.values() or placed
        return found

    def _located(self, words: list[str]) -> Iterator[tuple[list[str], Vicinity]]:
        """The words as a name and where it is: "Hilton KL Sentral", "KLCC Starbucks", "Zus near Imbi"."""
        for cut in range(1, len(words)):
            before, after = words[:cut], words[cut:]
            named = before[:-1] if before[-1] in vocabulary().near_words else before
            if points := self.locality(after):
                yield named, Vicinity(points, NEAR_LOCALITY, LOCALITY_REACH)
            elif points := self.locality(before):
                yield after, Vicinity(points, NEAR_LOCALITY, LOCALITY_REACH)

    def _descriptions(self, words: list[str]) -> frozenset[str]:
        """The terms that may be a description: not the first, a number, or another place's name."""
        runs = [
            words[start:end] for start in range(1, len(words)) for end in (start + 1, start + 2, start + 3)
        ]
        names = {term for run in runs if self.locality(run) for term in vocabulary().terms(run)}
        return frozenset(
            term for term in NameQuery(words).telling[1:] if term.isalpha() and term not in names
        )


def contenders(ranked: Sequence[Candidate]) -> list[Candidate]:
    """The place that a name surely means, or those that are too close to tell, or none."""
    return [each for each in ranked if each.sure and each.score > ranked[0].score - CLEAR_LEAD]


@lru_cache(maxsize=512)
def _remembered(
    words: tuple[str, ...], extras: frozenset[str], located: bool, directory: Directory, correct: bool
) -> tuple[Candidate, ...]:
    return tuple(_fitting(NameQuery(words, extras, located), directory, correct))


def _fitting(query: NameQuery, directory: Directory, correct: bool) -> Iterator[Candidate]:
    """Scores the names that have the rarest of the words that a name must have."""
    known = vocabulary()
    if not (needed := [term for term in query.telling if term not in query.extras]):
        return
    slips = {term: directory.slips_of(term) for term in needed if correct and term not in known.everyday}
    query.slips = {term: [known.terms([word])[0] for word in each] for term, each in slips.items()}
    spellings = {term: [*known.spellings(term), *slips.get(term, ())] for term in needed}
    sought = [term for term in needed if len(term) >= SHORTEST_PART] or needed
    rarest = min((spellings[term] for term in sought), key=lambda each: sum(map(directory.count, each)))
    rows: Iterable[int] = dict.fromkeys(row for letters in rarest for row in directory.holding(letters))
    for term in needed:
        if term not in slips:
            stems = [letters.removesuffix("s") for letters in spellings[term]]
            rows = [row for row in rows if directory.has(row, stems)]
    scored: dict[tuple[str, str], Candidate | None] = {}  # a chain's branches all score alike
    for name, place in map(directory.row, islice(rows, MOST_NAMES)):
        if (name, place.kind) not in scored:
            scored[name, place.kind] = query.against(name.split(), place)
        if found := scored[name, place.kind]:
            yield found._replace(place=place)


def _placed(found: Candidate, vicinity: Vicinity) -> Candidate | None:
    metres = min(straight_metres(found.place.point, point) for point in vicinity.points)
    score = found.score + DOUBLING * math.log2(1 + metres / vicinity.radius)
    if metres <= vicinity.limit:
        return found._replace(score=score)
    return Candidate(score, found.place) if metres <= OFFERED_BEYOND * vicinity.limit else None


def _distinct(found: Sequence[Candidate]) -> list[Candidate]:
    def apart(one: Candidate, other: Candidate) -> bool:
        width = max(SPRAWLING.get(each.place.kind, SAME_SPOT) for each in (one, other))
        return straight_metres(one.place.point, other.place.point) > width

    kept: list[Candidate] = []
    for each in sorted(found, key=lambda c: (not c.sure, -c.score, c.place.name, c.place.point)):
        if len(kept) < MOST_RANKED and all(apart(each, other) for other in kept):
            kept.append(each)
    return kept
