"""The options that commands share, and how they become a request."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import date, datetime, time, timedelta
from functools import partial, wraps
from inspect import Signature, signature
from pathlib import Path
from time import perf_counter
from typing import Annotated, Any, Literal, get_args

from typer import Argument, Option

from planner.formats.text import at
from planner.model import YEARS, HeadwayRule, InputError, Options, Request, SolverName
from planner.model.request import StartRule, TaxiRule
from planner.network.model import Network
from railbee import api
from railbee.cli.console import progress

DEFAULT_NETWORK, DEFAULT_WALK_RADIUS = api.DEFAULT_NETWORK, api.DEFAULT_WALK_RADIUS
_DAYS_AHEAD = {"today": 0, "tomorrow": 1}
_PANELS = "When", "Getting about", "Network and rules", "Search"
_when, _rider, _rule, _search = (partial(Option, rich_help_panel=panel) for panel in _PANELS)

Text = Annotated[
    list[str] | None,
    Argument(metavar="[TEXT]", help='The trip as you would say it: "from Bangsar, KLCC 2h, Imbi".'),
]
File = Annotated[Path | None, Option("--file", metavar="REQUEST", help="A request in YAML or JSON.")]
Json = Annotated[bool, Option("--json", help="Print one JSON document and nothing else.")]
Language = Annotated[
    Literal["en", "ms", "zh"], Option("--language", help="Answer in English, Malay or Chinese.")
]
Now = Annotated[str | None, _when("--now", metavar="ISO", help="Take this as the present.")]
Date = Annotated[str | None, _when("--date", metavar="DATE", help='A date, or "tomorrow". Default: today.')]
Depart = Annotated[str | None, _when("--depart", metavar="TIME", help='A time, "any" or "latest".')]
Stay = Annotated[str | None, _when("--stay", metavar="LENGTH", help='At each stop, or "usual".')]
Days = Annotated[int | None, _when("--days", metavar="N", help="Share the stops among so many days.")]
WalkSpeed = Annotated[str | None, _rider("--walk-speed", metavar="KM/H", help="Default: 4.8.")]
MaxWalk = Annotated[str | None, _rider("--max-walk", metavar="LENGTH", help="Of each walk. Default: 20m.")]
Taxi = Annotated[TaxiRule | None, _rider("--taxi", help="Default: needed, where no station is near.")]
StepFree = Annotated[bool, _rider("--step-free", help="Avoid steps, as far as the data shows them.")]
NetworkName = Annotated[str, _rule("--network", metavar="NAME|PATH", help="A name, or a GTFS zip or folder.")]
Live = Annotated[
    list[str] | None, _rule("--live", metavar="FILE|URL", help="A GTFS Realtime feed. May be repeated.")
]
ChangeTime = Annotated[str, _rule("--change-time", metavar="LENGTH", help="Where the data gives none.")]
WalkRadius = Annotated[float, _rule("--walk-radius", metavar="METRES", help="Link stations this close.")]
Headway = Annotated[HeadwayRule, _rule("--headway", help="The wait where only a headway is known.")]
Typical = Annotated[bool, _rule("--typical", help="Typical times, whatever the date and clock.")]
Solver = Annotated[SolverName, _search("--solver", help="How to order the stops.")]
Seed = Annotated[int, _search("--seed", min=0, metavar="N", help="For the random draws.")]
TimeLimit = Annotated[float | None, _search("--time-limit", metavar="SECONDS", help="Of search.")]
Iterations = Annotated[int | None, _search("--iterations", metavar="N", help="Rounds of the colony to run.")]
Jobs = Annotated[int | None, _search("--jobs", metavar="N", help="Cores to use.")]
Explain = Annotated[bool, _search("--explain", help="Print each step of the paper's method.")]


def grouped(command: Callable[..., int]) -> Callable[..., int]:
    """A command whose first parameter is a dataclass of options. Typer is shown the fields in its place."""
    first, *own = signature(command).parameters.values()
    fields = signature(first.annotation).parameters

    @wraps(command)
    def flat(**given: Any) -> int:
        group = first.annotation(**{name: given.pop(name) for name in fields})
        return command(group, **given)

    parameters = [*own, *fields.values()]
    flat.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
    flat.__signature__ = Signature(parameters)  # type: ignore[attr-defined]
    return flat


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


def _day(text: str, now: datetime) -> date:
    from planner.formats.values import parse_date

    ahead = _DAYS_AHEAD.get(text.strip().lower())
    return parse_date(text, "day") if ahead is None else now.date() + timedelta(ahead)


def _start(text: str) -> time | str:
    from planner.formats.values import parse_clock

    return word if (word := text.strip().lower()) in get_args(StartRule) else parse_clock(text)


@dataclass(frozen=True)
class Flags:
    """The options that go before what the text or the file says."""

    date: Date = None
    depart: Depart = None
    stay: Stay = None
    days: Days = None
    walk_speed: WalkSpeed = None
    max_walk: MaxWalk = None
    taxi: Taxi = None
    step_free: StepFree = False

    def over(self, request: Request, now: datetime) -> Request:
        from planner.formats.request_file import parse_speed, parse_stay
        from planner.formats.values import parse_duration

        texts: dict[str, tuple[str | None, Callable[[str], object]]] = {
            "date": (self.date, partial(_day, now=now)),
            "depart": (self.depart, _start),
            "stay": (self.stay, parse_stay),
            "walk_speed": (self.walk_speed, parse_speed),
            "max_walk": (self.max_walk, parse_duration),
        }
        given: dict[str, Any] = {"days": self.days, "taxi": self.taxi, "step_free": self.step_free or None}
        for key, (text, parse) in texts.items():
            with at(f"--{key.replace('_', '-')}"):
                given[key] = None if text is None else parse(text)
        return replace(request, **{key: value for key, value in given.items() if value is not None})

    def alone(self, now: datetime) -> Request:
        return self.over(Request(start=""), now)


@dataclass(frozen=True)
class ReadingFlags(Flags):
    """With the options that reading a trip depends on."""

    now: Now = None
    network: NetworkName = DEFAULT_NETWORK
    walk_radius: WalkRadius = DEFAULT_WALK_RADIUS

    def read_trip(
        self, text: list[str] | None, file: Path | None, network: Network, now: datetime | None
    ) -> tuple[Request, tuple[str, ...]]:
        """The request in TEXT or --file, with notes on how it was read."""
        if bool(text) == (file is not None):
            raise InputError('Give the trip either as text ("KL Sentral, KLCC, Batu Caves") or with --file.')
        trip, now = api.read_request(file) if file else " ".join(text or ()), api.present(now, network)
        request, notes = api.understand(trip, network, now, self.alone(now))
        return self.over(request, now), notes


@dataclass(frozen=True)
class PlanningFlags(ReadingFlags):
    """With the options of every command that plans."""

    change_time: ChangeTime = "2m"
    headway: Headway = "half"
    typical: Typical = False
    seed: Seed = 0
    time_limit: TimeLimit = None
    iterations: Iterations = None
    jobs: Jobs = None

    def options(self, solver: SolverName = "auto") -> Options:
        from planner.formats.values import parse_duration

        with at("--change-time"):
            change = parse_duration(self.change_time)
        search = self.seed, self.time_limit, self.iterations, 1 if self.jobs is None else self.jobs
        return Options(solver, self.headway, self.typical, change, None, *search)

    def open(
        self, solver: SolverName = "auto", live: list[str] | None = None
    ) -> tuple[Network, Options, float]:
        """The network, the options with the present in them, and the seconds that loading took."""
        options = self.options(solver)
        if live and self.typical:
            raise InputError("--typical ignores the clock, so it cannot go with --live.")
        network, load_s = open_network(self.network, self.walk_radius)
        now = present(self.now, network)
        return api.with_live(network, live, now) if live else network, replace(options, now=now), load_s
