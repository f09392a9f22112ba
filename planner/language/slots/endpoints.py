"""Which of the places is the start, which the end, and which are stops."""

from dataclasses import dataclass, field
from itertools import zip_longest

from planner.language.scoring.message import Message
from planner.language.slots.draft import Draft, ReadingContext
from planner.language.slots.linking import (
    ENDING,
    HEADING,
    PERHAPS_STARTING,
    STARTING,
    Mention,
    Mentions,
    is_airport,
    is_sight,
)
from planner.phrases import say


@dataclass
class TourParts:
    """The part that each wanted place has in the tour."""

    start: Mention | None = None
    end: Mention | None = None
    stops: list[Mention] = field(default_factory=list)
    implied_start: bool = False  # only because it came first


def with_somewhere_to_go(mentions: Mentions, context: ReadingContext) -> Mentions:
    """With only a start, the one place that was mentioned is the goal: "Mum lives in Ampang, I'm at Imbi"."""
    others = [m for m in mentions.all if m.role == "mention" and not m.item.has("far")]
    if len(others) != 1 or [m.role in STARTING | PERHAPS_STARTING for m in mentions.wanted] != [True]:
        return mentions
    others[0].role = "to"
    context.remarks.note(say("reading.ends_at", place=others[0].spot.name))
    return Mentions(mentions.all)


def endpoints_of(
    places: list[Mention], draft: Draft, start_known: bool, context: ReadingContext
) -> TourParts:
    """With `start_known`, the first place is the start only if the words say so."""
    found = TourParts(_start(places, draft, context), _end(places, context))
    others = [m for m in places if m not in (found.start, found.end) and not _only_locates(m, found)]
    if found.start is None and others and not start_known and _first_is_start(others, found, context):
        found.start, found.implied_start = others.pop(0), True
    found.stops = others
    hotels = [m for m in places if m.role == "lodging" and m is not found.start]
    if hotels and not (others or found.end or start_known):  # "just got to KL Sentral, our hotel is in Imbi"
        found.end = hotels[-1]
        context.remarks.note(say("reading.ends_at", place=found.end.spot.name))
    named = {m.spot.reference for m in (found.start, found.end, *others) if m}
    for mention in places:
        if mention.spot.reference not in named:
            context.remarks.note(say("reading.not_a_stop", place=mention.spot.name))
    return found


def _start(places: list[Mention], draft: Draft, context: ReadingContext) -> Mention | None:
    """A later "from" about a place that was named before is a leg: "A to B, then from B to C"."""
    named: set[str] = set()
    starts: list[Mention] = []
    fallbacks: list[Mention] = []
    for mention in places:
        is_new = mention.spot.reference not in named or mention.item.has("overrides")
        if mention.role == "start" or (mention.role == "from" and is_new):
            starts.append(mention)
        elif mention.role in PERHAPS_STARTING | {"from"} and mention.stay is None:
            # In "Bangsar, KLCC, leave Imbi by 5" the list has said where it starts.
            is_leg = mention.role in ("leaving", "from") and (
                draft.meant_by(mention.spot)
                or (places[0].role == "listed" and mention.item.beside("by", "before", "from"))
            )
            fallbacks += [] if is_leg else [mention]
        named.add(mention.spot.reference)
    fallbacks.sort(key=lambda mention: mention.role == "lodging")
    return _one_of(starts, say("reading.which_start"), context) or next(iter(fallbacks), None)


def _end(places: list[Mention], context: ReadingContext) -> Mention | None:
    end = _one_of([mention for mention in places if mention.role == "end"], say("reading.which_end"), context)
    backs = [
        mention
        for mention, following in zip_longest(places, places[1:])
        if mention.role == "back" and not (following and following.item.has("=sequel"))  # "back to A, then B"
    ]
    return max(filter(None, [end, *backs[-1:]]), key=lambda mention: mention.item.at, default=None)


def _one_of(mentions: list[Mention], question: str, context: ReadingContext) -> Mention | None:
    if mentions and mentions[-1].item.has("overrides"):
        return mentions[-1]
    choices = tuple(dict.fromkeys(mention.spot.reference for mention in mentions))
    if len(choices) > 1:
        context.remarks.ask_between(question, [mention.span for mention in mentions], choices, "place")
    return next(iter(mentions), None)


def _only_locates(mention: Mention, found: TourParts) -> bool:
    """Such as the hotel of a rider who starts elsewhere, or the start said twice."""
    if mention.stay is not None or mention.role not in STARTING | ENDING | {"here", "lodging"}:
        return False
    is_an_end = any(end and end.spot.reference == mention.spot.reference for end in (found.start, found.end))
    return (
        is_an_end or mention.role in ("from", "end") or (mention.role != "back" and found.start is not None)
    )


def _first_is_start(others: list[Mention], found: TourParts, context: ReadingContext) -> bool:
    first, alone = others[0], len(others) == 1 and found.end is None
    if first.role == "listed" and not first.item.beside("day_number"):
        return not (alone and context.home)
    if context.home or alone or first.role in ("via", "add"):
        return False
    return not (first.role in HEADING and len(others) > 1 and others[1].role == "via")


def find_destination(message: Message, found: TourParts, context: ReadingContext) -> None:
    """ "From A to B" is a journey, and "from A to B and C" a tour."""
    if found.end is not None or not found.stops or message.has("=round_trip", "=back", "=days"):
        return
    heading = [mention for mention in found.stops if mention.role in HEADING]
    airports = [m for m in found.stops if message.has("=flight") and is_airport(m.spot)]
    last = (airports or heading or found.stops)[-1]
    if airports:
        is_end = True
    elif last.stay is not None:
        is_end = False
    elif not heading:  # a place alone, with the start known from elsewhere, is somewhere to go
        is_end = len(found.stops) == 1 and (
            last.item.has("=destination") or (last.role == "listed" and found.start is None)
        )
    elif len({mention.spot.reference for mention in heading}) == 1:
        is_end = _is_destination(last, found.stops)
    else:  # "A to B to C"
        is_end = last is found.stops[-1] and all(
            m.role == "to" and not m.item.has("=sequel", "=further") for m in heading
        )
        if is_end and found.start and last.spot != found.start.spot:
            context.remarks.note(say("reading.ends_at", place=last.spot.name))
    if (
        is_end
        and found.start
        and (last.role not in HEADING or (last.role == "go" and is_sight(last.spot) and message.has("other")))
        and not airports
    ):
        context.remarks.note(say("reading.one_way", place=last.spot.name))
    if is_end:
        found.end = last
        found.stops = [m for m in found.stops if m.spot.reference != last.spot.reference or m.stay]


def _is_destination(mention: Mention, stops: list[Mention]) -> bool:
    """ "To" says it more firmly than "go to", and "then to" only goes on with the list."""
    others = [other for other in stops if other.spot.reference != mention.spot.reference]
    all_on_the_way, goes_on = (
        all(other.role == "via" for other in others),
        mention.item.has("=sequel", "=further"),
    )
    if mention.role == "go" or mention is stops[-1]:
        return all_on_the_way or (mention.role == "to" and not goes_on)
    return all_on_the_way or all(
        other.role in ("via", "visit")
        and not other.item.has("=sequel")
        and mention.item.clause + 1 >= others[0].item.clause
        for other in others
    )
