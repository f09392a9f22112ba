"""GTFS Realtime feeds for a toy network, and plans under them in one line. The day is 2027-03-09."""

from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

from google.protobuf.json_format import ParseDict
from google.transit.gtfs_realtime_pb2 import FeedMessage

import railbee
from planner.network.live import overlay
from planner.network.live.fetching import FeedContent
from tests.toy import DAY, seconds

MIDNIGHT = datetime(DAY.year, DAY.month, DAY.day, tzinfo=ZoneInfo("Asia/Kuala_Lumpur"))


def at(clock):
    return MIDNIGHT + timedelta(seconds=seconds(clock))


def unix(clock):
    return int(at(clock).timestamp())


def feed(*entities, made="8:00", **header):
    header |= {"gtfs_realtime_version": "2.0"} | ({"timestamp": unix(made)} if made else {})
    numbered = [{"id": str(number)} | entity for number, entity in enumerate(entities)]
    return ParseDict({"header": header, "entity": numbered}, FeedMessage()).SerializeToString()


def update(trip_id, *stops, kind="SCHEDULED", more=None, **trip):
    described = {"trip_id": trip_id, "schedule_relationship": kind} | trip
    return {"trip_update": {"trip": described, "stop_time_update": list(stops)} | (more or {})}


def stop(name, arrives=None, leaves=None, kind="SCHEDULED", **more):
    """A name is a stop_id and a number a stop_sequence. A time is a clock, or minutes of delay."""
    times = {"arrival": arrives, "departure": leaves}
    events = {
        key: {"time": unix(when)} if isinstance(when, str) else {"delay": 60 * when}
        for key, when in times.items()
        if when is not None
    }
    which = "stop_id" if isinstance(name, str) else "stop_sequence"
    return {which: name, "schedule_relationship": kind} | events | more


def alert(*selectors, effect="NO_SERVICE", during=(), text="Works"):
    periods = [{k: unix(t) for k, t in zip(("start", "end"), p.split("-"), strict=True) if t} for p in during]
    fields = {"informed_entity": list(selectors), "effect": effect, "active_period": periods}
    return {"alert": fields | {"header_text": {"translation": [{"text": text}]}}}


def position(trip_id, lat, lon, seen):
    where = {"latitude": lat, "longitude": lon}
    return {"vehicle": {"trip": {"trip_id": trip_id}, "position": where, "timestamp": unix(seen)}}


def under(network, *entities, now="8:00"):
    return overlay(network, (FeedContent(feed(*entities, made=now)),), at(now))


def planned(network, origin, target, clock="8:00", days_later=0, **options):
    request = railbee.Request(origin, end=target, date=DAY + timedelta(days_later), depart=at(clock).time())
    return railbee.plan(request, network, railbee.Options(now=at("0:00"), **options))


def rides(*journey, **options):
    """As in "Red1 08:05-08:25 live"."""
    legs = [leg for leg in planned(*journey, **options).legs if leg.kind == "ride"]
    return ", ".join(f"{r.trip_id} {r.start:%H:%M}-{r.end:%H:%M}{' live' * r.live}" for r in legs)
