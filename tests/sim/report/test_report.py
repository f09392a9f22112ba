"""A report as words, as JSON, as a chart and as a trace."""

import csv
import io
import json
import re
from dataclasses import replace

import pytest

from planner.model.errors import InputError
from planner.views.text import plain
from sim.report.chart import draw_chart
from sim.report.chart_figure import Chart
from sim.report.document import report_to_json
from sim.report.trace import trace_run, trace_text
from sim.report.verdict import by_when, odds
from sim.report.words import report_blocks
from sim.settings import Settings
from sim.simulate import simulate
from tests.sim.plans import at, hand_plan, ride
from tests.toy import toy_network

TRAINS = "Red: A 8:00, B 8:10\n Red: B 8:45, A 8:55\n Red: B 9:45, A 9:55"
TOUR = "Red1 A 8:00 B 8:10\n visit B 8:10 8:40 before 9:00\n Red2 B 8:45 A 8:55"


@pytest.fixture(scope="module")
def overrun():
    return ride(TRAINS, TOUR, delays=["B +10m"], back_by="9:30")


@pytest.mark.parametrize(
    ("share", "said"),
    [
        (0, "no run"),
        (0.001, "1 of 1000 runs"),
        (0.052, "1 of 20 runs"),
        (0.33, "1 of 3 runs"),
        (0.41, "4 of 10 runs"),
        (0.75, "3 of 4 runs"),
        (0.999, "999 of 1000 runs"),
        (1, "every run"),
    ],
)
def test_chances_are_said_as_people_say_them(share, said):
    assert odds(share) == said


def test_a_time_to_be_back_by_is_rounded_up_and_names_another_day():
    assert by_when(at("17:41:01"), at("9:00")) == "17:42"
    assert by_when(at("23:59:30"), at("9:00")) == "00:00 on Wed 10 Mar 2027"


def test_the_report_in_words(overrun):
    assert plain(report_blocks(overrun, narrow=False)).splitlines()[2:] == [
        "What if",
        "• The visit to B overruns by 10 min",
        "Undisturbed, on the same draws: Every run finishes at 08:55, as planned.",
        "",
        " plan   mean    10%    50%    90%",
        "08:10  08:10  08:10  08:10  08:10  B",
        "08:55  09:55  09:55  09:55  09:55  Finish",
        "08:55  08:55  08:55  08:55  08:55  Finish, undisturbed",
        'When each visit begins. "90%" is the time that 9 in 10 runs keep.',
        "",
        "Risks",
        "• Your limit of 09:30 is kept in no run.",
        "• The visit to B is over by 09:00 in every run.",
        "• The 08:45 Red at B is missed in every run, which costs 1 h.",
        "",
        "Don't miss the 08:45 Red at B: the next is at 09:45.",
        "",
        "Runs: 1, seed 0, without noise.",
    ]


def test_the_report_says_what_is_assumed_and_how_sure_it_is():
    text = plain(report_blocks(ride(TRAINS, TOUR, 100, noise=True)))
    assert "Delays are assumed for Red." in text
    assert re.search(
        r"Runs: 100, seed 0\..*\nSampling error \(95%\): mean finish ±\d.*±10 percentage points", text
    )


def test_on_a_phone_the_table_is_narrow_and_in_malay_no_english_is_left(overrun):
    blocks = report_blocks(overrun, "ms")
    assert max(len(line.text) for block in blocks if block.fixed for line in block.paragraphs) <= 30
    assert not re.search(r"\b(the|run|runs|visit|finish)\b", plain(blocks), re.IGNORECASE)


def test_the_report_as_json(overrun):
    document = json.loads(json.dumps(report_to_json(overrun), allow_nan=False))
    assert document["finish"]["planned"] == "2027-03-09T08:55:00+08:00"
    assert {document["finish"][key] for key in ("mean", "p10", "p50", "p90")} == {"2027-03-09T09:55:00+08:00"}
    assert (document["stops"][0]["station"], document["stops"][0]["kept_share"]) == ("B", 1)
    assert document["connections"][0].items() >= {"station": "B", "missed_share": 1, "cost_s": 3600}.items()
    assert (document["stranded_share"], document["what_if"]["later_s"]) == (0, 3600)


def test_the_chart_puts_plan_and_simulation_where_they_belong(overrun):
    timeline, finish = Chart(overrun, "en", None).figure().axes
    bars = {(bar.get_x(), bar.get_width()) for bar in timeline.patches}
    assert bars >= {(8 * 60 + 10, 30), (8 * 60 + 55, 0), (9 * 60 + 55, 0)}
    for steps, minute in zip(finish.patches, (9 * 60 + 55, 8 * 60 + 55), strict=True):
        shares, edges, _ = steps.get_data()
        assert shares.max() == 1
        assert edges[shares.argmax()] <= minute < edges[shares.argmax() + 1]


def test_the_chart_of_a_tour_that_never_ends_says_so_and_names_stay_text():
    stranded = ride(TRAINS, TOUR, delays=["B +3h"])
    named = replace(stranded, stops=(replace(stranded.stops[0], label="$x^$ <b>"),))
    svg = draw_chart(named, "svg").decode()
    assert all(text in svg for text in ("Stranded: 100%", "not reached", "$x^$ &lt;b&gt;"))
    assert draw_chart(named, "png", "ms").startswith(b"\x89PNG")


def test_the_trace_tells_the_run():
    plan = hand_plan(TOUR, delays=["B +10m"])
    events = trace_run(plan, toy_network(TRAINS), Settings(noise=False))
    assert [line for line in trace_text(events, ".txt").splitlines() if "rider" in line] == [
        "08:00:00  rider is ready at A",
        "08:00:00  rider boards Red Red1 at A",
        "08:10:00  rider gets off at B",
        "08:10:00  rider begins the visit at B",
        "08:50:00  rider ends the visit at B",
        "08:50:00  rider is ready at B",
        "08:50:00  rider misses the Red at B",
        "09:45:00  rider boards Red Red3 at B",
        "09:55:00  rider gets off at A",
        "09:55:00  rider finishes at A",
    ]
    rows = list(csv.DictReader(io.StringIO(trace_text(events, ".csv"))))
    assert rows == json.loads(trace_text(events, ".json"))["events"]
    assert rows == [json.loads(line) for line in trace_text(events, ".jsonl").splitlines()]
    assert ",'=1+1," in trace_text([events[0]._replace(station="=1+1")], ".csv")


def test_a_traced_run_is_that_run_of_the_simulation():
    plan, network, settings = hand_plan(TOUR), toy_network(TRAINS), Settings(runs=60, seed=3)
    lateness = simulate(plan, network, settings).lateness_s
    for run in (1, 57):
        assert (trace_run(plan, network, settings, run)[-1].time - plan.finish).seconds == lateness[run - 1]
    with pytest.raises(InputError, match="no run 61"):
        trace_run(plan, network, settings, 61)
