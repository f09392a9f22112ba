"""Each kind of phrase, on the built-in network. It is 08:00 on Monday 2026-12-21."""

import datetime as dt

import pytest

from benchmarks.language import NOW
from planner.language.reading import read
from planner.phrases import translate
from tests.planner.language.briefly import table, understood

SAME_LIST = """
    Bangsar - KLCC - Imbi
    bangsar-klcc-imbi
    Bangsar/KLCC/Imbi
    Bangsar → KLCC → Imbi → Bangsar
    Bangsar + KLCC & Imbi
    a) Bangsar b) KLCC c) Imbi
    1️⃣ Bangsar 2️⃣ KLCC 3️⃣ Imbi
    1 Bangsar 2 KLCC 3 Imbi
    Ｂａｎｇｓａｒ，ＫＬ\u200bＣＣ，Im\u00adbi
    孟沙雙子塔燕美
    Bank Rakyat - Bangsar, KLCC站, stesen mrrt Imbi
    kj 16, kj-10, MR5
    id:KJ16 id:KJ10 id:MR5
    Bangsar, KLCC, Imbi for 2 adults and 1 child, thanks Ali
    Morning! First time in Kuala Lumpur. We're staying at Bangsar and we'd love to see KLCC and Imbi
    saya rasa nak pergi KLCC dan Imbi, hotel saya dekat Bangsar
    um, KLCC and Imbi pls, I'm at Bangsar
    from Bangsar to KLCC, then from KLCC to Imbi
    from Bangsar to KLCC and Imbi
    from Bangsar, Din Tai Fung at KLCC, Imbi, back to the hotel
    从孟沙出发去双子塔吃饭然后去燕美买东西
"""

ROLES = """
    route between Gombak and Kajang => Gombak > | end=Kajang
    dari Gombak sampai Kajang => Gombak > | end=Kajang
    macam mana nak pergi Kajang dari Gombak? => Gombak > | end=Kajang
    从鹅唛出发，经过燕美，到加影 => Gombak > Imbi | end=Kajang
    Gombak to Kajang via Imbi => Gombak > Imbi | end=Kajang
    Gombak to Imbi to Kajang => Gombak > Imbi | end=Kajang
    Imbi, Gombak (start), Kajang (end) => Gombak > Imbi | end=Kajang
    Start:\\nGombak\\nStops:\\n- Imbi\\nEnd: Kajang => Gombak > Imbi | end=Kajang
    从鹅唛去燕美，在加影结束 => Gombak > Imbi | end=Kajang
    from Gombak to Kajang and back => Gombak > Kajang
    from Gombak to Kajang 2 hours => Gombak > Kajang stay=120m
    Gombak, Imbi, no need to come back => Gombak > Imbi | end=anywhere
    Gombak, Imbi, end anywhere => Gombak > Imbi | end=anywhere
    Gombak, Imbi is a must, Pudu => Gombak > Imbi required=True, Pudu
    Gombak, Imbi, Pudu, Imbi, ikut turutan => Gombak > Imbi, Pudu, Imbi | keep_order=True
    Gombak, Imbi, tak nak naik monorel => Gombak > Imbi | avoid=KL Monorail
    no monorail gombak imbi => Gombak > Imbi | avoid=KL Monorail
    Gombak, Imbi elak LRT Ampang => Gombak > Imbi | avoid=LRT Ampang Line
    Gombak, Imbi, avoid Ampang => Gombak > Imbi | avoid=Ampang
    Gombak, Imbi, avoid MRT Cochrane => Gombak > Imbi | avoid=Cochrane
    Gombak, Imbi, don't change at Pudu => Gombak > Imbi | avoid=Pudu
    Gombak, Imbi, avoid Ampang and Kajang lines => Gombak > Imbi | avoid=LRT Ampang Line+MRT Kajang Line
    鹅唛、燕美，不要搭KTM => Gombak > Imbi | avoid=KTM Seremban Line+KTM Port Klang Line
"""

