"""Changes, seats and walks, each ridden through `railbee plan`."""

import pytest

from planner.network.gtfs.feed import read_feed
from planner.network.loading import load_network
from planner.network.model import TransferKind
from tests.feeds import KILOMETRE

TRANSFERS = "from_stop_id,to_stop_id,transfer_type,min_transfer_time,from_route_id,to_route_id\n"
JUNCTION = """
    Red: A 8:00, B.1 8:10
    Blue: B.2 8:11, C 8:21
    Blue: B.2 8:12, C 8:22
    Blue: B.2 8:15, C 8:25
    Green: B.2 8:30, C 8:40
"""
THROUGH = "Red: A 8:00, B 8:10\nBlue: B 8:10, C 8:20\nBlue: B 8:30, C 8:40"
BLOCK = "route_id,service_id,trip_id,block_id\nRed,daily,Red1,7\nBlue,daily,Blue1,7\nBlue,daily,Blue2,8"
APART = "Red: A 8:00, B 8:10\nBlue: C 0:00, D 0:10"
EVERY_MINUTE = "trip_id,start_time,end_time,headway_secs,exact_times\nBlue1,6:00:00,22:00:00,60,1"


def stops(*places):
    """From (id, name, metres north)."""
    rows = [f"{stop},{name},{3 + KILOMETRE * metres / 1000},101.5" for stop, name, metres in places]
    return "\n".join(["stop_id,stop_name,stop_lat,stop_lon", *rows])


def apart(feed, metres, name="C", **tables):
    places = stops(("A", "A", 0), ("B", "B", 5000), ("C", name, 5000 + metres), ("D", "D", 15000))
    return feed(APART, stops=places, frequencies=EVERY_MINUTE, **tables)


@pytest.mark.parametrize(
    ("rules", "last_ride"),
    [
        ("", "Blue2"),
        ("B.1,B.2,2,60", "Blue1"),
        ("B.2,B.1,2,60", "Blue2"),
        ("B,B,2,300", "Blue3"),
        ("B,B,2,300\nB.1,B.2,2,60", "Blue1"),
        ("B,B,0,\nB,B,1,", "Blue2"),
        ("B,B,2,300\nB.1,B.2,0,", "Blue3"),
        ("B,B,2,300\nB,B,0,,Red,Blue", "Blue3"),
        ("B,B,2,300\nB.1,B.2,1,", "Blue1"),
        ("B,B,2,60,Red,Blue\nB.1,B.2,2,300", "Blue1"),
        ("B,B,2,60,Green,Blue\nB,B,2,300", "Blue3"),
        ("B,B,3,,Red,Blue", "Green1"),
        ("B,B,3,\nB,B,2,60,,Green", "Green1"),
    ],
)
def test_the_most_specific_rule_holds_and_a_stations_covers_its_platforms(feed, journey, rules, last_ride):
    assert (
        journey(feed(JUNCTION, transfers=TRANSFERS + rules), "A", "C").split("; ")[-1].startswith(last_ride)
    )


@pytest.mark.parametrize("rule", ["B,B,3", "B.1,B.2,3"])
def test_a_forbidden_change_stays_forbidden(feed, journey, rule):
    assert journey(feed(JUNCTION, transfers=TRANSFERS + rule), "A", "C") is None


def test_a_rule_for_two_trips_holds_for_them_alone(feed, journey):
    rules = "from_stop_id,to_stop_id,transfer_type,from_trip_id,to_trip_id\nB,B,3,Red1,Blue2"
    assert journey(feed(JUNCTION, transfers=rules), "A", "C").endswith("Blue3 B.2 08:15 C 08:25")


@pytest.mark.parametrize(
    ("kind", "in_a_block", "arrives"),
    [
        (4, False, "08:20"),
        (5, False, "08:40"),
        (None, True, "08:20"),
        (5, True, "08:40"),
        (None, False, "08:40"),
    ],
)
def test_a_rider_stays_seated_by_transfer_type_4_or_a_block_but_not_by_5(
    feed, journey, kind, in_a_block, arrives
):
    tables = {"transfers": kind and f"transfer_type,from_trip_id,to_trip_id\n{kind},Red1,Blue1"}
    network = feed(THROUGH, **tables, **({"trips": BLOCK} if in_a_block else {}))
    assert journey(network, "A", "C").endswith(f"C {arrives}")


