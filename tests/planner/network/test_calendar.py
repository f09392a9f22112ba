"""Dates outside a timetable. In 2027, 1 March is a Monday."""

from datetime import date

import pytest

from planner.network.loading import load_network
from tests.feeds import calendar

WEEK = "Red weekday: A 8:00, B 8:10\nRed weekend: A 9:00, B 9:10"
FEBRUARY = calendar("weekday 1111100 20270201 20270228", "weekend 0000011 20270201 20270228")
DATES = "service_id,date,exception_type\n"


def running(network, day):
    found = network.calendar.on(date.fromisoformat(day))
    services = {s.id for s, runs in zip(network.calendar.services, found.services, strict=True) if runs}
    return services, " ".join(found.notes)


def test_a_plan_past_the_end_uses_the_same_weekday_and_says_so(feed, plan):
    document = plan(feed(WEEK, calendar=FEBRUARY), {"start": "A", "end": "B", "date": "2029-06-02"}).json
    assert document["finish"] == "2029-06-02T09:10:00+08:00"
    note = "The Toy timetable ends on Sun 28 Feb 2027, so the plan uses its trains of Sat 27 Feb 2027."
    assert note in document["notes"]


def test_before_the_start_the_first_week_stands_in(feed):
    assert running(load_network(feed(WEEK, calendar=FEBRUARY)), "2026-12-22") == (
        {"weekday"},
        "The Toy timetable starts on Mon 1 Feb 2027, so the plan uses its trains of Tue 2 Feb 2027.",
    )


def test_exceptions_hold_on_their_date_and_never_stand_in(feed):
    holiday = DATES + "weekday,20270223,2\nweekend,20270223,1"
    network = load_network(feed(WEEK, calendar=FEBRUARY, calendar_dates=holiday))
    assert running(network, "2027-02-23") == ({"weekend"}, "")
    services, note = running(network, "2027-03-09")
    assert (services, "Tue 16 Feb 2027" in note) == ({"weekday"}, True)


def test_calendar_dates_alone_are_a_calendar(feed, journey):
    days = [f"weekday,202702{day:02},1" for day in (2, 9, 16)] + ["weekend,20270223,1"]
    trains = WEEK + "\nRed weekday: A 10:00, B 10:10"
    network = feed(trains, calendar=None, calendar_dates=DATES + "\n".join(days))
    assert journey(network, "A", "B", date="2027-02-09") == "Red1 A 08:00 B 08:10"
    assert journey(network, "A", "B", date="2027-02-23") == "Red2 A 09:00 B 09:10"
    assert journey(network, "A", "B", date="2027-03-09") == "Red1 A 08:00 B 08:10"


def test_the_newest_timetable_stands_in_even_with_fewer_trains(feed):
    trains = "Red old: A 8:00, B 8:10\nRed old: A 9:00, B 9:10\nRed new: A 8:30, B 8:40"
    dates = calendar("old 1111111 20270101 20270220", "new 1111111 20270221 20270228")
    assert running(load_network(feed(trains, calendar=dates)), "2027-03-09")[0] == {"new"}


def test_a_straggling_service_does_not_make_the_last_week(feed):
    dates = calendar("main 1111111 20270101 20270131", "branch 1111111 20270101 20270228")
    network = load_network(feed("Red main: A 8:00, B 8:10\nBlue branch: C 8:00, D 8:10", calendar=dates))
    assert running(network, "2027-03-09")[0] == {"main", "branch"}
    services, note = running(network, "2027-02-09")
    assert services == {"branch"}
    assert note.startswith("Part of the Toy timetable ends on Sun 31 Jan 2027")


def test_a_day_without_trains_is_said_and_not_filled_in(feed):
    network = load_network(feed("Red weekday: A 8:00, B 8:10", calendar=FEBRUARY))
    assert running(network, "2027-02-07") == (set(), "The Toy timetable lists no trains on Sun 7 Feb 2027.")


def test_a_timetable_shorter_than_a_week_says_what_it_lacks(feed):
    network = load_network(feed("Red: A 8:00, B 8:10", calendar=calendar("daily 1111111 20270301 20270302")))
    services, note = running(network, "2027-03-12")
    assert (services, "does not cover this day of the week" in note) == (set(), True)


