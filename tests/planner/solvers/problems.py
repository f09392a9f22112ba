"""Problems for the solvers' tests: written by hand, or drawn from a seed."""

import dataclasses
import math
from itertools import permutations

import numpy as np

from planner.model.seconds import NEVER
from planner.solvers.problem import ALWAYS, LAST_STOP, Problem


def fixed(matrix, **changes):
    """A problem on a matrix, with no stays and no opening hours unless they are given."""
    nodes = len(matrix)
    stays = np.array(changes.pop("stays", [0] * nodes), np.int32)
    hours = zip(changes.pop("opens", [0] * nodes), changes.pop("closes", [NEVER - 1] * nodes), strict=True)
    return Problem(
        travel=np.array(matrix, np.int32)[:, None, :],
        slot_s=0,
        required=np.isin(np.arange(nodes), changes.pop("required", [])),
        names=tuple(map(str, range(nodes))),
        stays=stays,
        periods=changes.pop("periods", tuple((period,) for period in hours)),
        **changes,
    )


def timetable_travel(random, nodes, slots, running=1.0):
    """A train runs between two nodes every few minutes, until the table ends."""
    places = random.uniform(0, 1500, (nodes, 2))
    rides = np.linalg.norm(places[:, None] - places, axis=2).astype(int) + random.integers(
        30, 200, (nodes,) * 2
    )
    headways = random.integers(1, 20, (nodes, 1, nodes))
    waits = (random.integers(0, 20, (nodes, 1, nodes)) - np.arange(slots)[:, None]) % headways
    travel = waits * 60 + rides[:, None, :]
    runs = (np.arange(slots)[:, None] * 60 + travel < slots * 60) & (
        random.random((nodes, 1, nodes)) < running
    )
    return np.where(runs, travel, NEVER).astype(np.int32)


def drawn(seed, stops, roomy=False):
    """Any mix of timetable, hours, required stops, gaps, deadline and end. If roomy, every order fits."""
    random = np.random.default_rng(seed)
    end = [0, LAST_STOP, stops + 1][random.integers(3)]
    nodes = stops + 1 + (end > 0)
    minutes = (stops + 1) * (70 if roomy else int(random.integers(12, 50)))
    travel = timetable_travel(random, nodes, minutes, 1.0 if roomy else random.choice([1.0, 1.0, 0.7]))
    slot_s = 60 if roomy or random.random() < 0.7 else 0
    is_stop = (np.arange(nodes) > 0) & (np.arange(nodes) != end)
    has_hours = is_stop & (random.random(nodes) < (0 if roomy else random.choice([0, 0.3, 0.8])))
    opens = random.integers(0, minutes * 40, nodes)
    stays = (is_stop * random.integers(120, 900, nodes)).astype(np.int32)
    closes = np.where(has_hours, opens + random.integers(600, 5000, nodes), NEVER - 1)
    return Problem(
        travel=travel if slot_s else travel[:, :1].copy(),
        slot_s=slot_s,
        stays=stays,
        periods=tuple(
            (period,) for period in zip((has_hours * opens).tolist(), closes.tolist(), strict=True)
        ),
        required=is_stop & (random.random(nodes) < 0.25),
        names=tuple(map(str, range(nodes))),
        end=end,
        depart=int(random.integers(0, 600)),
        deadline=NEVER - 1 if roomy or random.random() < 0.5 else minutes * 50,
    )


def with_split_hours(problem, seed, priorities=None):
    """The same with priorities, and up to three periods, in no order, for most stops. Some are closed."""
    random, span = np.random.default_rng(seed), 2000 * len(problem.names)
    periods = list(problem.periods)
    for stop in problem.stops:
        count = random.choice(5, p=[0.07, 0.13, 0.3, 0.2, 0.3])
        opens = random.integers(0, span, count).tolist()
        periods[stop] = (
            ALWAYS if count == 4 else tuple((at, at + int(random.integers(500, 4000))) for at in opens)
        )
    priorities = priorities or random.choice([1, 1, 2, 3, 5, 1000], len(periods)).tolist()
    return dataclasses.replace(problem, periods=tuple(periods), priorities=tuple(priorities[: len(periods)]))


def drawn_trip(seed, stops, days):
    """Days with their own timetables and hours, and pins. The last day may have an end of its own."""
    random = np.random.default_rng(seed)
    end = [0, LAST_STOP, stops + 1][random.integers(3)]
    priorities = random.choice([1, 1, 2, 3, 5, 1000], stops + 2).tolist()
    stays, required = random.integers(120, 1500, stops + 2), random.random(stops + 2) < 0.2
    problems = []
    for day in range(days):
        last = end if day == days - 1 else 0
        nodes, minutes = stops + 1 + (last > 0), int(random.integers(20, 70)) * (stops // days + 2)
        is_stop = (np.arange(nodes) > 0) & (np.arange(nodes) != last)
        problem = Problem(
            travel=timetable_travel(random, nodes, minutes, random.choice([1.0, 1.0, 0.8])),
            slot_s=60,
            stays=(is_stop * stays[:nodes]).astype(np.int32),
            required=is_stop & required[:nodes],
            names=tuple(map(str, range(nodes))),
            periods=(ALWAYS,) * nodes,
            priorities=tuple(priorities[:nodes]),
            end=last,
            depart=int(random.integers(0, 600)),
            deadline=minutes * 55,
        )
        problems.append(with_split_hours(problem, [seed, day], priorities) if seed % 2 else problem)
    return problems, [int(random.integers(days)) if random.random() < 0.2 else None for _ in range(stops)]


def ridden(problem, tour):
    """The finish by the rules as `Problem` states them, sharing none of its arithmetic."""
    here, now = 0, problem.depart
    for node in (*tour, problem.end):
        if node not in (LAST_STOP, here):
            slot = 0
            if problem.slot_s:
                slot = math.ceil(now / problem.slot_s)
                now = slot * problem.slot_s
            if slot >= problem.travel.shape[1]:
                return NEVER
            now += int(problem.travel[here, slot, node])
        if node != problem.end:
            stay = int(problem.stays[node])
            ends = [
                max(now, opens) + stay
                for opens, closes in problem.periods[node]
                if max(now, opens) + stay <= closes
            ]
            if not ends:
                return NEVER
            here, now = node, min(ends)
    return now if now <= problem.deadline else NEVER


def every_tour(problem):
    """Those that fit, best first."""
    stops = problem.stops
    tours = (tour for size in range(len(stops) + 1) for tour in permutations(stops, size))
    return sorted((tour for tour in tours if ridden(problem, tour) < NEVER), key=problem.rank)


def scattered(seed, nodes, symmetric=True):
    """A matrix of distances in a square; if not symmetric, each with a random surcharge."""
    random = np.random.default_rng(seed)
    places = random.uniform(0, 1000, (nodes, 2))
    distances = np.linalg.norm(places[:, None] - places, axis=2).round().astype(np.int64)
    return distances if symmetric else distances + random.integers(0, 300, (nodes, nodes))


def length(matrix, ring):
    return int(np.asarray(matrix)[ring, np.roll(ring, -1)].sum())
