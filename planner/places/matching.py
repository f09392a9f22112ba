"""How well some words fit the name of a place, and whether that is well enough to take it without asking."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from planner.places.kinds import AREA, STREET, kind_named
from planner.places.place import NamedPlace
from planner.places.vocabulary import TAIL, vocabulary

# A place's score is its kind's weight (0 to 3), and these.
CURATED = 2.5
WHOLE_NAME = 4.0  # times the share of its name that was said
WORD_FOR_WORD = 1.5  # half of it for the name's beginning
SAME_START = 0.5
OPTIONAL_WORD = 1.0  # "hotel" or "KL", said and in the name
KIND_UNSAID = -0.5  # "Park" is in the name, and was not said
SLIP = EXTRA_WORD = -2.0

WELL_KNOWN = 2.5  # the weight from which a kind of place is found by a part of its name
MOST_EXTRA_WORDS = 2  # that describe a place and are not in its name: "Chow Kit wet market"
TAIL_SHARE = 0.6  # what the whole tail of a name counts for: "Publika - Solaris Dutamas"
_SIGHTS = ("museum", "attraction", "sight")
_UNTRANSLATED = ("hotel", "hostel", "restaurant", "cafe", "bar", "shop", "office")
_UNTYPED = ("building", "place", "sight")  # the map does not say what these are
_WIDE = (AREA, STREET, "housing")  # one more word makes these names another place's


class Candidate(NamedTuple):
    score: float
    place: NamedPlace
    sure: bool = False  # the name fits well enough to be taken without asking
    whole: bool = False  # the words are its whole name, and nothing else


class NameQuery:
    """A rider's words for a place, as terms to compare with names."""

    def __init__(
        self, words: Sequence[str], extras: frozenset[str] = frozenset(), located: bool = False
    ) -> None:
        """`extras` are the terms that a name may lack. `located`: the rider also said where the place is."""
        known = vocabulary()
        self.words, terms = list(words), known.terms(words)
        # "Tugu Negara monument" says one thing in two languages.
        twice = {term for term in terms if terms.count(term) > max(map(self.words.count, words))}
        self.terms = [term for at, term in enumerate(terms) if term not in twice or term not in terms[:at]]
        self.content = [term for term in self.terms if term not in known.fillers]
        # "The Chicken Rice Shop" is a name, though each word says only what a place is.
        plain = self.content if len(self.content) > 2 else []
        self.telling = [term for term in self.content if term not in known.kinds] or plain
        self.is_everyday = known.everyday.issuperset(self.content)
        self.slips: Mapping[str, list[str]] = {}  # the terms that each of ours may be a slip for
        self.extras, self.located = extras, located

    def against(self, words: list[str], place: NamedPlace) -> Candidate | None:
        """The place as a candidate, by one of its names; or None if it is not even worth offering."""
        known, name = vocabulary(), vocabulary().terms(words)
        said, named, slips = _paired(self.terms, name, self.slips)
        missing = [term for at, term in enumerate(self.terms) if at not in said and term not in known.fillers]
        extra = [term for term in missing if term not in known.kinds]
        if not self.extras.issuperset(extra):
            return None
        head = name.index(TAIL) if TAIL in name else len(name)
        own = [at for at in range(head) if name[at] not in known.fillers and not _says_kind(name[at], place)]
        own = own[1:] if len(own) > 1 and name[0] in known.titles and 0 not in named else own
        own, tail = own or list(range(head)), range(head + 1, len(name))
        share, starts = sum(at in named for at in own) / len(own), own[0] in named
        if len(tail) > 1 and named.issuperset(tail):
            share = max(share, TAIL_SHARE)

        score = (
            kind_named(place.kind).weight + CURATED * place.curated + WHOLE_NAME * share + SAME_START * starts
        )
        score += OPTIONAL_WORD * sum(self.terms[at] not in self.telling for at in said)
        score += KIND_UNSAID * any(name[at] in known.kinds and at not in named for at in range(head))
        if len(self.words) > 1:
            score += WORD_FOR_WORD / 2 * ((words[: len(self.words)] == self.words) + (words == self.words))
        score += SLIP * slips + EXTRA_WORD * len(extra)

        untyped = place.kind in _UNTYPED and known.kinds.keys().isdisjoint(name) and share == 1
        if not (untyped or all(_says_kind(term, place) for term in missing if term not in extra)):
            return Candidate(score, place) if share == 1 and len(self.terms) - len(missing) > 1 else None
        if extra:
            opens = place.curated and len(words) > 1 and self.words[: len(words)] == words
            described = len(extra) <= MOST_EXTRA_WORDS and (
                opens or (share == 1 and not slips and self._is_described(place, extra, len(missing)))
            )
            return Candidate(score, place, True) if described else None
        sure = self._is_sure(place, share, starts, slips) and not self._is_translated(words, place)
        if self.is_everyday and not sure and not (share == 1 and len(self.content) > 1):
            return None  # a shop with "lunch" in its name
        return Candidate(score, place, sure, sure and share == 1 and not slips)

    def _is_sure(self, place: NamedPlace, share: float, starts: bool, slips: int) -> bool:
        """Whether that share of a name is enough. The less known the place, the more it takes."""
        size, well_known = len(self.content), place.curated or kind_named(place.kind).weight >= WELL_KNOWN
        sight = place.curated or place.kind in _SIGHTS
        # A hotel that the map lacks is often one slip from one that it has: Oasia, Oasis.
        if (
            slips
            and not (slips == 1 and (len(self.telling) > 1 or sight))
            and not (place.curated and share == 1)
        ):
            return False
        if self.is_everyday:  # "lunch", "coffee break", "police museum"
            return (size > 1 and sight and share >= 0.5) or (share == 1 and size > (1 if well_known else 2))
        if size == 1:
            hotel = place.kind == "hotel" and (share >= 0.5 or (starts and share > 0.3))
            return share == 1 or hotel or ((well_known or self.located) and starts and share >= 0.5)
        if well_known:
            return starts or share >= 0.5
        return share > 0.5 or (starts and (size > 2 or size > len(self.telling)))

    def _is_described(self, place: NamedPlace, extra: list[str], missing: int) -> bool:
        """Whether these are a telling name and a description. An unusual word may name a branch."""
        everyday = vocabulary().everyday
        if place.kind in _WIDE or everyday.issuperset(set(self.content) - set(extra)):
            return False
        several = len(self.content) - missing > 1 or missing > len(extra)
        return several and (place.curated or everyday.issuperset(extra))

    def _is_translated(self, words: list[str], place: NamedPlace) -> bool:
        """Whether only a translation fits a name that has none: Hotel Istana is not the Palace."""
        known = vocabulary()
        own = (word for word in self.words if word not in known.kinds and word not in known.fillers)
        return (
            place.kind in _UNTRANSLATED
            and self.is_everyday
            and not any(word in "".join(words) for word in own)
        )


