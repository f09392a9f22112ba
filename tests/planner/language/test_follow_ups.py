from datetime import date, time, timedelta

import pytest

from benchmarks.language import NOW
from planner.formats.what_if import parse_what_if, what_if_text
from planner.language.reading import Answer, Here, read, read_what_if
from planner.model.errors import InputError
from planner.model.request import Request, Stop
from planner.places.gazetteer import gazetteer
from tests.planner.language.briefly import brief, table, understood

# As a request file might have it: the names are not yet the stations' own.
LAST = Request(
    "KJ16",
    (Stop("twin towers", timedelta(hours=2)), Stop("batu caves")),
    date=date(2026, 12, 22),
    depart=time(9),
)
ROUTE, WHEN = "Bangsar > KLCC stay=120m, Batu Caves", "date=2026-12-22 depart=09:00"

STOPS = """
    add Imbi => Bangsar > KLCC stay=120m, Batu Caves, Imbi
    tambah Imbi dan Pudu => Bangsar > KLCC stay=120m, Batu Caves, Imbi, Pudu
    can we also go to Imbi => Bangsar > KLCC stay=120m, Batu Caves, Imbi
    drop KLCC => Bangsar > Batu Caves
    KLCC tak jadi => Bangsar > Batu Caves
    不去双子塔了 => Bangsar > Batu Caves
    cancel lunch at KLCC => Bangsar > Batu Caves
    drop my laptop at Imbi too => Bangsar > KLCC stay=120m, Batu Caves, Imbi
    don't drop KLCC => Bangsar > KLCC stay=120m, Batu Caves
    only KLCC => Bangsar > KLCC stay=120m
    KLCC only opens after 10am => Bangsar > KLCC stay=120m after=10:00, Batu Caves
    do Batu Caves before KLCC => Bangsar > KLCC stay=120m, Batu Caves
    add Imbi, sorry, Pudu => Bangsar > KLCC stay=120m, Batu Caves, Pudu
    add Imbi. Sorry, KLCC should be 1h => Bangsar > KLCC stay=60m, Batu Caves, Imbi
    KLCC 3h not 2h => Bangsar > KLCC stay=180m, Batu Caves
    drop Batu => Bangsar > KLCC stay=120m
    drop KLCC and add Imbi => Bangsar > Batu Caves, Imbi
    Imbi instead of KLCC => Bangsar > Imbi stay=120m, Batu Caves
    把双子塔换成燕美 => Bangsar > Imbi stay=120m, Batu Caves
    change the start to Gombak => Gombak > KLCC stay=120m, Batu Caves
    replace Bangsar with Gombak => Gombak > KLCC stay=120m, Batu Caves
    1h at Batu Caves => Bangsar > KLCC stay=120m, Batu Caves stay=60m
    KLCC 3h, Batu Caves 1h => Bangsar > KLCC stay=180m, Batu Caves stay=60m
    20 more minutes at Batu Caves => Bangsar > KLCC stay=120m, Batu Caves stay=50m
    add 30 min to KLCC => Bangsar > KLCC stay=150m, Batu Caves
    KLCC 30 min less => Bangsar > KLCC stay=90m, Batu Caves
    cut KLCC to 1h => Bangsar > KLCC stay=60m, Batu Caves
    leave KLCC by 5pm => Bangsar > KLCC stay=120m before=17:00, Batu Caves
"""

TERMS = """
    push everything back by 1 hour => date=2026-12-22 depart=10:00
    no need to go back to Bangsar => end=anywhere date=2026-12-22 depart=09:00
    make it 10am => date=2026-12-22 depart=10:00
    change 9am to 10am => date=2026-12-22 depart=10:00
    Bangsar at 10 => date=2026-12-22 depart=10:00
    改成下午两点 => date=2026-12-22 depart=14:00
    an hour earlier => date=2026-12-22 depart=08:00
    later => date=2026-12-22 depart=09:30
    on saturday instead => date=2026-12-26 depart=09:00
    what about the day after? => date=2026-12-23 depart=09:00
    back by 6 => date=2026-12-22 depart=09:00 back_by=18:00
    end at Gombak => end=Gombak date=2026-12-22 depart=09:00
    keep the order => date=2026-12-22 depart=09:00 keep_order=True
    no monorail => date=2026-12-22 depart=09:00 avoid=KL Monorail
"""

WHAT_IFS = """
    KLCC +20 min => KLCC +20m
    what if I stay 20 min longer at the twin towers => Petronas Towers +20m
    Kelana Jaya line is 15 minutes late => Kelana Jaya line late 15m
    kalau LRT Kelana Jaya lewat 15 minit => LRT Kelana Jaya late 15m
    如果加影线延误15分钟 => 加影线 late 15m
    the monorail is late, about 10 min => monorail late 10m
    trains at Masjid Jamek are delayed 10 min => hold Masjid Jamek 10m
    monorel rosak => suspend monorel
    what if the monorail is down from 2 to 3pm => suspend monorail 14:00-15:00
    the monorail is down from 11pm to 1 => suspend monorail 23:00-01:00
    Masjid Jamek is closed until noon => close Masjid Jamek until 12:00
"""


