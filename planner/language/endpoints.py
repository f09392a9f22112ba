"""Which of the places is the start, which the end, and which are stops."""

from dataclasses import dataclass, field
from itertools import zip_longest

from planner.language.clauses import Mention
from planner.language.draft import Draft
from planner.language.grammar.kinds import ENDING, HEADING, PERHAPS_STARTING, STARTING, Kind
from planner.language.message import Message
from planner.phrases import say


@dataclass
class Cast:
    start: Mention | None = None
    end: Mention | None = None
    stops: list[Mention] = field(default_factory=list)
    implied_start: bool = False  # only because it came first


def cast_of(message: Message, draft: Draft, start_known: bool, has_home: bool) -> Cast:
    """With `start_known`, the first place is the start only if the words say so."""
    places = message.wanted
    cast = Cast(_start(message, places, draft), _end(message, places))
    others = [m for m in places if m not in (cast.start, cast.end) and not _only_locates(message, m, cast)]
    if cast.start is None and others and not start_known and _first_is_start(others, cast, has_home):
        cast.start, cast.implied_start = others.pop(0), True
    cast.stops = others
    return cast


def _start(message: Message, places: list[Mention], draft: Draft) -> Mention | None:
    """A later "from" about a place that was named before is a leg: "A to B, then from B to C"."""
    named: set[str] = set()
    starts: list[Mention] = []
    fallbacks: list[Mention] = []
    for mention in places:
        spot = message.spot(mention)
        if mention.cue is Kind.START or (mention.cue is Kind.FROM and spot.station not in named):
            starts.append(mention)
        elif (
            mention.cue in PERHAPS_STARTING | {Kind.FROM}
            and mention.stay is None
            and not draft.positions(spot)
        ):
            # In "Bangsar, KLCC, leave Imbi by 5" the list has said where it starts.
            list_has_start = places[0].cue is None and mention.cue in (Kind.LEAVE, Kind.FROM)
            fallbacks += [] if list_has_start else [mention]
        named.add(spot.station)
    _one_only(message, starts, say("reading.which_start"))
    fallbacks.sort(key=lambda mention: mention.cue is Kind.LODGING)
    return next(iter(starts + fallbacks), None)


def _end(message: Message, places: list[Mention]) -> Mention | None:
    ends = [mention for mention in places if mention.cue is Kind.END]
    _one_only(message, ends, say("reading.which_end"))
    backs = [
        mention
        for mention, following in zip_longest(places, places[1:])
        if mention.cue is Kind.BACK and not (following and following.after_then)  # "back to KLCC, then Imbi"
    ]
    return max(ends[:1] + backs[-1:], key=lambda mention: mention.span.first, default=None)


def _one_only(message: Message, mentions: list[Mention], question: str) -> None:
    stations = tuple(dict.fromkeys(message.spot(mention).station for mention in mentions))
    if len(stations) > 1:
        message.remarks.ask_between(question, [mention.span for mention in mentions], stations)


def _only_locates(message: Message, mention: Mention, cast: Cast) -> bool:
    """Such as the hotel of a rider who starts elsewhere, or the start said twice."""
    if mention.stay is not None or mention.cue not in STARTING | ENDING | {Kind.HERE, Kind.LODGING}:
        return False
    spot = message.spot(mention)
    if mention.cue is Kind.FROM or any(
        m and message.spot(m).station == spot.station for m in (cast.start, cast.end)
    ):
        return True
    if mention.cue in PERHAPS_STARTING and cast.start is not None:
        message.remarks.note(say("reading.not_a_stop", place=spot.name))
        return True
    return False


def _first_is_start(others: list[Mention], cast: Cast, has_home: bool) -> bool:
    first, alone = others[0], len(others) == 1 and cast.end is None
    if first.cue in (None, Kind.AT):
        return not (alone and has_home)
    if has_home or alone or first.cue in (Kind.VIA, Kind.ADD):
        return False
    return not (first.cue in HEADING and len(others) > 1 and others[1].cue is Kind.VIA)


def find_destination(message: Message, cast: Cast) -> None:
    """ "From A to B" is a journey, and "from A to B and C" a tour."""
    if cast.end is not None or not cast.stops or message.has(Kind.ROUND_TRIP, Kind.BACK):
        return
    heading = [mention for mention in cast.stops if mention.cue in HEADING]
    last = (heading or cast.stops)[-1]
    if last.stay is not None or not last.own_cue:
        return
    if not heading:  # a place alone, with the start known from elsewhere, is somewhere to go
        is_end = len(cast.stops) == 1 and last.cue is None and cast.start is None
    elif len(heading) == 1:
        is_end = _is_destination(last, cast.stops)
    else:  # "A to B to C"
        is_end = last is cast.stops[-1] and all(
            m.cue is Kind.TO and m.own_cue and not m.after_then for m in heading
        )
        if is_end and cast.start and message.spot(last).station != message.spot(cast.start).station:
            message.remarks.note(say("reading.ends_at", place=message.spot(last).name))
    if is_end:
        cast.end = last
        cast.stops.remove(last)


def _is_destination(mention: Mention, stops: list[Mention]) -> bool:
    """ "To" says it more firmly than "go to", and "then to" only goes on with the list."""
    others = [other for other in stops if other is not mention]
    all_on_the_way = all(other.cue is Kind.VIA for other in others)
    if mention.cue is Kind.GO:
        return all_on_the_way and not mention.after_then
    if mention is stops[-1]:
        return all_on_the_way or not mention.after_then
    return all(other.cue in (Kind.VIA, Kind.VISIT) and not other.after_then for other in others)
