"""Delays from positions, on a straight line with a stop every 0.1 degrees and ten minutes."""

import pytest

from planner.network.live import positions
from tests.planner.network.live.reports import planned, position, rides, stop, under, update
from tests.toy import toy_network

TOWN = toy_network("""
    Red: A 8:00, B 8:10, C 8:20, D 8:30
    Red: A 10:00, B 10:10, C 10:20, D 10:30
    at A 3.0 101.0
    at B 3.1 101.0
    at C 3.2 101.0
    at D 3.3 101.0
""")


@pytest.mark.parametrize(
    ("lat", "lon", "seen", "expected"),
    [
        (3.05, 101.0, "8:12", "Red1 08:27-08:37 live"),  # due half-way at 08:05
        (3.05, 101.02, "8:12", "Red1 08:27-08:37 live"),  # the track bends
        (3.101, 101.0, "8:14", "Red1 08:24-08:34 live"),  # still at B
        (3.0, 101.0, "7:30", "Red1 08:20-08:30 live"),  # waiting to start
        (3.0, 101.0, "8:06", "Red1 08:26-08:36 live"),
        (3.15, 101.0, "8:12", "Red1 08:20-08:30 live"),  # an early train waits for its time
        (3.25, 101.0, "8:18", "Red2 10:20-10:30"),  # but this one has left C
        (3.05, 101.3, "8:12", "Red1 08:20-08:30"),  # far from the line
        (0.0, 0.0, "8:12", "Red1 08:20-08:30"),
        (3.15, 101.0, "8:55", "Red2 10:20-10:30"),  # on its way back, under its old id
    ],
)
def test_the_train_from_c(lat, lon, seen, expected):
    assert rides(under(TOWN, position("Red1", lat, lon, seen), now=seen), "C", "D", seen) == expected


def test_the_rider_is_told_that_the_delay_is_an_estimate():
    live = under(TOWN, position("Red1", 3.05, 101.0, "8:12"), now="8:12")
    assert "A train can make up time" in " ".join(planned(live, "C", "D", "8:12").notes)


def test_an_old_position_is_not_used_and_a_silent_train_is_not_cancelled():
    live = under(TOWN, position("Red1", 3.0, 101.0, "8:05"), now="8:19")
    assert rides(live, "C", "D", "8:19") == "Red1 08:20-08:30"
    assert live.notes == ("None of the 1 live positions matches a train of this timetable.",)


def test_the_operator_s_prediction_goes_before_a_position():
    live = under(TOWN, update("Red1", stop("C", 2)), position("Red1", 3.05, 101.0, "8:12"), now="8:12")
    assert rides(live, "C", "D", "8:12") == "Red1 08:22-08:32 live"


def test_what_trains_usually_lose_is_added_while_the_timetable_allows_the_same_time(monkeypatch):
    usual = {("B", "C", 600): 180, ("C", "D", 600): -600, ("C", "D", 660): 900}
    monkeypatch.setattr(positions, "usual_losses", lambda _zone: usual)
    (train,) = under(TOWN, position("Red1", 3.1, 101.0, "8:13"), now="8:13").live.trains
    assert train.late.tolist() == [0, 180, 360, 0]


def test_the_built_in_network_s_sections_are_mostly_known(klang_valley):
    komuter = [p for p in klang_valley.patterns if klang_valley.lines[p.line].name.startswith("KTM")]
    known = positions.usual_losses(klang_valley.timezone)
    sections = [section for pattern in komuter for section in positions.sections_of(pattern, klang_valley)]
    assert sum(section in known for section in sections) > len(sections) / 2