@pytest.mark.parametrize(
    ("text", "expected"),
    [(text, f"{route} | {WHEN}") for text, route in table(STOPS)]
    + [(text, f"{ROUTE} | {terms}") for text, terms in table(TERMS)],
)
def test_a_follow_up_changes_only_what_it_names(klang_valley, text, expected):
    reading = read(text, klang_valley, NOW, LAST)
    assert (reading.follow_up, reading.request and brief(reading.request)) == (True, expected)


def test_a_stay_for_each_replaces_the_stops_own(klang_valley):
    expected = f"Bangsar > KLCC stay=45m, Batu Caves stay=45m | {WHEN} stay=45m"
    assert understood("45 min each", klang_valley, previous=LAST) == expected


@pytest.mark.parametrize("drop", ["drop", "buang"])
def test_a_stop_that_becomes_the_start_is_kept_with_a_word_on_dropping_it(klang_valley, drop):
    moved = read("start at KLCC", klang_valley, NOW, LAST)
    assert "still one of the stops" in moved.notes[0]
    assert understood(f"{drop} KLCC", klang_valley, previous=moved.request) == f"KLCC > Batu Caves | {WHEN}"


def test_back_at_a_time_after_a_journey_is_the_way_back(klang_valley):
    there = read("Gombak to KLCC, arrive by 8:45 tomorrow", klang_valley, NOW).request
    back = understood("and back at 6pm", klang_valley, previous=there)
    assert back == "KLCC > | end=Gombak date=2026-12-22 depart=18:00"


def test_dropping_the_last_stop_asks_which(klang_valley):
    assert read("drop the last stop", klang_valley, NOW, LAST).questions


def test_a_breakdown_lasts_as_long_as_was_said(klang_valley):
    what_if = read_what_if("the monorail breaks down at 3pm for an hour", klang_valley)
    assert (what_if.start, what_if.end) == (time(15), time(16))


def test_an_avoided_line_can_be_allowed_again(klang_valley):
    avoiding = read("no monorail", klang_valley, NOW, LAST).request
    for text in ("monorail is ok", "don't avoid the monorail"):
        assert read(text, klang_valley, NOW, avoiding).request.avoid == ()


@pytest.mark.parametrize(
    ("text", "expected"),
    table("""
        KLCC, Batu Caves => KLCC > Batu Caves
        from Gombak to Kajang => Gombak > | end=Kajang
        I'm at Imbi, want to go to Pudu => Imbi > | end=Pudu
    """),
)
def test_a_new_trip_forgets_the_last(klang_valley, text, expected):
    reading = read(text, klang_valley, NOW, LAST)
    assert (reading.follow_up, reading.here, brief(reading.request)) == (False, None, expected)


@pytest.mark.parametrize("text", ["thanks, see you tomorrow!", "nice weather today", "good morning", "no"])
def test_small_talk_changes_nothing(klang_valley, text):
    assert read(text, klang_valley, NOW, LAST).small_talk


@pytest.mark.parametrize("text", ["Imbi", "Imbi instead", "drop Imbi", "monorail is late"])
def test_each_choice_settles_an_unclear_follow_up(klang_valley, text):
    (question,) = read(text, klang_valley, NOW, LAST).questions
    settled = [
        read(text, klang_valley, NOW, LAST, answers=[Answer.to(question, choice)])
        for choice in question.choices
    ]
    assert len(set(settled)) > 1 and all(reading.follow_up and not reading.questions for reading in settled)


@pytest.mark.parametrize(("text", "expected"), table(WHAT_IFS))
def test_a_what_if_leaves_the_plan_alone(klang_valley, text, expected):
    reading = read(text, klang_valley, NOW, LAST)
    assert (reading.request, [what_if_text(what_if) for what_if in reading.what_ifs]) == (None, [expected])
    assert read_what_if(text, klang_valley) == read_what_if(expected, klang_valley) == parse_what_if(expected)


def test_a_what_if_beside_a_trip_rides_in_its_request(klang_valley):
    assert understood("Gombak, KLCC +20 min, Imbi", klang_valley) == "Gombak > KLCC, Imbi | delays=KLCC +20m"


@pytest.mark.parametrize("text", ["hello", "KLCC", "Hogwarts +20m", "KLCC +5m and Imbi +5m", "monorail late"])
def test_what_is_not_one_what_if_is_refused(klang_valley, text):
    with pytest.raises(InputError):
        read_what_if(text, klang_valley)


@pytest.mark.parametrize(
    ("text", "station", "minutes"),
    [
        ("I'm at Pasar Seni, 20 minutes late", "Pasar Seni", 20),
        ("saya kat Pasar Seni, lambat 20 minit", "Pasar Seni", 20),
        ("我在Pasar Seni，迟到20分钟", "Pasar Seni", 20),
        ("at Imbi now", "Imbi", None),
        ("running 10 min early", None, -10),
    ],
)
def test_on_the_way(klang_valley, text, station, minutes):
    reading = read(text, klang_valley, NOW, LAST)
    assert reading.here == Here(
        station and gazetteer(klang_valley).resolve(station).station, minutes and timedelta(minutes=minutes)
    )
    assert (reading.request, reading.what_ifs) == (None, ())


def test_on_the_way_with_a_change(klang_valley):
    reading = read("I'm at Imbi, skip KLCC", klang_valley, NOW, LAST)
    assert (reading.here, brief(reading.request)) == (
        Here(gazetteer(klang_valley).resolve("Imbi").station),
        f"Bangsar > Batu Caves | {WHEN}",
    )
