import dataclasses
import io
import json
import math
import random
import struct
import subprocess
import sys
import xml.etree.ElementTree as ET
from concurrent.futures import ThreadPoolExecutor
from datetime import time
from itertools import combinations, pairwise
from pathlib import Path

import matplotlib as mpl
import numpy as np
import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.image import imread

from planner.model.errors import InputError
from planner.model.itinerary import Basis, Skipped
from planner.model.options import Options
from planner.model.request import Request, Stop
from planner.network.model import Line
from planner.planning.days import plan_days
from planner.planning.plan import plan
from planner.views import canvas
from planner.views.map import draw_map, map_form
from planner.views.map.shapes import LineShapes
from tests.cities import point, toy_city
from tests.folders import ROOT
from tests.planner.views.plans import at, day_out, ride, tour, visit
from tests.toy import DAY, toy_network

NETWORK = toy_network("""
    Blue: A 8:00, B 8:10, C 8:20, Z 8:30
    Green: B.2 8:00, D 8:05
    Red: A 8:00, E 8:10, F 8:20
    Grey: Y 8:00, Z 8:10
""")


def round_trip(spots, names=None):
    """A network of one line through these (lat, lon), and a tour from the first to all the others."""
    names = names or [f"Station_{number}" + "_Road" * (number % 3) for number in range(len(spots))]
    network = toy_network("Red: " + ", ".join(f"{name} 8:00" for name in [*names, names[0]]))
    moved = [
        dataclasses.replace(s, lat=lat, lon=lon)
        for s, (lat, lon) in zip(network.stations, spots, strict=True)
    ]
    legs = []
    for origin, target in pairwise([*names, names[0]]):
        legs += [ride("Red", f"{origin} {target}", "9:00", "9:00"), visit(target, "9:00", "9:00")]
    return tour("9:00", *legs[:-1]), dataclasses.replace(network, stations=tuple(moved))


def scattered(count, spread, seed=0):
    draw = random.Random(seed)
    return [(3.1 + draw.gauss(0, spread), 101.7 + draw.gauss(0, spread)) for _ in range(count)]


@pytest.fixture
def drawn(monkeypatch):
    """The texts of a PNG as (role, text, box), where matplotlib puts them; and the page's own box."""

    def texts_and_page(itinerary, network):
        found = []

        def measure(figure, form):
            renderer = FigureCanvasAgg(figure).get_renderer()
            texts = [
                (t.get_label(), t.get_text(), t.get_window_extent(renderer)) for t in figure.axes[0].texts
            ]
            found.extend([texts, figure.bbox])

        monkeypatch.setattr(canvas, "picture", measure)
        draw_map(itinerary, network)
        return found

    return texts_and_page


@pytest.mark.parametrize(
    "spots",
    [
        pytest.param([*scattered(7, 0.004), (2.7, 101.7)], id="downtown and a stop far south"),
        pytest.param([*scattered(7, 0.004), (3.1, 101.2)], id="downtown and a stop far west"),
        pytest.param(
            scattered(5, 0.003) + [(3.5 + a - 3.1, b) for a, b in scattered(5, 0.003)], id="two towns"
        ),
        pytest.param(scattered(41, 0.05), id="forty stops"),
        pytest.param([(3.1, 101.7)] * 8, id="all in one place"),
        pytest.param([(3.1, 101.7 + 0.01 * i) for i in range(15)], id="in a row"),
        pytest.param([(-16.8, 179.99), (-16.8, -179.99), (-16.81, 179.98)], id="across the date line"),
    ],
)
def test_every_stop_is_numbered_and_named_and_no_two_texts_touch(drawn, spots):
    itinerary, network = round_trip(spots)
    texts, page = drawn(itinerary, network)
    assert sorted(int(t) for role, t, _ in texts if role == "badge" and t.isdigit()) == list(
        range(1, len(spots))
    )
    names = {t for role, t, _ in texts if role == "name"}
    assert all({s.name, f"{number}. {s.name}"} & names for number, s in enumerate(network.stations))
    assert clashes(texts, page) == []


def clashes(texts, page):
    boxes = [(text, box.padded(-0.5)) for _, text, box in texts]
    touching = [(a, b) for (a, one), (b, other) in combinations(boxes, 2) if one.overlaps(other)]
    return touching + [t for t, box in boxes if not (page.contains(*box.min) and page.contains(*box.max))]


