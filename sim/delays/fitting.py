"""Fits a line's delay parameters to observed trains, by the method of simulated moments.

The observed trips are run again on fixed draws, and Levenberg-Marquardt moves the figures until the two sets
of trains agree in their percentiles of lateness, overall and at each stage of a trip, in what is lost over
a few calls, and in how much their days differ. Several sets of figures describe much the same trains.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from statistics import NormalDist

import numpy as np

from planner.model import MINUTE
from sim.delays.lateness import Floats, Innovations, SectionEffects, lateness
from sim.delays.observations import ObservedTrip
from sim.delays.profile import Delays, Sections

CELLS = 400_000  # calls that are simulated for each trial of the figures
FEWEST_DAYS_TO_COMPARE = 3
ALIKE_DAYS = 0.05  # days that differ by less than this share are much the same
BOUNDS = {
    "start_s": (0.1, 20_000),
    "start_spread": (0.01, 2.5),
    "late_starts": (0.0001, 0.6),
    "jitter_s": (0.5, 3000),
    "recovery_s": (0.5, 1500),
    "incidents_per_hour": (0.0001, 5),
    "incident_s": (30, 10_000),
    "incident_spread": (0.1, 2),
    "day_spread": (0.01, 1.5),
}
# The median and the 90th percentile count the most, because a rider is told those.
OVERALL = {0.1: 1, 0.25: 1, 0.5: 8, 0.7: 3, 0.8: 3, 0.9: 8, 0.95: 2, 0.98: 1}
BY_STAGE = (0.5, 0.8, 0.9, 0.95)
STAGES_S = (1200, 2700, 5400)  # into a trip: where one stage ends and the next begins
CHANGES = (0.1, 0.25, 0.5, 0.75, 0.9, 0.97)
CALLS_APART = 4
STOPPAGE_S = 300  # for the first guess
PULL_TO_GUESS = 0.05  # settles the figures that the observations say nothing about
MOST_STEPS, DAMPINGS, LEAST_GAIN = 25, (0.01, 0.1, 1, 10), 0.01  # of Levenberg-Marquardt
NUDGE = 0.1  # of a figure's logarithm, for a slope: wide, because a percentile moves in steps


class MomentSimulator:
    """Observed trips on made-up days. A row is a train, whose first call is where its trip sets out."""

    def __init__(
        self, trips: Sequence[ObservedTrip], copies: int, seed: int, sections: Sections | None = None
    ) -> None:
        width = 1 + max(len(trip.late) for trip in trips)
        running, observed = np.zeros((2, len(trips), width))
        seen = np.zeros(running.shape, np.bool_)
        self._places, self._numbers = np.full(running.shape, -1), dict[tuple[str, str], int]()
        for row, trip in enumerate(trips):
            calls = slice(1, 1 + len(trip.late))
            running[row, calls] = np.diff(trip.scheduled, prepend=trip.sets_out)
            observed[row, calls], seen[row, calls] = trip.late, True
            pairs = zip(("", *trip.stops), trip.stops, strict=False)
            self._places[row, calls] = [self._numbers.setdefault(pair, len(self._numbers)) for pair in pairs]
        self._effects = _effects(trips, sections, width, copies) if sections else None
        days, day = np.unique([trip.day.toordinal() for trip in trips], return_inverse=True)
        self.observed, self._days = np.maximum(observed, 0), len(days)
        self._running, self._seen = np.tile(running, (copies, 1)), np.tile(seen, (copies, 1))
        self._day = (day + len(days) * np.arange(copies)[:, None]).ravel()
        stage = np.digitize(np.cumsum(self._running, axis=1), STAGES_S)
        self._stages = [self._seen & (stage == number) for number in range(len(STAGES_S) + 1)]
        self._pairs = self._seen[:, CALLS_APART:] & self._seen[:, :-CALLS_APART]
        random, count = np.random.default_rng(seed), copies * len(days)
        # Evenly spread good and bad days, so that the luck of a few does not pass into the figures.
        kinds = random.permutation([NormalDist().inv_cdf((n + 0.5) / count) for n in range(count)])
        self._day_draws, self._innovations = kinds[self._day], Innovations.draw(random, self._running.shape)

    @classmethod
    def of(
        cls, trips: Sequence[ObservedTrip], seed: int, sections: Sections | None = None
    ) -> "MomentSimulator":
        """One of about CELLS calls, with copies of the trains or with a sample of them."""
        trains = CELLS // (1 + max(len(trip.late) for trip in trips))
        sample = trips[:: math.ceil(len(trips) / trains)]
        return cls(sample, trains // len(sample), seed, sections)

    def run(self, delays: Delays) -> Floats:
        return lateness(delays, self._running, self._day_draws, self._innovations, self._effects).leaving

    def calls(self, late: Floats) -> Floats:
        return late[self._seen[: len(late)]]

    def by_place(self, delays: Delays) -> Iterator[tuple[tuple[str, str], Floats, Floats]]:
        """The observed and the simulated lateness at the end of each section."""
        late = self.run(delays)
        places = np.tile(self._places, (len(late) // len(self._places), 1))[self._seen]
        order, simulated = np.argsort(places, kind="stable"), self.calls(late)
        groups = np.split(order, np.flatnonzero(np.diff(places[order])) + 1)
        for (stops, number), group in zip(self._numbers.items(), groups, strict=True):
            yield stops, self.observed[self._places == number], simulated[group]

    def pinball(self, delays: Delays) -> float:
        """The mean loss of each place's 10th, 50th and 90th percentiles as forecasts, in seconds."""
        shares = np.array([0.1, 0.5, 0.9])
        errors = np.concatenate(
            [real[:, None] - np.quantile(own, shares) for _, real, own in self.by_place(delays)]
        )
        return float(np.maximum(shares * errors, (shares - 1) * errors).sum(axis=1).mean())

    def moments(self, late: Floats) -> Floats:
        """The weighted moments of the observed trains, or of their copies."""
        rows = len(late)
        changes = (late[:, CALLS_APART:] - late[:, :-CALLS_APART])[self._pairs[:rows]]
        overall = _percentiles(self.calls(late), tuple(OVERALL)) * list(OVERALL.values())
        stages = [_percentiles(late[calls[:rows]], BY_STAGE) for calls in self._stages]
        days = 2 * math.log(self._day_spread(late) + ALIKE_DAYS)
        return np.concatenate([overall, *stages, _percentiles(changes, CHANGES) / 2, [days]])

    def _day_spread(self, late: Floats) -> float:
        if self._days < FEWEST_DAYS_TO_COMPARE:
            return 0
        seen, day = self._seen[: len(late)], self._day[: len(late)]
        totals = np.bincount(day, (np.log(late + MINUTE) * seen).sum(axis=1))
        return float(np.std(totals / np.bincount(day, seen.sum(axis=1)), ddof=1))


