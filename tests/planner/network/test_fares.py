"""Fares, against hand sums, the operators' tables and the feeds' own rows."""

import csv
import io
import zipfile
from datetime import date, time, timedelta
from decimal import Decimal
from random import Random

import pytest

import railbee
from planner.network.fares import fare_of
from planner.views.fare import fare_blocks, fare_line
from planner.views.text import plain, translated

KINDS = ("cashless", "cash", "concession")
TUESDAY = date(2027, 3, 9)


def legs_of(network, start, *stops, day=TUESDAY):
    """Through the stops in their order, ending at the last."""
    *visited, end = stops
    request = railbee.Request(
        start, tuple(map(railbee.Stop, visited)), end, date=day, depart=time(8), keep_order=True
    )
    return railbee.plan(request, network).legs


def prices(fare):
    return [None if part.price is None else float(part.price) for part in fare.parts]


def test_one_fare_runs_across_rapid_kls_lines(klang_valley):
    legs = legs_of(klang_valley, "Gombak", "Ampang")
    assert [leg.line_id for leg in legs if leg.kind == "ride"] == ["KJ", "PYL", "AG"]
    [part] = fare_of(legs, klang_valley).parts
    assert (part.origin, part.target, len(part.lines)) == ("Gombak", "Ampang", 3)


def test_each_kind_has_its_table(klang_valley):
    legs = legs_of(klang_valley, "Gombak", "KLCC")
    assert [prices(fare_of(legs, klang_valley, kind)) for kind in KINDS] == [[3.0], [3.5], [1.7]]


def test_a_visit_and_a_change_of_operator_start_new_fares(klang_valley):
    legs = legs_of(klang_valley, "KLIA2", "KL Sentral", "Shah Alam")
    fare = fare_of(legs, klang_valley)
    assert (prices(fare), fare.total, fare.currency, fare.complete) == (
        [55, 4.0],
        Decimal("55") + Decimal("4.0"),
        "MYR",
        True,
    )
    assert any("cash fares of 2015" in note for note in fare.notes)
    assert fare_line(fare_of(legs, klang_valley, "concession")) == "The fare is not known."


def test_a_walk_between_two_stations_ends_a_fare_and_says_so(klang_valley):
    fare = fare_of(legs_of(klang_valley, "Bangsar", "Semantan"), klang_valley)
    assert [(part.origin, part.target) for part in fare.parts] == [
        ("Bangsar", "KL Sentral"),
        ("Muzium Negara", "Semantan"),
    ]
    assert "A walk between two stations" in fare.notes[-1]


def test_a_part_that_no_table_has_is_said_to_be_unknown(klang_valley):
    fare = fare_of(legs_of(klang_valley, "Kajang 2", "Bangi", "Nilai"), klang_valley)
    assert (prices(fare), fare.complete) == ([None, 2.8], False)
    said = plain(fare_blocks(fare))
    assert (
        "plus a part that is not known" in said and "Kajang 2 → Bangi (KTM Seremban Line): not known" in said
    )
    assert "不详" in plain(translated(fare_blocks(fare), "zh"))


def test_a_pass_is_set_against_the_fares_that_it_covers(klang_valley):
    once = legs_of(klang_valley, "Gombak", "KLCC")
    assert "A pass is no cheaper: Rapid Kembara costs RM25.00" in plain(
        fare_blocks(fare_of(once, klang_valley))
    )
    often = legs_of(klang_valley, "Gombak", *["KLCC", "Gombak"] * 4, "KLCC")  # 9 rides at RM3
    said = plain(fare_blocks(fare_of(often, klang_valley)))
    assert "Rapid Kembara pass is cheaper: RM25.00, which saves RM2.00" in said
    assert "For Malaysians, Rapid Kota costs RM10.00 and saves RM17.00" in said
    for_days = {offer.name: offer.price for offer in fare_of(often, klang_valley, days=4).passes}
    assert for_days == {"Rapid Kembara": 55 + 25, "Rapid Kota": 25 + 10, "My50": 50}


