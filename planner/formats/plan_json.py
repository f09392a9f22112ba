"""An itinerary as the JSON that `plan --json` prints. docs/reference/command-line.md lists its fields."""

from datetime import datetime
from typing import Any

from planner.formats.request_file import request_to_mapping
from planner.model import (
    Basis,
    Itinerary,
    Leg,
    MultiDayPlan,
    Place,
    Skipped,
    Visit,
    Walk,
)
from planner.model.fare import Fare

FORMAT = 1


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
        "places": list(itinerary.places),
        "skipped": [skipped_to_json(skipped) for skipped in itinerary.skipped],
        "notes": [str(note) for note in itinerary.notes],
        "reaches_end": itinerary.reaches_end,
        "saved_s": itinerary.saved_s,
        "back_by": instant_to_json(itinerary.back_by),
        "from": place_to_json(itinerary.origin),
        "to": place_to_json(itinerary.destination),
        "basis": _basis_to_json(itinerary.basis),
        "timing": {
            "load_s": round(itinerary.load_s, 6),
            "route_s": round(itinerary.route_s, 6),
            "solve_s": round(itinerary.solve_s, 6),
        },
        "fare": itinerary.fare and _fare_to_json(itinerary.fare),
        "legs": [leg_to_json(leg) for leg in itinerary.legs],
        "explanation": list(itinerary.explanation),
    }


def days_to_json(trip: MultiDayPlan) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "request": request_to_mapping(trip.request),
        "proven_optimal": trip.proven_optimal,
        "days": [plan_to_json(day) for day in trip.days],
        "skipped": [skipped_to_json(skipped) for skipped in trip.skipped],
        "notes": [str(note) for note in trip.notes],
    }


def skipped_to_json(skipped: Skipped) -> dict[str, Any]:
    return {
        "station": skipped.station,
        "reason": str(skipped.reason),
        "stop": skipped.stop,
        "name": skipped.name,
    }


def place_to_json(place: Place) -> dict[str, Any]:
    return {
        "station": place.station,
        "stop_id": place.stop_id,
        "station_id": place.station_id,
        "name": place.name,
        "lat": place.lat,
        "lon": place.lon,
        "kind": place.kind,
        "timezone": place.timezone,
    }


def _fare_to_json(fare: Fare) -> dict[str, Any]:
    parts = [
        {
            "from": part.origin,
            "to": part.target,
            "lines": list(part.lines),
            "price": part.price if part.price is None else float(part.price),
        }
        for part in fare.parts
    ]
    return {"total": float(fare.total), "currency": fare.currency, "complete": fare.complete, "parts": parts}


def _basis_to_json(basis: Basis) -> dict[str, Any]:
    return {
        "network": basis.network,
        "service_date": basis.service_date.isoformat(),
        "headway": basis.headway,
        "change_time_s": basis.change_time_s,
        "walk_radius_m": basis.walk_radius_m,
        "typical": basis.typical,
    }


def leg_to_json(leg: Leg) -> dict[str, Any]:
    common = {
        "kind": leg.kind,
        "start": leg.start.isoformat(),
        "end": leg.end.isoformat(),
        "from": place_to_json(leg.origin),
        "to": place_to_json(leg.target),
    }
    if isinstance(leg, Walk):
        return common | {"metres": leg.metres, "estimated": leg.estimated, "street": leg.street}
    if isinstance(leg, Visit):
        window = {"after": instant_to_json(leg.after), "before": instant_to_json(leg.before)}
        periods = [{"opens": a.isoformat(), "closes": b.isoformat()} for a, b in leg.periods]
        hours = {"hours": leg.hours, "hours_source": leg.hours_source, "periods": periods}
        return common | {"stop": leg.stop, "label": leg.label, **window, **hours}
    return common | {
        "line": leg.line,
        "towards": leg.towards,
        "trip_id": leg.trip_id,
        "estimated": leg.estimated,
        "line_id": leg.line_id,
        "service_date": leg.service_date.isoformat(),
        "headway_s": leg.headway_s,
        "stays_aboard": leg.stays_aboard,
        "via": [place_to_json(place) for place in leg.via],
        "mode": leg.mode,
        "live": leg.live,
        "number": leg.number,
        "platform": leg.platform,
        "booking": leg.booking and str(leg.booking),
        "timed_transfer": leg.timed_transfer,
    }


def instant_to_json(instant: datetime | None) -> str | None:
    return None if instant is None else instant.isoformat()
