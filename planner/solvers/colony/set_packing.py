"""Picks a tour for each day out of many, so that no stop is on two: weighted set packing.

A Lagrange multiplier prices each stop. A trip's value then falls short of the dual bound by its tours'
reduced costs and by the prices of the stops that it leaves out, which prunes a branch and bound. That takes
exponential time, so it gets a core of promising tours (Caprara, Fischetti and Toth, 1999) and a step limit.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from planner.compiled import kernel, step
from planner.solvers.timing import Longs

Floats = NDArray[np.float64]
Ints = NDArray[np.int32]

# A row of `Columns.tours` is these, and then its stops in order. Days with one problem are of one kind.
KIND, LENGTH, SIZE, HEAD = range(4)
# The columns of a level of the search. Its tours are `Search.lists[level, :COUNT]`.
COUNT, NEXT, PIVOT, CHOSEN = range(4)
NEGLIGIBLE = 12  # a tour that is so many times the smoothing from the best has no weight


class Columns(NamedTuple):
    tours: Ints  # [column, field]
    days: Longs  # [kind]: how many tours are wanted
    prizes: Longs  # [node]
    prices: Floats  # [node]: the multipliers
    per_second: float  # what a tour's value loses by its length


class Search(NamedTuple):
    """The branch and bound. Its columns are in order of reduced cost, and its stops in order of price."""

    costs: Floats  # [column]: reduced
    bits: Longs  # [column, word]: its stops, by their rank
    prices: Floats  # [rank]
    lists: Ints  # [level, place]: the columns that go with those chosen above
    levels: Longs  # [level, field]
    covered: Longs  # [level, word]: the stops on the tours of its list
    slack: Floats  # [level]: how much more value may be lost
    best: Longs  # the prizes negated, the longest day and all days, and then its columns


@step
def reduced_value(columns: Columns, tour: Ints) -> float:
    value = -columns.per_second * tour[LENGTH]
    for at in range(HEAD, HEAD + tour[SIZE]):
        value += columns.prizes[np.uint32(tour[at])] - columns.prices[np.uint32(tour[at])]
    return float(value)


@kernel
def adjust_prices(columns: Columns, smoothing: float, rate: float, rounds: int, costs: Floats) -> float:
    """Raises the price of a stop that the best tours use more than once, and lowers that of the others.

    It descends on the dual with its maxima smoothed (Nesterov, 2005), which takes tens of rounds where
    subgradients take hundreds. Fills in the reduced costs, and returns the best values of the days together.
    """
    tours, weights = columns.tours, np.empty(len(costs))
    tops, sums, use = np.empty(len(columns.days)), np.empty(len(columns.days)), np.empty(len(columns.prices))
    for _ in range(rounds):
        _fill_costs(columns, tops, costs)
        for kind in range(len(sums)):
            sums[kind] = 0
        for stop in range(len(use)):
            use[stop] = 0
        for column in range(len(tours)):
            heavy = costs[column] < NEGLIGIBLE * smoothing
            weights[column] = math.exp(-costs[column] / smoothing) if heavy else 0
            sums[tours[column, KIND]] += weights[column]
        for column in range(len(tours)):
            if weights[column]:
                share = weights[column] * columns.days[tours[column, KIND]] / sums[tours[column, KIND]]
                for at in range(HEAD, HEAD + tours[column, SIZE]):
                    use[np.uint32(tours[column, at])] += share
        for stop in range(len(use)):
            change = rate * smoothing * math.log(max(use[stop], 0.1))
            columns.prices[stop] = max(0, columns.prices[stop] + change)
    return _fill_costs(columns, tops, costs)


@step
def _fill_costs(columns: Columns, tops: Floats, costs: Floats) -> float:
    total = 0.0
    for kind in range(len(tops)):
        tops[kind] = -math.inf
    for column in range(len(costs)):
        kind, costs[column] = columns.tours[column, KIND], reduced_value(columns, columns.tours[column])
        tops[kind] = max(tops[kind], costs[column])
    for column in range(len(costs)):
        costs[column] = tops[columns.tours[column, KIND]] - costs[column]
    for kind in range(len(tops)):
        total += columns.days[kind] * tops[kind] if columns.days[kind] else 0
    return total


def best_packing(
    columns: Columns, costs: Floats, slack: float, known: tuple[int, int, int], most_steps: int
) -> list[int]:
    """The columns of the best trip found that beats the known one, or none.

    The columns are in order of their reduced costs. `slack` is the days' best values less the least value
    that is of interest, and `known` is as `Search.best`. Two days or more are wanted.
    """
    days, words = int(columns.days.sum()), -(-len(columns.prices) // 64)
    order = np.argsort(-columns.prices, kind="stable")
    search = Search(
        costs,
        np.zeros((len(costs), words), np.int64),
        columns.prices[order],
        np.tile(np.arange(len(costs), dtype=np.int32), (days, 1)),
        np.zeros((days, 4), np.int64),
        np.zeros((days, words), np.int64),
        np.full(days, slack),
        np.array([*known, *[-1] * days]),
    )
    branch_and_bound(columns._replace(days=columns.days.copy()), search, np.argsort(order), most_steps)
    return [column for column in search.best[len(known) :].tolist() if column >= 0]


@kernel
def branch_and_bound(columns: Columns, search: Search, ranks: Longs, most_steps: int) -> None:
    """Branches on the dearest stop that is left: on each tour that has it, and then on leaving it out."""
    tours, levels, last = columns.tours, search.levels, len(search.levels) - 1
    for column in range(len(tours)):
        for stop in tours[column, HEAD : HEAD + tours[column, SIZE]]:
            search.bits[column, ranks[stop] >> 6] |= 1 << (ranks[stop] & 63)
    for word in range(search.bits.shape[1]):
        for column in range(len(tours)):
            search.covered[0, word] |= search.bits[column, word]
    nothing = search.covered[1]
    search.slack[0] += _price_of(search, search.covered[0], nothing, nothing)
    levels[0, COUNT], levels[0, PIVOT], level = len(tours), _dearest(search.covered[0]), 0
    while level >= 0 and most_steps > 0:
        column = levels[level, CHOSEN] = _next_branch(search, level)
        if column < 0:
            level -= 1
            if level >= 0:
                columns.days[tours[levels[level, CHOSEN], KIND]] += 1
        elif columns.days[tours[column, KIND]]:
            columns.days[tours[column, KIND]] -= 1
            most_steps -= _narrow(columns, search, level)
            level += 1
            if level == last:
                _finish(columns, search)
                levels[last, COUNT] = 0


@step
def _next_branch(search: Search, level: int) -> int:
    """The next tour with the level's pivot, or -1. Once all are tried, the pivot is left out."""
    own, listed, covered = search.levels[level], search.lists[level], search.covered[level]
    while own[COUNT] and search.slack[level] >= 0:
        word, bit = own[PIVOT] >> 6, 1 << (own[PIVOT] & 63)
        while own[NEXT] < own[COUNT] and search.costs[listed[own[NEXT]]] <= search.slack[level]:
            own[NEXT] += 1
            if search.bits[listed[own[NEXT] - 1], word] & bit:
                return int(listed[own[NEXT] - 1])
        kept = 0
        for column in listed[: own[COUNT]]:
            listed[kept] = column
            kept += not search.bits[column, word] & bit
        covered[word] ^= bit
        search.slack[level] -= search.prices[own[PIVOT]]
        own[COUNT], own[NEXT], own[PIVOT] = kept, 0, _dearest(covered)
    return -1


