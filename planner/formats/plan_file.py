"""A saved plan: the document of plan_json.py, read back with each fault named."""

import json
from collections.abc import Mapping
from datetime import datetime
from decimal import Decimal
from pathlib import Path
from typing import get_args

from planner.formats.json_object import JsonObject
from planner.formats.plan_json import FORMAT
from planner.formats.request_file import request_from_mapping
from planner.formats.text import MEGABYTE, at, quoted, read_text
from planner.model import (
    Basis,
    HeadwayRule,
    InputError,
    Itinerary,
    Leg,
    MultiDayPlan,
    Place,
    Ride,
    Skipped,
    Visit,
    Walk,
)
from planner.model.fare import Fare, FarePart
from planner.model.options import LONGEST_CHANGE
from planner.model.resolved import STATION, HoursSource

LARGEST_PLAN_BYTES = 20 * MEGABYTE


def read_plan(path: Path | str) -> Itinerary:
    saved = read_saved(path)
    if isinstance(saved, MultiDayPlan):
        raise InputError(f"{path} is a plan of {len(saved.days)} days. Read it with read_days.")
    return saved


def read_saved(path: Path | str) -> Itinerary | MultiDayPlan:
    text = read_text(path, LARGEST_PLAN_BYTES)
    with at(str(path)):
        try:
            document = json.loads(text)
        except (ValueError, RecursionError) as error:
            raise InputError(f"this is not JSON ({error}). Save a plan with: railbee plan --json") from None
        has_days = isinstance(document, Mapping) and "days" in document and "legs" not in document
        return days_from_json(document) if has_days else plan_from_json(document)


def days_from_json(document: object) -> MultiDayPlan:
    trip = _saved(document, "days")
    if not (days := trip.parts("days", lambda day: plan_from_json(day.fields))):
        raise InputError('"days" is empty.')
    return MultiDayPlan(
        request=request_from_mapping(trip.get("request", dict)),
        days=days,
        skipped=trip.parts("skipped", _skipped),
        notes=tuple(map(str, trip.get("notes", list))),
        proven_optimal=trip.get("proven_optimal", bool),
    )


def _saved(document: object, key: str) -> JsonObject:
    plan = JsonObject(document)
    if key not in plan.fields:
        raise InputError("this is not a saved plan. Save one with: railbee plan --json")
    if (version := plan.get("format", int)) != FORMAT:
        raise InputError(f"format {version} is unknown or needs a newer Railbee; this one reads {FORMAT}.")
    return plan


def plan_from_json(document: object) -> Itinerary:
    plan = _saved(document, "legs")
    timing = JsonObject(plan.maybe("timing", dict) or {})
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
        fare=None if plan.fields.get("fare") is None else plan.part("fare", _fare),
        load_s=timing.maybe("load_s", float) or 0.0,
        route_s=timing.maybe("route_s", float) or 0.0,
        solve_s=timing.maybe("solve_s", float) or 0.0,
    )


def _basis(basis: JsonObject) -> Basis:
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


def _place(place: JsonObject) -> Place:
    station, stop_id, station_id = (place.get(key, str) for key in ("station", "stop_id", "station_id"))
    name, kind = place.maybe("name", str) or station, place.maybe("kind", str) or STATION
    lat, lon = place.degrees("lat", 90), place.degrees("lon", 180)
    if kind != STATION and (lat is None or lon is None):
        raise InputError('a place that is no station needs "lat" and "lon".')
    return Place(station, stop_id, station_id, name, lat, lon, kind, place.maybe("timezone", str))


def _fare(fare: JsonObject) -> Fare:
    def part(part: JsonObject) -> FarePart:
        price = None if part.fields.get("price") is None else _money(part, "price")
        return FarePart(
            part.get("from", str), part.get("to", str), tuple(map(str, part.get("lines", list))), price
        )

    parts = fare.parts("parts", part) if "parts" in fare.fields else ()
    return Fare(_money(fare, "total"), fare.get("currency", str), fare.get("complete", bool), parts)


def _money(fields: JsonObject, key: str) -> Decimal:
    if not 0 <= (amount := fields.get(key, float)) < 2**31:
        raise InputError(f'"{key}" cannot be {quoted(amount)}.')
    return Decimal(str(amount))


def _skipped(skipped: JsonObject) -> Skipped:
    station, reason = skipped.get("station", str), skipped.get("reason", str)
    return Skipped(station, reason, skipped.get("stop", int), skipped.maybe("name", str) or station)


def _period(period: JsonObject) -> tuple[datetime, datetime]:
    return period.instant("opens"), period.instant("closes")


def _leg(leg: JsonObject) -> Leg:
    common = leg.instant("start"), leg.instant("end"), leg.part("from", _place), leg.part("to", _place)
    kind = leg.get("kind", str)
    if kind == Walk.kind:
        return Walk(
            *common, leg.get("metres", int), leg.get("estimated", bool), bool(leg.maybe("street", bool))
        )
    if kind == Visit.kind:
        after, before = leg.instant_or_none("after"), leg.instant_or_none("before")
        if (source := leg.fields.get("hours_source")) not in (None, *get_args(HoursSource)):
            raise InputError(f'"hours_source" cannot be {quoted(source)}.')
        periods = leg.parts("periods", _period) if "periods" in leg.fields else ()
        label, stop, hours = leg.maybe("label", str), leg.get("stop", int), leg.maybe("hours", str)
        return Visit(*common, label, after, before, stop, hours, source, periods)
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
        mode=leg.maybe("mode", str) or "rail",
        live=bool(leg.maybe("live", bool)),
        number=leg.maybe("number", str),
        platform=leg.maybe("platform", str),
        booking=leg.maybe("booking", str),
        timed_transfer=bool(leg.maybe("timed_transfer", bool)),
    )
