"""Real feeds. Every ride is checked against the feed's own tables."""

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


# By feed: a journey, and what the plan must say of it.
MORE = {
    "amtrak": ("from Los Angeles to San Diego", "2025-06-10", "8:00", "08:10  Pacific Surfliner"),
    "corsica": ("from Bastia to Ajaccio", "2025-11-12", "6:00", "20 stops to Aiacciu"),
    "db-fernverkehr": ("from Frankfurt Hbf to Köln Hbf", "2019-03-12", "8:00", "Start at Frankfurt(Main)Hbf"),
    "hk-highspeed": ("from Hong Kong West Kowloon to Futian", "2026-01-27", "8:00", "Arrive at 福田"),
    "kochi": ("from Aluva to Edapally", "2026-01-27", "8:00", "Arrive at Edapally"),
    "ktmb-komuter-2026-11": ("from KL Sentral to Serdang", "2026-11-25", "15:00", "Seremban Line"),
    "lirr": ("from Penn Station to Mineola", "2025-06-10", "23:58", "00:40  Arrive at Mineola"),
    "north-macedonia": ("from Skopje to Veles", "2026-03-11", "6:00", "Arrive at Велес"),
    "porto-alegre-rail": ("from id:MR to id:NH", "2019-05-13", "8:00", "LINHA1"),
    "singapore": ("Bugis to NS22", "2019-03-12", "8:00", "Arrive at Orchard"),
    "slovakia": ("from Trnava to Nitra", "2025-03-11", "13:00", "REX 1809"),
    "trenitalia-france": ("from id:10007 to id:10006", "2026-02-04", "6:00", "Arrive at Lyon-Part-Dieu"),
    "via-rail": ("from Toronto to Ottawa", "2024-11-08", "8:00", "Arrive at Ottawa"),
}
BUSES = {"porto-alegre-bus", "rapid-bus-feeder-2026-08", "rapid-bus-kl-2026-08"}


def test_no_further_feed_is_left_out(shared):
    assert {path.stem for path in (shared / "feeds/more").glob("*.zip")} == {*MORE, *BUSES}


@pytest.mark.parametrize("name", MORE)
def test_an_imported_feed_plans_a_journey_that_it_offers(shared, railbee, name):
    path, (message, day, depart, expected) = shared / "feeds/more" / f"{name}.zip", MORE[name]
    assert railbee("import", path, "--name", "real").status == 0
    asked = "plan", message, "--network", "real", "--date", day, "--depart", depart, "--headway", "exact"
    said = railbee(*asked)
    assert (said.status, expected in said.out) == (0, True), said.out + said.err
    rides = [leg for leg in railbee(*asked, "--json").json["legs"] if leg["kind"] == "ride"]
    assert rides
    raw = RawFeed(path, {ride["trip_id"] for ride in rides})
    for ride in rides:
        raw.check(ride, date.fromisoformat(ride["service_date"]))


def test_corsicas_signals_are_no_stations(shared):
    assert len(load_network(shared / "feeds/more/corsica.zip").stations) == 120 - 55


def test_a_mistyped_latitude_is_reported(shared, railbee):
    report = railbee("import", shared / "feeds/more/trenitalia-france.zip", "--name", "real").out
    assert 'stops.txt, row 12: stop_lat is "45.52646445.526464"' in report


def test_a_train_that_runs_twice_a_week_is_named_by_its_next_day(shared, plan):
    found = plan(
        shared / "feeds/more/via-rail.zip", {"start": "Toronto", "end": "Vancouver", "date": "2024-11-05"}
    )
    assert "The next day with a train is Wed 6 Nov 2024" in " ".join(found.json["notes"])


def test_a_citys_buses_and_trains_import_with_its_streets(shared, railbee):
    feeds = (shared / f"feeds/more/porto-alegre-{mode}.zip" for mode in ("rail", "bus"))
    osm = shared / "streets/porto-alegre.osm.pbf"
    found = railbee("import", *feeds, "--name", "poa", "--modes", "all", "--osm", osm, "--json").json
    network = load_network("poa")
    assert ({line.mode for line in network.lines}, found["osm"]["ways"] > 0) == ({"rail", "bus"}, True)
    assert sum(not network.on_street(at) for at in range(len(network.platforms))) == 24
    assert network.streets.exists()
    again = railbee("import", shared / "feeds/more/porto-alegre-rail.zip", "--name", "poa")
    assert ("went with the old network" in again.err, load_network("poa").streets) == (True, None)
