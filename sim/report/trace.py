"""One run, event by event."""

import csv
import io
import json
from collections.abc import Sequence
from datetime import datetime
from typing import NamedTuple

import simpy

from planner.formats.text import inert
from planner.model import InputError, Itinerary
from planner.network.model import Network
from sim.delays.draws import BATCH, Draws
from sim.engine.runs import ride_once
from sim.settings import Settings
from sim.simulate import build_scenario

FORMAT = 1
COLUMNS = ("time", "who", "event", "station", "stop_id")


class TraceEvent(NamedTuple):
    time: datetime
    who: str  # "rider", or a train by its line and trip
    event: str
    station: str
    stop_id: str


def trace_run(itinerary: Itinerary, network: Network, settings: Settings, run: int = 1) -> list[TraceEvent]:
    """The events of that run, counted from 1, of the simulation with the same settings."""
    if not 1 <= run <= settings.runs:
        raise InputError(f"There is no run {run} to trace: the runs are 1 to {settings.runs:,}.")
    scenario = build_scenario(itinerary, network, settings)
    env = simpy.Environment(scenario.agent_plan.depart)
    events = []

    def log(who: str, what: str, platform: int, door: str | None) -> None:
        where = (door, "") if door else (network.station_of(platform).name, network.platforms[platform].id)
        events.append(
            TraceEvent(
                scenario.timetable.instant(env.now, network.platforms[platform].station), who, what, *where
            )
        )

    batch, within = divmod(run - 1, BATCH)
    ride_once(scenario.days[0], Draws(settings.seed, batch, scenario.delay_model), within, env, log)
    return events


def trace_text(events: Sequence[TraceEvent], suffix: str) -> str:
    """The events in the form that a file's suffix asks for, or else as plain lines."""
    cells = [(e.time.isoformat(), e.who, e.event, e.station, e.stop_id) for e in events]
    rows = [dict(zip(COLUMNS, row, strict=True)) for row in cells]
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
