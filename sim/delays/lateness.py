"""Lateness along a trip: it starts somewhere, accumulates, and recovers, but no train leaves early.

This is Lindley's recursion, late[k] = max(least[k], late[k-1] + lost[k]), with the timetable's slack as the
recovery. Its closed form (the running sum less its lowest point) does many trains at once.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from sim.delays.profile import Delays, Section, Sections

Floats = NDArray[np.float64]

MOST_MADE_UP = 0.5  # of the timetabled time between two calls
LEAST_SPREAD = 0.55  # of the lateness with which a train that came in good time leaves
MOST_EARLY_S = 60  # than it would arrive to leave in good time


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


class SectionEffects(NamedTuple):
    """A profile's sections along some trips, less each trip's own slack: [call] or [train, call]."""

    lost: Floats
    jitter: Floats
    incidents: Floats
    least: Floats
    earlier: Floats  # how much less late the train arrives than it leaves
    slack_in_dwell: Floats

    @classmethod
    def along(
        cls, sections: Sections, stops: Sequence[str], arrivals: Floats, departures: Floats
    ) -> "SectionEffects":
        found = [sections.get(pair, _ORDINARY) for pair in zip(("", *stops), stops, strict=False)]
        usual, lost, jitter, incidents, least, stands = np.array(
            [(s.scheduled_s, s.lost_s, s.jitter, s.incidents, s.least_s, s.stands_s) for s in found]
        ).T
        before = np.append(departures[0], departures[:-1])
        slack, slack_on_way = (np.maximum(times - before - usual, 0) for times in (departures, arrivals))
        return cls(lost - slack, jitter, incidents, least, stands, slack - slack_on_way)


class KnownStart(NamedTuple):
    """A train's lateness as it was reported, and how much of a start's usual doubt remains."""

    late_s: float
    doubt: float


_ORDINARY = Section()


def lateness(
    delays: Delays,
    running_s: Floats,
    day: Floats,
    innovations: Innovations,
    effects: SectionEffects | None = None,
    known: KnownStart | None = None,
) -> Lateness:
    """How late some trains are. `running_s` leads up to each call; `day` is a normal draw for each train."""
    hours = running_s / 3600
    day_factor = np.exp(delays.day_spread * day)[:, None]
    jitter = delays.jitter_s * np.sqrt(hours) * (effects.jitter if effects else 1)
    lost = day_factor * jitter * innovations.running - delays.recovery_s * hours
    lost = np.maximum(lost, -MOST_MADE_UP * running_s)
    lost[:, 0] = delays.start_s * day_factor[:, 0] * np.exp(delays.start_spread * innovations.running[:, 0])
    chance = delays.incidents_per_hour * hours
    chance[..., 0] = delays.late_starts
    if known is not None:
        lost[:, 0], chance[..., 0] = known.late_s + known.doubt * lost[:, 0], known.doubt * delays.late_starts
    struck = innovations.incident < day_factor * chance * (effects.incidents if effects else 1)
    stopped = np.zeros_like(lost)
    stopped[struck] = delays.incident_s * np.exp(delays.incident_spread * innovations.length[struck])
    if effects is None:
        total = np.cumsum(lost + stopped, axis=1)
        leaving = total - np.minimum(np.minimum.accumulate(total - stopped, axis=1), 0)
        arriving = leaving - stopped
    else:
        lost += effects.lost
        total = np.cumsum(lost + stopped, axis=1)
        least = effects.least * np.exp(LEAST_SPREAD * innovations.length)
        leaving = total - np.minimum(np.minimum.accumulate(total - stopped - least, axis=1), 0)
        arriving = leaving - stopped
        carried = leaving[:, :-1] + (lost + effects.slack_in_dwell)[:, 1:]
        arriving[:, 1:] = np.maximum(carried, least[:, 1:] - MOST_EARLY_S) - effects.earlier[..., 1:]
    return Lateness(np.minimum(arriving, delays.longest_s), np.minimum(leaving, delays.longest_s))
