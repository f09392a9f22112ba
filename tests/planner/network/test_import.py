"""railbee import"""

import pytest

from planner.network.loading import load_network, network_names
from tests.feeds import calendar, feed_tables

LINE = "Red: A 8:00, B 8:10"
WITH_A_BUS = {"routes": "route_id,route_type\nRed,2\nBus,3"}


def stops(*names):
    """A and B: the second feed's A is 111 m from the first feed's B."""
    rows = [f"{stop},{name},{lat},101.5" for stop, (name, lat) in zip("AB", names, strict=True)]
    return "\n".join(["stop_id,stop_name,stop_lat,stop_lon", *rows])


@pytest.fixture
def colliding(feed):
    """Two feeds with the same stop, route, trip and service ids."""
    return (
        feed(LINE, stops=stops(("Hill", 3.0), ("Town", 3.1))),
        feed(
            "Red: A 8:20, B 8:30",
            stops=stops(("Market", 3.101), ("Sea", 3.2)),
            calendar=calendar("daily 1111100 20270101 20271231"),
        ),
    )


def test_feeds_whose_ids_collide_are_ridden_as_one_network(railbee, colliding, journey):
    assert railbee("import", *colliding, "--name", "both").status == 0
    legs = "Red1 A 08:00 B 08:10; walk B 08:10 A 08:14; Red1 A 08:20 B 08:30"
    assert journey("both", "Hill", "Sea") == journey("both", "id:1:A", "id:2:B") == legs
    assert journey("both", "Hill", "Sea", date="2027-03-13") is None
    assert journey("both", "Hill", "Sea", "--walk-radius", 0) is None


def test_a_transfer_rule_stays_with_its_own_feed(railbee, feed, journey):
    trains = "Red: {0} 8:00, B 8:10\nBlue: B 8:10, {1} 8:20\nBlue: B 8:30, {1} 8:40"
    seated = "transfer_type,from_trip_id,to_trip_id\n4,Red1,Blue1"
    feeds = feed(trains.format("A", "C")), feed(trains.format("X", "Y"), transfers=seated)
    railbee("import", *feeds, "--name", "both")
    assert journey("both", "A", "C", "--walk-radius", 0).endswith("08:40")
    assert journey("both", "X", "Y", "--walk-radius", 0).endswith("08:20")


def test_the_report_says_what_was_found(railbee, colliding, feed):
    island = feed("Tram: X 8:00, Y 8:10", stops="stop_id,stop_lat,stop_lon\nX,5,101\nY,5.1,101")
    report = railbee("import", *colliding, island, "--name", "all").out
    for line in (
        "Lines: 3 (3 metro)\n  Red, Red, Tram",
        "Stations: 6, with 6 platforms",
        "Toy: 2027-01-01 to 2027-12-31",
        "Walks derived within 400 m: 1\n  Town - Market",
        "Disconnected parts: 2\n  2 stations apart from the largest: X, Y",
        "--network all",
    ):
        assert line in report


def test_every_skipped_row_is_reported_and_the_rest_is_ridden(railbee, feed, plan):
    trains = "Red: A 8:00, X 8:05, B 8:10, C -\nRed: A 9:00, B 8:50\nRed: A 10:00\nRed never: A 7:00, B 7:10"
    tables = feed_tables(trains)
    path = feed(
        trains,
        stops=tables["stops"].replace("X,X", "A,X"),
        trips=tables["trips"] + "Red,daily,Red1\nPink,daily,Pink1\nRed,daily,Red5",
        stop_times=tables["stop_times"] + "Ghost,1,A,8:00:00,8:00:00\nRed1,1,A,8:00:00,8:00:00",
        frequencies="trip_id,start_time,end_time,headway_secs\nGhost,6:00:00,7:00:00,600",
        transfers="from_stop_id,to_stop_id,transfer_type\nA,Q,2\nA,B,4",
    )
    skipped = railbee("import", path, "--name", "holes", "--json").json["skipped"]
    assert sorted((row["file"], row["rows"], row["cause"]) for row in skipped) == [
        ("frequencies.txt", [2], 'the trip "Ghost" is not in trips.txt'),
        ("stop_times.txt", [3], 'the stop "X" is not in stops.txt'),
        ("stop_times.txt", [5], "it has no time, and does not lie between two calls that have one"),
        ("stop_times.txt", [6, 7], "the trip's times run backwards at row 7"),
        ("stop_times.txt", [11], 'the trip "Ghost" is not in trips.txt'),
        ("stop_times.txt", [12], "an earlier row has the same trip_id and stop_sequence"),
        ("stops.txt", [3], "an earlier row has the same stop_id"),
        ("transfers.txt", [2], 'the stop "Q" is not in stops.txt'),
        ("transfers.txt", [3], "transfer_type 4 needs from_trip_id and to_trip_id"),
        ("trips.txt", [3, 8], "the trip has no stop times that can be used"),
        ("trips.txt", [4], "the trip has only one stop time"),
        ("trips.txt", [5], 'the service "never" is not in calendar.txt or calendar_dates.txt'),
        ("trips.txt", [6], "an earlier row has the same trip_id"),
        ("trips.txt", [7], 'the route "Pink" is not in routes.txt'),
    ]
    assert "  stop_times.txt, rows 6-7: the trip's times" in railbee("import", path, "--name", "holes").out
    direct = plan(path, {"start": "A", "end": "B"}).json
    assert direct["finish"][11:16] == "08:10"
    assert "Rows of the feed that could not be used: 16. railbee import lists them." in direct["notes"]


@pytest.mark.parametrize(
    ("flags", "lines"),
    [([], ["Red"]), (["--modes", "bus"], ["Bus"]), (["--modes", "Rail, bus"], ["Red", "Bus"])],
)
def test_other_modes_are_taken_on_request(railbee, feed, flags, lines):
    railbee("import", feed(LINE + "\nBus: A 8:00, C 9:00", **WITH_A_BUS), "--name", "town", *flags)
    assert [line.name for line in load_network("town").lines] == lines


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--name", "klang-valley"], "is built in"),
        (["--name", "../up"], "cannot name a network"),
        (["--name", ""], "cannot name a network"),
        (["--name", "town", "--modes", "rocket"], 'Unknown mode "rocket"'),
        (["--name", "town", "--modes", "ferry"], "has no ferry lines, only metro"),
        (["--name", "town", "absent.zip"], 'no GTFS zip or folder called "absent.zip"'),
    ],
)
def test_a_refused_import_stores_nothing(railbee, feed, flags, message):
    outcome = railbee("import", feed(LINE), *flags)
    assert (outcome.status, message in outcome.err, network_names()) == (2, True, ["klang-valley"])


def test_feeds_must_keep_the_same_clock(railbee, feed):
    assert railbee("import", feed(LINE), feed(LINE, timezone="Asia/Singapore"), "--name", "near").status == 0
    outcome = railbee("import", feed(LINE), feed(LINE, timezone="Asia/Tokyo"), "--name", "far")
    assert (outcome.status, "Asia/Tokyo" in outcome.err) == (2, True)


def test_a_name_is_replaced_only_by_a_good_feed(railbee, feed, journey):
    railbee("import", feed(LINE), "--name", "町 2")
    assert railbee("import", feed(LINE, stops=None), "--name", "町 2").status == 2
    assert journey("町 2", "A", "B") == "Red1 A 08:00 B 08:10"
    assert "Replaced" in railbee("import", feed("Red: A 8:30, B 8:40"), "--name", "町 2").out
    assert journey("町 2", "A", "B") == "Red1 A 08:30 B 08:40"
