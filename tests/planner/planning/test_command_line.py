"""`railbee plan` and `compare` on the built-in network."""

import json
import os
import subprocess
import sys
from datetime import datetime
from itertools import pairwise

import pytest

from railbee import __version__
from railbee.cli.app import COMMANDS

WHEN = ("--date", "2027-03-09", "--depart", "9:00")
TOUR = ("KL Sentral, KLCC, Batu Caves, Pasar Seni", *WHEN)
instant = datetime.fromisoformat


def test_the_json_of_a_plan_is_a_whole_tour(railbee):
    done = railbee("plan", *TOUR, "--json")
    plan = done.json
    assert (done.status, plan["format"], plan["solver"], plan["proven_optimal"]) == (0, 1, "auto", True)
    assert (plan["depart"], plan["skipped"]) == ("2027-03-09T09:00:00+08:00", [])
    assert sorted(plan["order"]) == ["Batu Caves", "KLCC", "Pasar Seni"]
    assert plan["duration_s"] == (instant(plan["finish"]) - instant(plan["depart"])).total_seconds()
    # Three stays of 30 minutes, and Batu Caves is half an hour out on a train that runs about hourly.
    assert 2.5 * 3600 < plan["duration_s"] < 5 * 3600
    assert {"load_s", "solve_s"} <= set(plan["timing"])
    legs = plan["legs"]
    assert legs[0]["from"]["station"] == legs[-1]["to"]["station"] == "KL Sentral"
    assert all(
        a["end"] <= b["start"] and a["to"]["station"] == b["from"]["station"] for a, b in pairwise(legs)
    )
    rides = [leg for leg in legs if leg["kind"] == "ride"]
    assert {ride["estimated"] for ride in rides if "KTM" in ride["line"]} == {False}
    assert {ride["estimated"] for ride in rides if "KTM" not in ride["line"]} == {True}
    assert any("timetable" in note for note in plan["notes"])


def test_the_words_tell_the_same_tour(railbee):
    plan, words = railbee("plan", *TOUR, "--json").json, railbee("plan", *TOUR).out
    assert words.startswith(" → ".join(["KL Sentral", *plan["order"], "KL Sentral"]))
    for ride in (leg for leg in plan["legs"] if leg["kind"] == "ride"):
        assert f"{ride['line']} towards {ride['towards']}" in words
    assert "\x1b" not in words
    assert " ke arah " in railbee("plan", *TOUR, "--language", "ms").out


def test_flags_go_before_the_text(railbee):
    plan = railbee("plan", "KL Sentral, KLCC, tomorrow 3pm", *WHEN, "--stay", "1h", "--json").json
    (visit,) = (leg for leg in plan["legs"] if leg["kind"] == "visit")
    assert plan["depart"].startswith("2027-03-09T09:00")
    assert (instant(visit["end"]) - instant(visit["start"])).seconds == 3600


@pytest.mark.parametrize("now", ["2027-03-08T05:00", "2027-03-08T22:00"])
def test_a_bare_hour_is_read_against_the_flags_and_not_the_present(railbee, now):
    request = railbee("plan", "Bangsar, KLCC after 10, back by 7", *WHEN, "--now", now, "--json").json[
        "request"
    ]
    assert (request["stops"][0]["after"], request["back_by"]) == ("10:00", "19:00")


def test_the_date_may_be_tomorrow(railbee):
    plan = railbee(
        "plan", "KL Sentral, KLCC", "--now", "2027-03-08T12:00", "--date", "Tomorrow", "--json"
    ).json
    assert plan["depart"].startswith("2027-03-09T12:00")


def test_the_airport_line_is_marked_as_approximate(railbee):
    plan = railbee("plan", "from KL Sentral to KLIA Terminal 1", *WHEN, "--json").json
    (ride,) = plan["legs"]
    assert (ride["estimated"], (instant(ride["end"]) - instant(ride["start"])).seconds) == (True, 30 * 60)
    assert any("unofficial" in note for note in plan["notes"])


def test_a_corrected_spelling_is_shown(railbee):
    plan = railbee("plan", "kl sentral, batu cavse", *WHEN, "--json").json
    assert plan["order"] == ["Batu Caves"]
    assert any("cavse" in note for note in plan["notes"])


def test_an_ambiguous_name_is_a_question_with_status_2(railbee):
    done = railbee("plan", "KL Sentral, Damansara", *WHEN)
    assert (done.status, done.out) == (2, "")
    assert "Ara Damansara" in done.err
    assert "Which" not in railbee("plan", "KL Sentral, Damansara", *WHEN, "--language", "ms").err
    (question,) = railbee("plan", "KL Sentral, Damansara", *WHEN, "--json").json["questions"]
    assert "Ara Damansara" in question["choices"]


def test_a_stop_that_does_not_fit_gives_status_3(railbee):
    done = railbee("plan", "KL Sentral, KLCC, Pelabuhan Klang, back by 10:30am", *WHEN, "--json")
    assert (done.status, done.json["order"]) == (3, ["KLCC"])
    assert [skipped["station"] for skipped in done.json["skipped"]] == ["Pelabuhan Klang"]


