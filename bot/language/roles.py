"""Step 3, assign roles: what each place is named for, from the words around it."""

from dataclasses import dataclass, field
from datetime import timedelta

from bot.language.kinds import (
    ENDING,
    FILLERS,
    HEADING,
    JOINTS,
    PERHAPS_STARTING,
    PLACE_CUES,
    REFUSING,
    STARTING,
    Kind,
)
from bot.language.remarks import Remarks
from bot.language.spans import Span, neighbour
from planner.request import Moment

_LISTING = HEADING | {Kind.VISIT, Kind.VIA, Kind.ADD}  # a list goes on in the role of its first item
_ALSO_AFTER = ENDING | {
    Kind.START,
    Kind.NOT,
    Kind.DROP,
    Kind.AVOID,
    Kind.ADD,
}  # "KLCC (end)", "Imbi tak jadi"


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

    @property
    def wanted(self) -> list[Mention]:
        """The places to go to or from."""
        return [m for m in self.mentions if m.span.kind is Kind.PLACE and m.cue not in REFUSING]

    def has(self, *kinds: Kind) -> bool:
        return not self.kinds.isdisjoint(kinds)


def clauses_of(spans: list[Span], remarks: Remarks) -> list[Clause]:
    clauses = [Clause(Span(Kind.BREAK, 0, 0))]
    for span in spans:
        current = clauses[-1]
        if span.kind not in JOINTS:
            current.spans.append(span)
            current.kinds.add(span.kind)
        elif not current.spans:
            current.joint = current.joint if span.kind is Kind.BREAK else span
        elif not _is_heading(current, remarks):
            clauses.append(Clause(span))
    return [clause for clause in clauses if clause.spans]


def _is_heading(clause: Clause, remarks: Remarks) -> bool:
    """ "Avoid:" is about the line below it."""
    last = clause.spans[-1]
    if last.kind is not Kind.MARK or remarks.words.text(last.first) != ":":
        return False
    return neighbour(clause.spans, len(clause.spans), -1).kind in PLACE_CUES | {Kind.BY, Kind.MUST}


def assign_roles(clauses: list[Clause]) -> list[Mention]:
    mentions: list[Mention] = []
    for clause in clauses:
        _Cues(clause).read()
        for mention in clause.mentions:
            mention.after_then = clause.joint.kind is Kind.THEN
            if mentions and mention.cue is None:
                _continue_list(mention, mentions, clause)
            mentions.append(mention)
    return mentions


def _continue_list(mention: Mention, earlier: list[Mention], clause: Clause) -> None:
    last = earlier[-1]
    together = clause.joint.kind in (Kind.AND, Kind.OR) or mention is not clause.mentions[0]
    if last.cue in REFUSING - {Kind.INSTEAD_OF}:
        # "Avoid Pudu, Imbi" goes on refusing only once the trip has been said, or where there is none.
        after_trip = earlier[0].cue not in REFUSING or last.cue is Kind.DROP
        stations = (
            not last.is_line
            and not mention.after_then
            and not clause.has(Kind.LENGTH, Kind.CLOCK, Kind.CHANGE)
        )
        joined = clause.joint.kind in (Kind.AND, Kind.OR) and mention is clause.mentions[0]
        if mention.is_line or joined or (stations and after_trip and last.cue is not Kind.NOT):
            mention.cue, mention.own_cue = last.cue, False
    elif last.cue in _LISTING:
        mention.cue, mention.own_cue = last.cue, False
        mention.required |= last.required and together and not last.has_terms


