from datetime import date, timedelta

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from planner.model import InputError
from planner.places.hours import check, lacks_holidays, periods
from tests.toy import toy_network

CHRISTMAS = date(2026, 12, 25)  # a Friday


def open_on(text, day, network, days=1, where=(3.15, 101.7)):
    found = periods(text, day, day + timedelta(days - 1), *where, network)
    return " ".join(f"{opens:%a %H:%M}-{closes:%H:%M}" for opens, closes in found)


@pytest.mark.parametrize(
    ("text", "day", "expected"),
    [
        ("Mo-Fr 09:00-12:30,14:00-17:00", 22, "Tue 09:00-12:30 Tue 14:00-17:00"),
        ("Tu-Su 09:00-17:00", 21, ""),
        ("10:00-18:00; Fr 12:30-14:30 off", 18, "Fri 10:00-12:30 Fri 14:30-18:00"),
        (" Mo–Fr  09:00–17:00; ", 22, "Tue 09:00-17:00"),
        ("09:00-17:00; PH off", 25, ""),
        ("09:00-17:00; PH off", 18, "Fri 09:00-17:00"),
        ("09:00-17:00; PH off", 26, "Sat 09:00-17:00"),
        ("Mo-Fr 09:00-17:00; Sa,PH,Su 10:00-12:00", 25, "Fri 10:00-12:00"),
        ("Mo-Fr 09:00-17:00; Sa,Su,PH 10:00-12:00", 24, "Thu 09:00-17:00"),
        ("Mo-Fr 09:00-17:00; PH,Sa 10:00-12:00", 19, "Sat 10:00-12:00"),
        ("09:00-17:00; PH -1 day 09:00-13:00", 24, "Thu 09:00-13:00"),
        ("PH 20:00-02:00", 26, "Sat 00:00-02:00"),
    ],
)
def test_periods_in_december(klang_valley, text, day, expected):
    assert open_on(text, CHRISTMAS.replace(day=day), klang_valley) == expected


def test_a_period_runs_on_past_midnight(klang_valley):
    assert open_on("Fr 18:00-02:00", CHRISTMAS, klang_valley, days=2) == "Fri 18:00-02:00"


def test_a_network_without_holidays_takes_those_of_its_country():
    paris = toy_network("Red: A 8:00, B 8:10", "Europe/Paris")
    found = open_on("09:00-17:00; PH off", date(2027, 7, 13), paris, 3, (48.85, 2.35))
    assert found == "Tue 09:00-17:00 Thu 09:00-17:00"


def test_holidays_follow_the_time_zone_or_are_said_to_be_unknown():
    malaysia, nowhere = (toy_network("Red: A 8:00, B 8:10", zone) for zone in ("Asia/Kuala_Lumpur", "UTC"))
    assert open_on("09:00-17:00; PH off", CHRISTMAS, malaysia, 2) == "Sat 09:00-17:00"
    assert [lacks_holidays("PH off", each) for each in (malaysia, nowhere)] == [False, True]
    assert not lacks_holidays("09:00-17:00", nowhere)


def test_the_sun_sets_where_and_when_the_place_is():
    # In London at midsummer, at 21:21 by the almanac.
    london, day = toy_network("Red: A 8:00, B 8:10", "Europe/London"), date(2027, 6, 21)
    ((_, closes),) = periods("12:00-sunset", day, day, 51.5, -0.12, london)
    assert (closes.hour, closes.minute) == (21, pytest.approx(21, abs=2))


@pytest.mark.parametrize(
    ("text", "cause"),
    [("Mo-Fr 9-17", "from “9-17” on"), ("9am-5pm", "such as Mo-Fr"), ("Mo," * 400, "too long")],
)
def test_hours_that_do_not_parse_say_where(text, cause):
    with pytest.raises(InputError, match=cause):
        check(text)


PIECES = [
    "Mo",
    "Su",
    "PH",
    "SH",
    "-",
    ",",
    ";",
    " ",
    " off",
    "09:00",
    "26:00",
    "+1 day",
    "sunset",
    "Dec 25",
    '"',
    "[1]",
    "\0",
]


@settings(max_examples=400)
@given(st.lists(st.sampled_from(PIECES), max_size=8).map("".join))
def test_hours_that_pass_the_check_give_ordered_periods(klang_valley, text):
    try:
        check(text)
    except InputError:
        return
    edges = [
        edge
        for period in periods(text, date(2026, 12, 24), date(2026, 12, 26), 3, 101, klang_valley)
        for edge in period
    ]
    assert edges == sorted(set(edges))
