"""Step 3, assign roles: what each place is named for, from the words around it."""

from planner.language.clauses import Clause, Mention
from planner.language.grammar.kinds import (
    ENDING,
    FILLERS,
    HEADING,
    PERHAPS_STARTING,
    PLACE_CUES,
    REFUSING,
    STARTING,
    Kind,
)
from planner.language.grammar.spans import Span, neighbour

_LISTING = HEADING | {Kind.VISIT, Kind.VIA, Kind.ADD}  # a list goes on in the role of its first item
# These may also follow their place: "KLCC (end)", "Imbi tak jadi".
_ALSO_AFTER = ENDING | {Kind.START, Kind.NOT, Kind.DROP, Kind.AVOID, Kind.ALLOW, Kind.ADD}
# These lapse at any other word: "to eat", "no rain".
_FLEETING = frozenset({Kind.TO, Kind.NOT, Kind.AT, Kind.FROM, Kind.HERE})
_NOT_A_PLACE = frozenset(Kind) - {Kind.PLACE}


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
    last, opens_clause = earlier[-1], mention is clause.mentions[0]
    joined = clause.joint.kind in (Kind.AND, Kind.OR)
    if last.cue in _LISTING:
        mention.cue, mention.own_cue = last.cue, False
        mention.required |= last.required and (joined or not opens_clause) and not last.has_terms
    elif last.cue in REFUSING - {Kind.INSTEAD_OF}:
        # Over a comma, "avoid Pudu, Imbi" goes on refusing only once the trip has been said.
        after_trip = last.cue is Kind.DROP or (last.cue is Kind.AVOID and earlier[0].cue not in REFUSING)
        turns = last.is_line or mention.after_then or clause.has(Kind.LENGTH, Kind.CLOCK, Kind.CHANGE)
        joined = joined and not (last.cue is Kind.NOT and clause.after_break)  # "not Imbi, and Pudu"
        if mention.is_line or (joined and opens_clause) or (after_trip and not turns):
            mention.cue, mention.own_cue = last.cue, False