TRAINS = "Red: A 8:00, B 8:10, C 8:20\nBlue: C 8:30, D 8:40\nGreen: D 10:00, E 10:10"
ZONES = "stop_id,stop_lat,stop_lon,zone_id\nA,3,101,1\nB,3.1,101,2\nC,3.2,101,2\nD,3.3,101,3\nE,3.4,101,3"


@pytest.mark.parametrize(
    ("attributes", "rules", "end", "expected"),
    [
        ("F,1.5,EUR,0,", "", "E", [1.5, 1.5, 1.5]),
        ("F,1.5,EUR,,", "", "E", [1.5]),
        ("F,1.5,EUR,1,", "", "D", [1.5]),
        ("F,1.5,EUR,,3600", "", "E", [1.5, 1.5]),
        ("F,1,EUR,0,\nG,2.5,EUR,,", "", "D", [1, 1]),
        ("F,1,EUR,0,\nG,2.5,EUR,,", "", "E", [2.5]),
        ("F,1,EUR,,\nG,4,EUR,,", "G,Blue,,,", "D", [1, 4]),
        ("F,1,EUR,,\nG,4,EUR,,", "F,Red,,,\nG,Green,,,", "E", [1, None, 4]),
        ("F,1,EUR,,\nG,1,EUR,,\nH,3,EUR,,", "F,,1,2,\nG,,2,3,\nH,,1,3,", "D", [3]),
        ("F,1,EUR,,\nG,2,EUR,,", "F,,1,2,\nG,,2,3,", "D", [1, 2]),
        ("F,1,EUR,,\nG,2,EUR,,", "F,,,,1\nF,,,,3\nG,,,,1\nG,,,,2\nG,,,,3", "D", [2]),
        ("F,1,EUR,,\nG,2,EUR,0,\nH,0.5,GBP,,", "", "C", [1]),
        ("child,1,EUR,,\nadult,2,EUR,,", "", "C", [None]),
    ],
)
def test_a_feeds_fares_follow_its_rules(feed, attributes, rules, end, expected):
    path = feed(
        TRAINS,
        stops=ZONES,
        fare_attributes=f"fare_id,price,currency_type,transfers,transfer_duration\n{attributes}",
        fare_rules=f"fare_id,route_id,origin_id,destination_id,contains_id\n{rules}",
    )
    network = railbee.load_network(path)
    assert prices(fare_of(legs_of(network, "A", end), network)) == expected


def test_fares_are_kept_on_import_and_stay_with_their_own_feed(feed, railbee, plan):
    priced = feed("Red: A 8:00, B 8:10", fare_attributes="fare_id,price,currency_type\nF,4.70,BRL")
    free = feed("Blue: B 8:20, C 8:30", stops="stop_id,stop_lat,stop_lon\nB,3.009,101.5\nC,4,101")
    railbee("import", free, priced, "--name", "both")
    fare = plan("both", {"start": "A", "end": "C"}).json["fare"]
    assert (fare["total"], fare["currency"], fare["complete"]) == (4.7, "BRL", False)
    assert plan(free, {"start": "B", "end": "C"}).json["fare"] is None


def test_rules_that_cannot_be_read_price_nothing(feed, plan):
    attributes = "fare_id,price,currency_type\nnear,1,EUR\nfar,9,EUR"
    path = feed(TRAINS, fare_attributes=attributes, fare_rules="fare,route_id\nfar,Red")
    assert not plan(path, {"start": "A", "end": "B"}).json["fare"]["complete"]


KTM_NAMES = {"Kg": "Kampung", "K Kubu": "Kuala Kubu", "MidValley": "Mid Valley", "Tasek": "Tasik"}
AIRPORT = ["KL Sentral", "Bandar Tasik Selatan", "Putrajaya & Cyberjaya", "Salak Tinggi", "KLIA", "KLIA T2"]


