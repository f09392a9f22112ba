"""A saved plan: an itinerary as JSON, and back. docs/reference/command-line.md lists its fields."""

import json
from collections.abc import Callable, Mapping
from datetime import datetime
from pathlib import Path
from typing import Any, TypeVar, get_args

from planner.formats.request_file import request_from_mapping, request_to_mapping
from planner.formats.text import MEGABYTE, at, quoted, read_text
from planner.model import (
    YEARS,
    Basis,
    HeadwayRule,
    InputError,
    Itinerary,
    Leg,
    Place,
    Ride,
    Skipped,
    Visit,
    Walk,
)
from planner.model.options import LONGEST_CHANGE

FORMAT = 1
LARGEST_PLAN_BYTES = 20 * MEGABYTE

Value = TypeVar("Value")


def plan_to_json(itinerary: Itinerary) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "request": request_to_mapping(itinerary.request),
        "solver": itinerary.solver,
        "proven_optimal": itinerary.proven_optimal,
        "depart": itinerary.depart.isoformat(),
        "finish": itinerary.finish.isoformat(),
        "duration_s": int(itinerary.duration.total_seconds()),
        "order": list(itinerary.order),
        "skipped": [skipped_to_json(skipped) for skipped in itinerary.skipped],
        "notes": [str(note) for note in itinerary.notes],
        "reaches_end": itinerary.reaches_end,
        "saved_s": itinerary.saved_s,
        "back_by": instant_to_json(itinerary.back_by),
        "from": _place_to_json(itinerary.origin),
        "to": _place_to_json(itinerary.destination),
        "basis": _basis_to_json(itinerary.basis),
        "timing": {
            "load_s": round(itinerary.load_s, 6),
            "route_s": round(itinerary.route_s, 6),
            "solve_s": round(itinerary.solve_s, 6),
        },
        "legs": [_leg_to_json(leg) for leg in itinerary.legs],
        "explanation": list(itinerary.explanation),
    }


def skipped_to_json(skipped: Skipped) -> dict[str, Any]:
    return {"station": skipped.station, "reason": str(skipped.reason), "stop": skipped.stop}


def _place_to_json(place: Place) -> dict[str, Any]:
    return {"station": place.station, "stop_id": place.stop_id, "station_id": place.station_id}


def _basis_to_json(basis: Basis) -> dict[str, Any]:
    return {
        "network": basis.network,
        "service_date": basis.service_date.isoformat(),
        "headway": basis.headway,
        "change_time_s": basis.change_time_s,
        "walk_radius_m": basis.walk_radius_m,
        "typical": basis.typical,
    }


def _leg_to_json(leg: Leg) -> dict[str, Any]:
    common = {
        "kind": leg.kind,
        "start": leg.start.isoformat(),
        "end": leg.end.isoformat(),
        "from": _place_to_json(leg.origin),
        "to": _place_to_json(leg.target),
    }
    if isinstance(leg, Walk):
        return common | {"metres": leg.metres, "estimated": leg.estimated}
    if isinstance(leg, Visit):
        window = {"after": instant_to_json(leg.after), "before": instant_to_json(leg.before)}
        return common | {"stop": leg.stop, "label": leg.label, **window}
    return common | {
        "line": leg.line,
        "towards": leg.towards,
        "trip_id": leg.trip_id,
        "estimated": leg.estimated,
        "line_id": leg.line_id,
        "service_date": leg.service_date.isoformat(),
        "headway_s": leg.headway_s,
        "stays_aboard": leg.stays_aboard,
        "via": [_place_to_json(place) for place in leg.via],
    }


def instant_to_json(instant: datetime | None) -> str | None:
    return None if instant is None else instant.isoformat()


def read_plan(path: Path | str) -> Itinerary:
    text = read_text(path, LARGEST_PLAN_BYTES)
    with at(str(path)):
        try:
            document = json.loads(text)
        except (ValueError, RecursionError) as error:
            raise InputError(f"this is not JSON ({error}). Save a plan with: railbee plan --json") from None
        return plan_from_json(document)


def plan_from_json(document: object) -> Itinerary:
    plan = _Fields(document)
    if "legs" not in plan.fields:
        raise InputError("this is not a saved plan. Save one with: railbee plan --json")
    if (version := plan.get("format", int)) != FORMAT:
        raise InputError(f"format {version} is unknown or needs a newer Railbee; this one reads {FORMAT}.")
    timing = _Fields(plan.maybe("timing", dict) or {})
    return Itinerary(
        request=request_from_mapping(plan.get("request", dict)),
        basis=plan.part("basis", _basis),
        solver=plan.get("solver", str),
        proven_optimal=plan.get("proven_optimal", bool),
        origin=plan.part("from", _place),
        destination=plan.part("to", _place),
        depart=plan.instant("depart"),
        finish=plan.instant("finish"),
        legs=plan.parts("legs", _leg),
        back_by=plan.instant_or_none("back_by"),
        reaches_end=plan.get("reaches_end", bool),
        skipped=plan.parts("skipped", _skipped),
        notes=tuple(map(str, plan.get("notes", list))),
        saved_s=plan.maybe("saved_s", int),
        explanation=tuple(map(str, plan.maybe("explanation", list) or ())),
        load_s=timing.maybe("load_s", float) or 0.0,
        route_s=timing.maybe("route_s", float) or 0.0,
        solve_s=timing.maybe("solve_s", float) or 0.0,
    )


