import subprocess
import sys

import pytest

SQUARE = ",home,park,zoo,pier\nhome,0,1,9,2\npark,5,0,1,9\nzoo,9,5,0,1\npier,1.25,9,5,0\n"


@pytest.fixture
def solved(railbee, tmp_path):
    def run(text, *options):
        (tmp_path / "matrix.csv").write_text(text)
        return railbee("solve", tmp_path / "matrix.csv", *options)

    return run


def test_the_tour_in_words_and_in_json(solved):
    assert solved(SQUARE).out.startswith(
        "Cost: 4.25 (proven optimal)\nTour: home → park → zoo → pier → home\n"
    )
    outcome = solved(SQUARE, "--json", "--jobs", 2, "--time-limit", 5)
    assert (outcome.status, outcome.json["cost"], outcome.json["tour"]) == (0, 4.25, [0, 1, 2, 3])


@pytest.mark.parametrize("solver", ["paper", "colony", "exact"])
def test_the_papers_nine_vertices(railbee, shared, solver):
    file = shared / "cases" / "paper-nine-vertices.csv"
    assert railbee("solve", file, "--solver", solver, "--json").json["cost"] == 930


def test_only_the_papers_method_explains_itself(solved):
    assert "Iteration 1" in solved(SQUARE, "--solver", "paper", "--explain").out
    assert "add --solver paper" in solved(SQUARE, "--explain").out


@pytest.mark.parametrize(("closes", "status", "cost"), [("0.3", 0, 1.3), ("0.2999", 3, None)])
def test_a_window_is_kept_to_its_last_digit(solved, closes, status, cost):
    outcome = solved(f"3\n0 0.1 5\n5 0 0.2\n1 5 0\n0 9\n0 9\n0 {closes}\n", "--json")
    assert (outcome.status, outcome.json["cost"]) == (status, cost)


def test_no_tour_is_called_certain_only_where_it_is(solved):
    dead_end = "0,1,\n1,0,1\n,1,0\n"
    assert solved(dead_end)[:2] == (3, "No tour visits every node.\n")
    assert solved(dead_end, "--solver", "greedy").out == "This search found no tour that visits every node.\n"


def test_a_huge_number_for_no_edge_costs_no_precision(solved):
    """Nearest-first ends on the huge edge."""
    found = solved("0,1,2\n3,0,1\n99999999999,3,0\n", "--json").json
    assert (found["cost"], found["proven_optimal"], found["notes"]) == (8, True, [])


def test_costs_with_too_many_digits_are_rounded_openly(solved):
    found = solved("0,1000000000001,3e12\n3e12,0,1e12\n1e12,3e12,0\n", "--json").json
    assert (found["cost"], found["proven_optimal"]) == (3_000_000_000_001, False)
    assert "rounded" in found["notes"][0]


@pytest.mark.parametrize(("text", "cost"), [("0\n", 0), ("0,2\n3,0\n", 5), ("0,0,0\n0,0,0\n0,0,0\n", 0)])
def test_the_smallest_matrices(solved, text, cost):
    assert solved(text, "--json").json["cost"] == cost


@pytest.mark.parametrize("options", [("--time-limit", 0), ("--jobs", 0), ("--solver", "brute-force")])
def test_a_bad_request_has_status_2(solved, options):
    outcome = solved("\n".join([",".join("1" * 12)] * 12), *options)
    assert (outcome.status, outcome.out) == (2, "") and outcome.err


def test_planning_does_not_import_the_search_for_fixed_matrices():
    code = "import sys, planner.planning.plan; print([name for name in sys.modules if 'solvers.tsp' in name])"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "[]"
