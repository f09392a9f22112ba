import pytest

from planner.formats.request_file import read_request

NOW = ("--now", "2026-12-21T08:00+08:00")
TRIP = "tmr 9:30 from bangsar, twin towers 2h, pasr seni before 5pm"


def test_parse_as_json(railbee):
    outcome = railbee("parse", TRIP, *NOW, "--json")
    assert (outcome.status, outcome.json["format"], outcome.json["questions"]) == (0, 1, [])
    assert outcome.json["request"] == {
        "start": "Bangsar",
        "date": "2026-12-22",
        "depart": "09:30",
        "stops": [
            {"station": "KLCC", "place": "Petronas Towers", "label": "Twin Towers", "stay": "120m"},
            {"station": "Pasar Seni", "before": "17:00"},
        ],
    }
    assert outcome.json["notes"] == ["I read “pasr seni” as Pasar Seni."]


def test_what_parse_prints_is_a_request_file(railbee, tmp_path):
    for name, flags in (("trip.yaml", ()), ("trip.json", ("--json",))):
        (tmp_path / name).write_text(railbee("parse", *TRIP.split(), *NOW, *flags).out, encoding="utf-8")
    assert read_request(tmp_path / "trip.yaml") == read_request(tmp_path / "trip.json")


def test_a_question_is_status_2(railbee):
    outcome = railbee("parse", "Bangsar, Serdang Raya", "--json", "--language", "ms")
    choices = ["Serdang Raya Utara", "Serdang Raya Selatan"]
    assert (outcome.status, outcome.json["request"]) == (2, None)
    assert outcome.json["questions"] == [{"text": "“Serdang Raya” yang mana satu?", "choices": choices}]
    assert "  - Serdang Raya Utara" in railbee("parse", "Bangsar, Serdang Raya").out


@pytest.mark.parametrize(
    "text", ["add KLCC", "remove KLCC", "make it 10am", "leave an hour later", "change the start to Imbi"]
)
def test_a_change_is_known_as_one_without_a_trip(railbee, text):
    assert railbee("parse", text, *NOW, "--json").json["intent"] == "change"


def test_a_question_about_a_journey(railbee):
    found = railbee("parse", "last train from KLCC to Kajang?", *NOW, "--json").json
    assert (found["intent"], found["inquiries"][0]["to"], found["request"]["end"]) == (
        "last_train",
        "Kajang",
        "Kajang",
    )


def test_a_what_if_alone(railbee):
    assert railbee("parse", "KLCC +20 min").out == "delays:\n- KLCC +20m\n"


@pytest.mark.parametrize(
    ("query", "first", "count"),
    [
        ("ampang", "Ampang", 2),
        ("雙子塔", "KLCC", 1),
        ("kj10", "KLCC", 1),
        ("id:MR5", "Imbi", 1),
        ("titwangsa", "Titiwangsa", 1),
    ],
)
def test_stations(railbee, query, first, count):
    found = railbee("stations", query, "--json").json["stations"]
    assert (found[0]["station"], len(found)) == (first, count)


def test_stations_of_a_line_come_in_its_order(railbee):
    names = [station["station"] for station in railbee("stations", "monorail", "--json").json["stations"]]
    assert len(names) == 11 and {names[0], names[-1]} == {"KL Sentral", "Titiwangsa"}


def test_all_stations_as_a_table(railbee, klang_valley):
    rows = railbee("stations").out.splitlines()
    assert len(rows) == len(klang_valley.stations) + 1
    assert any("Wangsa Maju" in row and "Zoo Negara (bus or taxi)" in row for row in rows)


def test_no_station_matches(railbee):
    outcome = railbee("stations", "qqqq")
    assert outcome.status == 2 and "qqqq" in outcome.err
