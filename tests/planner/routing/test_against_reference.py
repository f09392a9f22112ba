from itertools import pairwise
from random import Random

import pytest

from planner.model.seconds import NEVER
from planner.routing.journey import RideHop, Rules
from planner.routing.profile_cache import ProfileCache
from planner.routing.timetable_router import timetable_router
from tests.planner.routing import reference
from tests.random_timetables import random_network
from tests.toy import DAY, seconds

STARTS = range(seconds("7:50"), seconds("12:30"), 60)
HORIZON = seconds("23:00")


def case(seed):
    random = Random(seed)
    network = random_network(random)
    rules = Rules(("half", "full", "exact")[seed % 3], random.choice([0, 120, 300]))
    return random, network, rules, timetable_router(network, DAY, DAY, rules)


@pytest.mark.parametrize("seed", range(45))
def test_a_table_by_the_minute_holds_the_earliest_arrivals(seed):
    random, network, rules, router = case(seed)
    stations = range(len(network.stations))
    origin = random.choice(stations)
    table = router.sweep(origin, stations, STARTS, HORIZON)
    for slot in random.sample(range(len(STARTS)), 5):
        expected = [reference.earliest(network, origin, to, STARTS[slot], *rules[:2]) for to in stations]
        assert [STARTS[slot] + t if t < NEVER else reference.NO_WAY for t in table[slot].tolist()] == expected


@pytest.mark.parametrize("seed", range(100, 130))
def test_leaving_later_never_arrives_sooner(seed):
    _, network, _, router = case(seed)
    for origin in range(len(network.stations)):
        for column in router.travel(origin, range(len(network.stations)), STARTS, HORIZON).T.tolist():
            arrivals = [min(start + travel, NEVER) for start, travel in zip(STARTS, column, strict=True)]
            assert arrivals == sorted(arrivals)


@pytest.mark.parametrize("seed", range(300, 315))
def test_a_station_that_is_asked_about_often_is_swept_no_more_and_gives_the_same_times(seed):
    random, network, _, router = case(seed)
    swept = []

    def sweep(*query):
        swept.append(query)
        return router.sweep(*query)

    kept = ProfileCache(sweep, len(network.stations), range(0, seconds("25:00"), 60))
    for _ in range(10):
        first, last = sorted(random.sample(range(len(STARTS)), 2))
        query = 1, random.choices(range(len(network.stations)), k=4), STARTS[first : last + 1], STARTS[last]
        assert kept.travel(*query).tolist() == router.sweep(*query).tolist()
    assert len(swept) == 3


@pytest.mark.parametrize("seed", range(200, 245))
def test_journeys_are_all_those_unbeaten_on_time_changes_and_walking(seed):
    random, network, rules, router = case(seed)
    for _ in range(12):
        origin, target = random.sample(range(len(network.stations)), 2)
        start = random.choice(STARTS[:150])
        (found,) = router.journeys(origin, [target], start, HORIZON)
        assert [j[:3] for j in found] == reference.journeys(network, origin, target, start, *rules[:2])
        for journey in found:
            hops = journey.hops()
            assert all(a.end <= b.start for a, b in pairwise(hops))
            assert start <= hops[0].start
            assert hops[-1].end == journey.arrival
            assert max(sum(isinstance(hop, RideHop) for hop in hops) - 1, 0) == journey.changes
