"""Past each limit comes a refusal that names it. Feeds and downloads have their tests in tests/network."""

import json
import os
import re
import subprocess
import sys
import zipfile

import pytest

from planner.formats.request_file import read_request
from planner.formats.tables import read_table
from planner.formats.yaml_file import load_yaml
from planner.model.errors import InputError
from railbee.batch import results
from tests.folders import ROOT
from tests.planner.formats.forms import repacked, workbook

MB = 1 << 20
TRIP = "KL Sentral, KLCC, Imbi"
TOUR = "start: KL Sentral\ndate: 2026-12-08\ndepart: 9:00\n"
BOOK, SHEET = workbook([["tour", "station"], ["a", "KLCC"]]), "xl/worksheets/sheet1.xml"


def saved(data):
    return lambda path: path.write_bytes(data.encode() if isinstance(data, str) else data)


def hollow(megabytes):
    """A large file that takes no room."""

    def make(path):
        path.write_text("a" * 2 * MB)
        os.truncate(path, megabytes * MB)

    return make


def with_part(name, megabytes):
    def make(path):
        path.write_bytes(BOOK)
        with zipfile.ZipFile(path, "a") as book:
            book.writestr(name, "")
            book.getinfo(name).file_size = megabytes * MB

    return make


def with_rows(markup):
    return saved(repacked(BOOK, SHEET, lambda xml: xml.replace(b"</sheetData>", markup + b"</sheetData>")))


def stops(count):
    return saved(TOUR + f"stops: {['KLCC', 'Imbi'] * (count // 2) + ['Bangsar'] * (count % 2)}")


MANY_LINES = "date,line,trip,scheduled,actual\n" + "".join(
    f"2026-06-13,{line},{trip},9:00,9:01\n" for line in range(201) for trip in range(20)
)
LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}]\n" for n in range(1, 15))

# A function among the arguments makes the file that stands in its place.
CASES = {
    "request file": (["plan", "--file", hollow(3000)], "the limit is 1 MB"),
    "endless request": (["plan", "--file", "/dev/zero"], "the limit is 1 MB"),
    "text": (["plan", "KLCC, " * 4000], "20,?000"),
    "stops": (["plan", "--file", stops(251)], "at most 250"),
    "name": (["plan", "--file", saved("start: " + "x" * 301)], "the limit is 300 characters"),
    "avoid": (["plan", "--file", saved(TOUR + f"avoid: {['x'] * 1001}")], "the limit is 1,000"),
    "stay": (["plan", TRIP, "--stay", "169h"], "stay"),
    "typed stay": (["plan", "KL Sentral, KLCC 25h"], "24 h"),
    "days": (["plan", "--file", saved(TOUR + "stops: [KLCC]\nback_by: 2026-12-16 09:00")], "at most 7 days"),
    "year": (["plan", TRIP, "--date", "2200-01-01"], "2199"),
    "YAML nesting": (["plan", "--file", saved("start: " + "[" * 1_000_000)], "the limit is 20 levels"),
    "JSON nesting": (["plan", "--file", saved("[" * 1_000_000)], "the limit is 20 levels"),
    "aliases": (["plan", "--file", saved(LAUGHS)], "the limit is 100,000 values"),
    "saved plan": (["simulate", "--plan", hollow(21)], "the limit is 20 MB"),
    "exact": (["plan", "--file", stops(21), "--solver", "exact"], "at most 20 stops"),
    "brute force": (["plan", "--file", stops(11), "--solver", "brute-force"], "at most 10 stops"),
    "time limit": (["plan", TRIP, "--time-limit", "3601"], "at most 3,?600 seconds"),
    "iterations": (["plan", TRIP, "--iterations", "1000001"], "1,000,000"),
    "change time": (["plan", TRIP, "--change-time", "121m"], "2 hours"),
    "jobs": (["plan", TRIP, "--jobs", "257"], "256"),
    "walk radius": (["plan", TRIP, "--walk-radius", "5001"], "5,?000 metres"),
    "runs": (["simulate", TRIP, "--runs", "100001"], "100,000"),
    "runs by legs": (
        ["simulate", "--file", stops(120), "--stay", "2m", "--solver", "greedy", "--runs", "100000"],
        "legs",
    ),
    "what-if": (["simulate", "--file", saved(TOUR + "stops: [KLCC]\ndelays: [KLCC +25h]")], "at most"),
    "nodes": (["solve", saved("6001\n0 1\n")], "6,?000 nodes"),
    "cost": (["solve", saved("0,2e15\n1,0\n")], "too large"),
    "lines": (["calibrate", saved(MANY_LINES)], "At most 200"),
    "table": (["batch", hollow(201)], "the limit is 200 MB"),
    "row": (["batch", hollow(199)], "too long: the limit is 1 MB"),
    "workbook": (["batch", with_part("xl/worksheets/sheet2.xml", 301)], "a workbook is 300 MB"),
    "shared texts": (["batch", with_part("xl/sharedStrings.xml", 21)], "is 20 MB"),
    "other part": (["batch", with_part("xl/more.xml", 6)], "is 5 MB"),
    "row of a sheet": (["batch", with_rows(b"<row>" + b"<c/>" * MB + b"</row>")], "the limit is 1 MB"),
    "rows of a sheet": (["batch", with_rows(b'<row r="3"/>' * (MB + 1))], "the limit is 1,048,576"),
    "far row of a sheet": (["batch", with_rows(b'<row r="2000000000"/>')], "the limit is 1,048,576"),
}


