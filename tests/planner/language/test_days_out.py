"""Places, occasions, deadlines and several days. It is 20:00 on Monday 2026-12-21."""

import datetime as dt

import pytest

from benchmarks.language import NOW
from planner.language.outcome import Deadline
from planner.language.reading import read
from planner.model import Options
from planner.planning.plan import plan
from tests.planner.language.briefly import table, understood

EVENING = NOW.replace(hour=20)
TOMORROW = "date=2026-12-22"

# A row may go on in the next line, after a backslash.
SAID = f"""
    tomorrow from Gombak, Imbi => Gombak > Imbi | {TOMORROW} depart=opening
    from Imbi, Twin Towers, Petrosains => Imbi > KLCC place=Petronas Towers, KLCC place=Petrosains
    from 3.1538, 101.7148 to Imbi => 3.1538, 101.7148 > | end=Imbi
    from 3.14, 101.7 to Imbi => 3.1400, 101.7000 > | end=Imbi
    https://maps.google.com/?q=3.1538,101.7148 to Imbi => 3.1538, 101.7148 > | end=Imbi
    from Gombak, dinner at Imbi => Gombak > Imbi after=18:00 before=21:00
    from Gombak, lunch at Imbi 2h => Gombak > Imbi stay=120m after=11:30 before=15:30 \
| {TOMORROW} depart=opening
    Gombak, Imbi at sunset => Gombak > Imbi hours=(sunset-00:30)-(sunset+00:30)
    Gombak, Pudu, tickets at Imbi for 9.30pm => Gombak > Pudu, Imbi after=21:30 hours=21:30-22:15
    Gombak, Imbi, a lunch break somewhere => Gombak > Imbi, anywhere stay=60m after=11:30 before=14:30
    Gombak, Imbi, with a stroller, no taxis => Gombak > Imbi | taxi=never step_free=True
    Gombak, Imbi, my dad walks slowly, max 8 min walk => Gombak > Imbi | walk_speed=3.5 max_walk=8m
    tomorrow I need to reach KLCC by 9am from Kajang => Kajang > \
| end=KLCC {TOMORROW} depart=latest back_by=09:00
    Kajang to KLCC, be there by 9am => Kajang > | end=KLCC {TOMORROW} depart=latest back_by=09:00
    Gombak, Imbi if there is time, Pudu, KLCC is a must \
=> Gombak > Imbi, Pudu priority=2, KLCC required=True priority=2
    3 days from tomorrow, staying at Gombak: Imbi, Pudu \
=> Gombak > Imbi, Pudu | {TOMORROW} depart=opening days=3
    from Gombak. Day 1: Imbi, Pudu. Day 2: KLCC \
=> Gombak > Imbi day=1, Pudu day=1, KLCC day=2 | {TOMORROW} depart=opening days=2
    from Gombak. Tuesday: Imbi. Thursday: Pudu \
=> Gombak > Imbi day=1, Pudu day=3 | {TOMORROW} depart=opening days=3
"""


@pytest.mark.parametrize(("text", "expected"), table(SAID))
def test_what_a_day_out_can_say(klang_valley, text, expected):
    assert understood(text, klang_valley, EVENING, whole=True) == expected


@pytest.mark.parametrize(
    ("text", "deadline", "back_by"),
    [
        ("from Bangsar to KLIA2 tomorrow, my flight is at 11am", ("flight", 11, 3), dt.time(8)),
        ("12 hour layover at KLIA from 8am tomorrow, Batu Caves", ("layover", 20, 2), dt.time(18)),
        ("Bangsar to KLIA2 on Friday for a 6am flight", ("flight", 6, 3), dt.datetime(2026, 12, 25, 3)),
    ],
)
def test_a_flight_has_a_stated_margin(klang_valley, text, deadline, back_by):
    reading, (kind, hour, margin) = read(text, klang_valley, EVENING), deadline
    assert reading.deadline == Deadline(kind, dt.time(hour), dt.timedelta(hours=margin))
    assert reading.request.back_by == back_by and not any(stop.stay for stop in reading.request.stops)
    assert f"{margin} h before" in " ".join(reading.notes)


@pytest.mark.parametrize(
    "words", ["good food", "coffee and cake", "the office", "happy birthday", "some shopping", "family time"]
)
def test_ordinary_words_do_not_turn_into_shops(klang_valley, words):
    for text in (f"from Gombak, Imbi for {words}, Pudu", f"{words} later! from Gombak, Imbi, Pudu"):
        assert understood(text, klang_valley, EVENING) == "Gombak > Imbi, Pudu"


@pytest.mark.parametrize("hotel", ["Hotel Stripes", "hotel stripes", "Traders Hotel", "the Majestic"])
def test_a_hotel_is_the_start_and_the_choice_is_shown(klang_valley, hotel):
    reading = read(f"staying at {hotel}, tomorrow Imbi and Pudu", klang_valley, EVENING)
    name = hotel.title().replace("Hotel", "").replace("The", "").strip()
    assert name in reading.request.start and "(hotel near" in reading.notes[0]


def test_a_meal_stands_for_its_stop(klang_valley):
    last = read("Gombak, Imbi, dinner at Pudu", klang_valley, NOW).request
    assert understood("make dinner 8pm", klang_valley, previous=last) == "Gombak > Imbi, Pudu after=20:00"


def test_weekdays_name_the_days_of_a_trip(klang_valley):
    trip = read("2 days this weekend from Gombak, Saturday Imbi, Sunday Pudu", klang_valley, NOW).request
    more = read("add KLCC on Sunday", klang_valley, NOW, trip).request
    assert (more.date, more.days, [stop.day for stop in more.stops]) == (dt.date(2026, 12, 26), 2, [1, 2, 2])
    ranged = read("Sunday to Tuesday from Gombak: Imbi, Pudu", klang_valley, NOW).request
    assert (ranged.date, ranged.days) == (dt.date(2026, 12, 27), 3)


def test_each_meal_is_planned_at_its_mealtime(klang_valley):
    request = read("from Imbi, dinner at Jalan Alor, lunch at Petaling Street", klang_valley, EVENING).request
    lunch, dinner = plan(request, klang_valley, Options(now=EVENING)).visits
    assert dt.time(11, 30) <= lunch.start.time() <= dt.time(13, 30) < dt.time(18) <= dinner.start.time()


def test_every_real_day_is_read_without_a_question(shared, klang_valley):
    for text in (shared / "cases" / "real-days.txt").read_text(encoding="utf-8").splitlines():
        reading = read(text, klang_valley, EVENING)
        assert not reading.questions and (reading.request or reading.inquiries), text
        assert "passed over" not in " ".join(reading.notes), text
