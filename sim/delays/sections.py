"""Estimates how each section of a line, from one stop to the next, differs from the rest.

Each figure is a robust statistic of the trains seen there, drawn towards the line's where they are few.
"""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from statistics import fmean

import numpy as np

from sim.delays.fitting import MomentSimulator
from sim.delays.lateness import Floats
from sim.delays.observations import ObservedTrip
from sim.delays.profile import Delays, Section, Sections

FEWEST_TRAINS = 40  # over a section, for it to get figures of its own
PRIOR_TRAINS = 20  # the line's figure counts as this many
PRIOR_INCIDENTS = 30
BEHIND_S = 150  # a train this late is not held back by the timetable, so it shows what a section costs
INCIDENT_S = 240  # lost beyond a section's usual, or at a start
LEAST_SHARE = 0.25  # the quantile of its departures that counts as a stop's least lateness
ON_TIME_WEIGHT = 0.05  # of a train that tells less of a figure than the others
CENTRING_ROUNDS, CENTRING_STEP = 3, 0.7
UNSEEN_DAYS_JITTER = 1.15  # figures that fit the seen days exactly are too sure of others


def estimate_sections(trips: Sequence[ObservedTrip]) -> Sections:
    rows = defaultdict(list)
    for trip in trips:
        spans, before = np.diff(trip.scheduled, prepend=trip.sets_out), np.append(np.nan, trip.late[:-1])
        stands = trip.late - (trip.late if trip.late_arriving is None else trip.late_arriving)
        for call, stops in enumerate(zip(("", *trip.stops), trip.stops, strict=False)):
            if all(stops) or (stops[1] and not call and not spans[0]):
                rows[stops].append((spans[call], before[call], trip.late[call], stands[call]))
    seen = {stops: np.array(each).T for stops, each in rows.items() if len(each) >= FEWEST_TRAINS}
    raw = {stops: _raw(*columns) for stops, columns in seen.items()}
    sections = {}
    for starts in (True, False):
        kind = {stops: figures for stops, figures in raw.items() if (not stops[0]) == starts}
        trains = np.array([seen[stops].shape[1] for stops in kind])
        if not kind:
            continue
        usual, lost, spread, incidents, least, stands = np.array(list(kind.values())).T
        exposure, trust = trains * np.maximum(usual, 1), trains / (trains + PRIOR_TRAINS)
        jitter = spread / np.sqrt(np.maximum(usual, 1))
        jitter = 1 + trust * (jitter / np.median(jitter) - 1) if np.median(jitter) else np.ones(len(kind))
        expected = exposure * incidents.sum() / exposure.sum()
        factors = (incidents + PRIOR_INCIDENTS) / (expected + PRIOR_INCIDENTS)
        for n, stops in enumerate(kind):
            seconds = np.clip([trust[n] * lost[n], max(least[n], 0), stands[n]], -3600, 3600).round().tolist()
            ratios = round(min(float(jitter[n]), 20), 2), round(min(float(factors[n]), 100), 2)
            sections[stops] = Section(round(usual[n]), seconds[0], *ratios, *seconds[1:])
    return sections


def centred(sections: Sections, delays: Delays, trips: Sequence[ObservedTrip], seed: int) -> Sections:
    """The sections, with losses that put the simulated median where the observed one is at each stop.

    The medians of skewed losses do not add up to the median of their sum.
    """
    for _ in range(CENTRING_ROUNDS):
        places = MomentSimulator.of(trips, seed, sections).by_place(delays)
        off = {
            stops: float(np.median(real) - np.median(own)) * len(real) / (len(real) + FEWEST_TRAINS)
            for stops, real, own in places
        }
        steps = defaultdict(list)
        for trip in trips:
            way = list(zip(("", *trip.stops), trip.stops, strict=False))
            for before, stops in pairwise([("", ""), *way]):
                steps[stops].append(off.get(stops, 0) - off.get(before, 0))
        sections = {
            stops: replace(
                each,
                lost_s=round(np.clip(each.lost_s + CENTRING_STEP * fmean(steps[stops] or [0]), -3600, 3600)),
            )
            for stops, each in sections.items()
        }
    return {
        stops: replace(s, jitter=round(min(s.jitter * UNSEEN_DAYS_JITTER, 20), 2))
        for stops, s in sections.items()
    }


def _raw(spans: Floats, before: Floats, late: Floats, stands: Floats) -> tuple[float, ...]:
    """One section's usual span, loss, spread of the loss, incidents, least lateness and standing time."""
    usual = float(np.median(spans))
    if np.isnan(before[0]):
        return 0, 0, 0, float(np.sum(late > np.median(late) + INCIDENT_S)), float(np.median(late)), 0
    behind = before - np.maximum(spans - usual, 0)
    weights = np.where(behind > BEHIND_S, 1, ON_TIME_WEIGHT)
    low, lost, high = _quantiles(late - behind, weights, (0.16, 0.5, 0.84))
    (least,) = _quantiles(late, np.where(behind + lost < 0, 1, ON_TIME_WEIGHT), (LEAST_SHARE,))
    incidents = float(np.sum(late - np.maximum(behind + lost, least) > INCIDENT_S))
    # Where every train comes late, its lateness is carried from before, and says nothing of this stop.
    least = min(least, float(np.quantile(late - np.maximum(behind + lost, 0), 0.9)))
    return usual, lost, (high - low) / 2, incidents, least, _quantiles(stands, weights, (0.5,))[0]


def _quantiles(values: Floats, weights: Floats, shares: tuple[float, ...]) -> list[float]:
    return list(map(float, np.quantile(values, shares, weights=weights, method="inverted_cdf")))
