import dataclasses

import pytest

from benchmarks.language import NOW, RIGHT, SILENT, slip_outcomes
from planner.language.reading import read
from planner.model.errors import Unclear
from planner.network.loading import load_network
from planner.places.gazetteer import Match, gazetteer
from tests.planner.language.briefly import table, understood
from tests.toy import toy_network

NAMES = [
    *("18 St", "86 St", "86 St", "Times Sq - 42 St", "5 Av/53 St", "Mayur Vihar-I", "ITO", "Apa Hm.", "End"),
    *("Ştefăneşti", "Москва", "三宮", "三宮・花時計前", "القاهرة"),
]


@pytest.fixture(scope="module")
def elsewhere():
    """Names that trip a reader up. Line 7 calls at the first 86 St, and line L at the second."""
    calls = [f"S{at} 8:{at:02}" for at in range(len(NAMES))]
    network = toy_network(f"7: {', '.join(calls[:2])}\nL: {', '.join(calls[2:])}")
    stations = (dataclasses.replace(s, name=name) for s, name in zip(network.stations, NAMES, strict=True))
    return dataclasses.replace(network, stations=tuple(stations))


def check_every_station(network, step=1):
    names, count = gazetteer(network), len(network.stations)
    for at in range(0, count, step):
        start, stop, end = (names.reference((at + ahead) % count) for ahead in (0, 3, 7))
        assert names.resolve(stop) == Match((at + 3) % count)
        assert understood(f"{start}, {stop}, {end}", network) == f"{start} > {stop}, {end}"
        by_id = network.stations[(at + 7) % count].id
        text = f"from {start.lower()} at 9am visit {stop.upper()} 2h, finish at id:{by_id}"
        assert understood(text, network) == f"{start} > {stop} stay=120m | end={end} depart=09:00"


def test_every_station_resolves_from_its_own_name(klang_valley):
    names = gazetteer(klang_valley)
    assert [names.resolve(s.name).station for s in klang_valley.stations] == list(
        range(len(klang_valley.stations))
    )
    check_every_station(klang_valley)


@pytest.mark.parametrize(
    ("feed", "step"), [("nyc-subway-trimmed", 1), ("kobe-subway", 1), ("mexico-city", 2), ("romania-rail", 9)]
)
def test_the_stations_of_real_feeds(shared, feed, step):
    check_every_station(load_network(shared / "feeds" / f"{feed}.zip"), step)


def test_every_landmark_and_alias_is_found_in_running_text(klang_valley):
    marks = [mark for mark in klang_valley.landmarks if not mark.out_of_reach]
    named = [(name, m.station) for m in marks for name in (m.name, *m.aliases)]
    named += [(name, at) for at, s in enumerate(klang_valley.stations) for name in (*s.aliases, *s.codes)]
    asked = set()
    for name, station in named:
        reading = read(f"from Labu to {name} tomorrow", klang_valley, NOW)
        if reading.questions:
            asked.add(name)
        elif klang_valley.stations[station].name != "Labu":
            assert gazetteer(klang_valley).resolve(reading.request.end).station == station, name
    assert asked == {"IKEA", "宜家", "Airport", "Lapangan Terbang", "机场"}
    assert len(klang_valley.landmarks) >= 100


def test_one_letter_slips(klang_valley):
    outcomes = slip_outcomes(klang_valley, share=0.2)
    assert outcomes[RIGHT] >= 0.97 * outcomes.total() > 1000
    assert outcomes[SILENT] == 0


@pytest.mark.parametrize(
    ("text", "expected"),
    table("""
        18th street to Times Square on the 21st => 18 St > | end=Times Sq - 42 St date=2026-12-21
        5th Avenue 53rd Street, 86 St (L) 18 min, 18 St => 5 Av/53 St > 86 St (L) stay=18m, 18 St
        from Mayur Vihar-I to ito => Mayur Vihar-I > | end=ITO
        stefanesti москва 三宮駅 القاهرة => Ştefăneşti > Москва, 三宮, القاهرة
        Масква, End, 花時計前 => Москва > End, 三宮・花時計前
        ITO, apa hm, end at 18 St => ITO > Apa Hm. | end=18 St
        ITO, 18 St, avoid the 7 train => ITO > 18 St | avoid=7
        ITO, 18 St, no L => ITO > 18 St | avoid=L
    """),
)
def test_any_script_and_names_of_numbers_or_ordinary_words(elsewhere, text, expected):
    assert understood(text, elsewhere) == expected


def test_two_stations_of_one_name_are_told_apart_by_their_lines(elsewhere):
    with pytest.raises(Unclear) as raised:
        gazetteer(elsewhere).resolve("86th Street")
    assert raised.value.questions[0].choices == ("86 St (7)", "86 St (L)")


def test_an_id_that_merged_feeds_share_is_a_question(elsewhere):
    twins = [dataclasses.replace(s, other_ids=("X",)) for s in elsewhere.stations[:2]]
    network = dataclasses.replace(elsewhere, stations=(*twins, *elsewhere.stations[2:]))
    assert read("ITO, id:X", network, NOW).questions[0].choices == ("18 St", "86 St (7)")


def test_a_name_that_a_station_and_a_line_share(klang_valley):
    names = gazetteer(klang_valley)
    assert klang_valley.stations[names.line_or_station("Ampang").station].name == "Ampang"
    assert [klang_valley.lines[at].name for at in names.line_or_station("Ampang line")] == ["LRT Ampang Line"]


def test_the_nearest_station(elsewhere):
    # The toy's first station is at 3° N, 101° E, and a thousandth of a degree of latitude is 111 m.
    assert gazetteer(elsewhere).nearest(2.999, 101) == (0, pytest.approx(111.2, abs=0.1))