STAYS = """
    Gombak, 2h at Imbi, 45 min at Pudu => Gombak > Imbi stay=120m, Pudu stay=45m
    Gombak Imbi1h30 Pudu .5h => Gombak > Imbi stay=90m, Pudu stay=30m
    Gombak, Imbi forty-five minutes, Pudu a quarter of an hour => Gombak > Imbi stay=45m, Pudu stay=15m
    Gombak, Imbi sejam setengah, Pudu dua puluh lima minit => Gombak > Imbi stay=90m, Pudu stay=25m
    鹅唛、燕美一个半小时、富都二十五分钟 => Gombak > Imbi stay=90m, Pudu stay=25m
    Gombak, Imbi for 1:30, Pudu 2-3 hours => Gombak > Imbi stay=90m, Pudu stay=180m
    Gombak, Imbi, stay 1h, Pudu => Gombak > Imbi stay=60m, Pudu
    Gombak, Imbi, Pudu, 1h per stop except Pudu 2h => Gombak > Imbi stay=60m, Pudu stay=120m | stay=60m
    Gombak, Imbi and Pudu 1h each, KLCC => Gombak > Imbi stay=60m, Pudu stay=60m, KLCC
    Gombak, KLIA 2 hours, KLIA 2 1h => Gombak > KLIA Terminal 1 stay=120m, KLIA Terminal 2 stay=60m
    Gombak, Lot 10 10 min, 16 Sierra 16 min => Gombak > Bukit Bintang stay=10m, 16 Sierra stay=16m
    Gombak, Chinatown 1h, Central Market 30 min => Gombak > Pasar Seni stay=60m, Pasar Seni stay=30m
"""

WINDOWS = """
    Gombak, Imbi 11-1pm, Pudu => Gombak > Imbi after=11:00 before=13:00, Pudu
    Gombak, Imbi dari pukul 2 hingga 4 petang => Gombak > Imbi after=14:00 before=16:00
    鹅唛出发，燕美下午2点到4点 => Gombak > Imbi after=14:00 before=16:00
    鹅唛出发，下午5点前去燕美，6点后去富都 => Gombak > Imbi before=17:00, Pudu after=18:00
    Gombak, Imbi (closes at 5), Pudu not before 11 => Gombak > Imbi before=17:00, Pudu after=11:00
    Gombak 9am, lunch at Imbi at 1pm, Pudu => Gombak > Imbi after=13:00, Pudu | depart=09:00
    Gombak, Imbi before noon, Pudu, Imbi after 8pm => Gombak > Imbi before=12:00, Pudu, Imbi after=20:00
    from USJ 7 jam 2 petang to Imbi, arrive by 4 => USJ 7 > | end=Imbi depart=14:00 back_by=16:00
"""

WHEN = """
    0930 => depart=09:30
    half past nine => depart=09:30
    quarter to ten => depart=09:45
    pukul 9 setengah => depart=09:30
    早上九点一刻 => depart=09:15
    at 5 => depart=17:00
    12 tengah hari => depart=12:00
    tonight at 8 => date=2026-12-21 depart=20:00
    明早7点 => date=2026-12-22 depart=07:00
    midnight => date=2026-12-22 depart=00:00
    9am-5pm => depart=09:00 back_by=17:00
    11pm, back by 1am => depart=23:00 back_by=01:00
    leaving in 30 min, I have 5 hours => depart=08:30 back_by=13:30
    any time tomorow => date=2026-12-22 depart=any
    in 3 days => date=2026-12-24
    next monday => date=2026-12-28
    下周六 => date=2027-01-02
    hari Sabtu 26hb => date=2026-12-26
    5/1 => date=2027-01-05
    Jan 5th, 2027 => date=2027-01-05
    2027-01-05 14:00 => date=2027-01-05 depart=14:00
    十二月二十五日 => date=2026-12-25
    christmas eve => date=2026-12-24
"""

SHOWN = """
    Gombak, titwangsa => “titwangsa” as Titiwangsa
    Gombak, Ampang Part => “Ampang Part” as Ampang Park
    Gombak, kelana => “kelana” as Kelana Jaya
    Gombak, Suria => “Suria” as Suria KLCC
    Gombak, Kajang hospital => “Kajang hospital” as Kajang
    Gombak, Imbi, back by 7 => “7” as 19:00
    Gombak, Imbi tomorrow evening => “evening” as 18:00
    Gombak, Imbi next friday => “next friday” as Fri 25 Dec 2026
    Gombak, Imbi, Pudu at 9am => “9am” as the time to leave
    Gombak, Imbi, Pudu, stay 45 min => “45 min” as the stay at each stop
    visit Gombak, Imbi and Pudu => Gombak as the start
    Gombak 1h, Imbi => Gombak is also a stop
    Gombak, Imbi first, Pudu => I chose the order
    Gombak, Imbi, Pudu is closed => “Pudu is closed” as a what-if
    Gombak, Imbi, monorail down on Friday => passed over “Friday”
    Gombak, Imbi, MRT only => passed over “MRT”
    Gombak, Imbi for sushi, Pudu => passed over “sushi”
    Gombak, Imbi, work, Pudu => passed over “work”
    Gombak, Imbi a few hours => passed over “a few hours”
    Gombak, Imbi, cheapest please => passed over “cheapest”
    Gombak, Imbi, not tomorrow => passed over “not tomorrow”
    Gombak, Imbi, no need to be back by 7 => passed over “no need to be back by 7”
    Gombak, Imbi https://maps.example/x => passed over “https://maps.example/x”
"""


