"""A stretch of a message that means one thing."""

from typing import Any, NamedTuple

from planner.language.grammar.kinds import Kind


class Span(NamedTuple):
    """An edge of the lattice."""

    kind: Kind
    first: int  # token
    end: int
    value: Any = None  # by its kind; a word's is the value of each of its classes
    cost: float = 1  # of reading it so: the cheapest reading of the whole message wins
    tags: frozenset[str] = frozenset()  # what patterns may ask of it, beside its kind

    def tagged(self, *tags: str) -> "Span":
        return self._replace(tags=self.tags.union(tags))
