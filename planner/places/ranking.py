"""Ranks the places that some words may mean: by how well the name fits, by kind, and by nearness."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

from planner.places.directory import SHORTEST_PART, Directory
from planner.places.kinds import kind_named
from planner.places.place import NamedPlace
from planner.places.streets.graph import Point, straight_metres
from planner.places.vocabulary import TAIL, spelt, vocabulary

# A place's score is its kind's weight (0 to 3), and these.
CURATED = 2.5
WHOLE_NAME = 4.0  # times the share of its name that was said
WORD_FOR_WORD = 1.5
SAME_START = 0.5
OPTIONAL_WORD = 1.0  # "hotel" or "KL", said and in the name
KIND_UNSAID = -0.5  # "Park" is in the name, and was not said
SLIP = -2.0
DOUBLING = -1.0  # for each doubling of the distance
CLEAR_LEAD = 1.0  # with less over the next place, the rider is asked

NEAR_TRIP, NEAR_LOCALITY = 3000, 200  # metres at which distance costs one doubling
LOCALITY_REACH = 2500  # metres from the station or neighbourhood that is named after a place
OFFERED_BEYOND = 3  # times that, within which a place is still offered in a question
MOST_WORDS = 16
SAME_SPOT = 250  # metres within which two namesakes are one place
SPRAWLING = {
    "area": 1500,
    "campus": 1000,
    "park": 600,
    "housing": 600,
    "airport": 1500,
}  # the same, for wide places
WELL_KNOWN = 2.5  # the weight from which a kind of place is found by a part of its name
MOST_NAMES = 1500  # scored for one reading
_SIGHTS = ("museum", "attraction", "sight")
_UNTRANSLATED = ("hotel", "hostel", "restaurant", "cafe", "bar", "shop", "office")
_UNTYPED = ("building", "place", "sight")  # the map does not say what these are


class Vicinity(NamedTuple):
    """Where a place is expected."""

    points: Sequence[Point]
    radius: float  # metres within which distance hardly counts
    limit: float = math.inf


class Candidate(NamedTuple):
    score: float
    place: NamedPlace
    sure: bool  # the name fits well enough to be taken without asking
    whole: bool  # the words are its whole name, with no slip


class _Fit(NamedTuple):
    said: set[int]  # the positions of the words of the query that the name has
    named: set[int]  # and of those words in the name
    slips: int


@dataclass(frozen=True)
class PlaceSearch:
    curated: Directory
    mapped: Callable[[], Directory]
    locality: Callable[[list[str]], list[Point]]  # where the station or neighbourhood of a name is
    centre: Point  # where places are expected when the trip gives no hint

    def ranked(self, text: str, near: Sequence[Point] = ()) -> list[Candidate]:
        """The places that the text may mean, the best first, and one for each spot."""
        words = spelt(text)
        if len(words) > MOST_WORDS:
            return []
        whole = [(words, Vicinity(near or [self.centre], NEAR_TRIP))]
        found = self._candidates(whole)
        if not any(each.whole for each in found):
            located = list(self._located(words))
            found += self._candidates(located)
            if not any(each.sure for each in found):
                found += self._candidates(whole + located, correct=True)
        return _distinct(found)

    def _candidates(
        self, readings: list[tuple[list[str], Vicinity]], correct: bool = False
    ) -> list[Candidate]:
        found: list[Candidate] = []
        for words, vicinity in readings:
            fitting = [
                c for each in (self.curated, self.mapped()) for c in _fitting(words, each, vicinity, correct)
            ]
            if vicinity.limit < math.inf:  # of a chain's branches there, the nearest is meant
                fitting.sort(key=lambda each: each.score)
                fitting = list({tuple(spelt(each.place.name)): each for each in fitting}.values())
            found += fitting
        return found

    def _located(self, words: list[str]) -> Iterator[tuple[list[str], Vicinity]]:
        """The words as a name and where it is: "Hilton KL Sentral", "KLCC Starbucks", "Zus near Imbi"."""
        for cut in range(1, len(words)):
            before, after = words[:cut], words[cut:]
            named = before[:-1] if before[-1] in vocabulary().near_words else before
            for name, where in ((named, after), (after, before)):
                if points := self.locality(where):
                    yield name, Vicinity(points, NEAR_LOCALITY, LOCALITY_REACH)


def contenders(ranked: Sequence[Candidate]) -> list[Candidate]:
    """The place that a name surely means, or those that are too close to tell, or none."""
    return [each for each in ranked if each.sure and each.score > ranked[0].score - CLEAR_LEAD]


def _fitting(
    words: Sequence[str], directory: Directory, vicinity: Vicinity, correct: bool
) -> Iterator[Candidate]:
    """The places whose names have every telling word. With `correct`, a word may have slips."""
    known = vocabulary()
    query = known.terms(words)
    terms = [term for term in query if term not in known.fillers]
    telling = [term for term in terms if term not in known.kinds] or (terms if len(terms) > 2 else [])
    if not telling:
        return
    slips = {term: directory.slips_of(term) for term in telling if correct and term not in known.everyday}
    sought = [term for term in telling if len(term) >= SHORTEST_PART] or telling
    spellings = ([*known.spellings(term), *slips.get(term, ())] for term in sought)
    rarest = min(spellings, key=lambda each: sum(map(directory.count, each)))
    slips = {term: [known.terms([word])[0] for word in each] for term, each in slips.items()}
    own_words = {word for word in words if word not in known.kinds and word not in known.fillers}
    rows = dict.fromkeys(row for letters in rarest for row in islice(directory.holding(letters), MOST_NAMES))
    for name, place in map(directory.row, rows):
        if found := _candidate(query, known.terms(name), place, slips):
            metres = min(straight_metres(place.point, point) for point in vicinity.points)
            if metres <= OFFERED_BEYOND * vicinity.limit:
                # A hotel's or a shop's name is not translated: Hotel Istana is not the Palace.
                translated = (
                    place.kind in _UNTRANSLATED
                    and set(telling) <= known.everyday
                    and set(name).isdisjoint(own_words)
                )
                if translated or metres > vicinity.limit:
                    found = found._replace(sure=False, whole=False)
                score = found.score + DOUBLING * math.log2(1 + metres / vicinity.radius)
                yield found._replace(score=score + WORD_FOR_WORD * _likeness(words, name))


def _likeness(words: Sequence[str], name: list[str]) -> float:
    """1 for a name as it is written, and less for its beginning."""
    return 0 if name[: len(words)] != list(words) else 1 if len(words) == len(name) else 0.5


def _distinct(found: Sequence[Candidate]) -> list[Candidate]:
    kept: list[Candidate] = []
    for each in sorted(found, key=lambda c: (not c.sure, -c.score, c.place.name, c.place.point)):
        if all(
            straight_metres(each.place.point, other.place.point)
            > max(SPRAWLING.get(c.place.kind, SAME_SPOT) for c in (each, other))
            for other in kept[:20]
        ):
            kept.append(each)
    return kept


def _candidate(
    query: list[str], name: list[str], place: NamedPlace, slips: Mapping[str, list[str]]
) -> Candidate | None:
    known = vocabulary()
    head = name.index(TAIL) if TAIL in name else len(name)
    fit = _fit(query, name, slips)
    missing = [term for at, term in enumerate(query) if at not in fit.said and term not in known.fillers]
    if any(term not in known.kinds for term in missing):
        return None
    own = [at for at in range(head) if name[at] not in known.fillers and not _says_kind(name[at], place)]
    own = own or list(range(head))
    share = sum(at in fit.named for at in own) / len(own)
    weight = kind_named(place.kind).weight + CURATED * place.curated
    starts = own[0] in fit.named
    optional = sum(query[at] in known.kinds or query[at] in known.fillers for at in fit.said)
    score = weight + WHOLE_NAME * share + SAME_START * starts + OPTIONAL_WORD * optional + SLIP * fit.slips
    score += KIND_UNSAID * any(name[at] in known.kinds and at not in fit.named for at in range(head))

    untyped = place.kind in _UNTYPED and not any(term in known.kinds for term in name) and share == 1
    if not (untyped or all(_says_kind(term, place) for term in missing)):
        return Candidate(score, place, False, False) if share == 1 and len(query) - len(missing) > 1 else None
    terms = [term for term in query if term not in known.fillers]
    sure = _is_sure(terms, place, share, starts, fit.slips)
    if not sure and known.everyday.issuperset(terms) and not (share == 1 and len(terms) > 1):
        return None  # a shop with "lunch" in its name is not even worth offering
    return Candidate(score, place, sure, sure and share == 1 and not fit.slips)


def _is_sure(terms: list[str], place: NamedPlace, share: float, starts: bool, slips: int) -> bool:
    """Whether terms that make up that share of a place's name can be taken for it without asking."""
    several, well_known = len(terms) > 1, place.curated or kind_named(place.kind).weight >= WELL_KNOWN
    # A hotel that the map lacks is often one slip from one that it has: Oasia, Oasis.
    telling = sum(term not in vocabulary().kinds for term in terms)
    if (
        slips
        and not (slips == 1 and (telling > 1 or place.kind in _SIGHTS))
        and not (place.curated and share == 1)
    ):
        return False
    if all(term in vocabulary().everyday for term in terms):  # "lunch", "coffee break", "police museum"
        sight = place.curated or place.kind in _SIGHTS
        return (several and sight and share >= 0.5) or (share == 1 and len(terms) > (1 if well_known else 2))
    if not several:
        return share == 1 or (well_known and starts and share >= (0.3 if place.kind == "hotel" else 0.5))
    if well_known:
        return starts or share >= 0.5
    return share > 0.5 or (starts and (len(terms) > 2 or any(term in vocabulary().kinds for term in terms)))


