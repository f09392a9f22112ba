import dataclasses
import math
import random

import pytest

from planner.model import InputError
from planner.network.loading import load_network
from planner.places.gazetteer import gazetteer
from planner.places.osm import pbf, reader
from planner.places.osm.importing import read_extract
from planner.places.osm.tags import walkway
from planner.places.storage import street_file
from planner.places.streets import building
from planner.places.streets.graph import STEPS, Doors, straight_metres
from planner.places.streets.walks import streets_in
from tests.cities import point, toy_city
from tests.feeds import feed_tables, write_feed
from tests.planner.places.extracts import write_extract
from tests.planner.places.test_streets import RAILS, metres

STREET = {"highway": "residential"}
# From 1 to 2 it is 400 m straight, and 1,000 m round by 3 and 4.
NODES = {1: (0, 0), 2: (400, 0), 3: (0, 300), 4: (400, 300), 5: (200, 0), 6: (190, 0), 7: (210, 0)}
ROUND = ([1, 3, 4, 2], STREET)


@pytest.fixture
def imported(tmp_path):
    def city(nodes=NODES, ways=(ROUND,), relations=()):
        network, target = toy_city(RAILS), tmp_path / f"{len(list(tmp_path.iterdir()))}.zip"
        read_extract(write_extract(tmp_path / "city.osm.pbf", nodes, ways, relations), network).write(target)
        return dataclasses.replace(network, streets=target)

    return city


@pytest.mark.parametrize(
    ("tags", "walked", "step_free"),
    [
        ("highway=footway", True, True),
        ("highway=trunk oneway=-1", True, True),
        ("highway=steps", True, False),
        ("highway=steps ramp:wheelchair=yes", True, True),
        ("highway=path wheelchair=no", True, False),
        ("highway=motorway", False, False),
        ("highway=motorway foot=yes", True, True),
        ("highway=trunk motorroad=yes", False, False),
        ("highway=construction foot=yes", False, False),
        ("highway=primary foot=no", False, False),
        ("highway=service access=private", False, False),
        ("highway=service access=no foot=designated", True, True),
        ("highway=service access=destination", True, True),
        ("railway=rail", False, False),
    ],
)
def test_which_ways_are_walked(tags, walked, step_free):
    flags = walkway(dict(tag.split("=") for tag in tags.split()))
    assert (flags is not None, flags is not None and not flags & STEPS) == (walked, step_free)


def test_a_barred_way_or_gate_and_steps_lead_round(imported):
    def lengths(tags, gate=None):
        nodes = NODES | {5: (200, 0, gate or {})}
        city = imported(nodes, [ROUND, ([1, 6, 5, 7, 2], tags)])
        return [round(metres(city, (0, 0), (400, 0), step_free), -1) for step_free in (False, True)]

    assert lengths(STREET, {"barrier": "bollard"}) == [400, 400]
    assert lengths({"highway": "steps"}) == [400, 1000]
    assert lengths(STREET | {"foot": "no"}) == [1000, 1000]
    assert lengths(STREET, {"barrier": "gate", "access": "private"}) == [1000, 1000]


def test_ways_meet_only_at_a_shared_node(imported):
    nodes = {1: (0, 0), 2: (500, 0), 3: (1000, 0), 4: (500, 0), 5: (500, 400), 6: (500, -400)}
    city = imported(nodes, [([1, 2, 3], STREET), ([5, 4, 6, 3], STREET | {"bridge": "yes"})])
    assert metres(city, (0, 0), (500, 400)) == pytest.approx(1000 + math.hypot(500, 400) + 800, abs=3)


def test_a_way_that_leaves_the_extract_is_kept_as_far_as_it_goes(imported):
    city = imported(ways=[([99, 1, 3, 4, 2, 98, 1], STREET)])
    assert metres(city, (0, 0), (400, 0)) == pytest.approx(1000, abs=3)


def test_places_are_nodes_ways_and_relations_at_their_entrance_or_middle(imported):
    nodes = NODES | {
        10: (
            50,
            50,
            {"amenity": "cafe", "name": "Kedai Zul", "name:en": "Zul Corner", "opening_hours": "9 to 5"},
        ),
        11: (60, 60, {"amenity": "parking", "name": "Zul Parking"}),
        **{
            20: (100, 100, {"entrance": "yes"}),
            21: (200, 100, {"entrance": "main"}),
            22: (200, 200, {"entrance": "service"}),
        },
        **{30: (1000, 0), 31: (1400, 0), 32: (1400, 600), 33: (1000, 600)},
    }
    museum = {
        "tourism": "museum",
        "building": "yes",
        "name": "Old Mint",
        "opening_hours": "Tu-Su 09:00-17:00",
    }
    ways = [
        (ROUND[0], STREET | {"name": "Jalan Kenari"}),
        ([20, 21, 22, 20], museum),
        ([30, 31, 32], {}),
        ([32, 33, 30], {}),
    ]
    names = gazetteer(
        imported(nodes, ways, [([3, 4], {"type": "multipolygon", "leisure": "park", "name": "Heron Park"})])
    )
    found = {
        name: names.resolve(name).place for name in ("Zul Corner", "Old Mint", "Heron Park", "Jln Kenari")
    }
    assert [(place.name, place.kind, place.own_hours) for place in found.values()] == [
        ("Kedai Zul", "cafe", None),
        ("Old Mint", "museum", "Tu-Su 09:00-17:00"),
        ("Heron Park", "park", None),
        ("Jalan Kenari", "street", None),
    ]
    assert found["Old Mint"].point == point(200, 100)
    assert straight_metres(found["Heron Park"].point, point(1200, 300)) < 2
    assert names.places.named("Zul Parking") == []