@pytest.mark.parametrize("back", ["D 8:30, B 8:40, A 8:50", "D 8:30, C 8:35, B 8:40", "D 8:30, A 8:50"])
def test_no_one_stays_seated_on_a_train_that_turns_back(feed, back):
    trips = "route_id,service_id,trip_id,block_id\nRed,daily,Red1,7\nRed,daily,Red2,7"
    network = load_network(feed(f"Red: A 8:00, B 8:10, D 8:30\nRed: {back}", trips=trips))
    assert not [rule for rule in network.transfers if rule.way is TransferKind.SEATED]


def test_a_ring_is_ridden_across_its_seam_on_the_next_trip(feed, journey):
    laps = [f"Ring: A {h}:00, B {h}:20, C {h}:40, A {h + 1}:00" for h in (8, 9, 10)]
    assert journey(feed("\n".join(laps)), "C", "B") == "Ring1 C 08:40 A 09:00; Ring2 A 09:00 B 09:20"


@pytest.mark.parametrize(
    ("exact_times", "legs"),
    [
        (1, "Ring1 C 08:00 A 08:10; Ring1 A 08:10 B 08:20"),
        (0, "Ring1 C 08:05 A 08:15; Ring1 A 08:22 B 08:32"),
    ],
)
def test_a_ring_on_frequencies_is_ridden_across_its_seam(feed, journey, exact_times, legs):
    frequencies = (
        f"trip_id,start_time,end_time,headway_secs,exact_times\nRing1,6:00:00,22:00:00,600,{exact_times}"
    )
    assert journey(feed("Ring: A 0:00, B 0:10, C 0:20, A 0:30", frequencies=frequencies), "C", "B") == legs


def test_an_interchange_that_the_feed_does_not_link_gets_a_walk(feed, journey):
    # 2 minutes, and 300 m at 80 m a minute, rounded up.
    walked = "Red1 A 08:00 B 08:10; walk B 08:10 C 08:16; Blue1 C 08:16 D 08:26"
    assert journey(apart(feed, 300), "A", "D") == walked
    assert journey(apart(feed, 300), "A", "D", "--walk-radius", 0) is None
    assert journey(apart(feed, 410), "A", "D") is None
    assert journey(apart(feed, 410), "A", "D", "--walk-radius", 420).endswith("D 08:28")


@pytest.mark.parametrize(
    ("metres", "rule", "radius", "arrives"),
    [(300, "B,C,2,600", 400, "08:30"), (900, "B,C,2,60", 0, "08:21"), (900, "B,C,0,", 0, "08:34")],
)
def test_the_feeds_own_walk_holds_at_any_radius(feed, journey, metres, rule, radius, arrives):
    network = apart(feed, metres, transfers=TRANSFERS + rule)
    assert journey(network, "A", "D", "--walk-radius", radius).endswith(arrives)


def test_no_walk_is_derived_where_one_is_forbidden(feed, journey):
    assert journey(apart(feed, 100, transfers=TRANSFERS + "B,C,3"), "A", "D") is None


def test_near_stations_of_one_name_are_one_and_far_ones_are_two(feed, journey):
    assert journey(apart(feed, 150, "b "), "A", "D") == "Red1 A 08:00 B 08:10; Blue1 C 08:12 D 08:22"
    assert journey(apart(feed, 300, "b "), "id:C", "D", depart="9:00") == "Blue1 C 09:00 D 09:10"
    assert [len(load_network(apart(feed, 300, "B"), radius).stations) for radius in (0, 290, 400)] == [
        4,
        4,
        3,
    ]


def test_a_row_of_namesakes_is_not_merged_from_end_to_end(feed):
    places = stops(("A", "23 St", 0), ("B", "23 St", 300), ("C", "23 St", 550), ("D", "23 St", 900))
    network = load_network(feed(APART, stops=places))
    assert [(s.id, *s.other_ids) for s in network.stations] == [("A",), ("B", "C"), ("D",)]


def test_stops_without_a_real_position_are_not_neighbours(feed):
    places = "stop_id,stop_name,stop_lat,stop_lon\nA,A,3,101\nB,B,0,0\nC,C,0,0\nD,D,4,101"
    assert load_network(feed(APART, stops=places)).transfers == ()