@pytest.mark.parametrize("modes", ["rail", "all"])
def test_buses_do_not_hide_the_end_of_the_rail_timetable(feed, railbee, modes):
    path = feed(
        "Red short: A 8:00, B 8:10\nBus: A 8:00, B 9:00",
        routes="route_id,route_type\nRed,2\nBus,3",
        calendar=calendar("short 1111111 20270101 20270228", "daily 1111111 20270101 20271231"),
    )
    railbee("import", path, "--name", "town", "--modes", modes)
    services, note = running(load_network("town"), "2027-03-09")
    assert ("short" in services, "ends on Sun 28 Feb 2027" in note) == (True, True)


def test_each_source_of_a_merged_network_has_its_own_dates(feed, railbee):
    ended = feed(WEEK, calendar=FEBRUARY, agency="agency_name,agency_timezone\nOld,Asia/Kuala_Lumpur")
    railbee("import", ended, feed("Blue: C 8:00, D 8:10"), "--name", "both")
    assert running(load_network("both"), "2027-03-09") == (
        {"weekday", "daily"},
        "The Old timetable ends on Sun 28 Feb 2027, so the plan uses its trains of Tue 23 Feb 2027.",
    )


def test_a_calendar_may_reach_the_ends_of_time(feed, journey):
    network = feed("Red: A 8:00, B 8:10", calendar=calendar("daily 1111111 00010101 99991231"))
    assert journey(network, "A", "B") == "Red1 A 08:00 B 08:10"


def test_a_holiday_listed_long_after_the_end_does_not_prolong_a_timetable(feed):
    network = load_network(feed(WEEK, calendar=FEBRUARY, calendar_dates=DATES + "weekend,20270601,1"))
    note = "The Toy timetable ends on Sun 28 Feb 2027, so the plan uses its trains of Tue 23 Feb 2027."
    assert running(network, "2027-03-09") == running(network, "2027-06-08") == ({"weekday"}, note)
    assert running(network, "2027-06-01") == ({"weekend"}, "")


def test_a_week_of_dates_after_a_gap_does_prolong_it(feed):
    june = DATES + "".join(f"weekend,202706{day:02},1\n" for day in range(7, 12))
    services, note = running(load_network(feed(WEEK, calendar=FEBRUARY, calendar_dates=june)), "2027-06-15")
    assert (services, "ends on Fri 11 Jun 2027" in note) == ({"weekend"}, True)


def test_a_line_that_ends_before_its_feed_is_named(feed, plan):
    services = calendar("old 1111111 20270101 20270228", "daily 1111111 20270101 20271231")
    path = feed("Red old: A 8:00, B 8:10\n" + "Blue: C 8:00, D 8:10\n" * 9, calendar=services)
    notes = plan(path, {"start": "A", "end": "B"}).json["notes"]
    assert notes[1].startswith("The timetable of Red ends on Sun 28 Feb 2027, before the rest of its feed")
    assert plan(path, {"start": "C", "end": "D"}).json["notes"] == []


@pytest.mark.parametrize("day", ["2027-03-09", "2028-03-07"])
def test_a_plan_that_goes_round_an_expired_line_says_so(feed, plan, day):
    slow = "\n".join(f"Slow: A {hour}:00, C {hour}:40, B {hour}:50" for hour in range(8, 18))
    services = calendar(
        "daily 1111111 20270101 20271231", "work 1111100 20270101 20270226", "rest 0000011 20270101 20271231"
    )
    path = feed(f"Fast work: A 8:00, B 8:10\nFast rest: A 8:00, B 8:10\n{slow}", calendar=services)
    found = plan(path, {"start": "A", "end": "B", "date": day}).json
    assert found["legs"][0]["line"] == "Slow"
    assert any(note.startswith("The timetable of Fast ends on Fri 26 Feb 2027") for note in found["notes"])
    assert plan(path, {"start": "A", "end": "B", "date": "2027-03-13"}).json["notes"] == []


def test_of_many_expired_lines_only_those_that_leave_stations_unserved_are_named(feed, plan):
    old = "\n".join(f"Old{number} old: A 7:00, B 7:10" for number in range(4))
    services = calendar("daily 1111111 20270101 20271231", "old 1111111 20270101 20270226")
    path = feed(f"Red: A 8:00, B 8:10\nBranch old: B 9:00, C 9:10, D 9:20\n{old}", calendar=services)
    notes = plan(path, {"start": "A", "end": "B"}).json["notes"]
    assert [note.split()[3] for note in notes if note.startswith("The timetable of")] == ["Branch"]
