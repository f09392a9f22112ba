from datetime import UTC, date, datetime, time, timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st

from planner.formats.dates import date_order
from planner.formats.keys import nearest_key
from planner.formats.text import inert, tidy
from planner.formats.values import (
    decimal_mark,
    duration_text,
    parse_bool,
    parse_clock,
    parse_date,
    parse_duration,
    parse_moment,
    parse_number,
)
from planner.model.errors import InputError

DATES = """2027-03-23|2027/3/23|2027.03.23|20270323|2027年3月23日|23/03/2027|3/23/2027|23.3.2027|23-03-2027
23/3/27|23 Mar 2027|23-MAR-27|23rd March, 2027|March 23, 2027|Tue, 23 Mar 2027|Selasa 23 Mac 2027
２０２７-０３-２３|2027-03-23 00:00:00|2027-03-23T00:00:00Z|3/23/2027 12:00:00 AM
46469| 2027-03-23\xa0"""


def spellings(text):
    return text.replace("\n", "|").split("|")


@pytest.mark.parametrize("text", spellings(DATES))
def test_spellings_of_a_date(text):
    assert parse_date(text) == date(2027, 3, 23)


def test_a_date_that_reads_both_ways_is_refused_unless_its_column_settles_it():
    with pytest.raises(InputError, match="2027-03-09 for 9 March, or 2027-09-03 for 3 September"):
        parse_date("09/03/2027")
    assert parse_date("09/03/2027", date_order(["09/03/2027", "23/03/2027"])) == date(2027, 3, 9)
    assert parse_date("09/03/2027", date_order(["03/23/2027", "2027-01-02"])) == date(2027, 9, 3)
    assert date_order(["23/03/2027", "03/23/2027"]) is None


def test_a_weekday_settles_a_date_and_must_be_right():
    assert parse_date("Tuesday 09/03/2027") == date(2027, 3, 9)
    with pytest.raises(InputError, match="another day of the week"):
        parse_date("Monday 23 March 2027")


@pytest.mark.parametrize("text", ["", "2027-02-30", "27-03-09", "23 March", "0", "2027-13-01", "9" * 300])
def test_what_is_no_date(text):
    with pytest.raises(InputError):
        parse_date(text)


@pytest.mark.parametrize(
    "text",
    [
        *spellings(
            "21:30|21.30|21,30|21h30|2130|21:30:00|21:30:00.000|9:30pm|9:30 PM|9.30 p.m.|9:30 malam|下午9:30"
        ),
        *spellings("half past nine pm|晚上九点半|pukul 9.30 malam"),
        "0.895833333",
        "0,895833333",
        "1899-12-30 21:30:00",
        "２１：３０",
    ],
)
def test_spellings_of_a_time(text):
    assert parse_clock(text) == time(21, 30)


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("12am", time(0)),
        ("12pm", time(12)),
        ("noon", time(12)),
        ("midnight", time(0)),
        ("25:30", time(1, 30)),
        ("19", time(19)),
        ("2027-03-23 9:30pm", datetime(2027, 3, 23, 21, 30)),
        ("23/03/2027 24:30", datetime(2027, 3, 24, 0, 30)),
        ("2027-03-23T09:00:00Z", datetime(2027, 3, 23, 9, tzinfo=UTC)),
    ],
)
def test_moments(text, meant):
    assert parse_moment(text) == meant


@pytest.mark.parametrize(
    ("parse", "text", "cause"),
    [
        (parse_clock, "7", "ambiguous"),
        (parse_clock, "half past seven", "ambiguous"),
        (parse_duration, "1-2 hours", "not a length"),
        (parse_clock, "540", "ambiguous"),
        (parse_clock, "0.25", "ambiguous"),
        (parse_clock, "24:10", "next day"),
        (parse_clock, "9:60", "not a time"),
        (parse_clock, "13am", "not a time"),
        (parse_moment, "33:00", "write its date"),
        (parse_duration, "45:00", "ambiguous"),
        (parse_duration, "0.0625", "ambiguous"),
        (parse_duration, "1,500", "ambiguous"),
        (parse_duration, "-5", "negative"),
        (parse_duration, "1e99", "too long"),
        (parse_duration, "30m 1h", "not a length"),
        (parse_duration, "nan", "not a length"),
        (parse_duration, "", "not a length"),
        (parse_number, "1,234", "write 1234 or 1.234"),
        (parse_number, "inf", "not a number"),
        (parse_number, "1e999", "not a number"),
        (parse_number, "1_000", "not a number"),
        (parse_bool, "maybe", "neither yes nor no"),
    ],
)
def test_a_refusal_names_its_cause(parse, text, cause):
    with pytest.raises(InputError, match=cause):
        parse(text)


@pytest.mark.parametrize(
    "text",
    [
        *spellings(
            "90|90.0|90,0|90m|90 MIN|90 minit|1.5h|1,5 hours|1h30|1h 30m|1 hour and 30 minutes|1:30|01:30:00"
        ),
        "PT1H30M",
        "5400s",
        "1 jam 30 minit",
        "90分钟",
        *spellings("sejam setengah|一个半小时|an hour and a half|ninety minutes"),
    ],
)
def test_spellings_of_a_length(text):
    assert parse_duration(text) == timedelta(minutes=90)


@given(st.integers(0, 7 * 86400))
def test_a_length_reads_back(seconds):
    assert parse_duration(duration_text(timedelta(seconds=seconds))).total_seconds() == seconds


@pytest.mark.parametrize(
    "text", ["1234.5", "1234,5", "1,234.5", "1.234,5", "1 234,5", "1'234.5", "+1.2345E3"]
)
def test_spellings_of_a_number(text):
    assert parse_number(text) == 1234.5


def test_the_other_numbers_settle_what_a_mark_means():
    assert parse_number("1,234", decimal_mark(["1,234", "2,5"])) == 1.234
    assert parse_number("1,234", decimal_mark(["1,234", "2.5"])) == 1234
    assert parse_number("1.234", decimal_mark(["1.234", "2,5"])) == 1234


def test_yes_and_no():
    assert [parse_bool(text) for text in ("TRUE", "Yes", "x", "1", "ya")] == [True] * 5
    assert [parse_bool(text) for text in ("NO", "false", "0", "tidak")] == [False] * 4


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("stya", "stay"),
        ("befor", "before"),
        ("StayMinutes", "stay"),
        ("dep", "depart"),
        ("departure", "depart"),
        ("stay (h)", "stay"),
        ("department", None),
        ("status", None),
        ("site", None),
    ],
)
def test_a_slip_finds_its_key(typed, meant):
    assert nearest_key(typed, ["stay", "before", "depart", "date", "start"]) == meant


def test_what_copying_leaves_in_a_value_is_removed():
    assert tidy("\ufeff Cafe\u0301\xa0\u200bSentral\r\n\x1b[0m") == "Café Sentral"


@pytest.mark.parametrize("text", ["=1+1", "+60 3", "-x", "@SUM(A1)", "\t=1", "＝1"])
def test_text_that_starts_like_a_formula_is_marked(text):
    assert inert(text) == "'" + text
    assert inert("a" + text) == "a" + text
