"""A delay profile for each observed line, and how well it foretells days that had no part in the fit."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import NamedTuple

import numpy as np

from planner.formats.text import quoted
from planner.model import InputError
from planner.network.model import Line, Network
from sim.delays.fitting import MomentSimulator, agree, fit
from sim.delays.observations import Observations, ObservedTrip, calls_of
from sim.delays.profile import Profile
from sim.delays.profile_lookup import built_in_profile, is_named
from sim.delays.sections import centred, estimate_sections
from sim.engine.runs import Progress

FEWEST_CALLS = 20
MOST_LINES = 200
LEAVE_OUT_EVERY = 3  # days
FEWEST_DAYS_TO_LEAVE_OUT = 6
SECTIONS_MUST_GAIN, SECTIONS_MUST_GAIN_S = 0.01, 1  # of the pinball loss on the fitted days, to be kept
PERCENTILES = (10, 25, 50, 75, 90, 95)


class FitCheck(NamedTuple):
    """Lateness in seconds at PERCENTILES."""

    days: tuple[date, ...]
    calls: int
    observed: tuple[int, ...]
    simulated: tuple[int, ...]
    agrees: bool


@dataclass(frozen=True)
class LineFit:
    profile: Profile
    fitted: FitCheck
    left_out: FitCheck | None


class Calibration(NamedTuple):
    fits: tuple[LineFit, ...]
    notes: tuple[str, ...]


def calibrate(
    observations: Observations,
    network: Network,
    all_days: bool = False,
    seed: int = 0,
    progress: Progress | None = None,
) -> Calibration:
    """Fits each line. Every third day is left out to check the fit, unless `all_days` or there are few."""
    lines = {line: seen for line, seen in observations.lines.items() if calls_of(seen) >= FEWEST_CALLS}
    if not lines:
        cause = f"No line has the {FEWEST_CALLS} rows with a scheduled and an actual time that a fit needs."
        raise InputError(" ".join([cause, *observations.notes]))
    if len(lines) > MOST_LINES:
        raise InputError(f"There are {len(lines):,} lines. At most {MOST_LINES} can be fitted at a time.")
    days = sorted({trip.day for seen in lines.values() for trip in seen})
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
    notes = (f"{why}: {', '.join(map(quoted, sorted(ids)[:20]))}." for why, ids in remarks.items() if ids)
    return Calibration(tuple(fits), (*observations.notes, *notes))


def days_to_leave_out(days: Sequence[date]) -> set[date]:
    return set(days[LEAVE_OUT_EVERY - 1 :: LEAVE_OUT_EVERY] if len(days) >= FEWEST_DAYS_TO_LEAVE_OUT else ())


def _fit_line(line: str, seen: list[ObservedTrip], left_out: set[date], seed: int) -> LineFit:
    used = [trip for trip in seen if trip.day not in left_out]
    unused = [trip for trip in seen if trip.day in left_out]
    if calls_of(used) < FEWEST_CALLS:
        used, unused = seen, []
    source = f"{calls_of(used):,} departures from {used[0].day} to {used[-1].day}"
    profile = Profile(fit(used, seed), (line,), measured=True, source=source)
    if sections := estimate_sections(used):
        delays = fit(used, seed, sections)
        local = replace(profile, delays=delays, sections=centred(sections, delays, used, seed))
        plain, loss = (MomentSimulator.of(used, seed, p.sections).pinball(p.delays) for p in (profile, local))
        profile = local if loss < (1 - SECTIONS_MUST_GAIN) * plain - SECTIONS_MUST_GAIN_S else profile
    return LineFit(profile, _check(profile, used, seed), _check(profile, unused, seed) if unused else None)


def _placed(fitted: LineFit, line: Line, network: Network) -> LineFit:
    """The fit for that network. Lateness says nothing of uneven gaps, so they stay as they were."""
    delays = replace(fitted.profile.delays, uneven_gaps=built_in_profile(line, network).delays.uneven_gaps)
    return replace(fitted, profile=replace(fitted.profile, delays=delays, timezone=network.timezone))


def _check(profile: Profile, trips: Sequence[ObservedTrip], seed: int) -> FitCheck:
    simulator = MomentSimulator.of(trips, seed + 1, profile.sections)  # other draws than those of the fit
    both = np.concatenate([trip.late for trip in trips]), simulator.calls(simulator.run(profile.delays))
    observed, simulated = (tuple(map(round, np.percentile(late, PERCENTILES).tolist())) for late in both)
    days = tuple(sorted({trip.day for trip in trips}))
    return FitCheck(days, calls_of(trips), observed, simulated, agree(np.maximum(both[0], 0), both[1]))
