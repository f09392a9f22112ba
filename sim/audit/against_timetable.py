"""Holds each leg of a plan against the network, and says where the two disagree."""

from collections.abc import Iterator
from datetime import datetime, timedelta

from planner.model import Place, Ride, Visit, Walk
from planner.network.model import NO_TRAIN
from planner.phrases import say
from planner.wording import clock
from sim.audit.against_request import request_faults
from sim.engine.agent_plan import PlannedJourney, is_street
from sim.engine.routes import RouteStep
from sim.engine.scenario import Scenario


def faults(scenario: Scenario) -> tuple[str, ...]:
    """Every fault of the plan. One on typical times claims to follow only its request."""
    of_request = tuple(request_faults(scenario.itinerary, scenario.resolved, scenario.network))
    if scenario.itinerary.basis.typical:
        return of_request
    plan = scenario.agent_plan
    rides = (fault for ride in plan.rides for fault in _ride_faults(scenario, ride))
    changes = (fault for journey in plan.journeys for fault in _change_faults(scenario, journey))
    return tuple(
        dict.fromkeys([*rides, *_street_faults(scenario), *changes, *_sequence_faults(scenario), *of_request])
    )


def _ride_faults(scenario: Scenario, ride: Ride) -> Iterator[str]:
    named = {"line": ride.line, "origin": ride.origin.station, "target": ride.target.station}
    if (train := scenario.agent_plan.departure(ride)) is None:
        yield say("sim.no_such_train", time=clock(ride.start), **named)
        return
    if (line := scenario.network.lines[train.trips.line].name) != ride.line:
        yield say("sim.wrong_name", planned=ride.line, actual=line)
    start, planned = scenario.timetable.clock.seconds(ride.start), round(ride.duration.total_seconds())
    if not train.due - train.headway <= start <= train.due + 2 * train.headway:
        due = _exactly(scenario.timetable.instant(train.due, train.trips.stations[train.board]))
        yield say("sim.wrong_departure", planned=_exactly(ride.start), actual=due, **named)
    if planned != train.running:
        yield say("sim.wrong_running", planned=_span(planned), actual=_span(train.running), **named)


def _street_faults(scenario: Scenario) -> Iterator[str]:
    """Faults in the walks over the streets and in the taxis."""
    legs = scenario.itinerary.legs
    for number, leg in enumerate(legs):
        if isinstance(leg, Ride | Walk) and is_street(leg):
            beside = legs[max(number - 1, 0) : number + 2]
            way = scenario.agent_plan.street_leg(
                leg, all(other is leg or isinstance(other, Visit) for other in beside)
            )
            ends, planned = (
                {"origin": leg.origin.name, "target": leg.target.name},
                round(leg.duration.total_seconds()),
            )
            if way is None:
                yield say("sim.no_street", **ends)
            elif planned < way.seconds:
                yield say("sim.short_street", planned=_span(planned), actual=_span(way.seconds), **ends)


def _change_faults(scenario: Scenario, journey: PlannedJourney) -> Iterator[str]:
    """Faults in the time on foot before each ride, and after the last."""
    if journey.route is None:
        return
    seconds, network = scenario.timetable.clock.seconds, scenario.network
    previous: RouteStep | None = None
    after_visit = journey is not scenario.agent_plan.journeys[0]
    free = journey.leaves + (-journey.leaves % 60 if after_visit else 0)
    free += journey.route.access.seconds if journey.route.access else 0
    on_platforms = journey.route.arrives - (journey.route.egress.seconds if journey.route.egress else 0)
    for step in (*journey.route.steps, None):
        ride = None if step is None or step.connection is None else scenario.agent_plan.rides[step.connection]
        path = [previous.departure.target] if previous else []
        path += step.approach if step else journey.route.last_walk
        if not path or (step is None and len(path) == 1):
            continue
        trains = (NO_TRAIN if each is None else each.departure.train for each in (previous, step))
        needed = 0 if step and step.aboard_before else scenario.transfers.along(path, *trains)
        allowed = (seconds(ride.start) if ride else on_platforms) - free
        ends = {"origin": network.station_of(path[0]).name, "target": network.station_of(path[-1]).name}
        within = ends["origin"] == ends["target"]
        if needed is None:
            yield say("sim.no_change" if within else "sim.no_link", **ends)
        elif allowed < 0:
            ready, due = (
                _exactly(scenario.timetable.instant(s, network.platforms[path[0]].station))
                for s in (free, free + allowed)
            )
            yield say("sim.not_ready", station=ends["origin"], planned=due, actual=ready)
        elif allowed < needed:
            key = "sim.short_change" if within else "sim.short_walk"
            yield say(key, planned=_span(allowed), actual=_span(needed), **ends)
        previous, free = step, seconds(ride.end) if ride else free


def _sequence_faults(scenario: Scenario) -> Iterator[str]:
    plan = scenario.itinerary
    place, free = plan.origin, plan.depart
    for leg in plan.legs:
        if not leg.origin.is_same(place):
            yield say("sim.jump", origin=place.name, target=leg.origin.name)
        if leg.start < free or leg.end < leg.start:
            yield say("sim.overlap", station=leg.origin.name, time=_exactly(leg.start))
        if isinstance(leg, Visit):
            yield from _visit_faults(scenario, leg)
        yield from (fault for end in (leg.origin, leg.target) for fault in _place_faults(scenario, end))
        place, free = leg.target, leg.end
    if not plan.destination.is_same(place):
        yield say("sim.jump", origin=place.name, target=plan.destination.name)
    if plan.finish < free:
        yield say("sim.overlap", station=place.name, time=_exactly(plan.finish))
    if plan.finish >= free + timedelta(minutes=1):  # a visit is over only at the whole minute
        yield say("sim.idle_end", planned=_exactly(plan.finish), actual=_exactly(free))
    if plan.back_by is not None and plan.finish > plan.back_by:
        yield say("sim.past_back_by", time=_exactly(plan.back_by))


def _place_faults(scenario: Scenario, place: Place) -> Iterator[str]:
    name = scenario.network.stations[scenario.agent_plan.station(place)].name
    if name != place.station:
        yield say("sim.wrong_name", planned=place.station, actual=name)
    if scenario.agent_plan.platform(place) is None:
        yield say("sim.no_platform", station=name, stop=place.stop_id)


def _visit_faults(scenario: Scenario, leg: Visit) -> Iterator[str]:
    if leg.start < (leg.after or leg.start) or leg.end > (leg.before or leg.end):
        yield say("sim.outside_window", station=leg.origin.name)
    within = any(opens <= leg.start and leg.end <= closes for opens, closes in leg.periods)
    if leg.periods and not (within or leg.after or leg.before):  # the request's window goes before the hours
        yield say("sim.outside_hours", station=leg.origin.name)
    planned, asked = round(leg.duration.total_seconds()), scenario.agent_plan.stay_s(leg)
    if planned != asked:
        yield say("sim.wrong_stay", station=leg.origin.name, planned=_span(planned), actual=_span(asked))


def _exactly(moment: datetime) -> str:
    return f"{moment:%H:%M:%S}" if moment.second else clock(moment)


def _span(seconds: int) -> str:
    minutes, rest = divmod(max(seconds, 0), 60)
    whole = say("common.minutes", minutes=minutes)
    return say("common.joined", first=whole, second=say("common.seconds", seconds=rest)) if rest else whole
