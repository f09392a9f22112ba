import json
from copy import deepcopy
from random import Random

import pytest

from planner.formats.plan_file import plan_from_json, read_plan
from planner.formats.plan_json import plan_to_json
from planner.model.errors import InputError
from tests.folders import STORED_SAMPLES
from tests.planner.planning.tours import planned
from tests.release.compatibility import breaks

STORED = STORED_SAMPLES / "plan-1.json"
TIMETABLE = """
    Red every 10 6:00-23:00: A 0:00, X 0:03, B 0:06
    Blue: C 9:00, A 9:20
    Green: D 7:00, A 7:10
    walk B C 4
"""


@pytest.fixture(scope="module")
def tour():
    stops = [
        {"station": "B", "stay": "9m", "after": "8:15", "before": "9:00"},
        {"station": "D", "stay": "5m"},
    ]
    return planned(TIMETABLE, stops, back_by="12:00")


def test_a_plan_comes_back_whole_from_its_json(tour):
    assert [leg.kind for leg in tour.legs] == ["ride", "visit", "walk", "ride"]
    assert plan_from_json(json.loads(json.dumps(plan_to_json(tour)))) == tour


def test_a_plan_of_format_1_opens_with_nothing_lost(railbee):
    stored, written = json.loads(STORED.read_text(encoding="utf-8")), plan_to_json(read_plan(STORED))
    assert list(breaks(stored, written)) == [] and written["timing"] == stored["timing"]
    assert (
        railbee("simulate", "--plan", STORED, "--runs", 5, "--json").json["finish"]["planned"]
        == stored["finish"]
    )


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda plan: plan.update(format=2), "needs a newer Railbee"),
        (lambda plan: plan.pop("legs"), "not a saved plan"),
        (lambda plan: plan["legs"][3].pop("trip_id"), 'legs, number 4: "trip_id" is missing'),
        (lambda plan: plan["legs"][0].update(start="8:05"), '"start" is not in ISO 8601'),
        (lambda plan: plan.update(finish="2027-03-09T09:20"), '"finish" needs an offset'),
        (lambda plan: plan["legs"][0].update(kind="fly"), "ride, walk or visit"),
    ],
)
def test_a_damaged_plan_names_the_cause(tour, change, cause):
    document = plan_to_json(tour)
    change(document)
    with pytest.raises(InputError, match=cause):
        plan_from_json(document)


def test_no_damage_gives_anything_but_a_plan_or_a_message(tour):
    random, whole, refused = Random(1), plan_to_json(tour), 0
    for _ in range(400):
        document = part = deepcopy(whole)
        while True:
            key = random.choice(list(part) if isinstance(part, dict) else range(len(part)))
            if not (isinstance(part[key], dict | list) and part[key] and random.random() < 0.8):
                break
            part = part[key]
        part[key] = random.choice(
            [None, "", "x", -1, 10**30, 1.5, True, [], [[]], {}, "0001-01-01T00:00+14:00"]
        )
        try:
            plan_from_json(document)
        except InputError:
            refused += 1
    assert refused > 200


def test_a_plan_saved_by_powershell_opens(tour, tmp_path):
    (tmp_path / "plan.json").write_text(json.dumps(plan_to_json(tour)), encoding="utf-16")
    assert read_plan(tmp_path / "plan.json") == tour
    (tmp_path / "plan.json").write_text("KL Sentral → KLCC")
    with pytest.raises(InputError, match=r"plan\.json: this is not JSON"):
        read_plan(tmp_path / "plan.json")
