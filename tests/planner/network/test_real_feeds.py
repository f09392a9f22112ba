"""Sixteen real feeds. Every ride is checked against the feed's own tables."""

from datetime import date
from itertools import pairwise
from random import Random

import pytest

from planner.network.loading import load_network
from planner.network.summary import summarise
from tests.planner.network.raw_feed import RawFeed

A_DAY_IT_RUNS = {
    "bart": "2023-04-05",
    "caltrain": "2023-09-27",
    "delhi-metro": "2025-06-04",
    "hyderabad-metro": "2026-12-23",
    "kobe-subway": "2017-09-06",
    "ktmb-2025-11": "2025-11-26",
    "ktmb-2026-06": "2026-06-10",
    "ktmb-2026-08": "2026-08-05",
    "mexico-city": "2019-06-05",
    "nyc-subway-trimmed": "2018-06-27",
    "rapid-rail-kl-2025-06": "2025-06-18",
    "rapid-rail-kl-2026-08": "2026-12-22",
    "romania-rail": "2026-12-09",
    "sao-paulo-subset": "2019-06-05",
    "washington-metro": "2026-04-29",
}
# A day is too short for random stops on a national network, so these keep to one region.
KOMUTER = ["19100", "50600", "17800", "18500", "18900", "50400"]
REGIONS = {"ktmb": KOMUTER, "romania": ["10017", "30421", "30524", "30548", "30550", "30615"]}
# Some of Caltrain's stations are served at weekends alone, and on weekdays some of Delhi's in one direction.
REGIONS["caltrain"] = ["san_francisco", "palo_alto", "belmont", "redwood_city", "sunnyvale", "22nd_street"]
REGIONS["delhi"] = ["50", "1", "21", "68", "121", "160"]


def test_no_feed_is_left_out(shared):
    assert {path.stem for path in (shared / "feeds").glob("*.zip")} == {*A_DAY_IT_RUNS, "spec-sample"}


@pytest.mark.parametrize(("name", "day"), A_DAY_IT_RUNS.items())
def test_a_five_stop_tour_rides_only_what_the_feed_offers(shared, plan, name, day):
    path = shared / "feeds" / f"{name}.zip"
    ids = REGIONS.get(name.split("-")[0]) or [s.id for s in Random(1).sample(load_network(path).stations, 6)]
    start, *stops = (f"id:{stop}" for stop in ids)
    request = {"start": start, "stops": stops, "date": day, "depart": "6:30", "stay": "10m"}
    outcome = plan(path, request, "--headway", "exact", "--solver", "exact")
    assert (outcome.status, len(outcome.json["order"])) == (0, 5), outcome.json["skipped"]
    legs = outcome.json["legs"]
    rides = [leg for leg in legs if leg["kind"] == "ride"]
    assert len(rides) >= 5
    raw = RawFeed(path, {ride["trip_id"] for ride in rides})
    for ride in rides:
        raw.check(ride, date.fromisoformat(day))
    for before, after in pairwise(legs):
        assert before["end"] <= after["start"] and before["to"]["station"] == after["from"]["station"]


def test_the_specifications_sample_has_no_rail_but_its_buses_can_be_imported(shared, railbee, journey):
    path = shared / "feeds" / "spec-sample.zip"
    outcome = railbee("plan", "Bullfrog, Amargosa Valley", "--network", path)
    assert (outcome.status, "has no rail lines, only bus" in outcome.err) == (2, True)
    assert railbee("import", path, "--name", "desert", "--modes", "bus").status == 0
    legs = journey("desert", "id:BEATTY_AIRPORT", "id:BULLFROG", date="2007-06-06")
    assert legs == "AB1 BEATTY_AIRPORT 08:00 BULLFROG 08:10"


@pytest.mark.parametrize(
    ("name", "pieces"), [("mexico-city", 13), ("sao-paulo-subset", 11), ("delhi-metro", 2)]
)
def test_derived_walks_join_what_the_feed_leaves_in_pieces(shared, name, pieces):
    bare = load_network(shared / "feeds" / f"{name}.zip", 0)
    assert [len(summarise(bare, [], radius)["parts"]) for radius in (0, 400)] == [pieces, 1]
