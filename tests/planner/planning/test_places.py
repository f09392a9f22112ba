"""Door to door, in a town on one straight street. At 4.8 km/h a walk covers 80 m a minute."""

import json
import random

import pytest

from planner.formats.plan_file import plan_from_json
from planner.model import Ride, Walk
from planner.network.nearby import with_walks
from railbee import describe, simulate, to_json
from tests.cities import at, toy_city
from tests.planner.planning.tours import planned, shuttle

TOWN = toy_city(
    shuttle("Red", "ABC", 5, every=30)
    + """
    station A 0,0
    station B 4000,0
    station C 8000,0
    street -1000,0 0,0 4000,0 8000,0 12000,0
    hotel Grand Lodge 400,0
    museum Old Mint 4800,0 Tu-Su 10:00-17:00
    museum Clock House 4960,0
    attraction Far Zoo 11000,0
    """
)


def from_hotel(stops=(), **fields):
    return planned(TOWN, stops, **{"start": "Grand Lodge", "depart": "9:20", "stay": None} | fields)


def minutes(plan):
    """To the nearest minute, since a position is only good to a metre."""
    return [
        (getattr(leg, "mode", leg.kind), leg.target.name, round(leg.duration.total_seconds() / 60))
        for leg in plan.legs
    ]


def test_the_walks_count_with_two_minutes_for_each_platform():
    plan = from_hotel(end="Old Mint")
    assert minutes(plan) == [("walk", "A", 5 + 2), ("rail", "B", 5), ("walk", "Old Mint", 2 + 10)]
    assert f"{plan.legs[1].start:%H:%M}" == "09:30"
    assert f"{from_hotel(end='Old Mint', depart='9:24').legs[1].start:%H:%M}" == "10:00"


def test_two_places_are_two_visits_with_a_straight_walk_between_them():
    plan = from_hotel(["Old Mint", "Clock House"], stay="30m", keep_order=True)
    assert minutes(plan)[3:6] == [
        ("visit", "Old Mint", 30),
        ("walk", "Clock House", 2),
        ("visit", "Clock House", 30),
    ]
    assert (plan.order, plan.places) == (("B", "B"), ("Old Mint", "Clock House"))
    assert [visit.hours_source for visit in plan.visits] == ["place", "kind"]
    assert f"{plan.visits[0].start:%H:%M}" == "10:00"


def test_the_request_s_times_go_before_the_known_hours_with_a_note():
    plan = from_hotel([{"place": "Old Mint", "after": "18:00", "stay": "30m"}])
    assert (f"{plan.visits[0].start:%H:%M}", plan.visits[0].hours_source) == ("18:00", "request")
    assert any("open only 10:00–17:00" in note for note in plan.notes)


def test_a_slower_walker_takes_longer_and_a_short_limit_calls_for_a_taxi():
    assert minutes(from_hotel(end="Old Mint", walk_speed=2.4, max_walk="30m"))[0] == ("walk", "A", 10 + 2)
    assert minutes(from_hotel(end="Old Mint", max_walk="8m"))[-1][0] == "taxi"


def test_a_place_with_no_station_near_gets_a_taxi_or_is_left_out():
    plan = from_hotel(["Far Zoo"], stay="1h")
    assert [leg.target.name for leg in plan.legs if isinstance(leg, Ride) and leg.is_taxi] == ["Far Zoo", "C"]
    assert "estimate from the distance" in describe(plan)
    (skipped,) = from_hotel(["Far Zoo"], taxi="never").skipped
    assert (skipped.name, skipped.station) == ("Far Zoo", "C") and "no taxi" in skipped.reason


def test_without_streets_a_walk_is_longer_than_the_straight_line_and_says_so():
    bare = toy_city(shuttle("Red", "AB", 5) + "station A 0,0\nstation B 4000,0")
    plan = planned(bare, start=at(0, 800), end="B")
    assert minutes(plan)[0] == ("walk", "A", 13 + 2)
    assert any("1.3 times" in note for note in plan.notes)


