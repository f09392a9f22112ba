"""What real feeds do with trips and times, each ridden through `railbee plan`."""

import pytest

from planner.network.loading import load_network
from tests.feeds import calendar

FREQUENCIES = "trip_id,start_time,end_time,headway_secs,exact_times\n"


def test_yesterdays_late_trips_run_at_one_in_the_morning(feed, journey):
    network = feed(
        "Owl monday: A 25:10, B 25:30\nDay: A 6:00, B 6:20",
        calendar=calendar("monday 1000000 20270101 20271231", "daily 1111111 20270101 20271231"),
    )
    assert journey(network, "A", "B", date="2027-03-09", depart="1:00") == "Owl1 A 01:10 B 01:30"
    assert journey(network, "A", "B", date="2027-03-10", depart="1:00") == "Day1 A 06:00 B 06:20"


def test_a_trip_can_be_boarded_on_its_second_day(feed, journey):
    network = feed("Sleeper: A 20:00, B 34:00, C 35:47")
    assert journey(network, "B", "C", depart="9:00") == "Sleeper1 B 10:00 C 11:47"


def test_times_that_start_again_at_midnight_run_on(feed, journey):
    network = feed("Red: A 23:50, B 23:59-0:01, C 0:10")
    assert journey(network, "A", "C", depart="23:00") == "Red1 A 23:50 C 00:10"


@pytest.mark.parametrize(
    ("day", "leaves"),
    # 01:30 counts from noon minus 12 hours, which is 23:00 in spring and 01:00 in autumn.
    [("2027-03-14", "2027-03-14T00:30:00-08:00"), ("2027-11-07", "2027-11-07T01:30:00-08:00")],
)
def test_on_the_day_the_clocks_change_times_count_from_noon_minus_12_hours(feed, plan, day, leaves):
    network = feed("Red: A 1:30, B 8:00", timezone="America/Los_Angeles")
    [ride] = plan(network, {"start": "A", "end": "B", "date": day, "depart": "0:00"}).json["legs"]
    assert (ride["start"], ride["end"][11:16]) == (leaves, "08:00")


def test_a_headway_ends_at_the_first_stop_and_its_last_train_is_boarded_further_on(feed, journey):
    network = feed("Red: A 0:00, B 0:40, C 0:50", frequencies=FREQUENCIES + "Red1,6:00:00,22:00:00,600,0")
    assert journey(network, "B", "C", depart="22:20") == "Red1 B 22:25 C 22:35"
    assert journey(network, "B", "C", "--headway", "exact", depart="22:25") == "Red1 B 22:30 C 22:40"


@pytest.mark.parametrize(("exact_times", "leaves"), [("1", "08:10"), ("0", "08:07"), ("", "08:07")])
def test_only_exact_times_1_is_a_timetable(feed, plan, exact_times, leaves):
    network = feed(
        "Red: A 5:00, B 5:09", frequencies=FREQUENCIES + f"Red1,6:00:00,22:00:00,600,{exact_times}"
    )
    [ride] = plan(network, {"start": "A", "end": "B", "depart": "8:02"}).json["legs"]
    assert (ride["start"][11:16], ride["trip_id"], ride["estimated"]) == (leaves, "Red1", exact_times != "1")


def test_a_headway_may_end_after_midnight_on_the_24_hour_clock(feed, journey):
    network = feed("Red: A 0:00, B 0:10", frequencies=FREQUENCIES + "Red1,22:00:00,0:30:00,1200,1")
    assert journey(network, "A", "B", depart="23:45") == "Red1 A 00:00 B 00:10"


def test_no_boarding_and_no_alighting_still_let_riders_through(feed, journey):
    network = feed(
        "Fast: A 8:00, B 8:05 noboard, C 8:10 noalight, D 8:15\nSlow: A 9:00, B 9:10, C 9:20, D 9:30"
    )
    assert journey(network, "A", "D") == "Fast1 A 08:00 D 08:15"
    assert journey(network, "A", "B") == "Fast1 A 08:00 B 08:05"
    assert journey(network, "B", "D") == "Slow1 B 09:10 D 09:30"
    assert journey(network, "A", "C").endswith("C 09:20")
    assert journey(network, "C", "D") == "Fast1 C 08:10 D 08:15"


def test_blank_times_are_interpolated_by_distance(feed, journey):
    # The express passes C, so B is a quarter of the way from A to E, and D three quarters.
    network = feed("Slow: A 6:00, B 6:10, C 6:20, D 6:30, E 6:40\nFast: A 7:58-8:00, B -, D -, E 8:20-8:25")
    assert journey(network, "B", "D") == "Fast1 B 08:05 D 08:15"


def test_a_call_with_one_time_has_it_for_both(feed, journey):
    assert journey(feed("Red: A -8:00, B 8:10-, C 8:20-"), "B", "C") == "Red1 B 08:10 C 08:20"


def test_a_trip_that_calls_twice_is_ordered_by_stop_sequence(feed, journey):
    network = feed(
        "Red: A 8:00, B 8:10, C 8:20, D 8:40",
        stop_times="""
            trip_id,stop_sequence,stop_id,arrival_time,departure_time
            Red1,100,D,8:40:00,8:40:00
            Red1,9,B,8:10:00,8:10:00
            Red1,30,B,8:30:00,8:30:00
            Red1,0,A,8:00:00,8:00:00
            Red1,10,C,8:20:00,8:20:00
        """,
    )
    assert journey(network, "A", "B") == "Red1 A 08:00 B 08:10"
    assert journey(network, "C", "B") == "Red1 C 08:20 B 08:30"
    assert journey(network, "B", "D", depart="8:15") == "Red1 B 08:30 D 08:40"