def _effects(trips: Sequence[ObservedTrip], sections: Sections, width: int, copies: int) -> SectionEffects:
    table = np.zeros((len(SectionEffects._fields), len(trips), width))
    table[1:3] = 1
    for row, trip in enumerate(trips):
        from_start = trip.scheduled[0] == trip.sets_out
        effects = np.array(SectionEffects.along(sections, trip.stops, trip.scheduled, trip.scheduled))
        skipped = 0 if from_start else 1  # a trip that was first seen on its way has no start's figures
        table[:, row, 1 + skipped : 1 + len(trip.stops)] = effects[:, skipped:]
        table[2, row, 0] = effects[2, 0] if from_start else 1
    return SectionEffects(*np.tile(table, (1, copies, 1)))


def fit(trips: Sequence[ObservedTrip], seed: int = 0, sections: Sections | None = None) -> Delays:
    """The line's parameters, beside what its sections already explain."""
    simulator = MomentSimulator.of(trips, seed, sections)
    longest = MINUTE * math.ceil(max(max(trip.late.max() for trip in trips), 0) / MINUTE)
    # Above the longest delay, any start would fit alike.
    low, high = np.log(list((BOUNDS | {"start_s": (BOUNDS["start_s"][0], max(longest, 1))}).values())).T
    target = simulator.moments(simulator.observed)

    def figures(values: list[float]) -> Delays:
        return Delays(**dict(zip(BOUNDS, values, strict=True)), longest_s=longest)

    def errors(delays: Delays) -> Floats:
        return simulator.moments(simulator.run(delays)) - target

    def fit_from(guessed: dict[str, float]) -> Delays:
        guess = np.clip(np.log(np.maximum([guessed[name] for name in BOUNDS], 1e-9)), low, high)

        def misfit(logarithms: Floats) -> Floats:
            delays = figures(np.exp(logarithms).tolist())
            return np.concatenate([errors(delays), PULL_TO_GUESS * (logarithms - guess)])

        return figures([float(f"{value:.3g}") for value in np.exp(_least_squares(misfit, guess, low, high))])

    first = fit_from(_first_guess(trips))
    if agree(simulator.calls(simulator.observed), simulator.calls(simulator.run(first))):
        return first
    second = fit_from(_first_guess(trips) | _late_starts(trips))
    return min(first, second, key=lambda delays: float(np.square(errors(delays)).sum()))