def published_prices(folder):
    """[operator, kind][origin, target], by stop id or, for KTM, by name."""

    def grid(name, key=str):
        header, *rows = csv.reader((folder / f"{name}.csv").read_text("utf-8-sig").splitlines())
        cells = ((row[0], to, cell) for row in rows for to, cell in zip(header[2:], row[2:], strict=True))
        return {(key(a), key(b)): Decimal(cell) for a, b, cell in cells if cell != "-"}

    def ktm_name(name):
        for short, whole in KTM_NAMES.items():
            name = name.replace(short, whole)
        return name

    singles = csv.DictReader((folder / "airport-line.csv").read_text().splitlines())
    airport = {
        tuple(f"ERL{AIRPORT.index(r[e]) + 1}" for e in ("from", "to")): Decimal(r["cash"]) for r in singles
    }
    tables = {("rapid", kind): grid(f"rapid-kl-{kind}") for kind in KINDS}
    ktm = grid("ktm-cash", ktm_name)
    return tables | {
        (who, kind): table for who, table in (("ktm", ktm), ("erl", airport)) for kind in KINDS[:2]
    }


def test_200_random_journeys_cost_what_the_tables_say(shared, klang_valley):
    tables, random, several = published_prices(shared / "fares"), Random(5), 0
    served = [s for s, lines in zip(klang_valley.stations, klang_valley.lines_at, strict=True) if lines]
    for _ in range(200):
        legs = legs_of(klang_valley, *(f"id:{station.id}" for station in random.sample(served, 2)))
        paid, inside = [], None
        for leg in legs:
            if leg.kind == "walk":
                inside = inside if leg.origin.station == leg.target.station else None
                continue
            who = "ktm" if leg.line.startswith("KTM") else "erl" if leg.line.startswith("KLIA") else "rapid"
            names = (p.station.removesuffix(" KTM").removesuffix("/Tampin") for p in (leg.origin, leg.target))
            origin, target = names if who == "ktm" else (leg.origin.stop_id, leg.target.stop_id)
            paid.append((who, paid.pop()[1] if who == inside else origin, target))
            inside = who
        several += len(paid) > 1
        for kind in KINDS:
            expected = [tables.get((who, kind), {}).get((origin, target)) for who, origin, target in paid]
            fare = fare_of(legs, klang_valley, kind)
            assert [part.price for part in fare.parts] == expected, legs
            assert (fare.total, fare.complete) == (sum(filter(None, expected)), None not in expected)
    assert several > 50


@pytest.mark.parametrize(("name", "day"), [("bart", date(2023, 4, 5)), ("caltrain", date(2023, 9, 27))])
def test_a_real_feeds_fares_are_its_own(shared, name, day):
    path = shared / "feeds" / f"{name}.zip"
    with zipfile.ZipFile(path) as packed:
        rows = {
            n[:-4]: list(csv.DictReader(io.TextIOWrapper(packed.open(n), "utf-8-sig")))
            for n in packed.namelist()
            if n.startswith(("fare_", "stops"))
        }
    zones = {row["stop_id"]: row["zone_id"] for row in rows["stops"]}
    ids = {(row["origin_id"], row["destination_id"]): row["fare_id"] for row in rows["fare_rules"]}
    adult = {row["fare_id"]: Decimal(row["price"]) for row in rows["fare_attributes"]}
    senior = {
        r["fare_id"]: Decimal(r["price"])
        for r in rows.get("fare_rider_categories", ())
        if r["rider_category_id"] == "2"
    }
    network, random, checked, changes = railbee.load_network(path), Random(2), 0, 0
    for _ in range(40):
        legs = legs_of(
            network, *(f"id:{station.id}" for station in random.sample(network.stations, 2)), day=day
        )
        rides = [leg for leg in legs if leg.kind == "ride"]
        # Caltrain's tickets last for four hours.
        if rides and rides[-1].start - rides[0].start < timedelta(hours=4):
            fare_id = ids[zones[rides[0].origin.stop_id], zones[rides[-1].target.stop_id]]
            assert prices(fare_of(legs, network)) == [float(adult[fare_id])], legs
            assert [part.price for part in fare_of(legs, network, "concession").parts] == [
                senior.get(fare_id)
            ]
            checked, changes = checked + 1, changes + (len(rides) > 1)
    assert checked > 25 and changes > 0