def test_an_express_overtakes(feed, journey):
    network = feed("Red: A 8:00, B 8:20, C 8:40\nRed: A 8:05, B 8:15, C 8:25")
    assert journey(network, "A", "C") == "Red2 A 08:05 C 08:25"


def test_each_stay_is_spent_at_its_own_stop(feed, plan):
    network = feed(
        "Red: A 0:00, B 0:10, C 0:20, D 0:30", frequencies=FREQUENCIES + "Red1,6:00:00,22:00:00,300,1"
    )
    stops = [{"station": "C", "stay": "60m"}, {"station": "B", "stay": "15m"}]
    legs = plan(network, {"start": "A", "end": "D", "stops": stops}).json["legs"]
    visits = [(v["to"]["station"], v["start"][11:16], v["end"][11:16]) for v in legs if v["kind"] == "visit"]
    assert visits == [("B", "08:10", "08:25"), ("C", "08:35", "09:35")]


@pytest.mark.parametrize(
    ("route_type", "is_rail"),
    [(kind, True) for kind in (0, 1, 2, 5, 7, 12, 100, 106, 199, 400, 405, 499, 900, 999)]
    + [(kind, False) for kind in (3, 4, 6, 11, 200, 700, 714, 800, 1000, 1100, 1500)],
)
def test_only_rail_is_ridden_even_where_a_bus_calls_at_its_platforms(feed, journey, route_type, is_rail):
    network = feed(
        "Other: A 8:00, B 8:10\nTrain: A 9:00, B 9:10",
        routes=f"route_id,route_type\nOther,{route_type}\nTrain,2",
    )
    assert journey(network, "A", "B") == ("Other1 A 08:00 B 08:10" if is_rail else "Train1 A 09:00 B 09:10")


@pytest.mark.parametrize(
    ("short", "long", "name"),
    [
        ("A", "8 Avenue Express", "A"),
        ("R", "Red", "Red"),
        ("AGL", "LRT Ampang Line", "LRT Ampang Line"),
        ("", "Galaţi - Bârlad", "Galaţi - Bârlad"),
        ("", "", "Red"),
        ("---/---", "", "Red"),
    ],
)
def test_a_line_is_called_what_the_signs_call_it(feed, plan, short, long, name):
    routes = f"route_id,route_short_name,route_long_name,route_type\nRed,{short},{long},1"
    [ride] = plan(feed("Red: A 8:00, B 8:10", routes=routes), {"start": "A", "end": "B"}).json["legs"]
    assert ride["line"] == name


@pytest.mark.parametrize(("headsign", "towards"), [("", "C"), ("Sea", "Sea"), ("From Hill to Sea", "Sea")])
def test_a_train_goes_towards_its_headsign_or_its_last_stop(feed, plan, headsign, towards):
    trips = f"route_id,service_id,trip_id,trip_headsign\nRed,daily,Red1,{headsign}"
    [ride] = plan(feed("Red: A 8:00, B 8:10, C 8:20", trips=trips), {"start": "A", "end": "B"}).json["legs"]
    assert ride["towards"] == towards


def test_each_trip_keeps_its_own_sequence_numbers_and_signs(feed):
    stop_times = """
        trip_id,stop_sequence,stop_id,arrival_time,departure_time,stop_headsign,drop_off_type
        Red1,10,A,8:00:00,8:00:00,Fast to B,
        Red1,20,B,8:10:00,8:10:00,,3
        Red2,0,A,7:00:00,7:00:00,,
        Red2,5,B,7:10:00,7:10:00,,
    """
    [pattern] = load_network(feed("Red: A 8:00, B 8:10\nRed: A 7:00, B 7:10", stop_times=stop_times)).patterns
    found = [
        (trip_id, pattern.details_of(row).sequences, pattern.headsign(row, 0), pattern.booking(row, 1, False))
        for row, trip_id in enumerate(pattern.trip_ids)
    ]
    assert found == [("Red2", (0, 5), "B", None), ("Red1", (10, 20), "Fast to B", "driver")]


def test_a_stations_time_zone_goes_before_its_platforms(feed):
    stops = "stop_id,stop_lat,stop_lon,parent_station,stop_timezone\nA,3,101,,\n"
    stops += "B,4,101,,Asia/Bangkok\nB.1,4,101,B,Asia/Tokyo"
    network = load_network(feed("Red: A 8:00, B.1 8:10", stops=stops))
    assert [network.zone_of(at) for at in (0, 1)] == ["Asia/Kuala_Lumpur", "Asia/Bangkok"]


def test_headsigns_that_only_name_each_next_stop_are_passed_over(feed, plan):
    rows = [
        f"Red1,{at},{a},8:0{at}:00,8:0{at}:00,{b}"
        for at, (a, b) in enumerate(zip("ABCDEFG", "BCDEFG ", strict=True))
    ]
    stop_times = "\n".join(["trip_id,stop_sequence,stop_id,arrival_time,departure_time,stop_headsign", *rows])
    network = feed("Red: " + ", ".join(f"{stop} 8:00" for stop in "ABCDEFG"), stop_times=stop_times)
    assert plan(network, {"start": "A", "end": "D"}).json["legs"][0]["towards"] == "G"