def test_an_exact_name_goes_first_and_namesakes_are_asked_about_with_their_lines(feed, plan, journey):
    places = stops(("A", "Park", 0), ("B", "86 St", 2000), ("C", "86 St", 4000), ("D", "Park West", 6000))
    network = feed(APART, stops=places)
    assert journey(network, "Park", "id:B") == "Red1 A 08:00 B 08:10"
    asked = plan(network, {"start": "Park", "end": "86 St"})
    assert (asked.status, asked.json["questions"][0]["choices"]) == (2, ["86 St (Red)", "86 St (Blue)"])


@pytest.mark.parametrize("radius", [-1, 5001, "nan", "inf"])
def test_a_radius_out_of_range_is_refused(feed, plan, radius):
    outcome = plan(feed(THROUGH), {"start": "A", "end": "B"}, "--walk-radius", radius)
    assert (outcome.status, "between 0 and 5000 metres" in outcome.err) == (2, True)


@pytest.mark.parametrize("rule", ["B,C,1,,,", "B,C,1,,Red,Blue", "B,C,1,,Red,"])
def test_a_train_waits_at_another_station_but_only_for_a_train(feed, journey, rule):
    network = apart(feed, 300, transfers=TRANSFERS + rule)
    assert journey(network, "A", "D").endswith("Blue1 C 08:10 D 08:20")
    assert journey(network, "B", "D").endswith("Blue1 C 08:06 D 08:16")


def test_a_timed_transfer_does_not_undo_a_narrower_ban(feed, journey):
    assert journey(apart(feed, 300, transfers=TRANSFERS + "B,C,1,,,\nB,C,3,,Red,"), "A", "D") is None


@pytest.mark.parametrize(("metres", "arrives"), [(150, "08:22"), (240, "08:25")])
def test_far_platforms_of_one_station_take_their_walk(feed, journey, metres, arrives):
    places = "stop_id,stop_lat,stop_lon,parent_station\nA,3,101,\nD,4,101,\nS,3.5,101,\nB,3.5,101,S\n"
    network = feed(
        APART, stops=f"{places}C,{3.5 + KILOMETRE * metres / 1000},101,S", frequencies=EVERY_MINUTE
    )
    assert journey(network, "A", "D").endswith(arrives)
    assert journey(network, "A", "D", "--change-time", "9m").endswith("08:29")


LINKS = "from_stop_id,to_stop_id,transfer_type,from_trip_id,to_trip_id\n"


@pytest.mark.parametrize(
    ("second", "link", "expected"),
    [
        ("B 8:12, D 8:30", "B,B", (1, 0, 0)),
        ("E 8:00, B 8:12, D 8:30", "B,B", (1, 1, 0)),
        ("E 8:00, C 8:25, D 8:30", ",C", (-1, 1, 0)),
        ("C 0:25, D 0:30", ",", (-1, 0, 1)),
        ("C 8:19, D 8:30", ",", "the second trip leaves before the first arrives"),
        ("B 8:12, D 8:30", "D,B", 'the trip "Red1" does not run to "D"'),
    ],
)
def test_a_link_joins_two_trips_at_its_stops(feed, second, link, expected):
    path = feed(f"Red: A 8:00, B 8:10, C 8:20\nBlue: {second}", transfers=f"{LINKS}{link},4,Red1,Blue1")
    network, skipped, _ = read_feed(path)
    found = [(rule.from_call, rule.to_call, rule.days) for rule in network.transfers]
    assert found + [cause for _, cause in skipped] == [expected]


def test_trips_may_be_joined_at_a_junction_that_is_no_station(feed, journey):
    trains = (
        "Red: A 8:00, S 8:05 noboard noalight, J 8:10 noboard noalight\nBlue: J 8:12 noboard noalight, C 8:20"
    )
    network = feed(trains, transfers=f"{LINKS},,4,Red1,Blue1")
    assert journey(network, "A", "C") == "Red1 A 08:00 J 08:10; Blue1 J 08:12 C 08:20"
    assert [station.id for station in load_network(network).stations] == ["A", "J", "C"]


def test_a_signal_is_no_station_and_lends_its_name_to_the_one_beside_it(feed, journey):
    places = stops(("A", "Bastia", 0), ("S", "Ajaccio C2501", 4700), ("B", "Aiacciu", 5000))
    network = feed("Red: A 8:00, S 8:09 noboard noalight, B 8:10", stops=places)
    assert journey(network, "Bastia", "Ajaccio") == "Red1 A 08:00 B 08:10"
    assert len(load_network(network).stations) == 2
