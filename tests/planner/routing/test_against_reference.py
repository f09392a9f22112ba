from dataclasses import replace
from itertools import pairwise, product
from random import Random

import pytest

from planner.model.resolved import Link, Location, Offset
from planner.model.seconds import NEVER
from planner.routing.journey import RideHop, Rules
from planner.routing.timetable_router import timetable_router
from planner.routing.typical_router import typical_router
from tests.planner.routing import reference
from tests.random_timetables import random_network
from tests.toy import DAY, seconds, toy_network

STARTS = range(seconds("7:50"), seconds("12:30"), 60)
HORIZON = seconds("23:00")


def case(seed):
    random = Random(seed)
    network = random_network(random)
    rules = Rules(("half", "full", "exact")[seed % 3], random.choice([0, 120, 300]))
    return random, network, rules, timetable_router(network, DAY, DAY, rules)


def ends_of(random, network):
    """Every station and three places, as the reference takes them."""
    near = (random.sample(range(len(network.platforms)), random.randint(1, 3)) for _ in range(3))
    return [*range(len(network.stations)), *({p: random.randint(30, 900) for p in each} for each in near)]


def location(end):
    if isinstance(end, int):
        return Location("station", 0, 0, end)
    return Location(
        "place",
        hash(tuple(end.items())),
        0,
        0,
        tuple(Offset(*offset) for offset in end.items()),
        kind="hotel",
    )


@pytest.mark.parametrize("seed", range(45))
def test_a_table_by_the_minute_holds_the_earliest_arrivals(seed):
    random, network, rules, router = case(seed)
    ends = ends_of(random, network)
    origin = random.choice(ends)
    table = router.travel(location(origin), [*map(location, ends)], STARTS, HORIZON)
    for slot in random.sample(range(len(STARTS)), 5):
        expected = [reference.earliest(network, origin, to, STARTS[slot], *rules[:2]) for to in ends]
        assert [STARTS[slot] + t if t < NEVER else reference.NO_WAY for t in table[slot].tolist()] == expected


@pytest.mark.parametrize("seed", range(100, 130))
def test_leaving_later_never_arrives_sooner(seed):
    random, network, _, router = case(seed)
    locations = [*map(location, ends_of(random, network))]
    for origin in locations:
        for column in router.travel(origin, locations, STARTS, HORIZON).T.tolist():
            arrivals = [min(start + travel, NEVER) for start, travel in zip(STARTS, column, strict=True)]
            assert arrivals == sorted(arrivals)


@pytest.mark.parametrize("seed", range(200, 245))
def test_journeys_are_all_those_unbeaten_on_time_and_effort(seed):
    random, network, rules, router = case(seed)
    for _ in range(12):
        origin, target = random.sample(ends_of(random, network), 2)
        start = random.choice(STARTS[:150])
        (found,) = router.journeys(location(origin), [location(target)], start, HORIZON)
        assert [j[:3] for j in found] == reference.journeys(network, origin, target, start, *rules[:2])
        for journey in found:
            hops = journey.hops()
            assert all(a.end <= b.start for a, b in pairwise(hops))
            assert start <= hops[0].start
            assert hops[-1].end == journey.arrival
            assert max(sum(isinstance(hop, RideHop) for hop in hops) - 1, 0) == journey.changes


def test_typical_times_take_the_best_offsets():
    network = toy_network("Red every 10 6:00-23:00: A 0:00, B 0:04, C 0:10, D 0:12")
    home, office = location({0: 60, 1: 200}), location({2: 400, 3: 100})
    ((journey,),) = typical_router(network, Rules()).journeys(home, [office], 0, HORIZON)
    assert [(hop.start, hop.end) for hop in journey.hops()] == [(0, 200), (500, 980), (980, 1080)]
    assert journey[:3] == (1080, 0, 300)


@pytest.mark.parametrize("seed", range(400, 412))
def test_on_a_metro_of_headways_alone_no_change_that_helps_is_left_out(seed):
    random, rows = Random(seed), []
    for line in "PQR":
        names = [f"{name}.{line}" for name in random.sample("ABCDEFG", 4)]
        for way, hours in product((names, names[::-1]), ("every 4 6:00-9:00", "every 9 9:00-12:00")):
            flags = ["", " noboard" * (seed % 3 == 0), " noalight" * (seed % 4 == 0), ""]
            rows.append(
                f"{line} {hours}: " + ", ".join(f"{s} 0:{3 * at:02}{flags[at]}" for at, s in enumerate(way))
            )
    network, start = toy_network("\n".join(rows)), random.choice(STARTS[40:90])
    stations = range(len(network.stations))
    for origin in stations:
        (row,) = timetable_router(network, DAY, DAY, Rules()).travel(
            location(origin), [*map(location, stations)], range(start, start + 1), HORIZON
        )
        expected = [reference.earliest(network, origin, target, start) for target in stations]
        assert [start + t if t < NEVER else reference.NO_WAY for t in row.tolist()] == expected


@pytest.mark.parametrize("seed", range(500, 520))
def test_the_last_start_is_the_last_that_a_full_table_has_in_time(seed):
    random, network, _, router = case(seed)
    connections = router.among(tuple(map(location, ends_of(random, network))))
    lazy, full = (connections.table(STARTS, HORIZON) for _ in range(2))
    full.fill()
    for _ in range(30):
        (origin, target), arrive_by = random.sample(range(9), 2), random.randrange(STARTS[0], STARTS[-1])
        in_time = [
            at for at, start in enumerate(STARTS) if start + full.seconds(origin, at, target) <= arrive_by
        ]
        assert lazy.last_slot(origin, target, arrive_by) == max(in_time, default=-1)
    assert (lazy.travel <= full.travel).all()


@pytest.mark.parametrize(
    ("start", "arrives"),
    [("7:40", "8:00"), ("7:55", "8:21"), ("8:20", "8:40"), ("8:59", "9:21")],
)
def test_a_taxi_leaves_once_it_saves_enough(start, arrives):
    # The trains take 30 minutes and the taxi 20, so it saves half an hour from 20 minutes before a train.
    network = toy_network("Red: A 8:00, B 8:30\nRed: A 9:00, B 9:30")
    there = location(1)
    here = replace(location(0), links=(Link(there.key, 1200, 9000, "taxi", 1800),))
    connections, start = timetable_router(network, DAY, DAY, Rules()).among((here, there)), seconds(start)
    journey = connections.journeys(0, 1, start, HORIZON)[0]
    assert (journey.arrival, journey.hops()[0].mode) == (seconds(arrives), "taxi")
    assert start + connections.table(range(start, start + 1), HORIZON).seconds(0, 0, 1) == journey.arrival


def test_a_taxi_that_saves_too_little_is_not_taken():
    network, there = toy_network("Red every 10 6:00-23:00: A 0:00, B 0:44"), location(1)
    here = replace(location(0), links=(Link(there.key, 1200, 9000, "taxi", 1800),))
    for router in (timetable_router(network, DAY, DAY, Rules()), typical_router(network, Rules())):
        ((journey,),) = router.journeys(here, [there], seconds("8:00"), HORIZON)
        assert journey.arrival == seconds("8:49")
