"""A clock time is that of the place where it applies. The toy network keeps Kuala Lumpur's time, UTC+8."""

from datetime import datetime
from zoneinfo import ZoneInfo

from railbee import describe
from tests.planner.planning.tours import planned, told

# On their own clocks, trains leave A at 8:00 and 9:00, and B at 15:00.
ACROSS = """
    Red: A 9:00, B 11:00
    Red: A 10:00, B 12:00
    Red: B 14:00, A 16:00
    zone A Asia/Bangkok
    zone B Asia/Tokyo
"""


def test_the_start_is_on_the_clock_of_its_station():
    plan = planned(ACROSS, end="B", depart="8:30")
    assert told(plan) == "A 9:00 Red 13:00 B"
    assert (plan.depart.isoformat(), plan.finish.isoformat()) == (
        "2027-03-09T08:30:00+07:00",
        "2027-03-09T13:00:00+09:00",
    )
    assert "crosses time zones" in describe(plan) and "clocks change" not in describe(plan)


def test_a_stop_s_limits_are_on_its_own_clock_and_back_by_on_the_end_s():
    stop = {"station": "B", "after": "12:30", "before": "12:45"}
    plan = planned(ACROSS, [stop], back_by="15:00")
    assert told(plan) == "A 8:00 Red 12:00 B, visit until 12:40, B 15:00 Red 15:00 A"
    assert not planned(ACROSS, [stop], back_by="14:59").fits


def test_now_is_the_present_at_the_start():
    now = datetime(2027, 3, 9, 9, 30, tzinfo=ZoneInfo("Asia/Kuala_Lumpur"))
    plan = planned(ACROSS, end="B", date=None, depart=None, options={"now": now})
    assert plan.depart == now and told(plan) == "A 9:00 Red 13:00 B"


def test_a_start_just_after_midnight_east_of_the_timetable_takes_the_day_before_s_train():
    plan = planned("Red: A 23:45, B 24:30\nzone A Asia/Tokyo", end="B", depart="0:30")
    assert told(plan) == "A 0:45 Red 0:30 B"
    assert f"{plan.depart:%d} {plan.legs[0].service_date:%d}" == "09 08"
