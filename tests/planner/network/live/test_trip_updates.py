"""Trip updates, as the reference defines them. Expected times are worked out by hand."""

import pytest

import railbee
from planner.network.loading import load_network
from tests.feeds import feed_tables, write_feed
from tests.planner.network.live.reports import at, planned, rides, stop, under, update
from tests.toy import toy_network

TRAINS = """
    Red: A 8:00, B 8:10-8:11, C 8:20, D 8:30
    Red: A 9:00, B 9:10-9:11, C 9:20, D 9:30
    Night: A 23:50, E 24:20, F 24:40
    Blue every 10 6:00-23:00: D 0:00, G 0:07
    Spare: B.2 5:00, C 5:10
"""
TOWN = toy_network(TRAINS)


def times(*stops, network=TOWN, **more):
    """Each call's departure, with * where it is a prediction."""
    (train,) = under(network, update("Red1", *stops, **more)).live.trains
    departures = zip(train.pattern.departures[0].tolist(), train.known, strict=True)
    return " ".join(f"{t // 3600}:{t // 60 % 60:02}{'*' * int(known)}" for t, known in departures)


@pytest.mark.parametrize(
    ("stops", "expected"),
    [
        ([stop("B", 5)], "8:00 8:16* 8:25* 8:35*"),
        ([stop("B", leaves="8:18")], "8:00 8:18* 8:27* 8:37*"),
        ([stop("B", "8:15", "8:15")], "8:00 8:15* 8:24* 8:34*"),
        ([stop("A", leaves=5), stop("C", 2)], "8:05* 8:16* 8:22* 8:32*"),
        ([stop("A", leaves=0)], "8:00* 8:11* 8:20* 8:30*"),
        ([stop("A", leaves=5), stop("B", kind="SKIPPED")], "8:05* 8:16* 8:25* 8:35*"),
        ([stop("A", leaves=5), stop("C", kind="NO_DATA")], "8:05* 8:16* 8:20 8:30"),
        ([stop("A", leaves=15), stop("C", kind="NO_DATA")], "8:15* 8:26* 8:35 8:45"),
        ([stop("A", leaves=14), stop("C", "8:24")], "8:14* 8:15* 8:24* 8:34*"),
        ([stop("C", -15)], "7:45 7:56 8:05* 8:15*"),
        ([stop("Elsewhere", 9), stop("C", 1)], "8:00 8:11 8:21* 8:31*"),
    ],
)
def test_a_delay_is_carried_down_the_trip(stops, expected):
    assert times(*stops) == expected


def test_a_time_goes_before_a_delay_and_a_stop_s_delay_before_the_trip_s():
    both = stop("C", "8:27")
    both["arrival"]["delay"] = 60
    assert times(both, more={"delay": 180}) == "8:03* 8:14* 8:27* 8:37*"


def test_a_stop_is_found_by_its_number_and_its_time_settles_a_dispute(tmp_path):
    tables = feed_tables("Red: A 8:00, B 8:10, C 8:20, D 8:30")
    tables["stop_times"] = tables["stop_times"].replace("Red1,3,", "Red1,30,").replace("Red1,4,", "Red1,40,")
    network = load_network(write_feed(tmp_path / "feed.zip", tables))
    assert times(stop(30, 4), network=network) == "8:00 8:10 8:24* 8:34*"
    assert times(stop("D", "8:02", stop_sequence=1), network=network) == "8:02* 8:12* 8:22* 8:32*"
    assert times(stop("D", "8:33", stop_sequence=1), network=network) == "8:00 8:10 8:20 8:33*"


def test_a_late_train_can_still_be_caught_today_alone_and_the_timetable_is_untouched():
    live = under(TOWN, update("Red1", stop("A", leaves=12)))
    assert rides(live, "A", "C", "8:10") == "Red1 08:12-08:32 live"
    assert rides(live, "A", "C", "8:00", days_later=1) == rides(TOWN, "A", "C") == "Red1 08:00-08:20"
    assert rides(live, "A", "C", "8:30") == "Red2 09:00-09:20"


@pytest.mark.parametrize("kind", ["CANCELED", "DELETED"])
def test_a_cancelled_train_is_named_and_not_taken(kind):
    live = under(TOWN, update("Red1", kind=kind))
    assert rides(live, "A", "C") == "Red2 09:00-09:20"
    assert "The 08:00 Red from A is cancelled." in planned(live, "A", "C").notes
    assert "cancelled" not in " ".join(planned(live, "A", "C", "8:30").notes)


def test_a_skipped_stop_is_passed_through():
    live = under(TOWN, update("Red1", stop("B", kind="SKIPPED")))
    assert [rides(live, *pair)[:4] for pair in ("AB", "BC", "AC")] == ["Red2", "Red2", "Red1"]
    assert "The 08:00 Red from A does not stop at B today." in planned(live, "A", "B").notes


def test_a_start_date_chooses_the_day_and_without_one_it_is_the_train_under_way():
    tomorrow = under(TOWN, update("Red1", kind="CANCELED", start_date="20270310"))
    assert [rides(tomorrow, "A", "C", days_later=n)[:4] for n in (0, 1, 2)] == ["Red1", "Red2", "Red1"]
    after_midnight = under(TOWN, update("Night1", stop("E", 10)), now="0:15")
    assert rides(after_midnight, "E", "F", "0:15") == "Night1 00:30-00:50 live"
    assert rides(after_midnight, "A", "F", "23:00") == "Night1 23:50-00:40"


def test_a_train_is_found_by_its_route_and_start():
    live = under(TOWN, update("", stop("A", leaves=3), route_id="Red", start_time="09:00:00"))
    assert rides(live, "A", "D", "8:30") == "Red2 09:03-09:33 live"