@pytest.fixture(scope="module")
def capped(tmp_path_factory):
    if sys.platform != "linux":
        pytest.skip("only Linux enforces a cap on address space")

    def text_of(argument):
        if callable(argument):
            argument(path := tmp_path_factory.mktemp("limit") / "file")
            return str(path)
        return argument

    commands = json.dumps([list(map(text_of, arguments)) for arguments, _ in CASES.values()])
    program = [sys.executable, "-m", "tests.planner.formats.capped"]
    done = subprocess.run(program, input=commands, capture_output=True, text=True, cwd=ROOT)
    assert done.returncode == 0, done.stderr
    return dict(zip(CASES, json.loads(done.stdout), strict=True))


def test_past_each_limit_comes_a_refusal_under_a_cap_on_memory(capped):
    unmet = {
        name: did for name, did in capped.items() if did[0] != 2 or not re.search(CASES[name][1], did[1])
    }
    assert unmet == {}


def test_what_is_just_within_the_limits_is_read(tmp_path):
    stops(250)(path := tmp_path / "request.yaml")
    path.write_text((path.read_text() + "\n#").ljust(MB))
    assert len(read_request(path).stops) == 250
    for prefix in ("", "!!seq "):  # as JSON, and as YAML
        assert str(load_yaml(prefix + "[" * 20 + "]" * 20, "r")).count("[") == 20
        with pytest.raises(InputError, match="too deep"):
            load_yaml(prefix + "[" * 21 + "]" * 21, "r")


def test_aliases_cannot_nest_past_the_limit():
    with pytest.raises(InputError, match="too deep"):
        load_yaml("a0: &a0 []\n" + "".join(f"a{n}: &a{n} [*a{n - 1}]\n" for n in range(1, 30)), "r")


def test_rows_above_the_header(tmp_path):
    (path := tmp_path / "t.csv").write_text("title\n" * 50 + "name\nA\n")
    assert [row.number for row in read_table(path, ["name"])] == [52]
    path.write_text("title\n" * 51 + "name\nA\n")
    with pytest.raises(InputError, match='no column "name"'):
        list(read_table(path, ["name"]))


@pytest.mark.parametrize("limit", ["MOST_TOURS", "MOST_BATCH_ROWS"])
def test_a_batch_that_is_too_long(limit, railbee, tmp_path, monkeypatch):
    monkeypatch.setattr(results, limit, 2)
    (tmp_path / "t.csv").write_text("tour,station\na,KLCC\nb,KLCC\nc,KLCC\n")
    outcome = railbee("batch", tmp_path / "t.csv")
    assert (outcome.status, outcome.out) == (2, "") and "too long for one batch" in outcome.err


def test_a_tour_whose_table_of_travel_times_would_be_too_large(railbee, monkeypatch):
    monkeypatch.setattr("planner.planning.problem_builder.MOST_TABLE_CELLS", 5)
    outcome = railbee("plan", TRIP, "--date", "2026-12-08", "--depart", "9:00")
    assert outcome.status == 2 and "fewer stops" in outcome.err
