"""A message whose spans have been scored: the input of slot filling."""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from typing import Any

from planner.language.grammar.kinds import Kind
from planner.language.grammar.spans import Span
from planner.language.grammar.tokens import Wording
from planner.language.scoring.labeller import Labeller, Score, best_of
from planner.language.scoring.patterns import section, tags_of

# Each sees the labels of those before it.
SECTIONS = (
    "questions",
    "what_ifs",
    "places",
    "sequence",
    "emphasis",
    "lengths",
    "changes",
    "times",
    "dates",
    "destination",
    "wishes",
    "acts",
)
_ROLES = ("places", "lengths", "times", "dates")


@dataclass(frozen=True, eq=False)
class Item:
    """A span in its sentence, with its labels."""

    span: Span
    at: int  # among the message's items
    clause: int
    tags: frozenset[str]
    clause_tags: frozenset[str]
    role: str  # of a place, a line or a quantity
    link: int | None  # the item that its label refers to
    rival: str | None  # a role that scored about as well

    @property
    def kind(self) -> Kind:
        return self.span.kind

    @property
    def value(self) -> Any:
        return self.span.value

    def has(self, *tags: str) -> bool:
        return not self.tags.isdisjoint(tags_of(*tags))

    def beside(self, *tags: str) -> bool:
        """Whether its clause has one of the tags."""
        return not self.clause_tags.isdisjoint(tags_of(*tags))


class Message:
    """The items of a message, and the score of its being a new trip or a change."""

    def __init__(self, items: list[Item], withdrawn: list[Span], intent: Score | None) -> None:
        self.items, self.withdrawn, self.intent = items, withdrawn, intent
        self._by_position = {item.at: item for item in items}
        self._tags = frozenset[str]().union(*(item.tags for item in items))
        self._clauses: dict[int, list[Item]] = {}
        for item in items:
            self._clauses.setdefault(item.clause, []).append(item)

    def all(self, *tags: str) -> list[Item]:
        wanted = tags_of(*tags)
        return [item for item in self.items if not wanted.isdisjoint(item.tags)] if self.has(*tags) else []

    def has(self, *tags: str) -> bool:
        return not self._tags.isdisjoint(tags_of(*tags))

    def at(self, position: int | None) -> Item | None:
        return None if position is None else self._by_position.get(position)

    def clause(self, item: Item) -> list[Item]:
        return self._clauses[item.clause]

    def without(self, unwanted: Callable[[Item], bool]) -> "Message":
        return Message([item for item in self.items if not unwanted(item)], self.withdrawn, self.intent)


def score(words: Wording, spans: list[Span], facts: Collection[str]) -> Message:
    spans, withdrawn = _corrected(words, spans, facts)
    labeller = Labeller(words, spans, facts)
    roles: dict[int, Score] = {}
    links: dict[int, int] = {}
    for name in SECTIONS:
        scores = labeller.label(name)
        links |= {at: found.link for at, found in scores.items() if found.link is not None}
        roles |= scores if name in _ROLES else {}
    votes = sorted(labeller.label("intent").values(), key=lambda v: -v.weight) if "previous" in facts else []
    settled = [Score(label, 0) for token in words.tokens[:1] for label in token.labels & {"plan", "change"}]
    clauses = [frozenset(tags) for tags in labeller.clauses]
    items = []
    for at, span in enumerate(spans, 1):
        role, clause = roles.get(at, Score("", 0)), labeller.clause_of[at]
        tags = frozenset(labeller.tags[at])
        items.append(Item(span, at, clause, tags, clauses[clause], role.label, links.get(at), role.rival))
    return Message(items, withdrawn, best_of(settled or votes, section("intent")) if votes else None)


def _corrected(words: Wording, spans: list[Span], facts: Collection[str]) -> tuple[list[Span], list[Span]]:
    """The spans that stand, and those that were taken back. A new word takes the old one's place and role."""
    scores = Labeller(words, spans, facts).label("corrections")
    kept, withdrawn, resumes = [], [], 0
    for at, span in enumerate(spans, 1):
        found = scores.get(at)
        if found and found.label == "withdrawn":
            withdrawn.append(span)
            resumes = max(resumes, found.link or at + 1)
        elif at >= resumes:
            kept.append(span.tagged(found.label) if found else span)
    return kept, withdrawn
