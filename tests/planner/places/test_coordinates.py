import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from planner.model import Unclear
from planner.places.coordinates import POSITION, position_in
from planner.places.gazetteer import gazetteer
from tests.cities import toy_city

FORMS = [
    "3.1579, 101.7116",
    "3.1579 101.7116",
    "(3.1579,101.7116)",
    "3.1579° N, 101.7116° E",
    "101.7116E 3.1579N",
    "3°09'28.4\"N 101°42'41.8\"E",
    "geo:3.1579,101.7116?z=17",
    "https://maps.google.com/?q=3.1579%2C101.7116",
    "https://www.google.com/maps/@3.1579,101.7116,17z",
    "https://www.google.com/maps/place/Towers/@3.15,101.70,15z/data=!3m1!4b1!8m2!3d3.1579!4d101.7116",
    "https://www.google.com/maps/dir/?api=1&origin=3.1,101.6&destination=3.1579,101.7116",
    "https://www.openstreetmap.org/?mlat=3.1579&mlon=101.7116#map=12/3.1/101.7",
    "https://www.openstreetmap.org/#map=19/3.1579/101.7116",
    "https://maps.apple.com/?ll=3.1579,101.7116&q=Towers",
    "https://waze.com/ul?ll=3.1579,101.7116&navigate=yes",
]


@pytest.mark.parametrize(
    "text", [*FORMS, "3,1579; 101,7116", "lat 3.1579 lon 101.7116", "３.１５７９，１０１.７１１６"]
)
def test_the_forms_of_a_position(text):
    assert position_in(text).point == pytest.approx((3.1579, 101.7116), abs=2e-5)


@pytest.mark.parametrize("text", FORMS)
def test_a_position_is_found_in_running_text(text):
    assert POSITION.search(f"at 9.30, 10.30 go to {text} today")[0] == text


def test_south_and_west_are_negative():
    assert (
        position_in("30.0276°S 51.2278°W").point
        == position_in("−30.0276, -51.2278").point
        == (-30.0276, -51.2278)
    )


@pytest.mark.parametrize("text", ["SS 15", "86 St (7)", "18, 23", "1 N 2 E", "Lot 10 (old wing)"])
def test_names_with_numbers_are_no_positions(text):
    assert position_in(text) is None


@pytest.mark.parametrize(
    ("text", "cause", "choices"),
    [
        ("101.7116, 3.1579", "look swapped", ("3.1579, 101.7116",)),
        ("1.3521, 103.8198", "km from the nearest station, Pulau Sebang/Tampin: too far", ()),
        ("0.0, 0.0", "too far", ()),
        ("95.5, 200.5", "is no position", ()),
        ("https://maps.app.goo.gl/abc123", "holds no coordinates", ()),
        ("https://www.google.com/maps/dir/KLCC/Imbi/@3.15,101.71,15z", "holds no coordinates", ()),
    ],
)
def test_a_bad_position_names_its_cause(klang_valley, text, cause, choices):
    with pytest.raises(Unclear, match=cause) as raised:
        gazetteer(klang_valley).resolve(text)
    assert raised.value.questions[0].choices == choices


PIECES = [
    "3.15",
    "101.7",
    "-",
    ",",
    " ",
    "°",
    "'",
    '"',
    "N",
    "e",
    "(",
    ")",
    "https://x/",
    "?q=",
    "@",
    "%2C",
    "٣",
    ".",
    "9" * 30,
    "near",
    "hotel",
    "|",
]


@pytest.fixture(scope="module")
def city():
    return toy_city(
        "Red: A 8:00, B 8:10\nstation A 60000,16000\nstreet 60000,16000 70000,16000\nhotel N 61000,16000"
    )


@settings(max_examples=200)
@given(st.lists(st.sampled_from(PIECES), max_size=9).map("".join))
def test_any_text_is_a_question_or_has_a_reference_that_resolves_the_same(city, text):
    names, match = gazetteer(city), None
    with contextlib.suppress(Unclear):
        match = names.resolve(text)
    if match:
        assert names.resolve(names.reference_of(match)).place == match.place
