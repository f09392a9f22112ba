"""Feeds as people pack and save them, and broken ones."""

import csv
import io
import zipfile
from random import Random

import pytest

from planner.model.errors import InputError
from planner.network.gtfs import table
from planner.network.gtfs.columns import plain_columns
from planner.network.gtfs.feed import read_feed
from planner.network.loading import load_network
from planner.network.nearby import with_walks
from planner.network.storage import read_network, write_network
from tests.feeds import calendar, feed_tables, write_feed

TRAINS = (
    "Red: A 8:00, B.1 8:10-8:11, Café 8:20\nBlue: B.2 0:00, D -, E 0:10\nRed: A 9:00, B.1 9:10, Café 9:20"
)
TABLES = feed_tables(
    TRAINS,
    frequencies="trip_id,start_time,end_time,headway_secs,exact_times\nBlue1,6:00:00,22:00:00,600,0\n",
    transfers="from_stop_id,to_stop_id,transfer_type,min_transfer_time,from_trip_id\nB.1,B.2,2,180,\n",
    calendar_dates="service_id,date,exception_type\ndaily,20270101,2\n",
)


def each_row(change):
    return lambda text: "".join(change(row) + "\n" for row in text.splitlines())


def each_cell(change):
    return each_row(lambda row: ",".join(map(change, row.split(","))))


FORMS = {
    "byte-order mark": lambda text: "\ufeff" + text,
    "Windows line ends": lambda text: text.replace("\n", "\r\n"),
    "old Mac line ends": lambda text: text.replace("\n", "\r"),
    "no last line end": str.rstrip,
    "UTF-16": lambda text: text.encode("utf-16"),
    "Windows code page": lambda text: text.encode("cp1252"),
    "padded": each_cell(lambda cell: f" {cell} "),
    "quoted": each_cell(lambda cell: f'"{cell}"'),
    "quoted and padded": each_cell(lambda cell: f' "{cell}" '),
    "short rows": each_row(lambda row: row.rstrip(",")),
    "trailing commas": each_row(lambda row: row + ",,"),
    "empty rows": lambda text: "\n" + text.replace("\n", "\n\n,,\n  \n"),
    "upper-case header": lambda text: text.split("\n")[0].upper() + text[text.index("\n") :],
    "semicolons and decimal commas": lambda text: text.replace(",", ";").replace(";101.5", ";101,5"),
    "tabs": lambda text: text.replace(",", "\t"),
    "columns reversed": each_row(lambda row: ",".join(reversed(row.split(",")))),
    "a stray column": lambda text: each_row(lambda row: row + ",x")(text).replace(",x", ",route_id", 1),
    "a note of two lines": lambda text: each_row(lambda row: row + ',"a\nb"')(text).replace('"a\nb"', "n", 1),
}


def content(path):
    network, skipped, _ = read_feed(path)
    trips = [
        (p.trip_ids, p.platforms.tolist(), p.arrivals.tolist(), p.departures.tolist(), p.headways)
        for p in network.patterns
    ]
    return network.stations, network.lines, network.transfers, network.calendar, trips, skipped


@pytest.fixture
def plain(tmp_path):
    return content(write_feed(tmp_path / "plain.zip", TABLES))


def test_the_plain_form_is_read(plain):
    stations, _, [change], _, [red, blue], skipped = plain
    assert [(s.name, len(s.platforms)) for s in stations] == [
        ("A", 1),
        ("B", 2),
        ("Café", 1),
        ("D", 1),
        ("E", 1),
    ]
    assert (change.seconds, red[0], red[3][0], skipped) == (180, ("Red1", "Red2"), [28800, 29460, 30000], {})
    assert blue[2:] == ([[0, 400, 600]], [[0, 400, 600]], ((21600, 79200, 600),))


@pytest.mark.parametrize("form", FORMS)
def test_every_form_of_the_tables_gives_the_same_network(tmp_path, plain, form):
    saved = {name: FORMS[form](text) for name, text in TABLES.items()}
    assert content(write_feed(tmp_path / "saved.zip", saved)) == plain