class _Cues:
    """Walks a clause with the cue that waits for its place."""

    def __init__(self, clause: Clause) -> None:
        self.clause = clause
        self.cue: Kind | None = None
        self.source: Span | None = None
        self.must = False

    def read(self) -> None:
        spans, mentions = self.clause.spans, self.clause.mentions
        for at, span in enumerate(spans):
            if span.kind in (Kind.PLACE, Kind.LINE):
                mentions.append(Mention(span, self.cue, required=self.must))
                self.cue, self.must = None, False
            elif span.kind in PLACE_CUES:
                self._wait(span)
            elif span.kind in (Kind.STARTS, Kind.ENDS):
                self._mark_last(Kind.START if span.kind is Kind.STARTS else Kind.END)
            else:
                self._pass(span, at)
        if (
            mentions
            and self.cue in _ALSO_AFTER
            and mentions[-1].cue in (None, Kind.AT)
            and self._follows_closely()
        ):
            mentions[-1].cue, self.cue = self.cue, None
        if mentions and self.must and not self.clause.has(Kind.CLOCK):
            mentions[-1].required = True
        self._let_go()

    def _follows_closely(self) -> bool:
        assert self.source
        return neighbour(self.clause.spans, self.clause.spans.index(self.source), -1).kind in (
            Kind.PLACE,
            Kind.LINE,
        )

    def _mark_last(self, cue: Kind) -> None:
        if self.clause.mentions and self.clause.mentions[-1].cue not in REFUSING:
            last = self.clause.mentions[-1]
            if cue is Kind.END or last.cue not in HEADING:
                last.cue = cue

    def _pass(self, span: Span, at: int) -> None:
        following = neighbour(self.clause.spans, at, 1, FILLERS | {Kind.DATE})
        if span.kind is Kind.MUST:
            self.must = True
        elif span.kind in (Kind.BASE, Kind.HOME):
            if following.kind in (Kind.AT, Kind.PLACE):  # "my hotel is near"
                self.cue = (
                    self.cue
                    if self.cue in STARTING | ENDING
                    else Kind.END
                    if self.cue in HEADING
                    else Kind.LODGING
                )
            else:
                self.clause.mentions.append(Mention(span, self.cue))
                self.cue = None
        elif span.kind is Kind.CHANGE and self.cue in REFUSING:
            self.cue = Kind.AVOID  # "don't change at"
        elif span.kind is Kind.EVERYDAY and self.cue in (Kind.TO, Kind.NOT, Kind.AT, Kind.FROM, Kind.HERE):
            self.cue = None
        elif span.kind in (Kind.CLOCK, Kind.PERIOD, Kind.NOW, Kind.ANY_TIME, Kind.LENGTH):
            self._pass_time(span, following)
        elif span.kind in (Kind.ONE_WAY, Kind.ROUND_TRIP, Kind.IN_ORDER):
            self.cue = None

    def _pass_time(self, span: Span, following: Span) -> None:
        """A time uses up the cue before it, unless "at" leads on to a place: "start 9am at Bangsar"."""
        if span.kind is Kind.LENGTH and self.cue not in (Kind.ADD, Kind.DROP):
            return
        if following.kind not in (Kind.AT, Kind.TO) or self.cue in (Kind.FROM, Kind.AT, Kind.TO):
            self.cue = Kind.LEAVE if self.cue is Kind.START and following.kind is Kind.PLACE else None

    def _wait(self, span: Span) -> None:
        old, new = self.cue, span.kind
        if old in REFUSING and new in ENDING:
            span.kind, self.cue = Kind.ONE_WAY, None  # "no need to come back"
            self.clause.kinds.add(Kind.ONE_WAY)
        elif (
            old in REFUSING
            and new not in REFUSING
            and (old is not Kind.NOT or new not in STARTING | {Kind.ADD})
        ):
            self.cue = Kind.AVOID if new is Kind.VIA and old is Kind.NOT else old
        elif old is None or not self._outlasts(old, new):
            if old in ENDING:
                self._let_go()
            self.cue, self.source = new, span

    def _outlasts(self, old: Kind, new: Kind) -> bool:
        if new is Kind.AT:
            return True
        if old in STARTING | PERHAPS_STARTING:  # "change the start to", but "leave to"
            return (new is Kind.TO and self.clause.has(Kind.CHANGE)) or (
                old is Kind.START and new is Kind.VISIT
            )
        if old in ENDING or old is Kind.ADD:
            return new in HEADING or (new in (Kind.VISIT, Kind.VIA) and old is not Kind.BACK)
        return new is Kind.TO and old is not Kind.AT

    def _let_go(self) -> None:
        if self.cue is not None and self.source is not None:
            self.clause.loose_cues.append(self.source)