@pytest.mark.parametrize("text", [text for (text,) in table(SAME_LIST)])
def test_a_list_however_it_is_written(klang_valley, text):
    assert understood(text, klang_valley) == "Bangsar > KLCC, Imbi"


@pytest.mark.parametrize(("text", "expected"), [*table(ROLES), *table(STAYS), *table(WINDOWS)])
def test_each_field_can_be_said(klang_valley, text, expected):
    assert understood(text, klang_valley) == expected


@pytest.mark.parametrize(("when", "expected"), table(WHEN))
def test_days_and_times_at_either_end_of_the_message(klang_valley, when, expected):
    for text in (f"{when}, from Gombak, Imbi", f"from Gombak, Imbi, {when}"):
        assert understood(text, klang_valley) == f"Gombak > Imbi | {expected}"


@pytest.mark.parametrize(("text", "shown"), table(SHOWN))
def test_no_guess_is_silent(klang_valley, text, shown):
    notes = read(text, klang_valley, NOW).notes
    assert shown in " ".join(notes)
    assert all(translate(note, "ms") != note for note in notes)


def test_a_plain_message_needs_no_note(klang_valley):
    assert read("Hi! from tmn jaya at 9am, twin towers 2h and BB pls", klang_valley, NOW).notes == ()


def test_places_keep_the_names_that_the_rider_used(klang_valley):
    request = read("from TBS visit 雙子塔 and Imbi, end at the zoo", klang_valley, NOW).request
    assert (request.start_label, request.end_label) == ("TBS", "Zoo")
    assert [stop.label for stop in request.stops] == ["雙子塔", None]


def test_a_landmark_beyond_a_walk_stays_a_stop_of_its_own(klang_valley):
    request = read("Imbi, Little India, Thean Hou Temple", klang_valley, NOW).request
    assert [stop.label for stop in request.stops] == ["Little India", "Thean Hou Temple"]


def test_today_is_the_networks_own(klang_valley):
    evening_in_london = dt.datetime(2026, 12, 21, 20, tzinfo=dt.UTC)  # 04:00 on Tuesday in Kuala Lumpur
    assert "date=2026-12-23" in understood("Gombak, Imbi tomorrow", klang_valley, evening_in_london)


def test_an_hour_that_has_passed_this_morning_is_this_evening(klang_valley):
    assert "depart=19:00" in understood("from Gombak at 7, Imbi", klang_valley, NOW.replace(hour=15))


@pytest.mark.parametrize(
    ("text", "expected"),
    table("""
        KLCC => Kajang > | end=KLCC
        I want to visit KLCC and Imbi => Kajang > KLCC, Imbi
        dari rumah, KLCC, balik rumah pukul 7 => Kajang > KLCC | back_by=19:00
        Bangsar, KLCC, then home => Bangsar > KLCC | end=Kajang
        Bangsar, KLCC => Bangsar > KLCC
    """),
)
def test_home(klang_valley, text, expected):
    assert understood(text, klang_valley, home="id:KG35") == expected


def test_a_known_start_makes_every_place_a_stop_unless_the_words_name_another(klang_valley):
    assert understood("Bangsar 1h, KLCC", klang_valley, start="Imbi") == "Imbi > Bangsar stay=60m, KLCC"
    assert understood("from Bangsar, KLCC", klang_valley, start="Imbi") == "Bangsar > KLCC"


@pytest.mark.parametrize(("hour", "until"), [(8, "12:30"), (14, "12:30"), (21, "00:30")])
def test_half_past_twelve_at_a_stop_is_at_night_only_in_the_evening(klang_valley, hour, until):
    found = understood("Gombak, Imbi until 12:30, Pudu", klang_valley, NOW.replace(hour=hour))
    assert found == f"Gombak > Imbi before={until}, Pudu"
