"""Gives spans their labels, a section of patterns at a time and from left to right."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from planner.language.grammar.spans import Span
from planner.language.grammar.tokens import Wording
from planner.language.scoring.patterns import (
    Condition,
    PatternSection,
    SentencePattern,
    follow,
    possible_patterns,
    section,
    subjects_of,
    tags_of,
)

CLOSE = 0.05  # scores that differ by less are a question for the rider
_EDGE = ("break", "edge")


class Score(NamedTuple):
    """The weight of the best pattern that gives a span some label."""

    label: str
    weight: float
    link: int | None = None  # the span that the pattern marks with @
    rival: str | None = None  # a label that means something else, and scored about as well


class Labeller:
    """The tags of a message's spans. A label that is given becomes the tag "=label" for later patterns.

    Position 0 and the last stand for the edges of the message, so span n has position n + 1.
    """

    def __init__(self, words: Wording, spans: Sequence[Span], facts: Iterable[str] = ()) -> None:
        self.tags = [{*_EDGE, *facts}, *({span.kind, *span.tags} for span in spans), {*_EDGE}]
        self._settled = [
            frozenset[str](),
            *(words.tokens[span.first].labels for span in spans),
            frozenset[str](),
        ]
        self.clause_of, self.sentence_of = (
            self._number(tags_of("joint")),
            self._number(tags_of("sentence_end")),
        )
        self.clauses: list[set[str]] = [set() for _ in range(self.clause_of[-1] + 1)]
        self.sentences: list[set[str]] = [set() for _ in range(self.sentence_of[-1] + 1)]
        self._first: dict[str, int] = {}
        self._last: dict[str, int] = {}
        self._fillers = tags_of("filler")
        for at, tags in enumerate(self.tags):
            self._record(at, tags)

    def _number(self, boundaries: frozenset[str]) -> list[int]:
        """A boundary belongs to what it ends, so that a clause has its question mark."""
        numbers, number = [], 0
        for tags in self.tags:
            numbers.append(number)
            number += not boundaries.isdisjoint(tags)
        return numbers

    def _record(self, at: int, tags: set[str]) -> None:
        self.clauses[self.clause_of[at]] |= tags
        self.sentences[self.sentence_of[at]] |= tags
        for tag in tags:
            if self._first.setdefault(tag, at) > at:
                self._first[tag] = at
            if self._last.setdefault(tag, at) < at:
                self._last[tag] = at

    def add(self, at: int, tag: str) -> None:
        self.tags[at].add(tag)
        self._record(at, {tag})

    def label(self, name: str) -> dict[int, Score]:
        """The best label of each span that the section is about, if any pattern gives it one."""
        about = subjects_of(name)
        subjects = [at for at, tags in enumerate(self.tags) if not about.isdisjoint(tags)]
        if not subjects:
            return {}
        rules = section(name)
        live = possible_patterns(name, rules.needed.intersection(self._first))
        scores = {}
        for at in subjects:
            settled = [Score(label, float("inf")) for label in sorted(self._settled[at] & rules.labels)]
            if best := settled[0] if settled else best_of(self._scores(live, at), rules):
                scores[at] = best
                self.add(at, f"={best.label}")
        return scores

    def _scores(self, patterns: Sequence[SentencePattern], at: int) -> Iterator[Score]:
        """The weightiest first."""
        for pattern in patterns:
            if (
                pattern.subject.fits(self.tags[at])
                and (left := follow(pattern.left, self.tags, at, -1, self._fillers)) is not None
                and (right := follow(pattern.right, self.tags, at, 1, self._fillers)) is not None
                and all(self._holds(condition, at) for condition in pattern.conditions)
            ):
                yield Score(pattern.label, pattern.weight, next(iter(left + right), None))

    def _holds(self, condition: Condition, at: int) -> bool:
        scope, tags, wanted = condition
        if scope == "clause":
            found = not tags.isdisjoint(self.clauses[self.clause_of[at]])
        elif scope == "sentence":
            found = not tags.isdisjoint(self.sentences[self.sentence_of[at]])
        elif scope == "outside":
            ends = (known[tag] for known in (self._first, self._last) for tag in tags if tag in known)
            found = any(self.clause_of[end] != self.clause_of[at] for end in ends)
        elif scope == "message":
            found = not self._first.keys().isdisjoint(tags)
        else:
            found = (scope != "after" and any(self._first.get(tag, at) < at for tag in tags)) or (
                scope != "before" and any(self._last.get(tag, at) > at for tag in tags)
            )
        return found == wanted


def best_of(scores: Iterable[Score], rules: PatternSection) -> Score | None:
    """The first of scores in falling order, with its rival if one is close."""
    best = None
    for score in scores:
        best = best or score
        if best.weight - score.weight > CLOSE:
            break
        if rules.alike.get(score.label, score.label) != rules.alike.get(best.label, best.label):
            return best._replace(rival=score.label)
    return best