class _Cues:
    """Walks a clause with the cue that waits for its place."""

    def __init__(self, clause: Clause) -> None:
        self.clause, self.spans, self.mentions = clause, clause.spans, clause.mentions
        self.cue: Kind | None = None
        self.cue_at = 0
        self.must = False

    def read(self) -> None:
        for at, span in enumerate(self.spans):
            if span.kind in (Kind.PLACE, Kind.LINE):
                self._mention(span)
            elif span.kind in PLACE_CUES:
                self._wait(at)
            elif span.kind in (Kind.STARTS, Kind.ENDS):
                self._mark_last(Kind.START if span.kind is Kind.STARTS else Kind.END)
            else:
                self._pass(at)
        last = self.mentions[-1] if self.mentions else None
        follows_it = last and neighbour(self.spans, self.cue_at, -1) is last.span
        if last and follows_it and self.cue in _ALSO_AFTER and last.cue in (None, Kind.AT):
            last.cue, self.cue = self.cue, None
        if last and self.must and not self.clause.has(Kind.CLOCK):
            last.required = True
        self._let_go()

    def _mention(self, span: Span) -> None:
        self.mentions.append(Mention(span, self.cue, required=self.must))
        self.cue, self.must = None, False

    def _mark_last(self, cue: Kind) -> None:
        for last in self.mentions[-1:]:
            if last.cue not in REFUSING and (cue is Kind.END or last.cue not in HEADING):
                last.cue = cue

    def _pass(self, at: int) -> None:
        kind, following = self.spans[at].kind, neighbour(self.spans, at, 1, FILLERS | {Kind.DATE}).kind
        if kind is Kind.MUST:
            self.must = True
        elif kind in (Kind.BASE, Kind.HOME):
            self._pass_base(at, following)
        elif kind is Kind.CHANGE and self.cue in REFUSING:  # "don't change at"
            self.cue = Kind.AVOID
        elif kind in (Kind.CLOCK, Kind.PERIOD, Kind.NOW, Kind.ANY_TIME):
            self._pass_time(following)
        elif kind is Kind.LENGTH and self.cue in (Kind.ADD, Kind.DROP):  # "add 20 min to KLCC"
            self.cue = Kind.AT if following in (Kind.TO, Kind.FROM) else None
        elif kind in (Kind.ONE_WAY, Kind.ROUND_TRIP, Kind.IN_ORDER) or (
            kind is Kind.EVERYDAY and self.cue in _FLEETING
        ):
            if self.cue is Kind.NOT and neighbour(self.spans, at, 1, _NOT_A_PLACE).kind is Kind.PLACE:
                self._let_go()  # it may have meant the place, so the rider is told
            self.cue = None

    def _pass_base(self, at: int, following: Kind) -> None:
        """ "My hotel is near Imbi" and "go home to Kajang" say where it is."""
        beyond = neighbour(self.spans, at, 1, FILLERS | {Kind.TO}).kind
        if following not in (Kind.AT, Kind.PLACE) and not (self.cue is Kind.GO and beyond is Kind.PLACE):
            self._mention(self.spans[at])
        elif self.cue in HEADING:
            self.cue = Kind.END
        elif self.cue not in STARTING | ENDING:
            meets_there = self.cue is Kind.AT and self.clause.has(Kind.APPOINTMENT)
            self.cue = Kind.AT if meets_there else Kind.LODGING

    def _pass_time(self, following: Kind) -> None:
        """A time uses up the cue before it, unless "at" leads on to a place: "start 9am at Bangsar"."""
        if following not in (Kind.AT, Kind.TO) or self.cue in _FLEETING:
            self.cue = Kind.LEAVE if self.cue is Kind.START and following is Kind.PLACE else None

    def _wait(self, at: int) -> None:
        old, new = self.cue, self.spans[at].kind
        if old in REFUSING and new in ENDING and self.clause.has(Kind.CLOCK):
            self.spans[at].kind, self.cue = Kind.NOT, None  # "no need to be back by 7" is about the time
        elif old is Kind.NOT and new is Kind.DROP:  # "don't drop KLCC"
            self.spans[at].kind, self.cue = Kind.SMALL, Kind.ADD
        elif old is Kind.DROP and new is Kind.END:  # "drop the last stop" does not say which that is
            return
        elif old is Kind.NOT and new is Kind.END and (place := self._place_after(at)):  # "don't end at Imbi"
            self.spans[at].kind, place.kind, self.cue = Kind.ROUND_TRIP, Kind.SMALL, None
            self.clause.kinds.add(Kind.ROUND_TRIP)
        elif old in REFUSING and new in ENDING:  # "no need to come back"
            self.spans[at].kind, self.cue = Kind.ONE_WAY, None
            self.clause.kinds.add(Kind.ONE_WAY)
        elif old is Kind.NOT and new is Kind.VIA:
            self.cue = Kind.AVOID
        elif old is None or not self._outlasts(old, new):
            if old in ENDING:
                self._let_go()
            self.cue, self.cue_at = new, at

    def _place_after(self, at: int) -> Span | None:
        following = neighbour(self.spans, at, 1, FILLERS | {Kind.AT})
        return following if following.kind is Kind.PLACE else None

    def _outlasts(self, old: Kind, new: Kind) -> bool:
        if new is Kind.AT or (old is Kind.AT and self.clause.has(Kind.ADD, Kind.DROP)):
            return True
        if old in REFUSING:
            return new not in REFUSING
        if (
            old in STARTING | PERHAPS_STARTING
        ):  # "change the start to" and "start the tour at", but "leave to"
            return self.clause.has(Kind.CHANGE) if new is Kind.TO else (old, new) == (Kind.START, Kind.VISIT)
        if old in ENDING or old is Kind.ADD:
            return new in HEADING or (new in (Kind.VISIT, Kind.VIA) and old is not Kind.BACK)
        return new is Kind.TO and old is not Kind.AT

    def _let_go(self) -> None:
        if self.cue is not None:
            self.clause.loose_cues.append(self.spans[self.cue_at])
