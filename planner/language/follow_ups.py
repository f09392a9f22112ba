"""A message that changes the last request."""

import dataclasses

from planner.language.clauses import Clause, Mention
from planner.language.draft import Draft
from planner.language.endpoints import Cast
from planner.language.grammar.kinds import ENDING, FILLERS, HEADING, REFUSING, STARTING, Kind
from planner.language.message import Message
from planner.phrases import say
from planner.places.gazetteer import MOST_CHOICES

_TERMS = (Kind.LENGTH, Kind.CLOCK, Kind.PERIOD, Kind.MUST)
_A_BARE_LIST = FILLERS | HEADING | {Kind.PLACE, Kind.VISIT}


def is_follow_up(message: Message, last: Draft) -> bool:
    """As against a new trip, which names two places and does not begin by changing something."""
    places = message.wanted
    if not places or places[0].cue is Kind.ADD or message.mentions[0].cue in (Kind.INSTEAD_OF, Kind.DROP):
        return True
    if places[0].cue is Kind.FROM and any(mention.cue in HEADING | {Kind.VISIT} for mention in places):
        return False
    opening = message.clauses[0]
    if _names_only_stops(message, last) and message.has(Kind.ONLY, Kind.BEFORE, Kind.AFTER, Kind.RANK):
        return True  # "only KLCC and Imbi", "Imbi before KLCC"
    if len(places) <= 2 and message.has(Kind.CHANGE, Kind.INSTEAD_OF):
        return True
    if len(places) == 1 and message.has(Kind.ONE_WAY) and message.spot(places[0]) == last.start:
        return True  # "no need to go back to Bangsar"
    if len(places) == 1 and (places[0].cue not in HEADING or opening.has(Kind.ARTICLE, Kind.LENGTH)):
        return True  # "also go to Imbi" is one, "to Imbi" a journey
    if opening.joint.kind in (Kind.AND, Kind.THEN) and places[0] in opening.mentions and len(places) <= 2:
        return True
    return all(
        _is_edit(message, clause, mention, last) for clause in message.clauses for mention in clause.wanted
    )


def _is_edit(message: Message, clause: Clause, mention: Mention, last: Draft) -> bool:
    if mention.cue in ENDING | {Kind.START, Kind.ADD} or (mention.cue is Kind.FROM and message.has(Kind.ADD)):
        return True
    return bool(last.positions(message.spot(mention))) and (clause.has(*_TERMS) or message.has(Kind.EACH))


def _names_only_stops(message: Message, last: Draft) -> bool:
    return all(m.cue not in STARTING | {Kind.TO} and last.positions(message.spot(m)) for m in message.wanted)


def keep_only(message: Message, draft: Draft) -> None:
    """ "Only KLCC and Imbi" drops the other stops. "Only 1h at KLCC" does not."""
    bare = all(clause.kinds <= _A_BARE_LIST for clause in message.clauses)
    if message.wanted and message.has(Kind.ONLY) and bare and _names_only_stops(message, draft):
        kept = {at for mention in message.wanted for at in draft.positions(message.spot(mention))}
        for at, stop in enumerate(draft.stops):
            if at not in kept:
                message.remarks.note(say("reading.not_a_stop", place=stop.label or stop.station))
        draft.stops = [stop for at, stop in enumerate(draft.stops) if at in kept]


def replace_places(message: Message, draft: Draft) -> None:
    """ "Change KLCC to Imbi" and "Imbi instead of KLCC" keep KLCC's part in the tour, and its terms."""
    for clause in message.clauses:
        places = [mention for mention in clause.mentions if mention.span.kind is Kind.PLACE]
        if (
            len(places) == 2
            and clause.has(Kind.CHANGE, Kind.INSTEAD_OF)
            and places[1].cue not in STARTING | ENDING
        ):
            old, new = reversed(places) if places[1].cue in REFUSING else places
            _replace(message, draft, old, new)
            clause.mentions.remove(old)


def _replace(message: Message, draft: Draft, old: Mention, new: Mention) -> None:
    was, spot = message.spot(old), message.spot(new)
    if there := draft.positions(was):
        draft.stops[there[0]] = dataclasses.replace(
            draft.stops[there[0]], station=spot.station, label=spot.label
        )
        new.cue = Kind.ADD
    elif draft.start and was.station == draft.start.station:
        new.cue = Kind.START
    elif draft.end and was.station == draft.end.station:
        new.cue = Kind.END
    else:
        ask_which_stop(message, draft, old)


def recast(message: Message, draft: Draft, cast: Cast) -> None:
    """A place keeps the part that it has: "Bangsar at 10am" may be about the start."""
    stops = set(cast.stops)
    for clause in message.clauses:
        for mention in (mention for mention in clause.mentions if mention in stops):
            spot = message.spot(mention)
            if draft.positions(spot) or mention.cue is Kind.ADD or mention.has_terms:
                continue
            if draft.start and spot.station == draft.start.station and not spot.label:
                cast.start = mention
            elif draft.end and (
                spot.station == draft.end.station or (clause.has(Kind.CHANGE) and not draft.stops)
            ):
                cast.end = mention
            else:
                _check_addition(message, clause, mention)
    cast.stops = [mention for mention in cast.stops if mention not in (cast.start, cast.end)]


def _check_addition(message: Message, clause: Clause, mention: Mention) -> None:
    """A name alone, or "Imbi instead", could be for anything."""
    name = message.spot(mention).name
    alone = clause.joint.kind is Kind.BREAK and len(clause.spans) == 1 and mention.own_cue
    if (alone or clause.has(Kind.CHANGE)) and not message.has(Kind.DROP, Kind.NOT):
        choices = (f"add {name}", f"start at {name}", f"end at {name}")
        message.remarks.ask(say("reading.what_about", place=name), clause.spans[0], choices, clause.spans[-1])


def ask_which_stop(message: Message, draft: Draft, mention: Mention) -> None:
    choices = tuple(dict.fromkeys(stop.station for stop in draft.stops))
    question = say("reading.not_in_tour", place=message.spot(mention).name)
    message.remarks.ask(question, mention.span, choices[:MOST_CHOICES])