@pytest.mark.parametrize("count", [4, 15, 40])
def test_no_texts_touch_on_real_tours(drawn, klang_valley, count):
    start, *stops = (f"id:{s.id}" for s in random.Random(count).sample(klang_valley.stations, count + 1))
    itinerary = plan(Request(start, tuple(map(Stop, stops))), klang_valley, Options("greedy", typical=True))
    texts, page = drawn(itinerary, klang_valley)
    assert sum(role == "badge" and text.isdigit() for role, text, _ in texts) == count
    assert clashes(texts, page) == []


def test_a_name_beside_two_badges_repeats_its_number(drawn):
    texts, _ = drawn(*round_trip([(3.0, 101.0), (3.1, 101.1), (3.1, 101.11), (3.0, 101.2)], list("ABCD")))
    assert {t for role, t, _ in texts if role == "name"} - {"09:00"} == {"A", "1. B", "2. C", "D"}


def test_a_title_too_long_for_the_page_counts_the_stops():
    names = [f"{letter}_International_Airport" for letter in "ABCD"]
    tour = round_trip([(3.0, 101.0), (3.1, 101.1), (3.1, 101.0), (3.0, 101.2)], names)
    assert "A_International_Airport → 3 stops → A_International_Airport" in svg_texts(*tour)


def test_a_stop_on_a_later_day_names_the_day():
    legs = ride("Blue", "A B", "23:50", "24:10"), visit("B", "24:10", "24:20")
    assert "00:10 on Wed" in svg_texts(tour("23:45", *legs), NETWORK)


def relay(count, colour):
    """A ride on each of so many lines of one colour."""
    network = toy_network("\n".join(f"L{n}: S{n} 8:00, S{n + 1} 8:10" for n in range(count)))
    lines = tuple(dataclasses.replace(line, colour=colour) for line in network.lines)
    legs = [ride(f"L{n}", f"S{n} S{n + 1}", "9:00", "9:00") for n in range(count)]
    return tour("9:00", *legs), dataclasses.replace(network, lines=lines)


@pytest.mark.parametrize(
    ("count", "colour", "colours", "entry"),
    [(3, "#00933c", 1, "L0, L1, L2"), (3, Line.colour, 3, "L1"), (9, Line.colour, 1, "Trains")],
)
def test_the_legend_has_an_entry_for_each_colour_and_grey_lines_get_colours(count, colour, colours, entry):
    strokes = {each["stroke"] for each in features(*relay(count, colour)) if each["kind"] == "ride"}
    assert len(strokes - {Line.colour}) == colours
    assert entry in svg_texts(*relay(count, colour))


def test_an_express_without_a_colour_draws_no_rails_of_its_own():
    network = toy_network("Slow: A 8:00, B 8:10, C 8:20\nFast: A 9:00, C 9:10, D 9:20")
    grey = dataclasses.replace(network, lines=tuple(Line(line.id, line.name) for line in network.lines))
    assert [ends for _, *ends in LineShapes(grey).rails] == [[0, 1], [1, 2], [2, 3]]
    assert [0, 2] in [ends for _, *ends in LineShapes(network).rails]


def test_only_a_crowd_gets_a_closer_look(drawn):
    crowded, roomy = [*scattered(7, 0.004), (2.7, 101.7)], [(3.0, 101.0), (3.1, 101.1), (3.0, 101.2)]
    looks = [[t for role, t, _ in drawn(*round_trip(s))[0] if role == "caption"] for s in (crowded, roomy)]
    assert looks == [["A closer look"], []]


def test_distances_are_true_in_both_directions_and_north_is_up(drawn):
    # At 60° north a degree of longitude is half a degree of latitude.
    texts, _ = drawn(*round_trip([(60.05, 10.1), (60.0, 10.0), (60.1, 10.0), (60.0, 10.2)]))
    corner, north, east = (
        next(box.min for role, t, box in texts if (role, t) == ("badge", n)) for n in "123"
    )
    assert north[1] - corner[1] == pytest.approx(east[0] - corner[0], rel=0.01)
    assert north[1] > corner[1]


