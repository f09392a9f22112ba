import subprocess
import sys

import pytest

from planner.model import Closures, RiderProfile
from planner.places.access import locate, walks_from
from planner.places.gazetteer import gazetteer
from tests.cities import at, toy_city
from tests.folders import ROOT

RAILS = """
    Red: A 8:00, B 8:10, Z 8:30
    Green bus: S 8:00, Z 8:40
    station A 0,0
    station B 1200,0
    station S 400,400
    station Z 20000,0
"""
STREETS = RAILS + "street 0,0 400,0 1200,0 20000,0\nstreet 400,0 400,400\n"


def located(text, *names, **rider):
    city = toy_city(text)
    return city, locate(city, [gazetteer(city).resolve(name) for name in names], RiderProfile(**rider))


def offsets(city, location):
    """Rounded to 10 s, since positions are kept to the metre."""
    return {city.platforms[o.platform].id: (round(o.seconds, -1), o.mode) for o in location.offsets}


def test_every_station_in_reach_is_offered_and_only_rail_takes_two_minutes_more():
    city, (place,) = located(STREETS, at(400, 240))
    # At 80 m a minute: 640 m, 1,040 m and 160 m.
    assert offsets(city, place) == {"A": (600, "walk"), "B": (900, "walk"), "S": (120, "walk")}


def test_speed_and_the_longest_walk_are_the_riders():
    city, (place,) = located(STREETS, at(400, 240), walk_speed=3.6, max_walk=700)
    assert offsets(city, place) == {"A": (760, "walk"), "S": (160, "walk")}


def test_without_streets_a_walk_is_1_3_times_the_line():
    city, (place, a, b) = located(RAILS, at(0, -800), "A", "B")
    assert offsets(city, place)["A"] == (900, "walk")
    assert {link.target: round(link.metres, -1) for link in a.links} == {place.key: 1040, b.key: 1560}


def test_without_streets_stations_alone_are_walked_between_only_if_the_rider_sets_a_limit():
    assert located(RAILS, "A", "B")[1][0].links == ()
    assert len(located(RAILS, "A", "B", max_walk=1500)[1][0].links) == 1


def test_two_stations_have_a_street_walk_unless_the_network_links_them():
    _, (a, b) = located(STREETS, "A", "B")
    assert [(link.target, round(link.seconds, -1)) for link in a.links] == [(b.key, 900 + 240)]
    assert a.links[0][1:] == b.links[0][1:]
    assert located(STREETS + "walk A B 30", "A", "B")[1][0].links == ()


@pytest.mark.parametrize("step_free", [False, True])
def test_stored_walks_between_stations_equal_those_searched(klang_valley, step_free):
    names = gazetteer(klang_valley)
    matches = [
        names.resolve(name)
        for name in ("KLCC", "Raja Chulan", "Bukit Bintang", "Conlay", "Imbi", "Dang Wangi")
    ]

    def walks(max_walk):
        found = locate(klang_valley, matches, RiderProfile(max_walk=max_walk, step_free=step_free))
        return {(each.name, link) for each in found for link in each.links if link.metres <= 1600}

    assert len(walks(1200)) > 10
    assert walks(1200) == walks(3000)  # beyond what is stored


def test_a_plan_of_stations_searches_no_streets():
    code = (
        "import sys, railbee.cli.app as app; app.run(['plan', 'KLCC, Conlay, Imbi', '--date', '2027-03-09',"
        "'--depart', '9:00']); sys.exit('planner.places.streets.walks' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code], cwd=ROOT, capture_output=True).returncode == 0


def test_a_taxi_covers_the_last_mile_unless_it_is_refused():
    city, (place,) = located(STREETS, at(20000, 4000))
    # 5 minutes' wait, 5.6 km at 24 km/h, and 2 minutes to the platform.
    assert offsets(city, place) == {"Z": (pytest.approx((5 + 14 + 2) * 60, abs=60), "taxi")}
    assert located(STREETS, at(20000, 4000), taxi="never")[1][0].offsets == ()


def test_a_taxi_goes_all_the_way_only_if_that_is_short():
    _, (far, near, start) = located(STREETS, at(20000, 4000), at(16000, 4000), "A")
    assert [(link.target, link.mode, link.must_save) for link in far.links] == [(near.key, "taxi", 0)]
    assert start.links == ()


def test_with_taxi_ok_a_taxi_must_save_half_an_hour():
    _, (a, _) = located(STREETS, "A", "Z", taxi="ok")
    assert [(link.mode, link.must_save) for link in a.links] == [("taxi", 1800)]


@pytest.mark.parametrize("closures", [Closures(stations=frozenset({1})), Closures(lines=frozenset({0}))])
def test_an_avoided_station_is_not_in_reach(closures):
    city, (place,) = located(STREETS, at(2400, 0), closures=closures)
    assert "B" not in offsets(city, place)
    assert {mode for _, mode in offsets(city, place).values()} == {"taxi"}


def test_walks_from_a_station_count_the_way_out_and_in():
    city = toy_city(STREETS)
    found = {city.platforms[o.platform].id: round(o.seconds, -1) for o in walks_from(city, 0, RiderProfile())}
    assert found == {"S": 120 + 600, "B": 120 + 900 + 120}


def test_a_link_that_the_map_lacks_goes_before_its_streets(klang_valley):
    names = gazetteer(klang_valley)
    mall, station = locate(
        klang_valley, [names.resolve("The Exchange TRX"), names.resolve("TRX")], RiderProfile()
    )
    assert min(offset.metres for offset in mall.offsets) == station.links[0].metres == 200


def test_a_place_out_of_reach_has_no_way_to_it(klang_valley):
    names = gazetteer(klang_valley)
    hills, start = locate(
        klang_valley, [names.resolve("Genting"), names.resolve("Gombak")], RiderProfile(taxi="ok")
    )
    assert hills.offsets == hills.links == start.links == ()
    assert "Genting Highlands is out of reach" in hills.out_of_reach