@pytest.mark.parametrize("name", ["feed.zip", "folder"])
@pytest.mark.parametrize("inside", ["", "gtfs/"])
def test_tables_are_found_in_one_folder_and_never_in_macosx(tmp_path, plain, name, inside):
    tables = {"__MACOSX/stops": b"\0\5\26\7"} | {inside + table: text for table, text in TABLES.items()}
    assert content(write_feed(tmp_path / name, tables)) == plain


def test_rows_are_counted_across_blocks_and_past_a_change_of_form(tmp_path, monkeypatch):
    monkeypatch.setattr(table, "_BLOCK", 50_000)
    rows = [f"Red1,{at},A,8:00:00,8:00:00,0,0" for at in range(12_000)]
    rows[5_000], rows[6_000] = "Red1,5000,X,8:00:00,8:00:00,0,0", '"Red1",6000,Y,8:00:00,8:00:00'
    rows[11_000] = "Red1,11000,Z,8:00:00,8:00:00,0,0"
    stop_times = "\n".join([TABLES["stop_times"].split("\n")[0], *rows])
    network, skipped, _ = read_feed(write_feed(tmp_path / "long.zip", TABLES | {"stop_times": stop_times}))
    assert [rows for (table, _), rows in skipped.items() if table == "stop_times.txt"] == [
        [5002],
        [6002],
        [11002],
    ]
    assert len(network.patterns[0].platforms) == 11_997


@pytest.mark.parametrize(
    ("table", "good", "bad", "message"),
    [
        ("stop_times", "8:11:00", "8:61:00", 'row 3: departure_time is "8:61:00", but must be a time like'),
        ("stop_times", "8:20:00,8", "999:20:00,8", 'row 4: arrival_time is "999:20:00"'),
        ("stop_times", "Red1,2", "Red1,two", 'row 3: stop_sequence is "two", but must be a whole number'),
        ("stop_times", "8:11:00,0", "8:11:00,7", 'row 3: pickup_type is "7"'),
        ("stop_times", "stop_id", "stop", "row 1: the column stop_id is missing"),
        ("stop_times", "Red1,2", '"Red1,2', "row 3: a quotation mark is never closed"),
        ("stops", "A,A,3.0", "A,A,north", 'row 2: stop_lat is "north", but must be a number from -90 to 90'),
        ("stops", "A,A,3.0", "A,A,nan", 'row 2: stop_lat is "nan"'),
        ("stops", "A,A,3.0,101.5", "A,A,101.5,3.0", 'row 2: stop_lat is "101.5"'),
        ("stops", "A,A,3.0,101.5", "A,A,,", "row 2: the stop has no position"),
        ("routes", "Red,1", "Red,metro", 'row 2: route_type is "metro"'),
        ("calendar", "20271231", "20271331", 'row 2: end_date is "20271331", but must be a date like'),
        ("calendar", "daily,1", "daily,yes", 'row 2: monday is "yes"'),
        ("calendar", "daily,1", "daily,", "row 2: monday is empty"),
        ("calendar_dates", "0101,2", "0101,3", 'row 2: exception_type is "3"'),
        ("frequencies", "600", "0", 'row 2: headway_secs is "0"'),
        ("transfers", "180", "-180", 'row 2: min_transfer_time is "-180"'),
        ("agency", "Asia/Kuala_Lumpur", "../Mars", 'row 2: agency_timezone is "../Mars"'),
    ],
)
def test_a_broken_value_is_named_by_file_row_and_cause(railbee, tmp_path, table, good, bad, message):
    """It costs its row, unless it is a header, or the only agency or service."""
    path = write_feed(tmp_path / "broken.zip", TABLES | {table: TABLES[table].replace(good, bad, 1)})
    outcome = railbee("import", path, "--name", "broken")
    refused = table in ("agency", "calendar") or "the column" in message
    assert outcome.status == (2 if refused else 0)
    assert f"{table}.txt, {message}" in (outcome.err if refused else outcome.out)