def test_numbered_streets_make_a_neighbourhood(imported):
    nodes = {2 * n + end + 1: (100 * n, 200 * end) for n in range(6) for end in (0, 1)}
    ways = [([2 * n + 1, 2 * n + 2], STREET | {"name": f"Jalan Sri Kenari {n + 1}"}) for n in range(6)]
    assert gazetteer(imported(nodes, ways)).resolve("Sri Kenari").place.kind == "area"


@pytest.fixture
def extract(tmp_path):
    nodes = NODES | {10: (50, 50, {"amenity": "cafe", "name": "Kedai Zul"})}
    return write_extract(tmp_path / "city.osm.pbf", nodes, [ROUND], form="pbf,pbf_compression=none")


def test_an_extract_cut_off_anywhere_is_refused(extract):
    whole, network = extract.read_bytes(), toy_city(RAILS)
    for size in range(20, len(whole)):
        extract.write_bytes(whole[:size])
        with pytest.raises(InputError, match="cut off"):
            read_extract(extract, network)


def test_a_damaged_extract_is_read_or_refused(extract):
    whole, network, draw, refused = extract.read_bytes(), toy_city(RAILS), random.Random(2), 0
    for _ in range(120):
        data = bytearray(whole)
        data[draw.randrange(len(data))] = draw.randrange(256)
        extract.write_bytes(data)
        try:
            assert read_extract(extract, network).ways == 1
        except InputError as error:
            assert str(extract) in str(error)
            refused += 1
    assert refused > 20


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "is empty"),
        (b"<?xml version='1.0'?><osm>", "is XML"),
        (b"PK\x03\x04", "an archive"),
        (b"a,b", "not in PBF"),
    ],
)
def test_another_kind_of_file_is_named(extract, content, cause):
    extract.write_bytes(content)
    with pytest.raises(InputError, match=cause):
        read_extract(extract, toy_city(RAILS))


def test_an_oversized_extract_is_refused(extract, monkeypatch):
    for module, limit, cause in (
        (reader, "MOST_PLACES", "places"),
        (reader, "MOST_STREET_POINTS", "streets"),
        (building, "MOST_STREET_KM", "too long"),
        (pbf, "LARGEST_UNPACKED", "too large"),
    ):
        with monkeypatch.context() as patch:
            patch.setattr(module, limit, 0)
            with pytest.raises(InputError, match=f"{cause}: the limit is"):
                read_extract(extract, toy_city(RAILS))
    with extract.open("r+b") as file:
        file.truncate(pbf.LARGEST_EXTRACT + 1)
    with pytest.raises(InputError, match="too large: the limit is 200 MB"):
        read_extract(extract, toy_city(RAILS))


def test_an_extract_of_another_region_is_refused(extract):
    with pytest.raises(InputError, match=r"misses the network.* 3\.00, 101\.00, 100 km from"):
        read_extract(extract, toy_city("Red: A 8:00, B 8:10\nstation A 100000,0\nstation B 120000,0"))


def test_renewing_keeps_the_old_streets_when_the_new_are_far_fewer(railbee, tmp_path, home):
    feed = write_feed(tmp_path / "feed.zip", feed_tables("Red: A 8:00, B 8:10"))
    station = load_network(feed).stations[0]
    east, north = (
        straight_metres(point(0, 0), spot)
        for spot in ((point(0, 0)[0], station.lon), (station.lat, point(0, 0)[1]))
    )

    def extract(length, name):
        nodes = {
            1: (east, north),
            2: (east, north + length),
            3: (east, north + 50, {"tourism": "hotel", "name": name}),
        }
        return write_extract(tmp_path / "town.osm.pbf", nodes, [([1, 2], STREET)])

    assert railbee("import", feed, "--name", "town", "--osm", extract(3000, "Palm Hotel")).status == 0
    assert railbee("places", "--network", "town", "--renew", extract(3200, "Fern Hotel")).status == 0
    refused = railbee("places", "--network", "town", "--renew", extract(300, "Moss Hotel"))
    assert (refused.status, "which are kept" in refused.err) == (2, True)
    assert [each["name"] for each in railbee("places", "--network", "town", "--json").json["places"]] == [
        "Fern Hotel"
    ]


def test_a_real_extract(shared, tmp_path):
    city = toy_city("Red: A 8:00, B 8:10\nat A -30.0263 -51.2283\nat B -29.9977 -51.1976")
    found = read_extract(shared / "streets" / "porto-alegre.osm.pbf", city)
    found.write(tmp_path / "streets.zip")
    city = dataclasses.replace(city, streets=tmp_path / "streets.zip")
    streets = streets_in(street_file(city))
    # r5r publishes 3 minutes to the town hall and 15 to the cathedral, at 60 m a minute and with any bus.
    market, *others = (
        Doors((spot,))
        for spot in ((-30.027565, -51.227811), (-30.028004, -51.22865), (-30.033707, -51.230028))
    )
    assert [each / 60 for each in streets.distances(market, others, 3000, False)] == pytest.approx(
        [3, 15], abs=2
    )
    assert gazetteer(city).resolve("Rua dos Andradas").place.kind == "street"


def test_the_built_in_streets_are_small_and_credited(klang_valley):
    assert klang_valley.streets.stat().st_size <= 6_000_000
    assert "OpenStreetMap" in street_file(klang_valley).credit
    assert "Open Database License" in klang_valley.streets.with_name("streets-LICENSE.txt").read_text(
        encoding="utf-8"
    )
