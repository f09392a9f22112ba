"""railbee trains"""

import sys
from datetime import datetime, time
from typing import TYPE_CHECKING, Annotated, Any

from typer import Argument, Option

from planner.formats.plan_json import leg_to_json, place_to_json
from planner.model import InputError
from planner.phrases import translate
from railbee.cli import options as shared
from railbee.cli.console import Status, print_json

if TYPE_CHECKING:
    from planner.planning.trains import Departure, Departures, Which

Origin = Annotated[str, Argument(metavar="FROM", help="A station, a place or coordinates.")]
Target = Annotated[str | None, Argument(metavar="[TO]", help="Default: every direction.")]
First = Annotated[bool, Option("--first", help="The first train of the day.")]
Last = Annotated[bool, Option("--last", help="The last train of the evening.")]

_NOON = time(12)


def command(
    origin: Origin,
    target: Target = None,
    first: First = False,
    last: Last = False,
    date: shared.Date = None,
    depart: shared.Depart = None,
    now: shared.Now = None,
    network: shared.NetworkName = shared.DEFAULT_NETWORK,
    live: shared.Live = None,
    change_time: shared.ChangeTime = "2m",
    walk_radius: shared.WalkRadius = shared.DEFAULT_WALK_RADIUS,
    headway: shared.Headway = "half",
    walk_speed: shared.WalkSpeed = None,
    max_walk: shared.MaxWalk = None,
    taxi: shared.Taxi = None,
    step_free: shared.StepFree = False,
    language: shared.Language = "en",
    as_json: shared.Json = False,
) -> int:
    """Show the next, first or last trains from a place, or between two."""
    from planner.planning.trains import departures
    from planner.views.terminal import render_for
    from planner.views.trains import trains_blocks
    from railbee import api

    if first and last:
        raise InputError("Give --first or --last, not both.")
    if origin.casefold() == (target or "").casefold():
        raise InputError("FROM and TO are the same place.")
    which: Which = "first" if first else "last" if last else "next"
    flags = shared.PlanningFlags(
        *(date, depart, None, None, walk_speed, max_walk, taxi, step_free),
        now=now,
        network=network,
        walk_radius=walk_radius,
        change_time=change_time,
        headway=headway,
    )
    rails, options, _ = flags.open(live=live)
    present = api.present(options.now, rails)
    rider = flags.alone(present)
    if isinstance(rider.depart, str):
        raise InputError("--depart: give a time, such as 9:00.")
    when = None
    if rider.depart is not None or (rider.date and (first or rider.date != present.date())):
        # Noon stands for the day: the small hours would mean the evening before.
        at = rider.depart if rider.depart is not None else _NOON if last else time()
        when = datetime.combine(rider.date or present.date(), at)
    found = departures(origin, target, rails, options, which, when, rider)
    if as_json:
        counts = {"live": rails.live.counts._asdict()} if rails.live else {"live": None}
        print_json(_document(found, language) | counts)
    else:
        print(render_for(sys.stdout, trains_blocks(found, language)))
    return Status.DONE if found.departures else Status.DOES_NOT_FIT


def _document(found: "Departures", language: str) -> dict[str, Any]:
    return {
        "from": place_to_json(found.origin),
        "to": found.target and place_to_json(found.target),
        "date": found.date.isoformat(),
        "departures": [_departure(each) for each in found.departures],
        "on_foot": [leg_to_json(leg) for leg in found.on_foot],
        "notes": [str(translate(note, language)) for note in found.notes],
    }


def _departure(departure: "Departure") -> dict[str, Any]:
    ride = leg_to_json(departure.ride)
    train = ("line", "towards", "trip_id", "from", "platform", "number", "headway_s", "estimated", "live")
    begins = departure.start if departure.end else departure.ride.start  # with no legs, it is the train's
    start = {"start": begins.isoformat(), "leave_by": departure.leave_by.isoformat()}
    journey = departure.end and {
        "end": departure.end.isoformat(),
        "legs": [*map(leg_to_json, departure.legs)],
    }
    return start | {key: ride[key] for key in train} | (journey or {})
