"""The built-in network, against the operators' maps and published figures."""

import subprocess
import sys
from datetime import date

import pytest

from planner.folders import DATA
from planner.formats.yaml_file import read_yaml
from planner.network.geometry import metres_between
from planner.network.klang_valley.built_in import curated_names
from planner.network.loading import load_network
from planner.network.summary import summarise

FOLDER = DATA / "klang-valley"


def platform(network, stop_id):
    return next(at for at, platform in enumerate(network.platforms) if platform.id == stop_id)


def services(network, day):
    running = network.calendar.on(day)
    return {s.id for s, runs in zip(network.calendar.services, running.services, strict=True) if runs}


def test_every_line_is_there_with_its_stations(klang_valley):
    counts = {
        line.name: sum(at in lines for lines in klang_valley.lines_at)
        for at, line in enumerate(klang_valley.lines)
    }
    assert counts == {
        "LRT Ampang Line": 18,
        "LRT Kelana Jaya Line": 37,
        "LRT Sri Petaling Line": 29,
        "LRT Shah Alam Line": 20,
        "MRT Kajang Line": 29,
        "MRT Putrajaya Line": 36,
        "KL Monorail": 11,
        "BRT Sunway Line": 7,
        "KTM Seremban Line": 27,
        "KTM Port Klang Line": 34,
        "KLIA Ekspres": 3,
        "KLIA Transit": 6,
    }


def test_the_curation_alone_joins_it_into_one_piece():
    assert len(summarise(load_network(walk_radius=0), [], 0)["parts"]) == 1


def test_the_curation_and_the_timetable_name_the_same_stops(klang_valley):
    curation, names = read_yaml(FOLDER / "curation.yaml"), curated_names()
    stops = sorted(platform.id for platform in klang_valley.platforms)
    assert sorted(stop for group in curation["stations"].values() for stop in group) == stops
    linked = [stop for link in curation["links"] for side in link["stops"] for stop in side.split("/")]
    marked = [landmark["stop"] for landmark in names["places"] + names["out_of_reach"]]
    assert {*linked, *marked, *curation["codes"], *curation["coordinates"], *names["stations"]} <= set(stops)
    assert {*curation["lines"], *names["lines"]} <= {line.id for line in klang_valley.lines}
    assert sum(int(feed["stops"]) for feed in curation["feeds"]) == sum("ERL" not in stop for stop in stops)


@pytest.mark.parametrize(
    ("stop_id", "name"),
    [
        ("KJ15", "KL Sentral"),
        ("KJ11", "Kampung Baru"),
        ("SP6", "Bandaraya"),
        ("18500", "Sungai Buloh"),
        ("19205", "Mid Valley"),
        ("19600", "Bandar Tasik Selatan"),
        ("50000", "Sentul KTM"),
        ("AG2", "Sentul"),
        ("19400", "Salak Selatan KTM"),
        ("SP13", "Salak Selatan"),
    ],
)
def test_names_are_as_on_the_signs(klang_valley, stop_id, name):
    assert klang_valley.station_of(platform(klang_valley, stop_id)).name == name


def test_codes_aliases_and_landmarks_are_loaded(klang_valley, journey):
    sentral = klang_valley.station_of(platform(klang_valley, "19100"))
    assert (sentral.codes, "吉隆坡中央车站" in sentral.aliases) == (("KJ15", "MR1", "KA01"), True)
    assert journey("klang-valley", "KA01", "Petronas Towers").split()[1:4:2] == ["KJ15", "KJ10"]


@pytest.mark.parametrize(
    ("origin", "target", "minutes", "metres"),
    [("KJ15", "MR1", 7, 246), ("KG15", "KJ15", 6, 344), ("SP7", "KJ13", 4, 69), ("MR9", "SP5", 10, 570)],
)
def test_interchanges_have_their_estimated_walks(klang_valley, origin, target, minutes, metres):
    rule = klang_valley.transfer(platform(klang_valley, origin), platform(klang_valley, target))
    assert (rule.seconds, rule.metres, rule.estimated) == (minutes * 60, pytest.approx(metres, abs=2), True)


