"""A calibration's checks, as a table and as JSON values."""

from collections.abc import Iterator
from typing import Any

from planner.views.text import printable
from sim.delays.calibration import PERCENTILES, Calibration, FitCheck
from sim.delays.profile_file import profile_to_mapping


def calibration_lines(calibration: Calibration) -> Iterator[str]:
    for fit in calibration.fits:
        heading = f"{printable(fit.profile.lines[0])}: seconds late"
        yield heading.ljust(46) + "".join(f"{p:5}%" for p in PERCENTILES)
        for kind, check in (("fitted", fit.fitted), ("left out", fit.left_out)):
            if check is not None:
                days = f"{len(check.days)} day{'s' * (len(check.days) > 1)} {kind}, {check.calls:,} calls"
                yield f"  {days:34} observed " + "".join(f"{late:6}" for late in check.observed)
                yield f"  {'':34} simulated" + "".join(f"{late:6}" for late in check.simulated)
    yield from map(printable, calibration.notes)


def calibration_to_json(calibration: Calibration) -> dict[str, Any]:
    checks = [
        {"line": fit.profile.lines[0], "fitted": _check(fit.fitted), "left_out": _check(fit.left_out)}
        for fit in calibration.fits
    ]
    profiles = [profile_to_mapping(fit.profile) for fit in calibration.fits]
    return {"profiles": profiles, "checks": checks, "notes": calibration.notes}


def _check(check: FitCheck | None) -> dict[str, Any] | None:
    if check is None:
        return None
    names = [f"p{percentile}_s" for percentile in PERCENTILES]
    return {
        "days": [day.isoformat() for day in check.days],
        "calls": check.calls,
        "observed": dict(zip(names, check.observed, strict=True)),
        "simulated": dict(zip(names, check.simulated, strict=True)),
    }
