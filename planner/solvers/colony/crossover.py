"""What a follower makes of two trips: one of them, with some hours of the other's days put in.

It is selective route exchange (Nagata and Kobayashi, 2010), widened to a span of the day so that it also
serves a single tour. The stops that it drops or displaces are offered a place in the next forward pass.
"""

import numpy as np

from planner.solvers.colony.schedule import FREE, SIZE, TOTALS, tours_of
from planner.solvers.timing import Longs

WHOLE_DAY_RATE = 0.5  # of crossovers between trips of several days


def cross(base: Longs, donor: Longs, random: np.random.Generator) -> list[list[int]]:
    """An order for each day. A day of the donor goes into the day that shares most stops with it."""
    tours, given, days = tours_of(base), tours_of(donor), len(base)
    whole = days > 1 and random.random() < WHOLE_DAY_RATE
    ends = [route[FREE, 1 : route[TOTALS, SIZE] + 1] - route[FREE, 0] for route in (*base, *donor)]
    span = np.sort((0, 1) if whole else random.random(2)) * (1 + max(times.max(initial=0) for times in ends))
    cuts = [slice(*times.searchsorted(span)) for times in ends]
    pieces: dict[int, tuple[int, ...]] = {}
    for day in random.permutation(days)[: 1 + random.integers(days // 2 if whole else days)]:
        shared = {each: len(set(given[day]) & set(tours[each])) for each in range(days) if each not in pieces}
        pieces[max(shared, key=lambda each: (shared[each], each == day))] = given[day][cuts[days + day]]
    moved, orders = {stop for piece in pieces.values() for stop in piece}, []
    for day, tour in enumerate(tours):
        sides = (tour[: cuts[day].start], tour[cuts[day].stop :]) if day in pieces else (tour, ())
        before, after = ([stop for stop in side if stop not in moved] for side in sides)
        orders.append([*before, *pieces.get(day, ()), *after])
    return orders
