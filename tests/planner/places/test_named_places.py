import dataclasses
import random
from datetime import timedelta

import pytest

from benchmarks.place_names import RIGHT, SETS, WRONG, outcomes
from planner.model import Unclear
from planner.phrases import LANGUAGES, catalogue
from planner.places import hours
from planner.places.gazetteer import gazetteer
from planner.places.kinds import kinds
from planner.places.streets.graph import straight_metres
from tests.cities import point, toy_city

MAP = """
    Red: Alder 8:00, Birch 8:10, Cedar 8:20
    station Alder 0,0
    station Birch 9000,0
    station Cedar 25000,0
    street 0,0 25000,0
    shop Birch 100,50
    shop Lunch 120,50
    shop Heron 200,50
    hotel The Heron Hotel Kuala Lumpur, Autograph Collection 900,50
    hotel Palace 1500,50
    hotel Oasis 1900,50
    museum Muzium Tekstil Diraja 2500,50 Tu-Su 09:00-17:00
    cafe Zus Coffee 300,50
    cafe Zus Coffee 700,50
    cafe Zus Coffee 9100,50
    cafe Zus Coffee 24000,50
    restaurant Restoran Ah Fook = 亚福茶室 3000,50
"""


@pytest.fixture(scope="module")
def names():
    return gazetteer(toy_city(MAP))


@pytest.mark.parametrize(
    ("text", "east"),
    [
        ("Heron", 900),
        ("hotel heron KL", 900),
        ("Heron boutique hotel", 900),
        ("Heron shop", 200),
        ("Royal Tekstil Museum", 2500),
        ("muzium tekstl diraja", 2500),
        ("Ah Fook restaurant", 3000),
        ("亚福茶室", 3000),
        ("Zus Coffee near Alder", 300),
        ("Birch Zus Coffee", 9100),
        ("zus cafe cedar", 24000),
    ],
)
def test_a_mapped_place_is_found_and_the_choice_is_shown(names, text, east):
    match = names.resolve(text)
    assert (match.place.point, match.corrected) == (point(east, 50), True)


@pytest.mark.parametrize(
    "text",
    ["lunch", "coffee", "the hotel", "Hotel Istana", "Oasia hotel", "Heron hospital", "Heron Zanzibar"],
)
def test_an_ordinary_word_or_a_doubtful_name_is_a_question(names, text):
    with pytest.raises(Unclear):
        names.resolve(text)


def test_a_stations_name_means_the_station(names):
    assert names.resolve("Birch").place is None


def test_the_branch_near_the_trip_is_taken_and_a_close_call_is_asked(names):
    assert names.resolve("Zus Coffee", [point(25000, 0)]).place.point == point(24000, 50)
    with pytest.raises(Unclear) as raised:
        names.resolve("Zus Coffee", [point(500, 0)])
    choices = raised.value.questions[0].choices
    assert choices[0] == "Zus Coffee near Alder"
    assert [names.resolve(choice).place.point for choice in choices] == [point(300, 50), point(700, 50)]


def test_a_place_has_its_own_hours_or_those_of_its_kind(names):
    museum, cafe, hotel = (names.resolve(text).place for text in ("Muzium Tekstil", "Birch Zus", "Oasis"))
    assert (museum.hours, museum.hours_source, museum.stay) == (
        "Tu-Su 09:00-17:00",
        "place",
        timedelta(minutes=90),
    )
    assert (cafe.hours, cafe.hours_source) == ("08:00-22:00", "kind")
    assert (hotel.hours, hotel.hours_source) == (None, None)


def test_a_reference_outlives_its_map(names):
    museum = names.resolve("Muzium Tekstil").place
    moved = gazetteer(toy_city(MAP.replace("2500,50 Tu-Su", "2530,60 We-Su"))).resolve(museum.reference).place
    gone = gazetteer(toy_city(MAP.replace("Muzium Tekstil", "Galeri"))).resolve(museum.reference).place
    assert moved == dataclasses.replace(museum, own_hours="We-Su 09:00-17:00")
    assert (gone.name, gone.point, gone.kind) == (museum.name, museum.point, "point")


def test_the_reference_of_any_mapped_place_resolves_to_it(klang_valley):
    names = gazetteer(klang_valley)
    for place in random.Random(3).sample(names.places.all(), 400):
        found = names.resolve(place.reference, [(2.7, 101.9)]).place
        assert (found.name, found.point, found.kind != "point") == (place.name, place.point, True)


def test_the_curated_places_are_whole(klang_valley):
    names = gazetteer(klang_valley)
    assert len(names.curated) >= 200
    for mark, place in names.curated:
        station = klang_valley.stations[mark.station]
        assert names.resolve(place.reference).place == place
        assert place.kind in kinds()
        assert hours.is_valid(place.hours or "24/7"), place.name
        reach = 1e6 if mark.out_of_reach else 12_000 if mark.onward else 1500
        assert straight_metres(place.point, (station.lat, station.lon)) < reach, place.name


def test_every_kind_has_valid_hours_and_a_name_in_each_language():
    for name, kind in kinds().items():
        assert hours.is_valid(kind.hours or "24/7")
        assert all(f"kind_{name}" in catalogue(language, "names") for language in LANGUAGES)


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("Petronas", "Petronas Towers"),
        ("Pavilion", "Pavilion KL"),
        ("Merdeka Square", "Dataran Merdeka"),
        ("粉红清真寺", "Putra Mosque"),
        ("Chow Kit wet market", "Chow Kit Market"),
        ("Le Meridien", "Le Méridien Kuala Lumpur"),
        ("Hotel Stripes", "Hotel Stripes Kuala Lumpur"),
        ("吉隆坡希尔顿酒店", "Hilton Kuala Lumpur"),
        ("Malacca", "Melaka"),
    ],
)
def test_the_traps_of_the_klang_valley(klang_valley, text, name):
    assert gazetteer(klang_valley).resolve(text).place.name == name


def test_a_station_may_be_a_sight(klang_valley):
    names = gazetteer(klang_valley)
    caves, sentral = (names.resolve(name) for name in ("Batu Caves", "KL Sentral"))
    assert (caves.place, names.sight_at(caves.station).stay) == (None, timedelta(hours=2))
    assert names.sight_at(sentral.station) is None


def test_names_as_visitors_type_them(klang_valley):
    found = {name: outcome for path in SETS for name, outcome, _ in outcomes(klang_valley, path)}
    assert list(found.values()).count(RIGHT) >= 0.88 * len(found)
    # The first two are another branch. The rest are the places named, which were misremembered.
    known = {
        "Feeka coffee",
        "Coliseum cafe",
        "Palace of the Golden Horses",
        "Concorde Inn KLIA",
        "Kolej Yayasan UEM",
    }
    assert {name for name, outcome in found.items() if outcome == WRONG} <= known


def test_the_command_lists_and_finds_places(railbee):
    first = railbee("places", "traders", "hotel", "--json").json["places"][0]
    assert (first["name"], first["kind"]) == ("Traders Hotel", "hotel")
    assert (first["lat"], first["lon"]) == pytest.approx((3.1538, 101.7148), abs=2e-4)
    listed = railbee("places").out
    assert all(text in listed for text in ("Islamic Arts Museum", "out of reach", "© OpenStreetMap"))
    missing = railbee("places", "qqqqzz")
    assert (missing.status, "No place matches" in missing.err) == (2, True)
