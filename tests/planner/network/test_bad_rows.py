"""One bad cell costs its row. A feed is refused only when the rest would mislead, and by its main cause."""

import pytest

from planner.model import InputError
from planner.network.gtfs.feed import read_feed
from tests.feeds import calendar, feed_tables

HOURLY = "\n".join(f"Red: A {hour}:00, B {hour}:10, C {hour}:20" for hour in range(6, 26))
TABLES = feed_tables(HOURLY)


def test_a_bad_time_costs_one_call_and_the_trip_still_runs(feed, journey):
    network = feed(HOURLY, stop_times=TABLES["stop_times"].replace("B,8:10:00", "B,8h10", 1))
    assert journey(network, "A", "C") == "Red3 A 08:00 C 08:20"
    assert journey(network, "B", "C") == "Red4 B 09:10 C 09:20"


def test_an_open_quotation_mark_costs_only_its_own_row(feed):
    stop_times = TABLES["stop_times"].replace("Red2,2", '"Red2,2').replace("Red9,2,B", 'Red9,2,"B')
    network, skipped, _ = read_feed(feed(HOURLY, stop_times=stop_times.replace("Red20,2,B", "Red20,2,X")))
    assert list(skipped.values()) == [[6, 27], [60]]
    assert sorted(pattern.arrivals.shape for pattern in network.patterns) == [(3, 2), (17, 3)]


@pytest.mark.parametrize(
    ("tables", "cause"),
    [
        (
            {"stop_times": TABLES["stop_times"].replace(":00,0,0", ":xx,0,0", 40)},
            'more than half .* stop_times.txt, row 2: departure_time is "6:00:xx".* same fault: 39 more',
        ),
        (
            {
                "stops": "stop_id,stop_lat,stop_lon\nX,3,101",
                "trips": TABLES["trips"].replace("daily", "old", 15),
            },
            'no trip that can be ridden. stop_times.txt, row 2: the stop "A" is not in stops.txt.* 59 more',
        ),
        (
            {
                "trips": TABLES["trips"].replace("daily", "work", 18),
                "calendar": calendar("daily 1111111 20270101 20271231", "work 1111100 20270101 2027"),
                "calendar_dates": "service_id,date,exception_type\nwork,20270313,1",
            },
            'more than half .* calendar.txt, row 3: end_date is "2027"',
        ),
        ({"trips": TABLES["trips"].replace("Red,", "Pink,")}, 'the route "Pink" is not in routes.txt'),
        ({"routes": "route_id,route_type\nRed,train"}, 'routes.txt, row 2: route_type is "train"'),
    ],
)
def test_a_refusal_names_the_main_cause(feed, tables, cause):
    with pytest.raises(InputError, match=cause):
        read_feed(feed(HOURLY, **tables))


@pytest.mark.parametrize(
    ("table", "text"),
    [
        ("pathways", "pathway_id\n1"),
        ("pathways", "from_stop_id,to_stop_id,pathway_mode,is_bidirectional\nA,B,lift,1"),
        ("pathways", "from_stop_id,to_stop_id,pathway_mode,is_bidirectional\nA,Nowhere,1,1"),
        ("translations", b"\0\1\0\0\2" * 99),
        ("translations", "table,translation\nstops,Ay"),
        ("fare_attributes", "fare_id,price,currency_type\nF,free,MYR"),
        ("stops", "stop_id,stop_lat,stop_lon,stop_timezone\nA,3,101,Mars\nB,3.1,101,\nC,3.2,101,"),
        ("stops", "stop_id,stop_lat,stop_lon,wheelchair_boarding\nA,3,101,yes\nB,3.1,101,\nC,3.2,101,"),
        ("stops", "stop_id,stop_lat,stop_lon\nA,45.526.464,101\nB,3.1,101\nC,3.2,101"),
        ("agency", "agency_name,agency_timezone\nToy,Asia/Kuala_Lumpur\nOther,"),
    ],
)
def test_a_fault_beside_the_timetable_is_reported_and_costs_no_train(feed, table, text):
    network, skipped, _ = read_feed(feed(HOURLY, **{table: text}))
    assert ([name for name, _ in skipped], network.skipped_rows) == ([f"{table}.txt"], 1)
    assert [pattern.arrivals.shape for pattern in network.patterns] == [(20, 3)]


def test_zones_that_keep_one_clock_need_no_warning(feed):
    agencies = "agency_name,agency_timezone\nDB,Europe/Berlin\nSNCF,Europe/Paris"
    assert read_feed(feed(HOURLY, agency=agencies)).network.notes == ()


def test_a_trip_that_covers_kilometres_in_no_time_is_not_ridden(feed, journey):
    network = feed(HOURLY + "\nRed: A 8:00, B 8:00, C 8:00, D 8:00, E 8:00\nRed: C 8:30, D 8:30, E 8:30")
    assert journey(network, "A", "E") == "Red3 A 08:00 C 08:20; Red22 C 08:30 E 08:30"
    assert read_feed(network).skipped["stop_times.txt", "all of the trip's stops have one time"] == [
        62,
        63,
        64,
        65,
        66,
    ]
