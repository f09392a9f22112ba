"""A message once its spans and roles are known, with all that reading it depends on."""

from dataclasses import dataclass
from datetime import datetime

from planner.language.clauses import Clause, Mention
from planner.language.draft import Spot
from planner.language.grammar.kinds import Kind
from planner.language.grammar.spans import Span
from planner.language.remarks import Remarks
from planner.places.gazetteer import Gazetteer


@dataclass
class Message:
    clauses: list[Clause]
    names: Gazetteer
    now: datetime  # on the network's wall clock
    remarks: Remarks

    @property
    def mentions(self) -> list[Mention]:
        return [mention for clause in self.clauses for mention in clause.mentions]

    @property
    def wanted(self) -> list[Mention]:
        return [mention for clause in self.clauses for mention in clause.wanted]

    def spans(self, *kinds: Kind) -> list[Span]:
        return [span for clause in self.clauses for span in clause.spans if span.kind in kinds]

    def has(self, *kinds: Kind) -> bool:
        return any(clause.has(*kinds) for clause in self.clauses)

    def spot(self, mention: Mention) -> Spot:
        return Spot.of(mention.span, self.names)