def _says_kind(term: str, place: NamedPlace) -> bool:
    return place.kind in vocabulary().kinds.get(term, ())


def _fit(query: list[str], name: list[str], slips: Mapping[str, list[str]]) -> _Fit:
    """Pairs words in any order. Two on either side may be one on the other: "Park Royal", "Parkroyal"."""
    said: set[int] = set()
    named: set[int] = set()
    for ours, theirs in ((1, 1), (2, 1), (1, 2), (3, 1), (1, 3)):
        for at in range(len(query) - ours + 1):
            run, letters = range(at, at + ours), "".join(query[at : at + ours])
            for there in range(len(name) - theirs + 1) if said.isdisjoint(run) else ():
                other = range(there, there + theirs)
                if named.isdisjoint(other) and _same(
                    letters, "".join(name[there : there + theirs]), ours + theirs
                ):
                    said.update(run)
                    named.update(other)
                    break
    exact = len(said)
    for at, term in enumerate(query):
        close = [
            there
            for there, word in enumerate(name)
            if there not in named and _is_slip(term, word, slips, exact)
        ]
        if close and at not in said:
            said.add(at)
            named.add(close[0])
    return _Fit(said, named, len(said) - exact)


def _is_slip(term: str, word: str, slips: Mapping[str, list[str]], others: int) -> bool:
    """A word too short to be corrected alone may be, beside two that are right: "Masjid Asy Syakirin"."""
    from rapidfuzz.distance import OSA

    if term not in slips or not (term + word).isalpha() or not word.isascii():
        return False
    return word in slips[term] or (
        others > 1 and len(term) > 2 and term[0] == word[0] and OSA.distance(term, word) == 1
    )


def _same(ours: str, theirs: str, words: int) -> bool:
    """Whether two spellings agree, but for a final s. Numbers do not run together: "1 2" is not 12."""
    if ours.isdigit():
        return words == 2 and ours == theirs
    return ours == theirs or (len(ours) > 3 and ours.removesuffix("s") == theirs.removesuffix("s"))
