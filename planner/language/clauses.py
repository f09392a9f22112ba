"""A message in clauses, and the places that each names."""

from bisect import bisect
from dataclasses import dataclass, field
from datetime import timedelta

from planner.language.grammar.kinds import JOINTS, PLACE_CUES, REFUSING, Kind
from planner.language.grammar.spans import Span, neighbour
from planner.language.grammar.tokens import Wording
from planner.model import Moment


@dataclass(eq=False)
class Mention:
    """A place or a line, each time that it is named."""

    span: Span
    cue: Kind | None = None
    own_cue: bool = True  # as against that of the list which it continues
    after_then: bool = False
    required: bool = False
    stay: timedelta | None = None
    longer: timedelta | None = None  # than the stay so far
    after: Moment | None = None
    before: Moment | None = None

    @property
    def is_line(self) -> bool:
        return self.span.kind is Kind.LINE

    @property
    def is_wanted(self) -> bool:
        """A place to go to or from."""
        return self.span.kind is Kind.PLACE and self.cue not in REFUSING

    @property
    def has_terms(self) -> bool:
        return any(term is not None for term in (self.stay, self.longer, self.after, self.before))


@dataclass(eq=False)
class Clause:
    """What stands between two commas, or words such as "and" and "then"."""

    joint: Span
    spans: list[Span] = field(default_factory=list)
    mentions: list[Mention] = field(default_factory=list)
    loose_cues: list[Span] = field(default_factory=list)  # that found no place: "and back"
    kinds: set[Kind] = field(default_factory=set)
    after_break: bool = False  # also where "and" follows the comma

    @property
    def wanted(self) -> list[Mention]:
        return [mention for mention in self.mentions if mention.is_wanted]

    def places_around(self, span: Span) -> tuple[Mention | None, Mention | None]:
        """The nearest wanted place on either side."""
        at = bisect(self.mentions, span.first, key=lambda mention: mention.span.first)
        sides = reversed(self.mentions[max(0, at - 4) : at]), self.mentions[at : at + 4]
        left, right = (next((m for m in side if m.is_wanted), None) for side in sides)
        return left, right

    def has(self, *kinds: Kind) -> bool:
        return not self.kinds.isdisjoint(kinds)


def clauses_of(spans: list[Span], words: Wording) -> list[Clause]:
    clauses = [Clause(Span(Kind.BREAK, 0, 0))]
    for span in spans:
        current = clauses[-1]
        if span.kind not in JOINTS:
            current.spans.append(span)
            current.kinds.add(span.kind)
        elif not current.spans:
            current.joint = current.joint if span.kind is Kind.BREAK else span
        elif not _is_heading(current, words):
            clauses.append(Clause(span, after_break=span.kind is Kind.BREAK))
    return [clause for clause in clauses if clause.spans]


def _is_heading(clause: Clause, words: Wording) -> bool:
    """ "Avoid:" is about the line below it."""
    last = clause.spans[-1]
    if last.kind is not Kind.MARK or words.text(last.first) != ":":
        return False
    return neighbour(clause.spans, len(clause.spans), -1).kind in PLACE_CUES | {Kind.BY, Kind.MUST}