def test_no_train_stands_still_or_outruns_an_express(klang_valley):
    """Which would show a misplaced station."""
    points = [(platform.lat, platform.lon) for platform in klang_valley.platforms]
    for pattern in klang_valley.patterns:
        route = [points[at] for at in pattern.platforms]
        metres = metres_between(route[:-1], route[1:])
        seconds = pattern.arrivals[:, 1:] - pattern.arrivals[:, :-1]
        assert metres.min() > 300
        assert (metres / seconds).max() * 3.6 < 180


@pytest.mark.parametrize(
    ("start", "end", "depart", "legs"),
    [
        ("KL Sentral", "KLIA 2", "12:00", "ekspres_south ERL1 12:10 ERL6 12:43"),
        ("Salak Tinggi", "Putrajaya Sentral", "12:00", "transit_north_weekday ERL4 12:15 ERL3 12:25"),
        ("Salak Tinggi", "KLIA Terminal 1", "17:30", "transit_south_weekday ERL4 17:37 ERL5 17:44"),
    ],
)
def test_the_airport_line(journey, start, end, depart, legs):
    assert journey("klang-valley", start, end, depart=depart) == legs


@pytest.mark.parametrize("day", [date(2026, 6, 17), date(2027, 8, 31), date(2020, 8, 31), date(2044, 8, 31)])
def test_a_public_holiday_of_any_year_runs_the_sunday_service(klang_valley, day):
    assert day.weekday() < 5
    assert services(klang_valley, day) == {"Sun", "komuter_weekend", "daily", "weekend"}
    assert "is a public holiday" in klang_valley.calendar.on(day).notes[0]


def test_an_ordinary_day_past_both_calendars_runs_its_weekday_and_says_so_for_each(klang_valley):
    assert services(klang_valley, date(2027, 3, 9)) == {"MonFri", "komuter_weekday", "daily", "weekday"}
    assert klang_valley.calendar.on(date(2027, 3, 9)).notes == (
        "The Rapid KL timetable ends on Thu 31 Dec 2026, so the plan uses its trains of Tue 29 Dec 2026.",
        "The KTM Komuter timetable ends on Wed 2 Dec 2026, so the plan uses its trains of Tue 1 Dec 2026.",
    )
    assert klang_valley.calendar.on(date(2026, 11, 25)).notes == ()


def test_a_rider_hears_only_of_the_timetables_that_they_depend_on(klang_valley):
    lines = {line.id: at for at, line in enumerate(klang_valley.lines)}
    [ended] = klang_valley.timetable_notes(date(2027, 3, 9), {lines["KJ"], lines["ERL_TRANSIT"]})
    assert ended.startswith("The Rapid KL timetable ends")
    assert klang_valley.timetable_notes(date(2026, 11, 25), {lines["KJ"], lines["KC05_KB18"]}) == ()


def test_a_holiday_never_stands_in_for_a_working_day(klang_valley):
    """Rapid KL's last Friday is Christmas Day."""
    assert klang_valley.calendar.on(date(2027, 3, 5)).notes[0].endswith("Fri 18 Dec 2026.")


def test_from_the_cache_it_loads_without_the_slow_libraries():
    load_network()
    script = """if True:
        import datetime, sys
        from planner.network.loading import load_network
        load_network().calendar.on(datetime.date(2027, 3, 10))
        sys.exit(bool({"holidays", "httpx", "networkx"} & set(sys.modules)))
    """
    assert subprocess.run([sys.executable, "-c", script], cwd=DATA.parent).returncode == 0


def test_the_seremban_line_has_its_afternoon_trains(journey):
    """KTMB's feed of August 2026 lacked them, and arrived at 19:04."""
    assert journey("klang-valley", "id:19100", "Serdang", depart="15:00", date="2026-11-25").endswith(
        "19900 17:09"
    )


def test_a_station_that_lost_its_trains_keeps_its_name_and_says_why(plan):
    found = plan("klang-valley", {"start": "KL Sentral", "stops": ["Kalumpang", "KLCC"]}).json
    assert (found["order"], found["skipped"][0]["station"]) == (["KLCC"], "Kalumpang")
    assert "No train stops at Kalumpang in the current timetable" in " ".join(found["notes"])