@pytest.mark.parametrize("kind", ["ADDED", "NEW"])
@pytest.mark.parametrize("route", [{"route_id": "Red"}, {}])
def test_an_added_train_can_be_ridden(kind, route):
    live = under(TOWN, update("X", stop("A", leaves="8:20"), stop("D", "8:40"), kind=kind, **route))
    assert rides(live, "A", "D", "8:05") == "X 08:20-08:40 live"
    assert (planned(live, "A", "D", "8:05").legs[0].line, live.live.counts.added) == ("Red", 1)
    assert rides(live, "A", "D", "8:05", days_later=1) == "Red2 09:00-09:30"


def test_an_added_train_whose_line_is_in_doubt_says_so():
    live = under(TOWN, update("X", stop("C", leaves="8:20"), stop("B", "8:40"), kind="ADDED"))
    assert "does not name its line" in " ".join(planned(live, "C", "B").notes)


def test_a_duplicate_runs_beside_its_original_and_a_replacement_in_its_place():
    copy = {"trip_properties": {"trip_id": "Copy", "start_date": "20270309", "start_time": "08:30:00"}}
    live = under(TOWN, update("Red1", stop("C", 2), kind="DUPLICATED", more=copy))
    assert [rides(live, "A", "C", t) for t in ("8:00", "8:01")] == [
        "Red1 08:00-08:20",
        "Copy 08:30-08:52 live",
    ]
    live = under(TOWN, update("Red1", stop("A", leaves="8:05"), stop("D", "8:25"), kind="REPLACEMENT"))
    assert [rides(live, "A", end) for end in "DC"] == ["Red1 08:05-08:25 live", "Red2 09:00-09:20"]


def test_a_train_moves_to_another_platform():
    live = under(TOWN, update("Red1", stop("B", 0, stop_time_properties={"assigned_stop_id": "B.2"})))
    assert planned(live, "B", "D").legs[0].origin.stop_id == "B.2"


def test_one_train_of_a_headway_is_told_by_its_start():
    late = under(TOWN, update("Blue1", stop("D", leaves="8:16"), kind="UNSCHEDULED", start_time="08:10:00"))
    assert rides(late, "D", "G", "8:03") == "Blue1 08:16-08:23 live"
    assert rides(late, "D", "G", "8:17") == "Blue1 08:22-08:29"
    gone = under(TOWN, update("Blue1", kind="CANCELED", start_time="08:10:00"))
    found = [rides(gone, "D", "G", t, headway="exact")[6:11] for t in ("8:00", "8:01", "8:21")]
    assert found == ["08:00", "08:20", "08:30"]
    assert rides(gone, "D", "G", "8:01", days_later=1, headway="exact") == "Blue1 08:10-08:17"


def test_one_train_of_exact_frequencies_is_told_by_its_start(tmp_path):
    every = "trip_id,start_time,end_time,headway_secs,exact_times\nRed1,8:00:00,9:00:00,1200,1"
    network = load_network(
        write_feed(tmp_path / "f.zip", feed_tables("Red: A 0:00, B 0:10", frequencies=every))
    )
    live = under(
        network, update("Red1", kind="CANCELED", start_time="08:20:00"), update("Red1", stop("A", 1))
    )
    assert [rides(live, "A", "B", t) for t in ("8:00", "8:01")] == ["Red1 08:00-08:10", "Red1 08:40-08:50"]
    assert live.live.counts.unmatched_updates == 1


def test_what_matches_no_train_or_runs_backward_is_counted_and_reported():
    live = under(
        TOWN,
        update("Red2", stop("A", 1)),
        update("Gone", stop("A", 1)),
        update("Red1", stop("Elsewhere", 1)),
        update("Red1", stop("A", 1), start_date="soon"),
        update("Red1", stop("A", 60 * 24)),
        update("Red1", stop("A", "8:30"), stop("C", "8:20")),
    )
    assert rides(live, "A", "C") == "Red1 08:00-08:20"
    said = " ".join(planned(live, "A", "C").notes)
    assert "match no train of the timetable, and were left out: 4 of 6." in said
    assert "run backward, and were left out: 1." in said


def test_a_planned_ride_is_held_against_later_news():
    (ride,) = planned(TOWN, "B", "D").legs

    def now(*stops, **more):
        return under(TOWN, update("Red1", *stops, **more)).live.ride_times(ride)

    assert now(stop("A", 5), stop("D", 2)) == (at("8:16"), at("8:32"))
    assert now(stop("C", kind="SKIPPED")) == (at("8:11"), at("8:30"))
    assert [now(kind="CANCELED"), now(stop("B", kind="SKIPPED")), now(stop("D", kind="SKIPPED"))] == [
        None
    ] * 3
    (late,) = planned(under(TOWN, update("Red1", stop("A", 5))), "B", "D").legs
    assert under(TOWN).live.ride_times(late) == (at("8:16"), at("8:35"))


def test_without_noise_the_simulation_rides_the_live_plan():
    live = under(
        TOWN, update("Red1", stop("A", leaves=12)), update("Blue1", kind="CANCELED", start_time="8:50:00")
    )
    plan = planned(live, "A", "G", "8:10", headway="exact")
    assert plan.finish == at("9:07")
    assert railbee.simulate(plan, live, runs=2, noise=False).finish.p90 == at("9:07")


def test_a_journey_that_no_longer_fits_names_the_cancelled_train():
    live = under(TOWN, update("Red2", kind="CANCELED"))
    plan = planned(live, "A", "C", "8:30")
    assert not plan.legs and "The 09:00 Red from A is cancelled." in plan.notes
