"""The functions of the public API. Each imports what it needs, so that importing Railbee stays quick."""

import dataclasses
import os
from collections.abc import Iterable, Mapping
from datetime import UTC, datetime
from pathlib import Path
from typing import Any
from zoneinfo import ZoneInfo

from planner.model import InputError, Itinerary, MultiDayPlan, Options, Request, Unclear, WhatIf
from planner.network.model import Network
from planner.phrases import LANGUAGES
from sim.report.model import Report

DEFAULT_NETWORK = "klang-valley"
DEFAULT_WALK_RADIUS = 400.0


def load_network(source: str | Path = DEFAULT_NETWORK, walk_radius: float = DEFAULT_WALK_RADIUS) -> Network:
    """A built-in or imported network by name, or a GTFS zip or folder. Load it once for many plans."""
    from planner.network import loading

    return loading.load_network(source, walk_radius)


def with_live(network: Network, sources: Iterable[str | Path], now: datetime | None = None) -> Network:
    """The network as it runs now, by GTFS Realtime files or addresses. Plan and simulate on it as on any.

    A stale, damaged or unreachable feed leaves the timetable, and every plan on it says so.
    """
    from planner.network.live import LiveFeeds, overlay

    listed = [sources] if isinstance(sources, str | Path) else sources
    with LiveFeeds(list(map(str, listed)), os.environ) as feeds:
        return overlay(network, feeds.snapshot(), present(now, network))


def plan(
    request: Request | str | Mapping[str, object],
    network: Network | str | Path = DEFAULT_NETWORK,
    options: Options | None = None,
    *,
    safe: bool = False,
) -> Itinerary:
    """The best tour for a request, for a trip in words, or for the mapping that a request file holds.

    With `safe`, the tour whose simulated 90th percentile is best. Raises InputError for bad input, and its
    subclass Unclear where the rider has a question to answer. A stop that does not fit is no error: see
    `Itinerary.fits` and `.skipped`.
    """
    from planner.planning.plan import plan as fastest

    request, network, options, notes = _prepared(request, network, options)
    if safe:
        from sim.safe import safer_plan

        itinerary = safer_plan(request, network, options).itinerary
    else:
        itinerary = fastest(request, network, options)
    return dataclasses.replace(itinerary, notes=(*notes, *itinerary.notes))


def plan_days(
    request: Request | str | Mapping[str, object],
    network: Network | str | Path = DEFAULT_NETWORK,
    options: Options | None = None,
) -> MultiDayPlan:
    """The stops shared among the request's `days`. Each day is an Itinerary, to simulate or save like any."""
    from planner.planning import days

    request, network, options, notes = _prepared(request, network, options)
    trip = days.plan_days(request, network, options)
    return dataclasses.replace(trip, notes=(*notes, *trip.notes))


def _prepared(
    trip: Request | str | Mapping[str, object], network: Network | str | Path, options: Options | None
) -> tuple[Request, Network, Options, tuple[str, ...]]:
    network = network if isinstance(network, Network) else load_network(network)
    options = dataclasses.replace(
        options or Options(), now=present(options.now if options else None, network)
    )
    request, notes = understand(trip, network, options.now)
    return request, network, options, notes


def simulate(
    itinerary: Itinerary,
    network: Network | None = None,
    *,
    runs: int = 1000,
    seed: int = 0,
    noise: bool = True,
    delays: Iterable[WhatIf | str] = (),
    profiles: Iterable[str | Path] = (),
    jobs: int = 1,
    adapt: bool = False,
) -> Report:
    """Rides the plan many times, on the network that it was made for unless another is given.

    `delays` are what-ifs, such as "KLCC +20m", beside those of the plan's request. `profiles` are files of
    delay profiles that go before the built-in ones. The report does not depend on `jobs`. With
    `adapt` the rider changes the plan as people do.
    """
    from planner.language.reading import read_what_if
    from sim.settings import Settings
    from sim.simulate import simulate as ride

    network = network or load_network(itinerary.basis.network, itinerary.basis.walk_radius_m)
    listed = [delays] if isinstance(delays, str) else delays
    what_ifs = (read_what_if(delay, network) if isinstance(delay, str) else delay for delay in listed)
    request = dataclasses.replace(itinerary.request, delays=(*itinerary.request.delays, *what_ifs))
    files = tuple(map(Path, [profiles] if isinstance(profiles, str) else profiles))
    settings = Settings(runs=runs, seed=seed, noise=noise, jobs=jobs, profiles=files, adapt=adapt)
    return ride(dataclasses.replace(itinerary, request=request), network, settings)


def describe(result: Itinerary | MultiDayPlan | Report, language: str = "en") -> str:
    """In words, as the command line prints it: in English ("en"), Malay ("ms") or Chinese ("zh")."""
    from planner.views.days import days_blocks
    from planner.views.itinerary import itinerary_blocks
    from planner.views.terminal import render
    from sim.report.words import report_blocks

    if language not in LANGUAGES:
        raise InputError(f"Unknown language {language!r}: use one of {', '.join(LANGUAGES)}.")
    if isinstance(result, Itinerary):
        return render(itinerary_blocks(result, language))
    if isinstance(result, MultiDayPlan):
        return render(days_blocks(result, language))
    return render(report_blocks(result, language, narrow=False))


def to_json(result: Itinerary | MultiDayPlan | Report) -> dict[str, Any]:
    """The document that `--json` prints."""
    from planner.formats.plan_json import FORMAT, days_to_json, plan_to_json
    from sim.report.document import report_to_json

    if isinstance(result, Itinerary):
        return plan_to_json(result)
    if isinstance(result, MultiDayPlan):
        return days_to_json(result)
    return {"format": FORMAT, **report_to_json(result)}


def read_request(path: str | Path) -> Request:
    """A request file, in YAML or JSON."""
    from planner.formats import request_file

    return request_file.read_request(path)


def read_plan(path: str | Path) -> Itinerary:
    """A plan that `railbee plan --json` or `to_json` saved, in this or any earlier release."""
    from planner.formats import plan_file

    return plan_file.read_plan(path)


def read_days(path: str | Path) -> MultiDayPlan:
    """A saved trip of several days. A plan of one day is read as a trip of one."""
    from planner.formats.plan_file import read_saved

    saved = read_saved(path)
    return saved if isinstance(saved, MultiDayPlan) else MultiDayPlan.of(saved)


def present(now: datetime | None, network: Network) -> datetime:
    """The given moment, or the real present, in the network's time zone."""
    zone, moment = ZoneInfo(network.timezone), now or datetime.now(UTC)
    return moment.astimezone(zone) if moment.tzinfo else moment.replace(tzinfo=zone)


def understand(
    trip: Request | str | Mapping[str, object],
    network: Network,
    now: datetime | None,
    given: Request | None = None,
) -> tuple[Request, tuple[str, ...]]:
    """The request, with notes on how its words were read."""
    if isinstance(trip, Request):
        return trip, ()
    if not isinstance(trip, str):
        from planner.formats.request_file import request_from_mapping

        return request_from_mapping(trip), ()
    from planner.language.reading import read

    reading = read(trip, network, present(now, network), given=given)
    if reading.questions:
        raise Unclear(reading.questions)
    if reading.request is None:
        raise InputError('That is a what-if without a trip. Name the places too: "KL Sentral, KLCC, Imbi".')
    return reading.request, reading.notes
