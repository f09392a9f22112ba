"""The options that commands share, and how they become a request."""

import dataclasses
from collections.abc import Callable
from datetime import datetime, timedelta
from pathlib import Path
from time import perf_counter
from typing import Annotated, Literal, NamedTuple, TypeVar

from typer import Argument, Option

from planner.model.errors import InputError
from planner.model.options import HeadwayRule, Options, SolverName
from planner.model.request import ANY_TIME, YEARS, Request
from planner.network.model import Network
from railbee import api
from railbee.cli.console import progress

Value = TypeVar("Value")

DEFAULT_NETWORK, DEFAULT_WALK_RADIUS = api.DEFAULT_NETWORK, api.DEFAULT_WALK_RADIUS
_DAYS_AHEAD = {"today": 0, "tomorrow": 1}
_WHEN, _RULES, _SEARCH = "When", "Network and rules", "Search"

Text = Annotated[
    list[str] | None,
    Argument(metavar="[TEXT]", help='The trip as you would say it: "from Bangsar, KLCC 2h, Imbi".'),
]
File = Annotated[Path | None, Option("--file", metavar="REQUEST", help="A request in YAML or JSON.")]
Json = Annotated[bool, Option("--json", help="Print one JSON document and nothing else.")]
Language = Annotated[Literal["en", "ms"], Option("--language", help="Answer in English or Malay.")]
Now = Annotated[
    str | None, Option("--now", metavar="ISO", help="Take this as the present.", rich_help_panel=_WHEN)
]
Date = Annotated[
    str | None,
    Option("--date", metavar="DATE", help='A date, or "tomorrow". Default: today.', rich_help_panel=_WHEN),
]
Depart = Annotated[
    str | None,
    Option("--depart", metavar="TIME", help='A time, or "any". Default: now.', rich_help_panel=_WHEN),
]
Stay = Annotated[
    str | None,
    Option("--stay", metavar="LENGTH", help="At each stop. Default: 30m.", rich_help_panel=_WHEN),
]
NetworkName = Annotated[
    str,
    Option("--network", metavar="NAME|PATH", help="A name, or a GTFS zip or folder.", rich_help_panel=_RULES),
]
ChangeTime = Annotated[
    str,
    Option("--change-time", metavar="LENGTH", help="Where the data gives none.", rich_help_panel=_RULES),
]
WalkRadius = Annotated[
    float,
    Option("--walk-radius", metavar="METRES", help="Link stations this close.", rich_help_panel=_RULES),
]
Headway = Annotated[
    HeadwayRule, Option("--headway", help="The wait where only a headway is known.", rich_help_panel=_RULES)
]
Typical = Annotated[
    bool, Option("--typical", help="Typical times, whatever the date and clock.", rich_help_panel=_RULES)
]
Solver = Annotated[SolverName, Option("--solver", help="How to order the stops.", rich_help_panel=_SEARCH)]
Seed = Annotated[
    int, Option("--seed", min=0, metavar="N", help="For the random draws.", rich_help_panel=_SEARCH)
]
TimeLimit = Annotated[
    float | None, Option("--time-limit", metavar="SECONDS", help="Of search.", rich_help_panel=_SEARCH)
]
Iterations = Annotated[
    int | None,
    Option(
        "--iterations", metavar="N", help="Rounds of the colony, to repeat a run.", rich_help_panel=_SEARCH
    ),
]
Jobs = Annotated[int | None, Option("--jobs", metavar="N", help="Cores to use.", rich_help_panel=_SEARCH)]
Explain = Annotated[
    bool, Option("--explain", help="Print each step of the paper's method.", rich_help_panel=_SEARCH)
]


def read_option(flag: str, text: str, parse: Callable[[str], Value]) -> Value:
    try:
        return parse(text)
    except InputError as error:
        raise InputError(f"{flag}: {error}") from None


def open_network(source: str, walk_radius: float) -> tuple[Network, float]:
    """The network, and the seconds that it took to load."""
    from planner.network.loading import load_network

    began = perf_counter()
    with progress("Reading the timetable") as advance:
        return load_network(source, walk_radius, advance), perf_counter() - began


def present(now: str | None, network: Network) -> datetime:
    """--now, or the real present, in the network's time zone."""
    try:
        moment = None if now is None else datetime.fromisoformat(now.strip())
    except ValueError:
        raise InputError(f"--now: {now!r} is not a time like 2027-03-09T09:00+08:00.") from None
    if moment is not None and moment.year not in YEARS:
        raise InputError(f"--now: use a year from {YEARS[0]} to {YEARS[-1]}.")
    return api.present(moment, network)


def planning_options(now: datetime, change_time: str, jobs: int | None, base: Options) -> Options:
    """`base` with the options that need reading."""
    from planner.formats.values import parse_duration

    change = read_option("--change-time", change_time, parse_duration)
    return dataclasses.replace(base, now=now, change_time=change, jobs=1 if jobs is None else jobs)


class Flags(NamedTuple):
    """--date, --depart and --stay, which go before what the text or the file says."""

    date: str | None
    depart: str | None
    stay: str | None

    def over(self, request: Request, now: datetime) -> Request:
        from planner.formats.values import parse_clock, parse_date, parse_duration

        date, depart, stay = self
        if date is not None and (ahead := _DAYS_AHEAD.get(date.strip().lower())) is not None:
            request = dataclasses.replace(request, date=now.date() + timedelta(ahead))
        elif date is not None:
            day = read_option("--date", date, lambda text: parse_date(text, "day"))
            request = dataclasses.replace(request, date=day)
        if depart is not None and depart.strip().lower() == ANY_TIME:
            request = dataclasses.replace(request, depart=ANY_TIME)
        elif depart is not None:
            request = dataclasses.replace(request, depart=read_option("--depart", depart, parse_clock))
        if stay is not None:
            request = dataclasses.replace(request, stay=read_option("--stay", stay, parse_duration))
        return request

    def alone(self, now: datetime) -> Request:
        return self.over(Request(start=""), now)


def read_trip(
    text: list[str] | None, file: Path | None, flags: Flags, network: Network, now: datetime
) -> tuple[Request, tuple[str, ...]]:
    """The request in TEXT or --file, with notes on how it was read."""
    if bool(text) == (file is not None):
        raise InputError('Give the trip either as text ("KL Sentral, KLCC, Batu Caves") or with --file.')
    trip = api.read_request(file) if file else " ".join(text or ())
    request, notes = api.understand(trip, network, now, flags.alone(now))
    return flags.over(request, now), notes
