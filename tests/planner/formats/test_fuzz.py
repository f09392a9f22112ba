"""Whatever a reader is given, it gives a value or an InputError. The cases are the same on every run."""

import random
from collections import Counter
from functools import partial

import pytest

from planner.formats import values
from planner.formats.plan_file import read_plan
from planner.formats.request_file import read_request
from planner.formats.what_if import parse_what_if
from planner.model.errors import InputError
from planner.model.request import Request
from planner.solvers.tsp.instances.reading import read_instance
from railbee.batch.results import open_store
from railbee.batch.tours import read_rows, read_tour
from sim.delays.observations import read_observations
from sim.delays.profile_file import read_profiles
from tests.folders import STORED_SAMPLES
from tests.planner.formats.forms import TABLE_FORMS, repacked
from tests.planner.formats.samples import MATRIX, OBSERVED, TOURS, TSPLIB, TSPTW
from tests.planner.formats.test_request_file import JSON, YAML

CASES = 200
STORED = STORED_SAMPLES
SPLINTERS = [
    *(bytes([byte]) for byte in b"\0\t\n\r \"',;:-.*&!?|>#%[]{}0/\xff\x80\xe9"),
    *(
        text.encode()
        for text in ("nan", "inf", "1e999", "9" * 30, "-1", "٣", "²", "\u2028", "\\ud83d", "<<: ", "24:")
    ),
    *(b"9999-12-31", b"0001-01-01", b"0000", b"+23:59", b"null", b"\xef\xbb\xbf", b"\xff\xfe"),
]


def mutated(data, chance):
    for _ in range(chance.choice([1, 1, 2, 4])):
        start, other = chance.randrange(len(data) + 1), chance.randrange(len(data) + 1)
        new = chance.choice(
            [b"", chance.choice(SPLINTERS), chance.choice(SPLINTERS), data[other : other + 20]]
        )
        data = data[:start] + new + data[start + chance.choice([0, 0, 1, 2, 10]) :]
    return data


def tours(path):
    with open_store(read_rows(path), "tours") as store:
        return [read_tour(tour, Request("")) for tour in store.pending()]


def assert_no_crash(read, inputs):
    outcomes = Counter()
    for data in inputs:
        try:
            read(data)
            outcomes["read"] += 1
        except InputError:
            outcomes["refused"] += 1
        except Exception as error:
            error.add_note(f"The input was {data!r}")
            raise
    assert outcomes["read"] and outcomes["refused"], "the cases must reach past the reader's first check"


def from_file(read, path, data):
    path.write_bytes(data)
    read(path)


READERS = {
    "request in YAML": (read_request, YAML.encode()),
    "request in JSON": (read_request, JSON.encode()),
    "tours": (tours, TOURS.encode()),
    "tours in UTF-16": (tours, TOURS.encode("utf-16")),
    "matrix": (read_instance, MATRIX.encode()),
    "TSPLIB": (read_instance, TSPLIB.encode()),
    "time windows": (read_instance, TSPTW.encode()),
    "observations": (lambda path: read_observations([path]), OBSERVED.encode()),
    "saved plan": (read_plan, (STORED / "plan-1.json").read_bytes()),
    "delay profile": (read_profiles, (STORED / "profile-1.yaml").read_bytes()),
}


@pytest.mark.parametrize("name", READERS)
def test_files(name, tmp_path):
    (read, sample), chance = READERS[name], random.Random(name)
    assert_no_crash(
        partial(from_file, read, tmp_path / "file"), (mutated(sample, chance) for _ in range(CASES))
    )


@pytest.mark.parametrize("part", ["xl/worksheets/sheet1.xml", "xl/workbook.xml", "xl/styles.xml"])
def test_workbooks(part, tmp_path):
    book, chance = TABLE_FORMS["xlsx"](TOURS), random.Random(part)
    books = (repacked(book, part, partial(mutated, chance=chance)) for _ in range(CASES // 8))
    assert_no_crash(partial(from_file, tours, tmp_path / "file"), books)


@pytest.mark.parametrize(
    ("parse", "samples"),
    [
        (values.parse_date, ["2027-03-09", "Tue 9 Mar 2027", "23/03/27", "46469"]),
        (values.parse_moment, ["9:30pm", "2027-03-09T09:00+08:00", "23/03/2027 25:30", "0.375"]),
        (values.parse_duration, ["1h 30m", "1,5", "01:30:00"]),
        (values.parse_number, ["1.234,5", "-1e3"]),
        (parse_what_if, ["hold A 10m at 14:00", "suspend B 2pm-3pm", "A +1h30"]),
    ],
)
def test_values(parse, samples):
    chance = random.Random(samples[0])
    texts = (mutated(chance.choice(samples).encode(), chance) for _ in range(5 * CASES))
    assert_no_crash(parse, (text.decode(errors="replace") for text in texts))
