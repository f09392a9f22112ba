"""Which delays break a plan. The whole way from a feed to a message is tested in tests/bot/telegram."""

from datetime import datetime, time, timedelta
from types import SimpleNamespace

import pytest

from bot.dialogue import watch
from bot.dialogue.turn import Turn
from planner.model import Options, Request, Stop
from planner.planning.plan import plan
from tests.bot.talk import TOUR, line
from tests.toy import DAY, toy_network

# A 08:00, change at B from 08:10 to 08:20, visit C from 08:30 to 09:00, and on to D by 09:20.
NETWORK = "Red: A 8:00, B 8:10\nBlue: B 8:20, C 8:30\nGreen: C 9:10, D 9:20"


def at(clock):
    return datetime.fromisoformat(f"{DAY}T{clock}+08:00")


def running(**minutes_late):
    def ride_times(ride):
        late = minutes_late.get(ride.line, 0)
        return (
            None
            if late is None
            else (ride.start + timedelta(minutes=late), ride.end + timedelta(minutes=late))
        )

    return ride_times


@pytest.mark.parametrize(
    ("now", "late", "expected"),
    [
        ("07:50", {}, []),
        ("07:50", {"Red": 8}, []),  # Two minutes are left to change in.
        ("07:50", {"Red": 9}, [("missed", "Blue")]),
        ("07:50", {"Red": 9, "Blue": 5}, []),
        ("07:50", {"Blue": 19}, []),  # The stay is cut to 21 minutes.
        ("07:50", {"Blue": 20}, [("late", "Blue")]),
        ("07:50", {"Blue": 30}, [("late", "Blue"), ("missed", "Green")]),  # Half the stay ends at 09:15.
        ("07:50", {"Green": 11}, [("late", "Green")]),  # after the limit of 09:30
        ("07:50", {"Green": None}, [("cancelled", "Green")]),
        ("08:40", {"Red": None}, []),  # It is behind the rider.
        ("05:30", {"Green": None}, []),  # It is too far ahead.
    ],
)
def test_delays_are_carried_through_changes_and_visits(now, late, expected):
    request = Request("A", (Stop("C"),), "D", DAY, time(8), back_by=time(9, 30))
    tour = plan(request, toy_network(NETWORK), Options())
    found = watch.failures(tour, list(watch.predict(tour, running(**late))), at(now))
    assert [(failure.kind, failure.ride.line) for failure in found] == expected


def watching(talk, cancelled):
    live = SimpleNamespace(ride_times=lambda ride: None if ride == cancelled else (ride.start, ride.end))
    network = SimpleNamespace(live=live, timezone=line().timezone, stations=line().stations, base=line())

    def look():
        store, shown = talk.context.store, []
        for key in store.cards_with_reminders(talk.clock() + watch.HORIZON.total_seconds()):
            turn = Turn(talk.context, talk.incoming(kind="alert"), 0, store.rider(1))
            shown += talk.shown_by(watch.alert(turn, store.card(*key), network))
        return shown

    return look


def test_trouble_on_one_day_of_a_trip_leaves_the_other_s_reminders(talk):
    talk.tap(talk.say("2 days from today, from Alder at 9am. Day 1: Birch. Day 2: Elgin"), "Remind")
    look = watching(talk, cancelled=talk.plan.days[0].legs[-1])
    talk.clock.set("08:30")
    (message,) = look()
    assert "09:40 Red from Birch is cancelled" in message.text and look() == []
    for day in ("2027-03-09", "2027-03-10"):
        talk.clock.set("09:00", day)
        assert len(talk.restart()) == 1


@pytest.mark.parametrize(
    ("now", "title", "leaves"),
    [
        ("08:00", "Alder → Birch → Dover → Alder", "09:00"),
        ("09:05", "Birch → Birch → Dover → Alder", "09:10"),  # on the train, and the visit is still to come
        ("09:20", "Birch → Dover → Alder", "09:40"),
        ("10:10", "Dover → Alder", "10:30"),
    ],
)
def test_the_new_plan_begins_where_the_rider_can_next_change_course_and_comes_once(talk, now, title, leaves):
    talk.tap(talk.say(TOUR), "Remind")
    look = watching(talk, cancelled=talk.plan.legs[-1])
    talk.clock.set(now)
    (message,) = look()
    heading, summary, trouble, reminders, *_ = message.text.splitlines()
    assert heading == title and f"leave at {leaves}" in summary
    assert "10:30 Red from Dover is cancelled" in trouble and "reminders now follow" in reminders
    assert look() == []