def test_the_scale_bar_is_as_long_as_it_says(monkeypatch):
    figures = []
    monkeypatch.setattr(canvas, "picture", lambda figure, form: figures.append(figure))
    draw_map(*round_trip([(0.05, 10.1), (0.0, 10.0), (0.0, 10.2)]))
    axes = figures[0].axes[0]
    spots = {text.get_text(): text.get_position() for text in axes.texts}
    (kilometres,) = (int(t.get_text().removesuffix(" km")) for t in axes.texts if t.get_label() == "scale")
    paths = (path.vertices for each in axes.collections for path in each.get_paths())
    (bar,) = (v for v in paths if len(v) == 4 and v[0, 0] == v[1, 0] and v[2, 0] == v[3, 0])
    # A fifth of a degree of the equator is 22.26 km.
    assert np.ptp(bar[:, 0]) / math.dist(spots["1"], spots["2"]) == pytest.approx(
        kilometres / 22.26, rel=0.005
    )


def test_a_png_shows_the_ridden_lines_in_full_colour_and_no_others():
    pixels = (imread(io.BytesIO(draw_map(day_out(), NETWORK)))[..., :3] * 255).round().astype(int)
    shades = pixels @ [65536, 256, 1]
    shown = {line.name for line in NETWORK.lines if (shades == int(line.colour[1:], 16)).sum() > 2000}
    assert shown == {"Blue", "Green", "Red"}


def test_a_large_tour_is_a_photo_that_telegram_takes():
    png = draw_map(*round_trip(scattered(101, 0.05)))
    width, height = struct.unpack(">II", png[16:24])
    assert width + height <= 10_000
    assert max(width, height) <= 20 * min(width, height)
    assert len(png) <= 10_000_000


def svg_texts(*arguments, **keywords):
    root = ET.fromstring(draw_map(*arguments, form="svg", **keywords))
    return [element.text for element in root.iter("{http://www.w3.org/2000/svg}text")]


def test_an_svg_holds_names_as_text_in_the_riders_language():
    texts = svg_texts(day_out(skipped=(Skipped("Y", "Closed."),)), NETWORK, language="ms")
    assert {"Towers", "C · ~09:13", "Green", "Berjalan kaki", "Tidak disertakan: Y"} <= set(texts)


@pytest.mark.parametrize("label", [r"$\frac{ and $", "<b>&amp;--></text>", "新長田"])
def test_a_label_stays_text(label):
    assert label in svg_texts(tour("9:00", visit("A", "9:00", "9:30", label=f"{label}\x00")), NETWORK)


def test_a_name_that_no_font_has_is_left_to_its_number_and_the_map_says_so(drawn):
    name = "\U00016e40\U00016e41"  # Medefaidrin
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("matplotlib.font_manager.findSystemFonts", list)
        texts, _ = drawn(*round_trip([(3.0, 101.0), (3.1, 101.1)], ["Home", name]))
    written = " ".join(text for _, text, _ in texts)
    assert name not in written
    assert "no installed font has their letters" in written
    assert ("badge", "1") in [each[:2] for each in texts]


def test_an_installed_font_fills_the_gaps(drawn):
    name = "ℊℋ"  # the first is in STIX, which comes with matplotlib, but not in DejaVu Sans
    stix = str(Path(mpl.get_data_path(), "fonts", "ttf", "STIXGeneral.ttf"))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("matplotlib.font_manager.findSystemFonts", lambda: [__file__, stix])
        texts, _ = drawn(*round_trip([(3.0, 101.0), (3.1, 101.1)], ["Home", name]))
    assert ("name", name) in [each[:2] for each in texts]


def test_a_plan_without_legs_still_has_a_map():
    assert "A" in svg_texts(tour("9:00", skipped=(Skipped("C", "Closed."),)), NETWORK)


def test_threads_and_the_users_settings_change_nothing():
    expected = draw_map(day_out(), NETWORK, "svg")
    with mpl.rc_context({"text.usetex": True, "savefig.bbox": "tight"}), ThreadPoolExecutor(3) as pool:
        assert set(pool.map(lambda _: draw_map(day_out(), NETWORK, "svg"), range(3))) == {expected}
        assert mpl.rcParams["text.usetex"]


def features(itinerary, network=NETWORK):
    document = json.loads(draw_map(itinerary, network, "geojson"))
    assert document["type"] == "FeatureCollection"
    return [{**f["properties"], "at": f["geometry"]["coordinates"]} for f in document["features"]]