@step
def _narrow(columns: Columns, search: Search, level: int) -> int:
    """Lists the tours that go with the chosen one, on the level below. Returns how many it looked at."""
    chosen, bits, below = search.levels[level, CHOSEN], search.bits, search.levels[level + 1]
    slack, covered, count, looked = (
        search.slack[level] - search.costs[chosen],
        search.covered[level + 1],
        0,
        0,
    )
    for word in range(len(covered)):
        covered[word] = 0
    for listed in search.lists[level, : search.levels[level, COUNT]]:
        column, looked = np.uint32(listed), looked + 1
        if search.costs[column] > slack:
            break
        if bits[column, 0] & bits[chosen, 0] or not columns.days[columns.tours[column, KIND]]:
            continue
        shared = 0
        for word in range(1, len(covered)):
            shared |= bits[column, word] & bits[chosen, word]
        if not shared:
            search.lists[level + 1, count], count = column, count + 1
            for word in range(len(covered)):
                covered[word] |= bits[column, word]
    if count:
        slack -= _price_of(search, search.covered[level], covered, bits[chosen])
    search.slack[level + 1] = slack
    below[COUNT], below[NEXT], below[PIVOT] = count * (slack >= 0), 0, _dearest(covered)
    return looked + len(search.prices)


@step
def _price_of(search: Search, stops: Longs, but: Longs, nor: Longs) -> float:
    """Of the stops that are in the first set and in neither of the others."""
    price = 0.0
    for rank in range(len(search.prices)):
        if not search.prices[rank]:
            break
        word = rank >> 6
        price += search.prices[rank] * ((stops[word] & ~(but[word] | nor[word])) >> (rank & 63) & 1)
    return price


@step
def _dearest(stops: Longs) -> int:
    for word in range(len(stops)):
        for bit in range(64 if stops[word] else 0):
            if stops[word] >> bit & 1:
                return 64 * word + bit
    return 0


@step
def _finish(columns: Columns, search: Search) -> None:
    """Each tour on the last level completes a trip."""
    last, best = search.levels[-1], search.best
    for column in search.lists[-1, : last[COUNT]]:
        last[CHOSEN] = column
        lost = longest = total = 0
        for level in search.levels:
            tour = columns.tours[level[CHOSEN]]
            longest, total = max(longest, tour[LENGTH]), total + tour[LENGTH]
            for stop in tour[HEAD : HEAD + tour[SIZE]]:
                lost -= columns.prizes[stop]
        if (lost, longest, total) < (best[0], best[1], best[2]):
            best[0], best[1], best[2] = lost, longest, total
            for level in range(len(search.levels)):
                best[3 + level] = search.levels[level, CHOSEN]
