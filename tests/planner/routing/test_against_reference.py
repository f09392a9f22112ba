from itertools import pairwise
from random import Random

import pytest

from planner.model.resolved import Location, Offset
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
def test_journeys_are_all_those_unbeaten_on_time_changes_and_walking(seed):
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