def test_geojson_has_the_network_the_legs_and_the_numbered_stops():
    found = features(day_out())
    kinds = ["line"] * 4 + ["ride"] * 3 + ["walk"] + ["ride"] * 2 + ["start", "visit", "visit"]
    assert [feature["kind"] for feature in found] == kinds
    assert found[4]["at"] == [[101.0, 3.0], [101.01, 3.01], [101.02, 3.02]]
    assert found[4]["stroke"] == "#d50032"
    towers = found[-2]
    assert (towers["number"], towers["label"], towers["at"]) == (1, "Towers", [101.02, 3.02])
    assert (towers["start"], towers["estimated"]) == (at("9:13:20").isoformat(), True)


def test_geojson_on_typical_times_has_no_clock():
    assert not any("start" in feature for feature in features(day_out(basis=Basis("toy", DAY, typical=True))))


def test_an_express_follows_the_rails_of_the_stopping_train():
    network = toy_network("Red: A 8:00, B 8:10, C 8:20\nRed: A 9:00, C 9:10")
    line, express, *_ = features(tour("9:00", ride("Red", "A C", "9:00", "9:10")), network)
    assert (len(line["at"]), len(express["at"])) == (2, 3)


def test_a_plan_of_another_network_is_refused():
    with pytest.raises(InputError, match="has no station Q"):
        draw_map(tour("9:00", ride("Red", "A Q", "9:00", "9:10")), NETWORK)


def test_the_form_follows_the_files_name():
    assert [map_form(Path(name)) for name in ("a.PNG", "a.svg", "a.geojson")] == ["png", "svg", "geojson"]
    with pytest.raises(InputError, match=r"a\.jpg: .* must end in \.png"):
        map_form(Path("a.jpg"))


def test_words_and_geojson_do_not_load_matplotlib():
    code = "import sys, planner.views.map, planner.views.itinerary; sys.exit('matplotlib' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], cwd=ROOT).returncode == 0


CITY = """
    Red every 10 6:00-23:00: A 0:00, B 0:10
    Red every 10 6:00-23:00: B 0:00, A 0:10
    station A 0,0
    station B 5000,0
    street 0,0 150,0 150,150 300,150 5000,150 5000,0
    hotel Palm Hotel 300,160
    sight Far Falls 5000,4000
"""


def day_in_the_city(*stops, **fields):
    city, request = (
        toy_city(CITY),
        Request("Palm Hotel", tuple(map(Stop, stops)), date=DAY, depart=time(9), **fields),
    )
    return (plan_days if fields else plan)(request, city, Options()), city


def test_a_walk_follows_the_streets_and_a_place_has_its_own_name_and_position():
    found = features(*day_in_the_city("Far Falls"))
    walk = next(each for each in found if each["kind"] == "walk")
    turns = [point(300, 160), point(300, 150), point(150, 150), point(150, 0), point(0, 0)]
    assert list(dict.fromkeys((round(lat, 5), round(lon, 5)) for lon, lat in walk["at"])) == turns
    assert [each["mode"] for each in found if each["kind"] == "ride"][1:3] == ["taxi", "taxi"]
    assert (found[-1]["name"], found[-1]["station"], found[-1]["at"]) == (
        "Far Falls",
        "B",
        [*point(5000, 4000)][::-1],
    )


def test_a_map_with_streets_draws_them_and_credits_them():
    trip = day_in_the_city("Far Falls")
    assert {
        "Palm Hotel",
        "Far Falls",
        "Taxi",
        "Streets and places © OpenStreetMap contributors (ODbL)",
    } <= set(svg_texts(*trip))
    assert b"stroke: #dfdcd3" in draw_map(*trip, "svg")
    assert "OpenStreetMap" in json.loads(draw_map(*trip, "geojson"))["credit"]


def test_a_trip_of_days_numbers_each_days_stops():
    trip = day_in_the_city("Far Falls", "B", days=2, back_by=time(20))
    visits = {(each["day"], each["number"]) for each in features(*trip) if each["kind"] == "visit"}
    assert visits == {(1, 1), (2, 1)}
    assert {"Day 1", "Day 2"} <= set(svg_texts(*trip))


def test_a_station_at_0_0_is_left_off_the_map():
    itinerary, network = round_trip([(3.0, 101.0), (0, 0), (3.1, 101.1)], list("ABC"))
    assert "[0" not in draw_map(itinerary, network, "geojson").decode()
    texts = svg_texts(itinerary, network)
    assert "B" not in texts
    assert {"1 km", "2 km"} & set(texts)
