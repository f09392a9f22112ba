import json
from datetime import date, datetime, time, timedelta

import pytest

from planner.formats.request_file import read_request, request_from_mapping, request_to_mapping
from planner.model.errors import InputError
from planner.model.request import Request, Stop, WhatIf
from tests.planner.formats.forms import TEXT_FORMS

YAML = """\
start: Café Sentral
end: Gombak
date: 2026-12-22
depart: 9:00
back_by: 19:00
stay: 30m
keep_order: false
avoid: [Monorail]
stops:
  - NO
  - {station: Batu Caves, stay: 90m, after: 10:00, before: 16:00, required: true}
"""
JSON = """\
{"start": "Café Sentral", "end": "Gombak", "date": "2026-12-22", "depart": "09:00", "back_by": "19:00",
\t"stay": 30, "keep_order": false, "avoid": ["Monorail"], "stops": ["NO",
\t{"station": "Batu Caves", "stay": "90m", "after": "10:00", "before": "16:00", "required": true}]}
"""
MEANT = Request(
    "Café Sentral",
    (Stop("NO"), Stop("Batu Caves", timedelta(minutes=90), time(10), time(16), required=True)),
    "Gombak",
    date(2026, 12, 22),
    time(9),
    time(19),
    timedelta(minutes=30),
    avoid=("Monorail",),
)


@pytest.fixture
def read(tmp_path):
    def saved_and_read(data):
        (tmp_path / "r.yaml").write_bytes(data.encode() if isinstance(data, str) else data)
        return read_request(tmp_path / "r.yaml")

    return saved_and_read


@pytest.mark.parametrize("form", TEXT_FORMS)
@pytest.mark.parametrize("text", [YAML, JSON], ids=["yaml", "json"])
def test_every_form_gives_the_same_request(read, text, form):
    assert read(TEXT_FORMS[form](text)) == MEANT


@pytest.mark.parametrize(
    ("usual", "other"),
    [
        ("back_by", "Back by"),
        ("back_by", "backBy"),
        ("station", "STATION"),
        ("2026-12-22", "22/12/2026"),
        ("2026-12-22", "22 Dec 2026"),
        ("depart: 9:00", "depart: 9am"),
        ("depart: 9:00", "depart: 9.00"),
        ("depart: 9:00", "depart: 0900"),
        ("date: 2026-12-22\ndepart: 9:00", "depart: 2026-12-22T09:00"),
        ("30m", "0,5 h"),
        ("false", "NO"),
        ("[Monorail]", "Monorail"),
        ("Gombak", '" Gombak "'),
        ("end: ", "end:\xa0"),
        ("start:", "# My day\n---\nformat: 1\nstart:"),
    ],
)
def test_other_spellings(read, usual, other):
    assert read(YAML.replace(usual, other)) == MEANT


def test_json_may_have_lines_of_comment(read):
    assert read("// My day\n" + JSON) == MEANT


def test_numbers_and_words_that_yaml_would_convert_stay_names(read):
    assert [stop.station for stop in read("start: A\nstops: [007, 1e3, on, 1:30]").stops] == [
        *("007", "1e3", "on", "1:30")
    ]


def test_anchors_and_merges(read):
    request = read("start: A\nstops:\n- &first {station: B, stay: 1h}\n- {<<: *first, station: C}")
    assert request.stops == (Stop("B", timedelta(hours=1)), Stop("C", timedelta(hours=1)))


def test_the_key_words(read):
    assert read("{start: A, end: Anywhere., depart: ANY}") == Request("A", end="anywhere", depart="any")
    assert read("{start: A, end: B, depart: now, date: }") == Request("A", end="B")


def test_a_departure_past_midnight_is_on_the_next_date(read):
    request = read("{start: A, date: 2026-12-31, depart: 24:30}")
    assert (request.date, request.depart) == (date(2027, 1, 1), time(0, 30))


@pytest.mark.parametrize(
    ("text", "what_if"),
    [
        ("KLCC +20m", WhatIf("overrun", "KLCC", timedelta(minutes=20))),
        ("hold KL Sentral 10m at 14:00", WhatIf("hold", "KL Sentral", timedelta(minutes=10), time(14))),
        ("Line 2 late 15m", WhatIf("late", "Line 2", timedelta(minutes=15))),
        ("suspend Monorail 14:00-15:00", WhatIf("suspended", "Monorail", None, time(14), time(15))),
        ("close Imbi until 10:00", WhatIf("closed", "Imbi", end=time(10))),
    ],
)
def test_what_ifs_read_and_write(text, what_if):
    request = request_from_mapping({"start": "A", "delays": [text]})
    assert request.delays == (what_if,)
    assert request_to_mapping(request)["delays"] == [text]


def test_what_is_written_reads_back_even_inside_a_printed_document(read):
    stop = Stop("B", timedelta(seconds=90), datetime(2027, 3, 10, 9), time(9, 0, 30), True, "Tower")
    request = Request("A", (stop,), "anywhere", date(2027, 3, 9), "any", keep_order=True, start_label="Home")
    assert read(json.dumps(request_to_mapping(request))) == request
    assert read(json.dumps({"format": 1, "request": request_to_mapping(request), "questions": []})) == request


def test_python_values():
    given = {
        "start": "A",
        "date": date(2027, 3, 9),
        "depart": time(9),
        "stay": timedelta(hours=1),
        "stops": [7],
    }
    assert request_from_mapping(given) == Request(
        "A", (Stop("7"),), None, date(2027, 3, 9), time(9), None, timedelta(hours=1)
    )


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "is empty"),
        ("KL Sentral, KLCC", 'expected "key: value" pairs'),
        ("stops: [A]", '"start" is missing'),
        ("start: A\nstpos: [B]", 'unknown key "stpos". Did you mean "stops"'),
        ("start: A\ncolour: red", "The keys are: start, end"),
        (
            "start: A\nstops: [B, {station: C, befor: 9:00}]",
            'stop 2: unknown key "befor". Did you mean "before"',
        ),
        ("start: A\nstart: B", 'line 2: the key "start" is given twice'),
        ('{"start": "A", "start": "B"}', "given twice"),
        ("start: A\nStart: B", "given twice"),
        ("start: [A, B]", "start: expected one value"),
        ("start: A\nstops: [{stay: 1h}]", "stop 1: it names no station"),
        ("start: A\nstops:\n\t- B", "line 3: indent with spaces"),
        ("start: A\nstops: [B", "not valid YAML or JSON"),
        ("start: A\n---\nstart: B", "a second document"),
        ("start: !!python/name:os.getcwd ''", "is not allowed"),
        ("start: &a [*a]", "names nothing"),
        ("start: A\x07", "control character U\\+0007"),
        ('{"start": "\\ud83d"}', "half of a character"),
        ("start: A\ndate: 03/04/2027", "date: .* is ambiguous"),
        ("start: A\ndate: 2300-01-01", "2300"),
        ("start: A\ndepart: 24:30", "needs that day's date"),
        ("start: A\ndepart: 2027-03-09T09:00+01:00", "has a time zone"),
        ("start: A\ndate: 2027-03-10\ndepart: 2027-03-09 09:00", "not on the tour's date"),
        ("start: A\ndelays: [rain]", "is not a what-if"),
        ("format: 2\nstart: A", "needs a newer Railbee"),
        ("format: 2\nstart: A\nvia: B", "needs a newer Railbee"),
        ('{"request": null, "questions": ["?"]}', "still has questions"),
    ],
)
def test_a_refusal_names_the_file_and_the_cause(read, text, cause):
    with pytest.raises(InputError, match=f"r.yaml.*{cause}"):
        read(text)
