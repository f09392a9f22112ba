"""A delay profile for each observed line, and how well it foretells days that had no part in the fit."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import NamedTuple

import numpy as np

from planner.formats.text import quoted
from planner.model.errors import InputError
from planner.network.model import Line, Network
from sim.delays.fitting import Replay, agree, fit
from sim.delays.observations import Observations, Sighting, calls_of
from sim.delays.profile import Profile
from sim.delays.profile_lookup import built_in_profile, is_named
from sim.engine.runs import Progress

FEWEST_CALLS = 20
MOST_LINES = 200
LEAVE_OUT_EVERY = 3  # days
FEWEST_DAYS_TO_LEAVE_OUT = 6
PERCENTILES = (10, 25, 50, 75, 90, 95)


class Check(NamedTuple):
    """Lateness in seconds at PERCENTILES."""

    days: tuple[date, ...]
    calls: int
    observed: tuple[int, ...]
    simulated: tuple[int, ...]
    agrees: bool


@dataclass(frozen=True)
class Fit:
    profile: Profile
    fitted: Check
    left_out: Check | None


class Calibration(NamedTuple):
    fits: tuple[Fit, ...]
    notes: tuple[str, ...]


def calibrate(
    observations: Observations,
    network: Network,
    all_days: bool = False,
    seed: int = 0,
    progress: Progress | None = None,
) -> Calibration:
    """Every third day is left out of the fit to check it, unless `all_days` or there are few."""
    lines = {line: seen for line, seen in observations.lines.items() if calls_of(seen) >= FEWEST_CALLS}
    if not lines:
        cause = f"No line has the {FEWEST_CALLS} rows with a scheduled and an actual time that a fit needs."
        raise InputError(" ".join([cause, *observations.notes]))
    if len(lines) > MOST_LINES:
        raise InputError(f"There are {len(lines):,} lines. At most {MOST_LINES} can be fitted at a time.")
    days = sorted({sighting.day for seen in lines.values() for sighting in seen})
    left_out = set() if all_days else days_to_leave_out(days)
    known = {name: line for name in lines for line in network.lines if is_named(line, [name])}
    fits = []
    for name, seen in lines.items():
        fitted = _fit_line(name, seen, left_out, seed)
        fits.append(_placed(fitted, known[name], network) if name in known else fitted)
        if progress is not None:
            progress(len(fits), len(lines))
    remarks = {
        f"Not fitted, with fewer than {FEWEST_CALLS} rows": observations.lines.keys() - lines,
        f"Not lines of {network.name}, so their profiles will have no effect on it": lines.keys() - known,
        "Poorly fitted, with the median over 60 s out or the 90th percentile over 30%": {
            fit.profile.lines[0] for fit in fits if not fit.fitted.agrees
        },
        "Not checked on other days": {fit.profile.lines[0] for fit in fits if fit.left_out is None},
    }
    notes = (
        f"{what}: {', '.join(map(quoted, sorted(names)[:20]))}." for what, names in remarks.items() if names
    )
    return Calibration(tuple(fits), (*observations.notes, *notes))


def days_to_leave_out(days: Sequence[date]) -> set[date]:
    return set(days[LEAVE_OUT_EVERY - 1 :: LEAVE_OUT_EVERY] if len(days) >= FEWEST_DAYS_TO_LEAVE_OUT else ())


def _fit_line(line: str, seen: list[Sighting], left_out: set[date], seed: int) -> Fit:
    used = [sighting for sighting in seen if sighting.day not in left_out]
    unused = [sighting for sighting in seen if sighting.day in left_out]
    if calls_of(used) < FEWEST_CALLS:
        used, unused = seen, []
    source = f"{calls_of(used):,} departures from {used[0].day} to {used[-1].day}"
    profile = Profile(fit(used, seed), (line,), measured=True, source=source)
    return Fit(profile, _check(profile, used, seed), _check(profile, unused, seed) if unused else None)


def _placed(fitted: Fit, line: Line, network: Network) -> Fit:
    """Lateness says nothing of how uneven a headway line's gaps are, so they stay as they were."""
    delays = replace(fitted.profile.delays, uneven_gaps=built_in_profile(line, network).delays.uneven_gaps)
    return replace(fitted, profile=replace(fitted.profile, delays=delays, timezone=network.timezone))


def _check(profile: Profile, sightings: Sequence[Sighting], seed: int) -> Check:
    replay = Replay.of(sightings, seed + 1)  # other draws than those of the fit
    both = np.concatenate([sighting.late for sighting in sightings]), replay.calls(replay.run(profile.delays))
    observed, simulated = (tuple(map(round, np.percentile(late, PERCENTILES).tolist())) for late in both)
    days = tuple(sorted({sighting.day for sighting in sightings}))
    return Check(days, calls_of(sightings), observed, simulated, agree(np.maximum(both[0], 0), both[1]))
