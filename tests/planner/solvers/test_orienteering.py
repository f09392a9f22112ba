"""`railbee solve` on orienteering files."""

import math
import random
from itertools import pairwise

import pytest

from planner.model import InputError
from planner.solvers.tsp.instances.reading import read_instance

# Node 1 lies 5 to the north-east and node 2 lies 10 to the west. Node 3 closes before anyone can be there.
SMALL = """4 1 4 1
0 200
0 0 0 0 0 0 0 0 25
1 3 4 2 10 1 1 1 0 20
2 -10 0 5 25 1 1 1 10 10
3 0 9 0 99 1 1 1 0 8
4 1 1 1 3 1 1 1 0 1.4
"""


@pytest.fixture
def solved(railbee, tmp_path):
    def run(text, *options):
        (tmp_path / "nodes.txt").write_text(text)
        return railbee("solve", tmp_path / "nodes.txt", *options)

    return run


def score_by_the_rules(text, tours):
    """In hundredths, straight from the file."""
    rows = [list(map(float, line.split())) for line in text.splitlines()[2:] if line.strip()]
    step = 10 if all(row[1].is_integer() and row[2].is_integer() for row in rows) else 1
    rows[0][3] = 0
    for tour in tours:
        clock = 0
        for here, there in pairwise(rows[node] for node in (*tour, 0)):
            clock += 100 * here[3] + int(math.dist(here[1:3], there[1:3]) * 100 / step) * step
            clock = max(clock, 100 * there[-2])
            assert tour[0] == 0 and clock <= 100 * there[-1]
    stops = [stop for tour in tours for stop in tour[1:]]
    assert len(stops) == len(set(stops))
    return sum(rows[stop][4] for stop in stops)


@pytest.mark.parametrize("solver", ["auto", "colony", "exact", "brute-force"])
def test_the_tours_collect_the_highest_score(solved, solver):
    """Node 2 fills a tour to the last second. Node 4 is in time only as √2 is rounded down to 1.4."""
    one, two = (solved(SMALL, "--json", "--solver", solver, *more).json for more in ((), ("--tours", 2)))
    assert (one["score"], one["tours"]) == (25, [[0, 2]])
    assert (two["score"], sorted(two["tours"])) == (38, [[0, 2], [0, 4, 1]])
    assert two["proven_optimal"] == (solver != "colony")


def test_in_words_and_with_a_tour_to_spare(solved):
    lines = solved(SMALL, "--tours", 4).out.splitlines()
    assert lines[0] == "Score: 38 (proven optimal)"
    assert sum(line.endswith(": 0 → 2 → 0") for line in lines) == 1 and len(lines) == 6


def test_distances_have_two_decimals_where_a_coordinate_is_not_whole(solved):
    assert solved(SMALL.replace("3 0 9", "3 0 9.5"), "--tours", 2, "--json").json["score"] == 35


@pytest.mark.parametrize("separator", ["\t", ",", ";", "   "])
def test_other_separators_and_a_title(solved, separator):
    assert solved("My nodes\n" + SMALL.replace(" ", separator), "--json").json["score"] == 25


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("4 1 1 1 3 1 1 1 0 1.4\n", "", "calls for node 0 and 4 more, but 4 rows follow"),
        (" 0 1.4\n", " 0\n", "line 7: the row has lost a field"),
        ("3 0 9", "2 0 9", "from 0 to 4, each once"),
        ("10 10\n", "11 10\n", "window of node 2"),
        (" 99 ", " -99 ", "score of node 3 may not be negative"),
        (" 99 ", " 1e9 ", "too large"),
        (" 99 ", " many ", "line 6"),
    ],
)
def test_a_damaged_file_is_refused_with_its_cause(solved, old, new, message):
    outcome = solved(SMALL.replace(old, new))
    assert outcome.status == 2 and message in " ".join(outcome.err.split())


@pytest.mark.parametrize(("text", "tours"), [(SMALL, 0), (SMALL, 31), ("0,1\n1,0\n", 2)])
def test_a_number_of_tours_that_cannot_be(solved, text, tours):
    outcome = solved(text, "--tours", tours)
    assert outcome.status == 2 and "--tours" in outcome.err


def test_no_change_to_a_file_crashes_it_or_gives_a_tour_that_breaks_its_rules(solved, tmp_path):
    chance, outcomes = random.Random(0), []
    splinters = ["", "0", "1", "7", "30", "-1", "0.5", "1e308", "nan", "x", "\n", "4 4", "99999", ",", "\x00"]
    for _ in range(120):
        words = SMALL.replace("\n", " \n ").split(" ")
        for _ in range(chance.randint(1, 2)):
            words[chance.randrange(len(words))] = chance.choice(splinters)
        outcome = solved(" ".join(words), "--tours", 2, "--json")
        outcomes.append(outcome.status)
        if outcome.status == 0 and "\x00" not in words and "," not in words:
            text = "\n".join(line for line in " ".join(words).splitlines() if line.strip())
            assert outcome.json["score"] == score_by_the_rules(text, outcome.json["tours"])
    assert set(outcomes) == {0, 2} and outcomes.count(0) > 10


def test_too_many_nodes_are_refused(tmp_path):
    rows = "".join(f"{node} 0 0 0 1 0 0 0 9\n" for node in range(2001))
    (tmp_path / "large.txt").write_text(f"4 1 2000 1\n0 200\n{rows}")
    with pytest.raises(InputError, match="at most 2000 nodes"):
        read_instance(tmp_path / "large.txt")


@pytest.mark.parametrize(("name", "published"), [("c101", 320), ("r101", 198), ("rc101", 219), ("pr01", 308)])
def test_published_scores(railbee, shared, name, published):
    file = shared / "benchmarks" / "optw" / f"{name}.txt"
    found = railbee("solve", file, "--json", "--iterations", 10).json
    assert found["score"] == score_by_the_rules(file.read_text(), found["tours"]) == published


def test_four_tours_keep_the_rules(railbee, shared):
    file = shared / "benchmarks" / "optw" / "pr04.txt"
    found = railbee("solve", file, "--json", "--iterations", 4, "--tours", 4).json
    assert found["score"] == score_by_the_rules(file.read_text(), found["tours"]) and len(found["tours"]) == 4