def test_a_map_and_a_calendar_are_written_beside_the_json(railbee, tmp_path):
    done = railbee("plan", *TOUR, "--json", "--map", tmp_path / "a.geojson", "--ics", tmp_path / "a.ics")
    assert len(done.json["order"]) == 3
    assert json.loads((tmp_path / "a.geojson").read_text())["type"] == "FeatureCollection"
    assert (tmp_path / "a.ics").read_text().startswith("BEGIN:VCALENDAR")


def test_with_nothing_for_the_calendar_the_reasons_are_still_given(railbee, tmp_path):
    done = railbee("plan", "KL Sentral, Klang, back by 9:30am", *WHEN, "--ics", tmp_path / "a.ics")
    assert (done.status, "Klang: " in done.out, "nothing to put in a calendar" in done.err) == (3, True, True)
    assert not (tmp_path / "a.ics").exists()


def test_only_the_timetables_that_matter_are_remarked_on(railbee):
    def sources(trip):
        notes = " ".join(railbee("plan", trip, *WHEN, "--json").json["notes"])
        return [source for source in ("Rapid KL", "KTM") if source in notes]

    assert sources("Bangsar, KLCC") == ["Rapid KL"]
    assert sources("Bangsar, KLCC, Klang, back by 10:30am") == ["Rapid KL", "KTM"]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--date", "2027-02-30"], "--date"),
        (["--depart", "noonish"], "--depart"),
        (["--stay", "long"], "--stay"),
        (["--now", "today"], "--now"),
        (["--change-time", "3h"], "change time"),
        (["--solver", "ants"], "--solver"),
        (["--time-limit", "nan"], "time limit"),
        (["--iterations", "1" + "0" * 30], "iterations"),
        (["--typical", "--ics", "tour.ics"], "calendar"),
        (["--map", "tour.bmp"], ".png"),
        (["--ics", "no/such/folder/tour.ics"], "tour.ics"),
        (["--file", "tour.yaml"], "either"),
        (["--colour"], "--colour"),
    ],
)
def test_a_bad_option_is_named_in_one_json_document(railbee, arguments, cause):
    done = railbee("plan", *TOUR, *arguments, "--json")
    assert done.status == 2
    assert cause in done.json["error"]
    assert cause in done.err


def test_compare_runs_every_solver_and_none_beats_the_exact_one(railbee):
    results = {result["solver"]: result for result in railbee("compare", *TOUR, "--json").json["results"]}
    assert set(results) == {"auto", "colony", "exact", "brute-force", "paper", "greedy"}
    best = results["brute-force"]["duration_s"]
    assert [results[solver]["duration_s"] for solver in ("auto", "colony", "exact")] == [best] * 3
    assert min(results["paper"]["duration_s"], results["greedy"]["duration_s"]) >= best
    assert "brute-force" in railbee("compare", *TOUR).out


def test_a_solver_past_its_limit_refuses_and_compare_goes_on_without_it(railbee):
    many = ", ".join(f"KJ{number}" for number in range(1, 25))
    refused = railbee("plan", many, *WHEN, "--solver", "exact")
    assert (refused.status, "23" in refused.err) == (2, True)
    compared = railbee("compare", many, *WHEN, "--stay", "2m", "--iterations", 2, "--json").json
    assert [each["solver"] for each in compared["refused"]] == ["exact", "brute-force"]
    assert [each["solver"] for each in compared["results"]] == ["auto", "colony", "paper", "greedy"]


def test_help_and_version(railbee):
    assert railbee("--version").out == f"railbee {__version__}\n"
    overview = railbee().out
    for name in COMMANDS:
        assert name in overview
        assert f"railbee {name}" in railbee(name, "--help").out
    assert "<bool>" not in overview + railbee("plan", "--help").out


def process(*arguments, **settings):
    command = [sys.executable, "-m", "railbee", *arguments]
    return subprocess.Popen(
        command,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        env=os.environ | settings,
    )


def test_neither_the_time_zone_nor_the_encoding_of_the_machine_matters(railbee):
    now = ("KL Sentral, 双峰塔", "--now", "2027-03-09T01:00Z")
    out, _ = process("plan", *now, "--json", TZ="America/Adak", PYTHONIOENCODING="ascii").communicate()
    assert json.loads(out)["depart"] == "2027-03-09T09:00:00+08:00"
    assert json.loads(out)["legs"] == railbee("plan", *now, "--json").json["legs"]


@pytest.mark.parametrize("command", [("plan", *TOUR), ("chat",)])
def test_a_closed_pipe_is_no_error(railbee, command):
    railbee("plan", *TOUR)
    with process(*command) as child:
        child.stdout.close()
        assert (child.stderr.read(), child.wait()) == (b"", 0)


def test_the_shell_completes_commands_and_options():
    def completed(line):
        words = {"COMP_WORDS": line, "COMP_CWORD": str(line.count(" "))}
        return process(_RAILBEE_COMPLETE="complete_bash", **words).communicate()[0].decode().split()

    assert completed("railbee sim") == ["simulate"]
    assert completed("railbee plan --dep") == ["--depart"]