def test_the_json_names_places_beside_their_stations_and_comes_back_whole():
    plan = from_hotel([{"place": name, "stay": "20m"} for name in ("Old Mint", "Far Zoo")])
    document = json.loads(json.dumps(to_json(plan)))
    assert {key: document["from"][key] for key in ("name", "station", "kind")} == {
        "name": "Grand Lodge",
        "station": "A",
        "kind": "hotel",
    }
    assert {leg["kind"] for leg in document["legs"]} == {"walk", "ride", "visit"}
    saved = plan_from_json(document)
    assert saved == plan
    assert simulate(saved, TOWN, runs=1, noise=False).finish.p50 == plan.finish


def test_time_to_spare_before_a_rare_train_is_shown_at_the_place():
    # Free at 10:25, and 12 minutes from a train at 11:05. That leaves 28, less 5 and a fifth of the walk.
    words = describe(from_hotel([{"place": "Old Mint", "stay": "25m"}]))
    assert "Stay 45 min, until 10:45" in words and "includes 20 min to spare" in words


def test_a_walk_has_a_link_with_both_its_ends():
    plan = from_hotel(end="Old Mint")
    walk = plan.legs[-1]
    assert isinstance(walk, Walk)
    assert f"destination={walk.target.lat:.5f},{walk.target.lon:.5f}&travelmode=walking" in describe(plan)


@pytest.mark.parametrize("seed", range(10))
def test_exact_equals_enumeration_and_the_simulator_in_a_random_town(seed):
    rng = random.Random(seed)
    grid = range(0, 3001, 500)
    streets = "".join(
        f"street {' '.join(f'{x},{y}' for x in grid)}\n" for y in grid if y == 0 or rng.random() < 0.7
    )
    streets += "".join(f"street {' '.join(f'{x},{y}' for y in grid)}\n" for x in grid)
    stations = "".join(
        f"station {name} {rng.choice(grid)},{y}\n" for name, y in zip("ABCD", grid[::2], strict=True)
    )
    lines = shuttle("Red", "ABCD", 3, every=rng.randint(7, 25)) + shuttle("Blue", "AD", 6, every=35)
    town = toy_city(lines + stations + streets)
    hours = ["24/7", "09:00-10:30,12:00-15:00", "08:00-09:30,10:15-11:00,14:00-16:00", "11:00-13:00"]
    stops = [
        {
            "place": at(rng.choice(grid), rng.randrange(3000)),
            "stay": rng.randint(5, 45),
            "hours": rng.choice(hours),
        }
        for _ in range(5)
    ]
    rider = {
        "max_walk": rng.choice([8, 15, 20]),
        "taxi": rng.choice(["needed", "never", "ok"]),
        "back_by": "15:00",
    }
    exact, every = (planned(town, stops, {"solver": solver}, **rider) for solver in ("exact", "brute-force"))
    assert (len(exact.visits), exact.finish) == (len(every.visits), every.finish)
    report = simulate(exact, town, runs=1, noise=False)
    assert (report.finish.p50, report.faults) == (exact.finish, ())


def test_coordinates_go_by_their_label_and_a_station_s_stay_is_said():
    plan = from_hotel([{"place": at(4400, 0), "label": "Client"}, "Old Mint", "C"], keep_order=True)
    assert plan.places == ("Client", "Old Mint", "C")
    assert "the usual stay at each place · 30 min at each station" in describe(plan)


def test_an_end_that_is_closed_on_arrival_gets_a_note():
    early, in_time = (from_hotel(end="Old Mint", depart=time).notes for time in ("9:20", "9:50"))
    assert any("closed when you arrive: it is open 10:00–17:00" in note for note in early)
    assert not any("closed" in note for note in in_time)


def test_a_walk_between_two_bus_stops_has_no_stairs():
    lines = "One bus: A 8:00, B 8:10\nTwo bus: C 8:14, D 8:30\nTwo bus: C 8:44, D 9:00\n"
    town = toy_city(
        lines + "station A 0,0\nstation B 3000,0\nstation C 3200,0\nstation D 7000,0\nstreet 0,0 7000,0"
    )
    # 1.3 times 200 m is 3.25 minutes, in time for the first bus. With the stairs of a station it is 5.
    assert f"{planned(with_walks(town, 400), end='D').finish:%H:%M}" == "08:30"