def agree(observed: Floats, simulated: Floats) -> bool:
    """Whether they are within a minute at the median, and a minute or 30% at the 90th percentile."""
    (median, tail), (own_median, own_tail) = (np.percentile(late, [50, 90]) for late in (observed, simulated))
    return bool(abs(own_median - median) <= MINUTE and abs(own_tail - tail) <= max(0.3 * tail, MINUTE))


def _percentiles(values: Floats, shares: tuple[float, ...]) -> Floats:
    """Percentiles on a scale that is linear below a minute, and logarithmic above."""
    return np.arcsinh(np.quantile(values, shares) / MINUTE) if values.size else np.zeros(len(shares))


def _first_guess(trips: Sequence[ObservedTrip]) -> dict[str, float]:
    lost = np.concatenate([np.diff(np.maximum(trip.late, 0)) for trip in trips])
    hours = np.concatenate([np.diff(trip.scheduled).clip(min=1) for trip in trips]) / 3600
    jitter = 1.5 * float(np.median(np.abs(lost) / np.sqrt(hours))) if lost.size else 0
    stoppages = lost[lost > STOPPAGE_S]
    rate = stoppages.size / hours.sum() if stoppages.size else 0
    day_spread = 0.3 if len({trip.day for trip in trips}) >= FEWEST_DAYS_TO_COMPARE else 0
    start, start_spread = _median_and_spread(_starts(trips))
    return {
        "start_s": start,
        "start_spread": start_spread,
        "late_starts": rate / 4,
        "jitter_s": jitter,
        "recovery_s": jitter,
        "incidents_per_hour": rate,
        "incident_s": float(np.median(stoppages)) if stoppages.size else STOPPAGE_S,
        "incident_spread": 0.8,
        "day_spread": day_spread,
    }


def _late_starts(trips: Sequence[ObservedTrip]) -> dict[str, float]:
    """Another guess, for a line whose trains set out either on time or far behind it."""
    starts = _starts(trips)
    stopped = starts > starts.mean()
    if not stopped.any():
        return {}
    figures = (*_median_and_spread(starts[~stopped]), *_median_and_spread(starts[stopped]), stopped.mean())
    names = "start_s", "start_spread", "incident_s", "incident_spread", "late_starts"
    return dict(zip(names, figures, strict=True))


def _starts(trips: Sequence[ObservedTrip]) -> Floats:
    return np.array([max(trip.late[0], 1) for trip in trips], np.float64)


def _median_and_spread(seconds: Floats) -> tuple[float, float]:
    middle, upper = np.quantile(seconds, [0.5, 0.84])
    return float(middle), math.log(upper / middle)


def _least_squares(misfit: Callable[[Floats], Floats], start: Floats, low: Floats, high: Floats) -> Floats:
    """Levenberg-Marquardt within bounds."""
    point, errors, unit = start, misfit(start), np.eye(len(start))
    for _ in range(MOST_STEPS):
        slopes = np.transpose([(misfit(point + NUDGE * axis) - errors) / NUDGE for axis in unit])
        steps = (np.linalg.solve(slopes.T @ slopes + d * unit, -slopes.T @ errors) for d in DAMPINGS)
        trials = [(p, misfit(p)) for p in (np.clip(point + step.clip(-1, 1), low, high) for step in steps)]
        nearer, left = min(trials, key=lambda trial: float(trial[1] @ trial[1]))
        if left @ left > (1 - LEAST_GAIN) * (errors @ errors):
            break
        point, errors = nearer, left
    return point
