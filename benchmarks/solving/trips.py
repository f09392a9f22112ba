"""Seeded trips of several days in Kuala Lumpur, each day from 09:00 to 21:00."""

import dataclasses
from datetime import time, timedelta
from random import Random

from benchmarks.solving.timetables import KLANG_VALLEY_DAY, central_stations, network_of, whole_day
from planner.model import HOUR, USUAL, Request, Stop
from planner.solvers.problem import ALWAYS, Problem

SIZES = (40, 3), (40, 3), (40, 3), (30, 2), (60, 4), (30, 4), (40, 5), (80, 7)  # stops and days
PRIORITIES = 1, 1, 2, 3, 5
HOTELS = "Traders Hotel", "Majestic Hotel", "KL Sentral", "Bukit Bintang"
CENTRE, REACH = (3.14, 101.69), 0.12  # degrees
OPENING_HOURS = (
    ((0, 24),),
    ((9, 17),),
    ((10, 22),),
    ((9, 12.5), (14, 17)),
    ((7, 12),),
    ((17, 23),),
    ((10, 18),),
)


def size_of(number: int) -> tuple[int, int]:
    """Two in a row are alike, so that the even ones and the odd ones have the same sizes."""
    return SIZES[number // 2 % len(SIZES)]


def request_of_places(number: int) -> Request:
    """40 of the city's curated places over 3 days, with their own hours and usual stays."""
    random = Random(f"places {number}")
    names = [
        mark.name
        for mark in network_of().landmarks
        if mark.lat and mark.lon and not mark.out_of_reach
        if max(abs(mark.lat - CENTRE[0]), abs(mark.lon - CENTRE[1])) < REACH
    ]
    stops = tuple(Stop(name, priority=random.choice(PRIORITIES)) for name in random.sample(names, 40))
    first = KLANG_VALLEY_DAY + timedelta(random.randrange(28))
    return Request(
        random.choice(HOTELS), stops, date=first, depart=time(9), back_by=time(21), stay=USUAL, days=3
    )


def of_places(number: int) -> tuple[Problem, ...]:
    request, network = request_of_places(number), network_of()
    dates = (request.date + timedelta(day) for day in range(request.days))
    return tuple(whole_day(dataclasses.replace(request, date=d, days=1), network).problem for d in dates)


def of_stations(number: int) -> tuple[Problem, ...]:
    """Central stations, with drawn stays and hours.

    One stop in four is closed on one day. Some are pinned, required, or matter more than the rest.
    """
    random, network, (size, count) = Random(f"trip {number}"), network_of(), size_of(number)
    start, *central = (f"id:{station.id}" for station in central_stations(network)[: max(70, size + 10)])
    stays = (timedelta(minutes=random.choice((20, 30, 45, 60, 90))) for _ in range(size))
    stops = tuple(
        Stop(name, stay, required=random.random() < 0.05)
        for name, stay in zip(random.sample(central, size), stays, strict=True)
    )
    hours, priorities = random.choices(OPENING_HOURS, k=size), random.choices(PRIORITIES, k=size)
    closed_on = [random.randrange(4 * count) for _ in stops]
    pins = [random.randrange(count) if random.random() < 0.05 else None for _ in stops]
    days = []
    for day in range(count):
        date = KLANG_VALLEY_DAY + timedelta(day)
        problem = whole_day(
            Request(start, stops, date=date, depart=time(9), back_by=time(21)), network
        ).problem
        midnight = problem.depart - 9 * HOUR
        periods = [
            tuple(
                (max(0, midnight + int(a * HOUR)), midnight + int(b * HOUR))
                for a, b in each
                if closed != day and pin in (None, day)
            )
            for each, closed, pin in zip(hours, closed_on, pins, strict=True)
        ]
        days.append(dataclasses.replace(problem, periods=(ALWAYS, *periods), priorities=(0, *priorities)))
    return tuple(days)
