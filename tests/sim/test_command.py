import json
from datetime import datetime, timedelta

import pytest

TOUR = ("KL Sentral, KLCC, Batu Caves, Pasar Seni", "--date", "2027-03-09", "--depart", "9:00")
EXACT = ("--headway", "exact")


@pytest.fixture
def saved(railbee, tmp_path):
    """Saves the tour's plan, after `edit` has had its way with it."""

    def save(edit=None):
        document = railbee("plan", *TOUR, *EXACT, "--json").json
        if edit:
            edit(document)
        (tmp_path / "plan.json").write_text(json.dumps(document))
        return tmp_path / "plan.json"

    return save


def test_the_tour_is_planned_and_simulated(railbee):
    plan, report = (
        railbee("plan", *TOUR, "--json").json,
        railbee("simulate", *TOUR, "--runs", 100, "--json").json,
    )
    assert (report["format"], report["runs"], report["seed"]) == (1, 100, 0)
    assert [stop["station"] for stop in report["stops"]] == plan["order"]
    assert report["finish"]["planned"] == plan["finish"]
    assert report["finish"]["p10"] < report["finish"]["p50"] < report["finish"]["p90"]
    assert {use["measured"] for use in report["profiles"]} == {True, False}
    assert set(plan["notes"]) <= set(report["notes"])


def test_the_words_the_chart_and_the_trace(railbee, tmp_path):
    files = "--chart", tmp_path / "chart.png", "--trace", tmp_path / "run.txt"
    outcome = railbee("simulate", *TOUR, "--runs", 50, *files)
    assert outcome.status == 0
    assert all(text in outcome.out for text in ("9 in 10 runs are back by", "Delays are measured for KTM"))
    assert (tmp_path / "chart.png").read_bytes().startswith(b"\x89PNG")
    assert (tmp_path / "run.txt").read_text().endswith("rider finishes at KL Sentral\n")


def test_a_saved_plan_is_ridden_under_its_own_rules(railbee, saved):
    report = railbee("simulate", "--plan", saved(), "--no-noise", "--runs", 5, "--json").json
    assert {report["finish"][key] for key in ("mean", "p10", "p50", "p90")} == {report["finish"]["planned"]}
    assert report["faults"] == []


def test_a_saved_plan_with_a_wrong_running_time_is_caught(railbee, saved):
    def hurry(plan):
        plan["finish"] = (datetime.fromisoformat(plan["finish"]) - timedelta(minutes=1)).isoformat()
        plan["legs"][-1]["end"] = plan["finish"]

    outcome = railbee("simulate", "--plan", saved(hurry), "--no-noise", "--runs", 1, "--json")
    report = outcome.json
    assert outcome.status == 3
    planned, really = (datetime.fromisoformat(report["finish"][key]) for key in ("planned", "p50"))
    assert (really - planned, len(report["faults"])) == (timedelta(minutes=1), 1)
    assert report["verdict"].startswith("This plan is wrong as written.")


def test_flags_that_would_move_a_saved_plan_are_refused_and_those_that_repeat_it_are_not(railbee, saved):
    ride = "simulate", "--plan", saved(), "--runs", 1
    assert railbee(*ride, *TOUR[1:], *EXACT).status == 0
    assert railbee(*ride, "--date", "tomorrow", "--now", "2027-03-08T12:00").status == 0
    assert "A saved plan keeps its times" in railbee(*ride, "--depart", "10:00").err
    assert "still random" in railbee(*ride, "--no-noise", "--headway", "half").out


def test_what_ifs_come_from_the_file_and_from_the_command_line(railbee, tmp_path):
    (tmp_path / "tour.yaml").write_text("start: Bangsar\nend: anywhere\nstops: [KLCC]\ndelays: [KLCC +20m]")
    asked = "--file", tmp_path / "tour.yaml", *TOUR[1:], "--delay", "Kelana Jaya line is 5 minutes late"
    what_if = railbee("simulate", *asked, "--runs", 50, "--json").json["what_if"]
    assert (len(what_if["delays"]), what_if["later_s"]) == (2, 25 * 60)


def test_a_tour_that_does_not_fit_has_status_3_and_its_reasons(railbee, tmp_path):
    late = railbee(
        "simulate", "KL Sentral, Pasar Seni, Klang, back by 10am", *TOUR[1:], "--runs", 5, "--json"
    )
    assert (late.status, [stop["station"] for stop in late.json["skipped"]]) == (3, ["Klang"])
    (tmp_path / "never.yaml").write_text("{start: Gombak, end: Klang, back_by: 9:10}")
    never = railbee("simulate", "--file", tmp_path / "never.yaml", *TOUR[1:], "--json")
    assert (never.status, never.json["runs"]) == (3, 0)
    assert {"seed", "finish", "stops", "connections", "stranded_share", "verdict"} <= never.json.keys()


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((), "Give the trip"),
        ((*TOUR, "--plan", "plan.json"), "Give the trip"),
        ((*TOUR, "--runs", "1000000000"), "between 1 and 100,000"),
        ((*TOUR, "--chart", "chart.bmp"), ".png or .svg"),
        ((*TOUR, "--delay", "Gombak +20m"), "no visit to Gombak"),
        ((*TOUR, "--delay", "KLCC +20m at 9:00"), "Leave the time of day out"),
        ((*TOUR, "--trace-run", "3"), "needs --trace"),
        ((*TOUR, "--profile", "absent.yaml"), "absent.yaml"),
    ],
)
def test_bad_input_has_status_2_and_a_cause(railbee, arguments, cause):
    outcome = railbee("simulate", *arguments)
    assert (outcome.status, outcome.out) == (2, "")
    assert cause in outcome.err


def test_a_what_if_comes_with_the_best_plan_under_it(railbee):
    what_if = ("--delay", "suspend KTM Seremban Line", "--runs", 20, "--adapt")
    report = railbee("simulate", *TOUR, *what_if, "--json").json
    assert [stop["dropped_share"] for stop in report["stops"] if stop["name"] == "Batu Caves"] == [1]
    rides = [leg for leg in report["advice"]["legs"] if leg["kind"] == "ride"]
    assert "Batu Caves" in report["advice"]["places"]
    assert "taxi" in {ride["mode"] for ride in rides} and "KTM Seremban Line" not in {
        r["line"] for r in rides
    }


def test_a_trip_is_simulated_day_by_day_and_an_overrun_holds_on_its_own_day(railbee, tmp_path):
    trip = railbee("plan", *TOUR, "--days", 2, "--json").json
    (tmp_path / "trip.json").write_text(json.dumps(trip))
    asked = ("--plan", tmp_path / "trip.json", "--runs", 10, "--trace", tmp_path / "run.csv", "--json")
    days = railbee("simulate", *asked, "--delay", "KLCC +20m").json["days"]
    assert [[stop["station"] for stop in day["stops"]] for day in days] == [
        day["order"] for day in trip["days"]
    ]
    assert [bool(day["what_if"]) for day in days] == ["KLCC" in day["order"] for day in trip["days"]]
    assert sorted(path.name for path in tmp_path.glob("run*")) == ["run-1.csv", "run-2.csv"]
    assert "no visit to Kajang" in railbee("simulate", *asked[:-1], "--delay", "Kajang +20m").err
