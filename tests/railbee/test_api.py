"""The public API, as a program that is written against it sees it."""

import os
import subprocess
import sys
import tomllib
from datetime import date, datetime, time

import pytest

import railbee as api
from tests.folders import ROOT

NOW = api.Options(now=datetime(2027, 3, 8, 12))
WORDS = "tomorrow 9am from KL Sentral, KLCC, Imbi"
FIELDS = {"start": "KL Sentral", "stops": ["KLCC", "Imbi"], "date": "2027-03-09", "depart": "9:00"}


def test_words_a_mapping_a_request_and_the_command_line_give_one_plan(klang_valley, railbee):
    request = api.Request(
        "KL Sentral", (api.Stop("KLCC"), api.Stop("Imbi")), date=date(2027, 3, 9), depart=time(9)
    )
    legs = [api.to_json(api.plan(trip, klang_valley, NOW))["legs"] for trip in (WORDS, FIELDS, request)]
    assert legs == [railbee("plan", WORDS, "--now", "2027-03-08T12:00", "--json").json["legs"]] * 3


def test_a_plan_is_simulated_on_the_network_it_was_made_for(railbee):
    tour = api.plan(FIELDS)
    report = api.simulate(tour, runs=40, seed=3, delays=["KLCC +20m"])
    same = ("--now", "2027-03-08T12:00", "--runs", 40, "--seed", 3, "--delay", "KLCC +20m", "--json")
    assert api.to_json(report)["finish"] == railbee("simulate", WORDS, *same).json["finish"]
    assert (report.finish.mean - tour.finish).total_seconds() > 15 * 60
    assert report.verdict in " ".join(api.describe(report).split())


def test_a_safer_plan_visits_the_same_stops_and_says_what_was_found(klang_valley):
    fastest, safer = (api.plan(FIELDS, klang_valley, safe=safe) for safe in (False, True))
    assert sorted(safer.order) == sorted(fastest.order)
    assert len(safer.notes) == len(fastest.notes) + 1


def test_a_doubtful_name_is_a_question(klang_valley):
    with pytest.raises(api.Unclear) as asked:
        api.plan("KL Sentral, Damansara", klang_valley, NOW)
    assert "Ara Damansara" in asked.value.questions[0].choices
    assert isinstance(asked.value, api.InputError)


def test_the_version_is_the_package_s():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    assert api.__version__ == project["version"]


def test_importing_loads_nothing_heavy():
    heavy = {"numba", "networkx", "matplotlib", "simpy", "telegram"}
    code = f"import sys, railbee; print(*{heavy} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, check=True).stdout.strip() == b""


def beside(folder, script, *others):
    """Runs a user's script that plans and simulates, in a folder with other files of theirs."""
    for name in others:
        (folder / name).write_text("print('the user\\'s own')")
    (folder / script).write_text(
        f"import railbee\ntour = railbee.plan({WORDS!r})\n"
        "print(railbee.describe(tour), railbee.describe(railbee.simulate(tour, runs=2, delays='KLCC +5m')))"
    )
    environment = os.environ | {"PYTHONPATH": str(ROOT)}
    return subprocess.run([sys.executable, folder / script], capture_output=True, text=True, env=environment)


def test_a_script_named_bot_can_call_the_api(tmp_path):
    done = beside(tmp_path, "bot.py")
    assert done.returncode == 0 and "Start at KL Sentral" in done.stdout


@pytest.mark.parametrize("name", ["sim.py", "planner.py"])
def test_a_file_in_the_way_is_named_and_not_run(tmp_path, name):
    done = beside(tmp_path, "trip.py", name)
    assert done.stderr.splitlines()[-1].startswith(f"ImportError: {tmp_path / name} hides")
    assert done.stdout == ""


@pytest.mark.parametrize(
    ("kind", "field", "value"),
    [(api.Request, "max_walk", 15), (api.Request, "step_free", "no"), (api.Stop, "priority", 2.5)],
)
def test_a_value_of_the_wrong_type_is_named(kind, field, value):
    with pytest.raises(api.InputError, match=field):
        kind("KLCC", **{field: value})
