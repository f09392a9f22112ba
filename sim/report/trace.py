"""One run, event by event."""

import csv
import io
import json
from collections.abc import Sequence
from datetime import datetime
from typing import NamedTuple

import simpy

from planner.formats.text import inert
from planner.model.errors import InputError
from planner.model.itinerary import Itinerary
from planner.network.model import Network
from sim.delays.draws import BATCH, Draws
from sim.engine.runs import ride_once
from sim.settings import Settings
from sim.simulate import set_scene

FORMAT = 1
COLUMNS = ("time", "who", "event", "station", "stop_id")


class Event(NamedTuple):
    time: datetime
    who: str  # "rider", or a train by its line and trip
    event: str
    station: str
    stop_id: str


def trace_run(itinerary: Itinerary, network: Network, settings: Settings, run: int = 1) -> list[Event]:
    """Of that run, counted from 1, of the simulation with the same settings."""
    if not 1 <= run <= settings.runs:
        raise InputError(f"There is no run {run} to trace: the runs are 1 to {settings.runs:,}.")
    scene = set_scene(itinerary, network, settings)
    env = simpy.Environment(scene.intentions.depart)
    events = []

    def log(who: str, what: str, platform: int) -> None:
        where = network.station_of(platform).name, network.platforms[platform].id
        events.append(Event(scene.timetable.clock.instant(env.now), who, what, *where))

    batch, within = divmod(run - 1, BATCH)
    ride_once(scene.days[0], Draws(settings.seed, batch, scene.punctuality), within, env, log)
    return events


def trace_text(events: Sequence[Event], suffix: str) -> str:
    """In the form that a file's suffix asks for: .json, .jsonl, .csv, or else plain lines."""
    rows = [
        dict(zip(COLUMNS, (e.time.isoformat(), e.who, e.event, e.station, e.stop_id), strict=True))
        for e in events
    ]
    match suffix.lower():
        case ".json":
            return json.dumps({"format": FORMAT, "events": rows}, indent=2, ensure_ascii=False) + "\n"
        case ".jsonl":
            return "".join(json.dumps(row, ensure_ascii=False) + "\n" for row in rows)
        case ".csv":
            table = io.StringIO()
            csv.writer(table).writerows([COLUMNS, *(map(inert, row.values()) for row in rows)])
            return table.getvalue()
    return "".join(f"{e.time:%H:%M:%S}  {e.who} {e.event} {e.station}\n" for e in events)
