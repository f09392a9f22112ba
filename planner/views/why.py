"""The answer to "why this order?": what the order gains, and the times that shape it."""

from collections.abc import Iterator
from datetime import timedelta

from planner.model import Itinerary, Ride, Visit
from planner.phrases import say
from planner.views.directions import train_name
from planner.views.itinerary import bullets, left_out, merit
from planner.views.stages import place_name
from planner.views.text import Block, block, translated
from planner.wording import clock

NEAR = timedelta(hours=1)  # an opening or closing this close to a visit helps to explain where it stands
MOST_TRAINS = 2


def why_this_order(itinerary: Itinerary, language: str = "en") -> list[Block]:
    gains = list(merit(itinerary)) or [say("itinerary.why_no_choice")]
    limits = [*(why for visit in itinerary.visits for why in _of_visit(visit)), *_of_trains(itinerary)]
    if itinerary.back_by is not None:
        limits.append(say("itinerary.why_back_by", time=clock(itinerary.back_by)))
    aim = [] if itinerary.request.keep_order or len(itinerary.visits) < 2 else [say("itinerary.why_aim")]
    blocks = [
        block(*aim, *gains),
        *bullets(limits, apart=True),
        *left_out(itinerary.skipped, len(itinerary.visits)),
    ]
    return translated(blocks, language)


def _of_visit(visit: Visit) -> Iterator[str]:
    place = place_name(visit.origin, visit.label)
    if visit.after is not None:
        yield say("itinerary.why_after", place=place, time=clock(visit.after))
    if visit.before is not None:
        yield say("itinerary.why_before", place=place, time=clock(visit.before))
    opening, closing = (
        ("why_after", "why_before") if visit.hours_source == "request" else ("why_opens", "why_closes")
    )
    for opens, closes in visit.periods:
        if timedelta() <= visit.start - opens <= NEAR and visit.after is None:
            yield say(f"itinerary.{opening}", place=place, time=clock(opens))
        elif timedelta() <= closes - visit.end <= 2 * NEAR and visit.before is None:
            yield say(f"itinerary.{closing}", place=place, time=clock(closes))


def _of_trains(itinerary: Itinerary) -> list[str]:
    rides = [
        leg for leg in itinerary.legs if isinstance(leg, Ride) and not leg.estimated and not leg.stays_aboard
    ]
    return [
        say(
            "itinerary.why_train", time=clock(ride.start), train=train_name(ride), station=ride.origin.station
        )
        for ride in rides[:MOST_TRAINS]
    ]
