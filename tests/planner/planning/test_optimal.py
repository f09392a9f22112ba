"""Whole plans against answers that were found another way."""

import json
from itertools import pairwise, permutations
from random import Random

import pytest

from tests.planner.planning.tours import planned
from tests.planner.routing.reference import NO_WAY, earliest
from tests.random_timetables import clock, random_network
from tests.toy import seconds


def random_stops(random, count):
    stops = []
    for station in random.sample("BCDEF", count):
        opens = random.choice([0, 0, 0, random.randrange(8 * 60, 10 * 60) * 60])
        closes = random.choice([seconds("23:00")] * 2 + [random.randrange(9 * 60, 12 * 60) * 60])
        stops.append((station, random.choice([120, 600, 930]), opens, closes, random.random() < 0.2))
    return stops


def as_request(stops):
    return [
        {"station": station, "stay": f"{stay}s", "before": clock(closes), "required": required}
        | ({"after": clock(opens)} if opens else {})
        for station, stay, opens, closes, required in stops
    ]


def by_enumeration(network, stops, end, back_by):
    """(required stops, stops, -finish) of the best of all tours, each ridden with the reference search."""
    number = {station.name: index for index, station in enumerate(network.stations)}
    known = {}

    def arrival(origin, target, free):
        if free == NO_WAY:
            return NO_WAY
        key = number[origin], number[target], -(-free // 60) * 60
        return known[key] if key in known else known.setdefault(key, earliest(network, *key))

    found = []
    for tour in (tour for count in range(len(stops) + 1) for tour in permutations(stops, count)):
        here, free = "A", seconds("8:00")
        for station, stay, opens, closes, _ in tour:
            here, free = station, max(arrival(here, station, free), opens) + stay
            free = free if free <= closes else NO_WAY
        finish = free if end == "anywhere" else arrival(here, end, free)
        if finish <= back_by:
            found.append((sum(stop[4] for stop in tour), len(tour), -finish))
    return max(found, default=None)


def achieved(tour, stops):
    finish = seconds(f"{tour.finish:%H:%M:%S}")
    return (
        (sum(stops[v.stop][4] for v in tour.visits), len(tour.visits), -finish) if tour.reaches_end else None
    )


@pytest.mark.parametrize("seed", range(40))
def test_exact_brute_force_and_colony_agree_with_enumeration_on_random_timetables(seed):
    random = Random(seed)
    network, stops = random_network(random), random_stops(random, 4)
    end, back_by = random.choice(["A", "A", "anywhere", "F"]), seconds(random.choice(["10:00", "23:00"]))
    expected = by_enumeration(network, stops, end, back_by)
    for solver in ("exact", "brute-force", "colony", "auto"):
        tour = planned(network, as_request(stops), {"solver": solver}, end=end, back_by=clock(back_by))
        assert achieved(tour, stops) == expected
        assert all(a.end <= b.start and a.target.station == b.origin.station for a, b in pairwise(tour.legs))
        assert len(tour.visits) + len(tour.skipped) == len(stops)


@pytest.mark.parametrize("seed", range(5))
def test_any_start_is_as_short_as_the_best_of_every_minute(seed):
    random = Random(seed)
    network, stops = random_network(random), as_request(random_stops(random, 2))

    def merit(depart):
        tour = planned(network, stops, {"solver": "exact"}, depart=depart)
        return -sum(stops[visit.stop]["required"] for visit in tour.visits), -len(tour.visits), tour.duration

    every_minute = [merit(clock(start)) for start in range(seconds("7:40"), seconds("12:20"), 60)]
    # The one train at 5:00 is too early to be of use.
    assert merit("any") == min(every_minute)


@pytest.mark.parametrize("number", range(24))
def test_the_known_optima_finish_at_the_listed_second(number, shared, railbee, tmp_path):
    case = json.loads((shared / "cases/timetable-optima.json").read_text())[number]
    (tmp_path / "request.json").write_text(json.dumps(case["request"]))
    rules = ("--network", shared / "feeds" / case["feed"], "--walk-radius", 0, "--change-time", "2m")
    done = railbee("plan", "--file", tmp_path / "request.json", *rules, "--json")
    assert done.status == 0
    assert seconds(done.json["finish"][11:19]) == seconds(case["finish"]) % 86_400
    assert len(done.json["order"]) == len(case["request"]["stops"])
