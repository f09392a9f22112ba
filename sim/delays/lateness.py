"""Lateness along a trip: it starts somewhere, accumulates, and recovers, but no train runs early.

This is Lindley's recursion, late[k] = max(0, late[k-1] + lost[k]), with the timetable's slack as the
recovery. Its closed form (the running sum less its lowest point) does many trains at once.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from sim.delays.profile import Delays

Floats = NDArray[np.float64]

MOST_MADE_UP = 0.5  # of the timetabled time between two calls


class Innovations(NamedTuple):
    """The draws of some trains, [train, call]. They do not depend on the profile, so a fit can reuse them."""

    running: Floats  # normal; at the first call it sets the lateness at the start
    incident: Floats  # uniform
    length: Floats  # normal

    @classmethod
    def draw(cls, random: np.random.Generator, shape: tuple[int, int]) -> "Innovations":
        return cls(random.standard_normal(shape), random.random(shape), random.standard_normal(shape))


class Lateness(NamedTuple):
    arriving: Floats  # [train, call]
    leaving: Floats


def lateness(delays: Delays, running_s: Floats, day: Floats, innovations: Innovations) -> Lateness:
    """How late some trains are. `running_s` leads up to each call; `day` is a normal draw for each train."""
    hours = running_s / 3600
    day_factor = np.exp(delays.day_spread * day)[:, None]
    lost = day_factor * (delays.jitter_s * np.sqrt(hours)) * innovations.running - delays.recovery_s * hours
    lost = np.maximum(lost, -MOST_MADE_UP * running_s)
    lost[:, 0] = delays.start_s * day_factor[:, 0] * np.exp(delays.start_spread * innovations.running[:, 0])
    chance = delays.incidents_per_hour * hours
    chance[..., 0] = delays.late_starts
    struck = innovations.incident < day_factor * chance
    stopped = np.zeros_like(lost)
    stopped[struck] = delays.incident_s * np.exp(delays.incident_spread * innovations.length[struck])
    total = np.cumsum(lost + stopped, axis=1)
    leaving = total - np.minimum(np.minimum.accumulate(total - stopped, axis=1), 0)
    return Lateness(np.minimum(leaving - stopped, delays.longest_s), np.minimum(leaving, delays.longest_s))
