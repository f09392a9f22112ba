"""Read back with a few lines of RFC 5545, not with the library that writes the file."""

import re
from datetime import UTC, datetime, timedelta, timezone

import pytest

from planner.model.errors import InputError
from planner.model.itinerary import Basis, Skipped
from planner.views.calendar import calendar_file
from tests.planner.views.plans import at, day_out, ride, tour, visit
from tests.toy import DAY


def events(itinerary, *arguments):
    data = calendar_file(itinerary, *arguments)
    assert max(map(len, data.split(b"\r\n"))) <= 75
    bodies = re.findall(r"^BEGIN:VEVENT\r\n(.*?)^END:VEVENT", data.decode().replace("\r\n ", ""), re.S | re.M)
    return [dict(line.split(":", 1) for line in body.splitlines()) for body in bodies]


def uids(itinerary):
    return [event["UID"] for event in events(itinerary)]


def test_each_journey_and_visit_is_an_event_at_its_instant():
    assert [(e["SUMMARY"], e["DTSTART"], e["DTEND"][9:]) for e in events(day_out())] == [
        ("A → Towers · C", "20270309T010000Z", "011320Z"),
        ("Towers · C", "20270309T011320Z", "014320Z"),
        ("Towers · C → F", "20270309T014320Z", "031000Z"),
        ("F", "20270309T031000Z", "044000Z"),
        ("F → A", "20270309T044000Z", "053500Z"),
    ]


def test_descriptions_hold_the_directions_and_the_first_what_was_left_out():
    found = events(day_out(skipped=(Skipped("X", "Closed."),)), "ms")
    assert "~09:02 Blue ke arah Z" in found[0]["DESCRIPTION"]
    assert "X: Closed." in found[0]["DESCRIPTION"]
    assert "~ menandakan anggaran" in found[1]["DESCRIPTION"]
    assert "anggaran" not in found[3]["DESCRIPTION"]


def test_a_ride_over_a_change_of_the_clocks_keeps_its_length():
    arrival = at("2:10").astimezone(timezone(timedelta(hours=9)))
    (event,) = events(tour("1:50", ride("Red", "A B", "1:50", arrival)))
    assert (event["DTSTART"], event["DTEND"]) == ("20270308T175000Z", "20270308T181000Z")


def test_ids_follow_the_tour_and_its_day_but_not_its_times():
    early, late = (tour(t, ride("Red", "A B", t, "12:00")) for t in ("9:00", "10:00"))
    elsewhere = tour("9:00", ride("Red", "A C", "9:00", "12:00"))
    tomorrow = day_out(basis=Basis("toy", DAY + timedelta(days=1)))
    assert uids(early) == uids(late)
    assert len({*uids(early), *uids(elsewhere), *uids(day_out()), *uids(tomorrow)}) == 12


def test_the_stamp_is_when_the_file_was_made():
    assert events(day_out(), "en", datetime(2027, 1, 2, 3, 4, tzinfo=UTC))[0]["DTSTAMP"] == "20270102T030400Z"


def test_a_label_cannot_add_to_the_file():
    label = "x\r\nEND:VEVENT\r\nBEGIN:VEVENT\x00;a,b\\N" + "新" * 40
    (event,) = events(tour("9:00", visit("A", "9:00", "9:30", label=label)))
    assert (
        event["SUMMARY"].replace("\N{WORD JOINER}", "")
        == r"x END:VEVENT BEGIN:VEVENT\;a\,b\\N" + "新" * 40 + " · A"
    )


@pytest.mark.parametrize(
    ("itinerary", "cause"),
    [(day_out(basis=Basis("toy", DAY, typical=True)), "typical times"), (tour("9:00"), "nothing to put")],
)
def test_a_plan_without_real_times_is_refused(itinerary, cause):
    with pytest.raises(InputError, match=cause):
        calendar_file(itinerary)
