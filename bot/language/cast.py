"""Which of the places is the start, which the end, and which are stops."""

from dataclasses import dataclass, field

from bot.language.kinds import ENDING, HEADING, PERHAPS_STARTING, STARTING, Kind
from bot.language.message import Message
from bot.language.roles import Mention
from planner.phrases import say


@dataclass
class Cast:
    start: Mention | None = None
    end: Mention | None = None
    stops: list[Mention] = field(default_factory=list)
    implied_start: bool = False  # only because it came first


def cast_of(message: Message, start_given: bool, has_home: bool) -> Cast:
    """With `start_given`, the first place is the start only if the words say so."""
    places = message.wanted
    cast = Cast(_start(message, places), _end(message, places))
    others = [m for m in places if m not in (cast.start, cast.end) and not _only_locates(message, m, cast)]
    if cast.start is None and others and not start_given and _first_is_start(others, cast, has_home):
        cast.start, cast.implied_start = others.pop(0), True
    cast.stops = others
    return cast


def _start(message: Message, places: list[Mention]) -> Mention | None:
    """A later "from" about a place that was named before is a leg: "A to B, then from B to C"."""
    named: set[str] = set()
    starts: list[Mention] = []
    for mention in places:
        station = message.spot(mention).station
        if mention.cue is Kind.START or (mention.cue is Kind.FROM and station not in named):
            starts.append(mention)
        named.add(station)
    _one_only(message, starts, say("reading.which_start"))
    perhaps = [
        mention
        for mention in places
        if mention.cue in PERHAPS_STARTING
        and mention.stay is None
        and (mention.cue is not Kind.LEAVE or mention is places[0] or places[0].cue is not None)
    ]
    perhaps.sort(key=lambda mention: mention.cue is Kind.LODGING)
    repeated = [m for m in places if m.cue is Kind.FROM and places[0].cue is not None]
    return next(iter(starts + perhaps + repeated), None)


def _end(message: Message, places: list[Mention]) -> Mention | None:
    ends = [mention for mention in places if mention.cue is Kind.END]
    _one_only(message, ends, say("reading.which_end"))
    # "Back to KLCC, then Imbi" is no end.
    backs = [
        m
        for m in places
        if m.cue is Kind.BACK and not any(o.after_then for o in places[places.index(m) + 1 :][:1])
    ]
    return max(ends[:1] + backs[-1:], key=lambda mention: mention.span.first, default=None)


def _one_only(message: Message, mentions: list[Mention], question: str) -> None:
    stations = list(dict.fromkeys(message.spot(mention).station for mention in mentions))
    if len(stations) > 1:
        message.remarks.ask_between(question, [m.span for m in mentions], tuple(stations))


def _only_locates(message: Message, mention: Mention, cast: Cast) -> bool:
    """Such as the hotel of a rider who starts elsewhere."""
    if mention.cue is Kind.FROM or (
        mention.cue in ENDING | STARTING and mention.stay is None and _is_twin(message, mention, cast)
    ):
        return True
    if mention.cue in (Kind.HERE, Kind.LODGING) and mention.stay is None and cast.start is not None:
        if not _is_twin(message, mention, cast):
            message.remarks.note(say("reading.not_a_stop", place=message.spot(mention).name))
        return True
    return False


def _is_twin(message: Message, mention: Mention, cast: Cast) -> bool:
    return any(m and message.spot(m).station == message.spot(mention).station for m in (cast.start, cast.end))


def _first_is_start(others: list[Mention], cast: Cast, has_home: bool) -> bool:
    first = others[0]
    if first.cue in (None, Kind.AT):
        return len(others) > 1 or cast.end is not None or not has_home
    if has_home or first.cue in (Kind.VIA, Kind.ADD) or (len(others) == 1 and cast.end is None):
        return False
    return first.cue not in HEADING or len(others) == 1 or others[1].cue is not Kind.VIA


def find_destination(message: Message, cast: Cast) -> None:
    """ "From A to B" is a journey, and "from A to B and C" a tour."""
    returns = message.has(Kind.ROUND_TRIP, Kind.BACK)
    if cast.end is not None or returns or not cast.stops:
        return
    heading = [mention for mention in cast.stops if mention.cue in HEADING]
    others = [mention for mention in cast.stops if mention.cue not in HEADING]
    if not heading:
        if (
            len(others) == 1
            and others[0].cue is None
            and not others[0].stay
            and _reads_as_journey(message, cast)
        ):
            cast.end = cast.stops.pop()
        return
    last = heading[-1]
    if last.stay is not None or not last.own_cue:
        return
    if len(heading) > 1:
        is_end = (
            all(m.cue is Kind.TO and m.own_cue and not m.after_then for m in heading)
            and last is cast.stops[-1]
        )
        if is_end and cast.start and message.spot(last).station != message.spot(cast.start).station:
            message.remarks.note(say("reading.ends_at", place=message.spot(last).name))
    elif last.cue is Kind.GO:
        is_end = all(mention.cue is Kind.VIA for mention in others) and not last.after_then
    else:
        is_end = not (last.after_then and any(mention.cue is not Kind.VIA for mention in others))
        is_end = is_end and (
            last is cast.stops[-1]
            or all(m.cue in (Kind.VIA, Kind.VISIT) and not m.after_then for m in others)
        )
    if is_end:
        cast.end = last
        cast.stops.remove(last)


def _reads_as_journey(message: Message, cast: Cast) -> bool:
    """A place alone, with the start known from elsewhere, is somewhere to go."""
    return cast.start is None or message.has(Kind.ONE_WAY)