def _says_kind(term: str, place: NamedPlace) -> bool:
    return place.kind in vocabulary().kinds.get(term, ())


def _paired(
    query: list[str], name: list[str], slips: Mapping[str, list[str]]
) -> tuple[set[int], set[int], int]:
    """The positions of the terms that the two share, in any order, and how many of them only by a slip.

    Several on one side may be one on the other: "Park Royal", "Parkroyal".
    """
    said: set[int] = set()
    named: set[int] = set()
    for ours, theirs in ((1, 1), (2, 1), (1, 2), (3, 1), (1, 3)):
        for at in range(len(query) - ours + 1):
            run, letters = range(at, at + ours), "".join(query[at : at + ours])
            for there in range(len(name) - theirs + 1) if said.isdisjoint(run) else ():
                other, spelling = range(there, there + theirs), "".join(name[there : there + theirs])
                if _agree(letters, spelling, ours == theirs) and named.isdisjoint(other):
                    said.update(run)
                    named.update(other)
                    break
    exact = len(said)
    for at, term in enumerate(query):
        free = (
            (there for there in range(len(name)) if there not in named)
            if term in slips and at not in said
            else ()
        )
        if (
            close := next((there for there in free if _is_slip(term, name[there], slips, exact)), None)
        ) is not None:
            said.add(at)
            named.add(close)
    return said, named, len(said) - exact


def _agree(ours: str, theirs: str, single: bool) -> bool:
    """Whether two spellings are the same, but for a final s. Numbers do not run together: "1 2" is not 12."""
    if ours.isdigit():
        return single and ours == theirs
    return ours == theirs or (len(ours) > 3 and ours.removesuffix("s") == theirs.removesuffix("s"))


def _is_slip(term: str, word: str, slips: Mapping[str, list[str]], others: int) -> bool:
    """A word too short to be corrected alone may be, beside two that are right: "Masjid Asy Syakirin"."""
    from rapidfuzz.distance import OSA

    short = others > 1 and len(term) > 2 and term[0] == word[0] and (term + word).isalpha()
    return word in slips[term] or (short and OSA.distance(term, word) == 1)
