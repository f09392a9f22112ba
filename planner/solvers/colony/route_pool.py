"""The tours of one day that any bee has tried, and better trips put together from them.

Most come from tries that were turned down because the other days suffered, and they may go well with the days
of another bee. The idea is that of Rochat and Taillard (1995), and of Hu and Lim (2014) for orienteering.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from planner.model.seconds import NEVER
from planner.solvers.colony.set_packing import HEAD, Columns, Floats, Ints, adjust_prices, best_packing
from planner.solvers.colony.tour_table import TourTable, add_tours, fill_values
from planner.solvers.problem import Problem, Tours


class PoolParams(NamedTuple):
    """Prices and values are counted in the typical prize that a trip leaves out."""

    most_tours: int = 1 << 16
    most_cells: int = 1 << 22  # tours × the stops that there is room for in each
    most_days: int = 4  # that are chosen anew at once; the rest stay
    priced: int = 10_000  # tours on which the prices are adjusted
    core: int = 6_000  # and among which the trip is sought
    most_steps: int = 6_000_000
    price_rounds: int = 15
    smoothing: float = 0.15
    price_rate: float = 4.0  # divided by the stops of a tour, whose prices all move at once
    time_weight: float = 0.3  # the worth of a mean visit's time, where shorter days are sought


POOL = PoolParams()
ROUNDING = 1e-6  # of a sum of values


class RoutePool:
    """Days that share a `Problem` are of one kind, and share their tours."""

    def __init__(self, days: Sequence[Problem]) -> None:
        numbers: dict[int, int] = {}
        kinds = np.array([numbers.setdefault(id(day), len(numbers)) for day in days])
        self._days, self._prizes = days, max((day.prizes for day in days), key=len)
        width = HEAD + _most_stops(days)
        size = min(POOL.most_tours, POOL.most_cells // width, 4 * len(numbers) << len(days[0].stops))
        hashes = np.random.default_rng(0).integers(1 << 62, size=len(self._prizes))
        self._table = TourTable(np.zeros(size, np.int64), hashes, kinds)
        prices = np.maximum(self._prizes - np.median(self._prizes[list(days[0].stops)]) / 2, 0)
        self._richer = Columns(np.zeros((size, width), np.int32), kinds, self._prizes, prices, 0.0)
        self._shorter = self._richer._replace(prices=prices.copy())

    def add(self, tried: Ints) -> None:
        add_tours(self._richer, self._table, tried)

    def better_than(self, trip: Tours, shorter: bool, random: np.random.Generator) -> Tours | None:
        """A trip with more prizes, or else with `shorter` days, if the pool is found to hold one."""
        lengths = np.array(
            [day.finish(tour) - day.depart for day, tour in zip(self._days, trip, strict=True)]
        )
        days = [day for day in random.permutation(len(trip)).tolist() if trip[day]]
        if len(days) < 2:
            return None
        left_out = np.delete(self._prizes, [stop for tour in trip for stop in tour])
        shorter |= not left_out.any()
        longest = max(days, key=lambda day: lengths[day])
        days = sorted(days, key=lambda day: shorter and day != longest)[: POOL.most_days]
        stops = [stop for day in days for stop in trip[day]]
        known = -int(self._prizes[stops].sum()), int(lengths[days].max()), int(lengths[days].sum())
        unit = float(1 / np.mean(1 / left_out[left_out > 0]) if left_out.any() else self._prizes[stops].min())
        columns = (self._shorter if shorter else self._richer)._replace(
            days=np.bincount(self._table.kinds[days], minlength=len(self._days)),
            per_second=shorter * POOL.time_weight * unit * len(stops) / max(1, known[2]),
        )
        taken = [stop for day, tour in enumerate(trip) if day not in days for stop in tour]
        columns = _most_valuable(columns, taken, known[1] if shorter else NEVER)
        costs, bound = _priced(columns, taken, unit, len(stops) / len(days))
        core = np.argsort(costs, kind="stable")[: POOL.core]
        columns = columns._replace(tours=columns.tours[core])
        least = (not shorter) - known[0] - columns.per_second * len(days) * known[1]
        chosen = best_packing(columns, costs[core], bound - least + ROUNDING, known, POOL.most_steps)
        return self._with(trip, days, columns.tours[chosen].tolist()) if chosen else None

    def _with(self, trip: Tours, days: list[int], rows: list[list[int]]) -> Tours:
        """The trip, with those days replaced by tours of the pool."""
        tours, days = list(trip), sorted(days, key=lambda day: self._table.kinds[day])
        for day, (_, _, size, *stops) in zip(days, sorted(rows), strict=True):
            tours[day] = tuple(stops[:size])
        return tuple(tours)


def _most_stops(days: Sequence[Problem]) -> int:
    """No day has time for more stays."""
    stays = np.sort(np.min([day.stays[list(day.stops)] for day in days], axis=0)).cumsum()
    return int(stays.searchsorted(max(day.data.deadline - day.depart for day in days), "right"))


def _most_valuable(columns: Columns, taken: list[int], longest: int) -> Columns:
    """Of the tours that are short enough and have none of those stops, at the prices as they stand."""
    is_taken, values = np.zeros(len(columns.prizes), np.bool_), np.empty(len(columns.tours))
    is_taken[taken] = True
    fill_values(columns, is_taken, longest, values)
    slots = np.flatnonzero(values > -np.inf)
    if len(slots) > POOL.priced:
        # By a threshold, since the order that a partition leaves differs between processors.
        slots = np.flatnonzero(values >= np.partition(values[slots], -POOL.priced)[-POOL.priced])
    return columns._replace(tours=columns.tours[slots])


def _priced(columns: Columns, taken: list[int], unit: float, mean_size: float) -> tuple[Floats, float]:
    """Adjusts the prices of the stops that are free. Returns the reduced costs, and the days' best values."""
    costs, others = np.empty(len(columns.tours)), columns.prices[taken]
    rate = min(1.0, POOL.price_rate / mean_size)
    bound = adjust_prices(columns, POOL.smoothing * unit, rate, POOL.price_rounds, costs)
    columns.prices[taken] = others
    return costs, bound