class _Fields:
    """A JSON object whose faults are named. Fields that it does not know are a later release's additions."""

    def __init__(self, fields: object) -> None:
        if not isinstance(fields, Mapping):
            raise InputError(f"expected an object, but found {quoted(fields)}.")
        self.fields = fields

    def get(self, key: str, kind: type[Value]) -> Value:
        value = self.fields.get(key)
        if type(value) is int and abs(value) >= 2**31:
            raise InputError(f'"{key}" is too large.')
        if kind is float and type(value) is int:
            value = float(value)
        if not isinstance(value, kind):
            raise InputError(
                f'"{key}" is missing.' if value is None else f'"{key}" cannot be {quoted(value)}.'
            )
        return value

    def maybe(self, key: str, kind: type[Value]) -> Value | None:
        return None if self.fields.get(key) is None else self.get(key, kind)

    def part(self, key: str, read: Callable[["_Fields"], Value]) -> Value:
        with at(key):
            return read(_Fields(self.fields.get(key)))

    def parts(self, key: str, read: Callable[["_Fields"], Value]) -> tuple[Value, ...]:
        found = []
        for number, fields in enumerate(self.get(key, list), 1):
            with at(f"{key}, number {number}"):
                found.append(read(_Fields(fields)))
        return tuple(found)

    def instant(self, key: str) -> datetime:
        if (instant := self.iso(key)).tzinfo is None:
            raise InputError(f'"{key}" needs an offset, as in 2027-03-09T09:00:00+08:00.')
        return instant

    def instant_or_none(self, key: str) -> datetime | None:
        return None if self.fields.get(key) is None else self.instant(key)

    def iso(self, key: str) -> datetime:
        text = self.get(key, str)
        try:
            moment = datetime.fromisoformat(text)
        except ValueError:
            raise InputError(f'"{key}" is not in ISO 8601: {quoted(text)}.') from None
        # A tour on the first or last day of the range reaches a little outside it.
        if not YEARS[0] - 1 <= moment.year <= YEARS[-1] + 1:
            raise InputError(f'"{key}" is not between the years {YEARS[0]} and {YEARS[-1]}.')
        return moment


def _basis(basis: _Fields) -> Basis:
    headway, change_time = basis.fields.get("headway"), basis.get("change_time_s", int)
    if headway not in get_args(HeadwayRule):
        raise InputError(f'"headway" cannot be {quoted(headway)}.')
    if not 0 <= change_time <= LONGEST_CHANGE.total_seconds():
        raise InputError(f'"change_time_s" cannot be {change_time}.')
    return Basis(
        network=basis.get("network", str),
        service_date=basis.iso("service_date").date(),
        headway=basis.fields["headway"],
        change_time_s=change_time,
        walk_radius_m=basis.get("walk_radius_m", float),
        typical=basis.get("typical", bool),
    )


def _place(place: _Fields) -> Place:
    return Place(*(place.get(key, str) for key in ("station", "stop_id", "station_id")))


def _skipped(skipped: _Fields) -> Skipped:
    return Skipped(skipped.get("station", str), skipped.get("reason", str), skipped.get("stop", int))


def _leg(leg: _Fields) -> Leg:
    common = leg.instant("start"), leg.instant("end"), leg.part("from", _place), leg.part("to", _place)
    kind = leg.get("kind", str)
    if kind == Walk.kind:
        return Walk(*common, leg.get("metres", int), leg.get("estimated", bool))
    if kind == Visit.kind:
        window = leg.instant_or_none("after"), leg.instant_or_none("before")
        return Visit(*common, leg.maybe("label", str), *window, leg.get("stop", int))
    if kind != Ride.kind:
        raise InputError(f'"kind" must be ride, walk or visit, not {quoted(kind)}.')
    return Ride(
        *common,
        line=leg.get("line", str),
        line_id=leg.get("line_id", str),
        towards=leg.get("towards", str),
        trip_id=leg.get("trip_id", str),
        service_date=leg.iso("service_date").date(),
        estimated=leg.get("estimated", bool),
        via=leg.parts("via", _place),
        headway_s=leg.maybe("headway_s", int),
        stays_aboard=leg.get("stays_aboard", bool),
    )
