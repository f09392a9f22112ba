import dataclasses
import math
import random
import zipfile
from itertools import pairwise, product

import networkx as nx
import pytest

from planner.model import InputError, RiderProfile
from planner.network.geometry import metres_between
from planner.places import storage
from planner.places.access import locate, walk_path
from planner.places.gazetteer import gazetteer
from planner.places.storage import street_file
from planner.places.streets.graph import Doors
from planner.places.streets.walks import streets_in
from tests.cities import point, toy_city
from tests.folders import ROOT

RAILS = "Red: A 8:00, B 8:10\nstation A 0,0\nstation B 9000,0\n"


def metres(city, here, there, step_free=False, limit=50_000):
    streets = streets_in(street_file(city))
    return streets.distances(Doors((point(*here),)), [Doors((point(*there),))], limit, step_free)[0]


@pytest.mark.parametrize("seed", range(4))
def test_walks_equal_networkx_on_random_grids_across_tiles(seed):
    draw, graph, rows = random.Random(seed), nx.Graph(), []
    spots = {
        c: (700 * c[0] + draw.randint(-90, 90), 700 * c[1] + draw.randint(-90, 90))
        for c in product(range(9), repeat=2)
    }
    spots[0, 0] = (0, 0)
    for a, b in nx.grid_2d_graph(9, 9).edges:
        if draw.random() < 0.85 or a == (0, 0):
            steps = draw.random() < 0.1
            rows.append("{} {},{} {},{}".format("steps" if steps else "street", *spots[a], *spots[b]))
            graph.add_edge(
                a, b, steps=steps, weight=float(metres_between(point(*spots[a]), point(*spots[b])))
            )
    city = toy_city(RAILS + "\n".join(rows))
    assert len(street_file(city).tiles) > 1
    level = graph.edge_subgraph(edge for edge in graph.edges if not graph.edges[edge]["steps"])
    for step_free, allowed in ((False, graph), (True, level)):
        part = sorted(max(nx.connected_components(allowed), key=len))
        for a, b in (draw.sample(part, 2) for _ in range(15)):
            expected = nx.shortest_path_length(allowed, a, b, "weight")
            assert metres(city, spots[a], spots[b], step_free) == pytest.approx(expected, abs=3)


def test_a_walk_goes_round_by_the_bridge_and_ends_at_the_limit():
    city = toy_city(RAILS + "street 0,0 1000,0 1000,200 0,200")
    assert metres(city, (100, -20), (300, 230)) == pytest.approx(20 + 900 + 200 + 700 + 30, abs=3)
    assert metres(city, (100, -20), (300, 230), limit=1800) == math.inf


def test_two_doors_on_one_segment_need_neither_of_its_ends():
    assert metres(toy_city(RAILS + "street 0,0 190,0"), (60, 10), (130, -10)) == pytest.approx(90, abs=2)


def test_doors_under_one_roof_need_no_street():
    assert metres(toy_city(RAILS + "street 0,0 900,0"), (400, 100), (440, 100)) == pytest.approx(52, abs=2)


def test_off_the_map_a_walk_is_reckoned_by_the_straight_line():
    assert metres(toy_city(RAILS + "street 0,0 900,0"), (0, 0), (0, 1000)) == pytest.approx(1300, abs=2)


def test_a_scrap_of_path_is_passed_over_but_another_town_is_kept():
    city = toy_city(RAILS + "street 0,0 3000,0\nstreet 490,90 510,90\nstreet 9000,0 9000,1500 9900,1500")
    assert metres(city, (0, 0), (500, 100)) == pytest.approx(600, abs=2)
    assert metres(city, (9000, 0), (9900, 1500)) == pytest.approx(2400, abs=2)


def test_a_terrace_that_only_steps_reach_is_not_step_free():
    city = toy_city(RAILS + "street 0,0 3000,0\nsteps 3000,0 3000,200\nstreet 3000,200 3100,200")
    assert metres(city, (0, 0), (3100, 200)) == pytest.approx(3300, abs=2)
    assert metres(city, (0, 0), (3100, 200), step_free=True) == math.inf


def test_a_curve_keeps_its_length_with_fewer_points():
    curve = [(round(500 - 500 * math.cos(a / 100)), round(500 * math.sin(a / 100))) for a in range(315)]
    city = toy_city(RAILS + "street " + " ".join(f"{x},{y}" for x, y in curve))
    assert metres(city, curve[0], curve[-1]) == pytest.approx(500 * math.pi, rel=0.005)
    assert street_file(city).nodes < 60


def test_the_path_of_a_walk_has_its_turns():
    city = toy_city(RAILS + "street 0,0 150,0 150,100 300,100")
    turns = walk_path(city, Doors((point(50, -9),)), Doors((point(250, 109),)), False, 320)
    assert sum(metres_between(*pair) for pair in pairwise(turns)) == pytest.approx(300, abs=2)
    assert turns[1:3] == [point(150, 0), point(150, 100)]


def test_the_stored_sample_still_opens():
    """Made from: street 0,0 600,0 600,800; station B 600,800; museum Old Mint 600,300 Tu-Su 09:00-17:00."""
    city = toy_city("Red: A 8:00, B 8:10\nstation A 0,0\nstation B 600,800")
    city = dataclasses.replace(city, streets=ROOT / "tests" / "stored" / "streets-1.zip")
    matches = [gazetteer(city).resolve(name) for name in ("A", "B", "old mint")]
    assert (matches[2].place.kind, matches[2].place.hours) == ("museum", "Tu-Su 09:00-17:00")
    links = locate(city, matches, RiderProfile())[0].links
    assert sorted(link.metres for link in links) == pytest.approx([900, 1400], abs=2)


def test_a_damaged_file_is_refused_or_reads_the_same(tmp_path):
    city = toy_city(RAILS + "street 0,0 600,0 600,800\nmuseum Old Mint 600,300")
    whole, draw, refused = city.streets.read_bytes(), random.Random(1), 0
    for number in range(150):
        data = bytearray(whole[: draw.randrange(len(whole))] if number < 10 else whole)
        if number >= 10:
            data[draw.randrange(len(data))] ^= 1 << draw.randrange(8)
        (path := tmp_path / f"{number}.zip").write_bytes(data)
        damaged = dataclasses.replace(city, streets=path)
        try:
            assert gazetteer(damaged).resolve("Old Mint").place.point == point(600, 300)
            assert metres(damaged, (0, 0), (600, 800)) == pytest.approx(1400, abs=2)
        except InputError as error:
            assert "is damaged" in str(error)
            refused += 1
    assert refused > 50


def test_a_newer_format_is_refused(tmp_path):
    with zipfile.ZipFile(tmp_path / "new.zip", "w") as archive:
        archive.writestr("index.json", f'{{"format": {storage.FORMAT + 1}}}')
    with pytest.raises(InputError, match="newer Railbee"):
        street_file(dataclasses.replace(toy_city(RAILS), streets=tmp_path / "new.zip"))
