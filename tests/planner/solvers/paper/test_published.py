"""The paper's own results, through the command line."""

import pytest

from benchmarks.paper_tours import TOURS, table
from tests.folders import ROOT
from tests.planner.solvers.paper.test_method import NINE_VERTICES


@pytest.mark.parametrize("tour", TOURS)
def test_the_colony_equals_brute_force_on_each_published_tour(railbee, tour):
    outcome = railbee("compare", tour, "--typical", "--json")
    assert outcome.status == 0
    results = {result["solver"]: result for result in outcome.json["results"]}
    assert {len(result["order"]) for result in results.values()} == {tour.count("→") - 1}
    best = results["brute-force"]["duration_s"]
    assert [results[solver]["duration_s"] for solver in ("colony", "exact", "auto")] == [best] * 3
    assert min(results["paper"]["duration_s"], results["greedy"]["duration_s"]) >= best


def test_the_tours_are_the_published_ones(shared):
    assert list(TOURS) == (shared / "cases" / "paper-tours.txt").read_text(encoding="utf-8").splitlines()


def test_the_table_in_the_docs_is_the_current_one(klang_valley):
    assert table(klang_valley) in (ROOT / "docs" / "benchmarks.md").read_text(encoding="utf-8")


@pytest.fixture(params=["from its edges", "from the known answers"])
def nine_vertices(request, tmp_path):
    if request.param == "from the known answers":
        return request.getfixturevalue("shared") / "cases" / "paper-nine-vertices.csv"
    times = {frozenset(edge[:2]): edge[2:] for edge in NINE_VERTICES.split()}
    names = "abcdefhij"
    rows = [[a, *("0" if a == b else times.get(frozenset((a, b)), "") for b in names)] for a in names]
    path = tmp_path / "nine.csv"
    path.write_text("\n".join(",".join(row) for row in [["", *names], *rows]))
    return path


@pytest.mark.parametrize("solver", ["paper", "colony", "exact"])
def test_the_nine_vertices_give_930(railbee, nine_vertices, solver):
    outcome = railbee("solve", nine_vertices, "--solver", solver, "--json")
    assert (outcome.status, outcome.json["cost"]) == (0, 930)
    assert outcome.json["tour"][1:] in ([8, 1, 2, 3, 4, 5, 7, 6], [6, 7, 5, 4, 3, 2, 1, 8])


def test_explain_follows_the_real_lines(railbee):
    outcome = railbee("plan", TOURS[1], "--typical", "--solver", "paper", "--explain")
    assert outcome.out.startswith("Start S = Taman Jaya. Destinations G = {KLCC, Bandaraya, Bank Negara}.")
    # The paper's first step: two routes from Taman Jaya, and KLCC ten stations up the same line.
    assert "Taman Jaya: n = 2 routes, all explored." in outcome.out
    assert "towards Gombak: KLCC is found" in outcome.out
    assert "Interchange on the way, KL Sentral" in outcome.out