@pytest.mark.parametrize(
    ("tables", "message"),
    [
        ({"stops": None}, "stops.txt is missing"),
        ({"stop_times": ""}, "stop_times.txt is empty"),
        ({"calendar": None}, "calendar.txt and calendar_dates.txt are both missing"),
        ({"agency": "agency_timezone"}, "there is no agency"),
        ({"trips": b"\0\1\0\0\2" * 99}, "trips.txt is not a text file"),
        ({"routes": "route_id,route_type\nRed,3"}, "has no rail lines, only bus"),
        ({"calendar": calendar("other 1111111 20270101 20271231")}, 'row 2: the service "daily" is not in'),
    ],
)
def test_a_feed_with_nothing_to_ride_says_why(feed, tables, message):
    with pytest.raises(InputError, match=message):
        load_network(feed("Red: A 8:00, B 8:10", **tables))


def test_empty_optional_tables_are_fine(feed):
    network = load_network(feed("Red: A 8:00, B 8:10", transfers="", frequencies="\ufeff\r\n\r\n  \r\n"))
    assert len(network.patterns) == 1


def test_what_is_not_one_whole_feed_is_refused(tmp_path):
    whole = write_feed(tmp_path / "whole.zip", TABLES).read_bytes()
    (tmp_path / "cut.zip").write_bytes(whole[: len(whole) // 2])
    (tmp_path / "flipped.zip").write_bytes(whole[:60] + bytes(8) + whole[68:])
    write_feed(tmp_path / "other.zip", {"readme": "Hello"})
    write_feed(tmp_path / "two.zip", {f"{folder}/{name}": t for folder in "ab" for name, t in TABLES.items()})
    with zipfile.ZipFile(tmp_path / "bzip.zip", "w", zipfile.ZIP_BZIP2) as packed:
        packed.writestr("stops.txt", TABLES["stops"])
    for name, message in {
        "cut.zip": "not a zip file, or it is cut short",
        "flipped.zip": "agency.txt is damaged",
        "other.zip": "is not a GTFS feed",
        "two.zip": "holds several feeds, such as a and b",
        "bzip.zip": "packed in an unusual way",
        "absent.zip": "no GTFS zip or folder called .* Nor is it a network's name: klang-valley",
        "x" * 5000: "no GTFS zip or folder called",
    }.items():
        with pytest.raises(InputError, match=message):
            load_network(tmp_path / name)


def test_a_stray_byte_far_into_a_table_is_named_by_its_row(feed):
    rows = [
        "stop_id,stop_name,stop_lat,stop_lon",
        *(f"S{at},{'x' * 90},3,101" for at in range(3000)),
        "A,Café,3,101",
        "B,B,4,101",
    ]
    network, skipped, _ = read_feed(feed("Red: A 8:00, B 8:10", stops="\n".join(rows).encode("cp1252")))
    assert skipped == {("stops.txt", "this is not utf-8 text, so a letter is lost (row kept)"): [3002]}
    assert network.stations[0].name == "Caf\ufffd"


def test_columns_are_cut_as_the_csv_module_cuts_them_or_not_at_all(monkeypatch):
    monkeypatch.setattr("planner.network.gtfs.columns._SLOT_BITS", 2)  # so that different cells meet
    random, cut = Random(4), 0
    cells = ["", "a", "08:30:00", "08:30:001", "三宮・花時計前", '"a"', '""', "x" * 16, "x" * 17, " a"] * 9
    cells += ['"', '"a,b"', '"a""b"', 'a"', "\n", ",", "a\0", "x" * 200]
    for _ in range(500):
        block = "".join(",".join(random.choices(cells, k=3)) + "\n" for _ in range(random.randint(1, 6)))
        if columns := plain_columns(block, ",", 3, [0, 1, 2]):
            rows = zip(*([texts[pick] for pick in picks] for texts, picks in columns), strict=True)
            assert list(map(list, rows)) == list(csv.reader(io.StringIO(block)))
            cut += 1
    assert 100 < cut < 400


ODD_CELLS = ["", " ", '"', "0", "-1", "1", "4", "5", "1e9", "9" * 30, "nan", "99:99", "47:00:00", "0:00:00"]
ODD_CELLS += ["00010101", "99991231", "\0", "٣", "²", "\n", "A", "B", "B.1", "Red1", "Blue1", "daily"]


def mutated(text, random):
    rows = [row.split(",") for row in text.splitlines()]
    for _ in range(random.randint(1, 3)):
        row = random.choice(rows)
        match random.randrange(6):
            case 0:
                rows.insert(random.randrange(len(rows) + 1), list(row))
            case 1:
                del row[random.randint(1, len(row)) :]
            case _:
                row[random.randrange(len(row))] = random.choice(ODD_CELLS)
    return "\n".join(map(",".join, rows))


def test_fuzzed_tables_give_a_sound_network_or_a_message(tmp_path):
    random, refused = Random(1), 0
    for _ in range(400):
        changed = {name: mutated(TABLES[name], random) for name in random.sample(sorted(TABLES), 2)}
        try:
            network = with_walks(read_feed(write_feed(tmp_path / "f.zip", TABLES | changed)).network, 400)
        except InputError as error:
            assert "f.zip" in str(error) and "is damaged" not in str(error)
            refused += 1
            continue
        for pattern in network.patterns:
            assert len(pattern.platforms) > 1 and pattern.arrivals.min() >= 0
            assert (pattern.arrivals <= pattern.departures).all()
            assert (pattern.departures[:, :-1] <= pattern.arrivals[:, 1:]).all()
    assert 40 < refused < 360


EXTRAS = {
    "stops": each_row(lambda row: row + ",1,Asia/Bangkok,z")(TABLES["stops"]).replace(
        "1,Asia/Bangkok,z", "wheelchair_boarding,stop_timezone,zone_id", 1
    ),
    "stop_times": each_row(lambda row: row + ",0,,,Sea")(TABLES["stop_times"]).replace(
        "0,,,Sea", "timepoint,start_pickup_drop_off_window,end_pickup_drop_off_window,stop_headsign", 1
    ),
    "transfers": "from_stop_id,to_stop_id,transfer_type,from_trip_id,to_trip_id\nB,B,4,Red1,Blue1\nB.1,D,1,,",
    "pathways": "from_stop_id,to_stop_id,pathway_mode,is_bidirectional,length,traversal_time,stair_count\n"
    "B.1,B.2,2,1,30,,12\nB.1,B.2,5,0,,90,",
    "translations": "table_name,field_name,translation,record_id,field_value\nstops,stop_name,Ay,A,",
    "fare_attributes": "fare_id,price,currency_type,transfers,transfer_duration\nA,1.5,EUR,1,3600",
    "fare_rules": "fare_id,route_id,origin_id,destination_id,contains_id\nA,Red,z,z,z",
    "rider_categories": "rider_category_id,rider_category_description\n1,Senior",
    "fare_rider_categories": "fare_id,rider_category_id,price\nA,1,0.5",
}


def test_fuzzed_extras_cost_no_more_than_their_rows_and_can_be_stored(tmp_path):
    random, reported = Random(3), 0
    for _ in range(100):
        changed = {name: mutated(EXTRAS[name], random) for name in random.sample(sorted(EXTRAS), 2)}
        try:
            network = read_feed(write_feed(tmp_path / "f.zip", TABLES | EXTRAS | changed)).network
        except InputError:
            assert {"stops", "stop_times"} & set(changed)
            continue
        reported += network.skipped_rows > 0
        write_network(network, tmp_path / "f.npz")
        again = with_walks(read_network(tmp_path / "f.npz"), 400)
        assert again.tariffs == network.tariffs
        assert all(rule.duration(120) >= 0 for rule in again.transfers)
        assert all(abs(station.lat) <= 90 for station in again.stations)
    assert 25 < reported < 95


def test_fuzzed_zips_give_the_same_network_or_a_message(tmp_path, plain):
    random, path, refused = Random(2), tmp_path / "f.zip", 0
    whole = write_feed(path, TABLES).read_bytes()
    for _ in range(300):
        damaged = bytearray(whole)
        damaged[random.randrange(len(whole))] ^= 1 << random.randrange(8)
        path.write_bytes(damaged)
        try:
            assert content(path) == plain
        except InputError:
            refused += 1
    assert refused > 100
