"""Read back with a few lines of RFC 5545, not with the library that writes the file."""

import re
from datetime import UTC, datetime, time, timedelta, timezone

import pytest

import railbee
from planner.model.errors import InputError
from planner.model.itinerary import Basis, Skipped
from planner.views.calendar import calendar_file
from tests.planner.views.plans import at, day_out, ride, tour, visit
from tests.toy import DAY, toy_network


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


TOWN = toy_network("""
    Red every 10 6:00-23:00: A 0:00, B 0:10, C 0:20, D 0:30
    Red every 10 6:00-23:00: D 0:00, C 0:10, B 0:20, A 0:30
""")


def asked(stops, **more):
    fields = {"date": DAY, "depart": time(9), "keep_order": True} | more
    return railbee.Request("A", tuple(map(railbee.Stop, stops)), **fields)


def by_summary(plan):
    return {event["SUMMARY"]: event for event in events(plan)}


def test_a_changed_plan_moves_its_events_and_adds_only_the_new_ones():
    before = by_summary(railbee.plan(asked("BC"), TOWN))
    after = by_summary(railbee.plan(asked("BDC", depart=time(10)), TOWN))
    for old, new in [("B", "B"), ("C", "C"), ("B → C", "D → C"), ("C → A", "C → A")]:
        assert before[old]["UID"] == after[new]["UID"] and before[old]["DTSTART"] != after[new]["DTSTART"]
        assert int(before[old]["SEQUENCE"]) < int(after[new]["SEQUENCE"]) < 2**31
    assert len({event["UID"] for event in (*before.values(), *after.values())}) == 7


def test_two_tours_of_one_day_and_two_visits_to_one_place_stay_apart():
    plans = [railbee.plan(asked(stops), TOWN) for stops in ("B", "CDC")]
    assert len({uid for plan in plans for uid in uids(plan)}) == 3 + 7


def test_a_trip_has_every_day_s_events_and_says_what_is_left_out():
    trip = railbee.plan_days(asked("BCD", days=2, keep_order=False, back_by=time(10, 30)), TOWN)
    found = events(trip)
    assert [event["DTSTART"][:8] for event in found] == ["20270309"] * 3 + ["20270310"] * 3
    assert len(set(uids(trip))) == 6 and "Left out: D." in found[0]["DESCRIPTION"]


def test_a_place_s_event_is_at_its_door():
    (_, there, _) = events(railbee.plan(asked(["3.011, 101.011"]), TOWN))
    assert there["GEO"] == "3.011;101.011" and there["LOCATION"] != "B"
