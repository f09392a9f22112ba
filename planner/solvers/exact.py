"""The programme over subsets of Bellman (1962) and Held and Karp (1962): O(n² 2ⁿ) time, O(n 2ⁿ) memory.

Leaving later never arrives sooner, so for each set of stops and each last stop only the earliest time
matters, with opening hours and timetables too. Runners-up are read from the same table (Lawler, 1972).
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from planner.compiled import kernel, step
from planner.model import NEVER
from planner.solvers.incumbent import MOST_TOURS, Incumbent
from planner.solvers.partition import ToursBySet
from planner.solvers.problem import Problem, Tour
from planner.solvers.timing import (
    NO_TOUR,
    PER_PRIZE,
    PRIZE,
    Longs,
    ProblemData,
    arrival,
    departure,
    leg_end,
    score_of,
    visit_end,
)

MOST_STOPS = 20
SETS_AT_ONCE = 1 << 12  # between two looks at the clock
BOUNDED_FROM = 13  # stops; below, every runner-up is worth its time
MARGIN = 0.02  # runners-up may take this much longer than the best known tour

# The columns of an ending: the last stops of a tour, as a list linked towards the end.
SCORE, SET, FIRST, REST = range(4)


class SubsetTable(NamedTuple):
    """The earliest time for each set of stops and last stop. Bit b of a set stands for stops[b]."""

    stops: Longs  # [bit]
    needs: Longs  # [bit]: the least time to get there and stay
    spare: NDArray[np.int32]  # [set, last bit]: NEVER less the earliest time, so untouched memory is never
    scores: Longs  # [set]: of its best tour
    soonest: Longs  # [node]: the earliest arrival from the set in hand
    latest: int  # a last visit that ends after this is of no interest


def search_subsets(problem: Problem, incumbent: Incumbent) -> bool:
    """Notes the best tours, and returns whether it finished. A known tour of every stop prunes it."""
    data = problem.data
    table = _empty_table(problem, incumbent.best[0])
    for first in range(0, len(table.scores), SETS_AT_ONCE):
        if incumbent.should_stop():
            return False
        fill_sets(data, table, first, min(first + SETS_AT_ONCE, len(table.scores)))
    best = table.scores.min()
    if best < NO_TOUR:
        sets = np.flatnonzero(table.scores // PER_PRIZE == best // PER_PRIZE)
        sets = sets[np.argsort(table.scores[sets], kind="stable")[:MOST_TOURS]]
        for tour, score in _best_tours(data, table, sets):
            incumbent.note(tour, score)
    return True


def tours_by_set(problem: Problem) -> ToursBySet:
    data, table = problem.data, _empty_table(problem, NO_TOUR)
    fill_sets(data, table, 0, len(table.scores))
    lengths = np.where(table.scores < NO_TOUR, table.scores % PER_PRIZE - problem.depart, NEVER)
    return ToursBySet(lengths, lambda chosen: _best_tours(data, table, np.array([chosen]))[0][0])


def _empty_table(problem: Problem, known: int) -> SubsetTable:
    stops = np.array(problem.stops, np.int64)
    needs, latest = np.zeros_like(stops), problem.data.deadline
    if len(stops) >= BOUNDED_FROM and known < NEVER:
        least = problem.least_travel()
        np.fill_diagonal(least, NEVER)
        needs = least[np.ix_(np.append(0, stops), stops)].min(axis=0) + problem.stays[stops]
        finish = known + int(MARGIN * (known - problem.depart))
        latest = min(latest, finish - int(least[stops, problem.end].min()))
    sets = 1 << len(stops)
    spare, soonest = np.zeros((sets, len(stops)), np.int32), np.empty(len(problem.names), np.int64)
    return SubsetTable(stops, needs, spare, np.full(sets, NO_TOUR), soonest, latest)


def _best_tours(data: ProblemData, table: SubsetTable, sets: Longs) -> list[tuple[Tour, int]]:
    """The best tours of these sets, with their scores."""
    endings = np.empty((MOST_TOURS * (len(table.stops) + 1) ** 2, 4), np.int64)
    endings[: len(sets)] = -1
    endings[: len(sets), SCORE], endings[: len(sets), SET] = table.scores[sets], sets
    tours = np.zeros((MOST_TOURS, len(table.stops) + 1), np.int64)
    found = tours[: trace_tours(data, table, endings, len(sets), tours)].tolist()
    return [(tuple(filter(None, stops)), score) for score, *stops in found]


@kernel
def fill_sets(data: ProblemData, table: SubsetTable, first: int, beyond: int) -> None:
    """Carries each of these sets on to the sets with one stop more."""
    count = len(table.stops)
    for visited in range(first, beyond):
        needed, left_out = 0, 0
        for bit in range(count):
            absent = 1 - (visited >> bit & 1)
            needed += absent * table.needs[bit]
            left_out += absent * data.visits[table.stops[bit], PRIZE]
        if _reach_onward(data, table, visited, left_out, table.latest - needed):
            for bit in range(count):
                ends = visit_end(data, table.stops[bit], table.soonest[table.stops[bit]])
                if not visited >> bit & 1 and ends + needed - table.needs[bit] <= table.latest:
                    table.spare[visited | 1 << bit, bit] = NEVER - ends


@step
def _reach_onward(data: ProblemData, table: SubsetTable, visited: int, left_out: int, latest: int) -> bool:
    """Scores the set and fills in `soonest`, from each last stop that is left in time. Is there any?"""
    soonest, alive = table.soonest, False
    for node in range(len(soonest)):
        soonest[node] = NEVER
    for last in range(len(table.stops) if visited else 1):
        here = table.stops[last] if visited else 0
        free = NEVER - table.spare[visited, last] if visited else data.depart
        if free <= latest:
            alive = True
            score = score_of(data, left_out, arrival(data, here, data.end, free))
            table.scores[visited] = min(table.scores[visited], score)
            slot, leaves = departure(data, free)
            row = data.travel[here * data.per_origin + slot * data.per_slot :]
            for node in range(len(soonest)):
                soonest[node] = min(soonest[node], leaves + row[node])
    return alive


@kernel
def trace_tours(data: ProblemData, table: SubsetTable, endings: Longs, count: int, tours: Longs) -> int:
    """Writes the best tours, each as its score and then its stops, and returns how many there are.

    An ending's score is that of the best tour that ends so, and its set holds the stops before it.
    """
    for found in range(len(tours)):
        best = _best_ending(endings[:count])
        tours[found, 0] = endings[best, SCORE]
        if endings[best, SCORE] == NO_TOUR:
            return found
        while endings[best, SET]:
            longer, count = count, _lengthen(data, table, endings, best, count)
            endings[best, SCORE] = NO_TOUR
            best = longer + _best_ending(endings[longer:count])
        endings[best, SCORE] = NO_TOUR
        pos = 1
        while endings[best, REST] >= 0:
            tours[found, pos] = endings[best, FIRST]
            best, pos = endings[best, REST], pos + 1
    return len(tours)


@step
def _best_ending(endings: Longs) -> int:
    best = 0
    for row in range(len(endings)):
        if endings[row, SCORE] < endings[best, SCORE]:
            best = row
    return best


@step
def _lengthen(data: ProblemData, table: SubsetTable, endings: Longs, ending: int, count: int) -> int:
    """Adds each ending that is one stop longer than this one."""
    before = endings[ending, SET]
    for bit in range(len(table.stops)):
        if table.spare[before, bit]:
            here, free, rest = table.stops[bit], NEVER - table.spare[before, bit], ending
            while endings[rest, REST] >= 0:
                stop, rest = endings[rest, FIRST], endings[rest, REST]
                here, free = stop, leg_end(data, here, stop, free)
            left_out = endings[ending, SCORE] // PER_PRIZE
            endings[count, SCORE] = score_of(data, left_out, arrival(data, here, data.end, free))
            endings[count, SET] = before ^ 1 << bit
            endings[count, FIRST] = table.stops[bit]
            endings[count, REST] = ending
            count += 1
    return count
