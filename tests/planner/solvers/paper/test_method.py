import dataclasses
from collections import Counter
from itertools import accumulate
from random import Random

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from planner.model.rail_map import RailMap, RailMapRoute
from planner.model.seconds import NEVER
from planner.solvers.paper.line_search import LineSearch
from planner.solvers.paper.method import solve
from planner.solvers.paper.rules import PaperHive, Sighting
from planner.solvers.problem import ALWAYS, LAST_STOP, Budget, Problem

# The 27 edges that the paper's worked example prints.
NINE_VERTICES = """
    ab204 ae224 af220 ah114 ai137 aj110 bc70 bd104 be191 bf285 bj125 cd67 ce183 cf297 cj138 de117 df235 dh161
    di288 ef122 eh215 ei126 fh148 fi92 fj175 hi113 hj180
"""


def problem_of(names, times, **fields):
    count = len(names)
    usual = {
        "travel": np.array(times, np.int32).reshape(count, 1, count),
        "slot_s": 0,
        "stays": np.zeros(count, np.int32),
        "periods": (ALWAYS,) * count,
        "required": np.zeros(count, bool),
        "names": tuple(names),
    }
    return Problem(**usual | fields)


def on_edges(text, **fields):
    edges = {frozenset(edge[:2]): int(edge[2:]) for edge in text.split()}
    names = sorted(set().union(*edges))
    times = [[edges.get(frozenset((a, b)), NEVER * (a != b)) for b in names] for a in names]
    return problem_of(names, times, **fields)


def rail_map(lines, nodes, boarding=0, change_time=0):
    """Lines run both ways: {"Red": "A 60 B 90 C"}, in seconds. Those named "walk…" are walks."""
    names = sorted({*nodes, *(station for text in lines.values() for station in text.split()[::2])})
    routes = []
    for name, text in lines.items():
        for words in (text.split(), text.split()[::-1]):
            stations, times = tuple(map(names.index, words[::2])), (0, *accumulate(map(int, words[1::2])))
            on_foot = name.startswith("walk")
            routes.append(
                RailMapRoute(f"{name} to {words[-1]}", stations, times, boarding * (not on_foot), on_foot)
            )
    return RailMap(tuple(routes), tuple(names), tuple(map(names.index, nodes)), change_time)


def on_rails(lines, nodes, **fields):
    """The matrix is flat, so an order can only have come from the rails."""
    nodes = nodes.split()
    return problem_of(nodes, 1 - np.eye(len(nodes)), rail_map=rail_map(lines, nodes), **fields)


def order(problem, seed=0):
    return " ".join(problem.names[stop] for stop in solve(problem, Budget(seed=seed)).tour)


def account(problem):
    return "\n".join(solve(problem, Budget(explain=True)).explanation)


@pytest.mark.parametrize("seed", range(5))
def test_the_nine_vertices_give_the_published_tour_with_any_seed(seed):
    problem = on_edges(NINE_VERTICES, may_skip=False)
    assert order(problem, seed) == "j b c d e f i h"
    assert solve(problem, Budget(seed=seed)).finish == 930


def test_the_account_is_the_papers_worked_example():
    problem = on_edges(NINE_VERTICES)
    text = account(problem)
    assert (
        "j to b = 125\n    j to c = 138\n    j to f = 175\n    j to h = 180\n  Chosen: b, T2 = 125." in text
    )
    assert text.endswith("T[] = 110 + 125 + 70 + 67 + 117 + 122 + 92 + 113 + 114 = 930")
    assert solve(problem, Budget()).explanation == ()


def test_the_taman_jaya_example_on_a_map_with_its_printed_times():
    # The paper prints the four totals and KL Sentral to Bank Negara; the rest are chosen to sum to them.
    lines = {
        "Kelana": "TamanJaya 569 Sentral 235 Jamek 232 KLCC",
        "Ampang": "Jamek 100 Bandaraya 400 Titiwangsa",
        "Komuter": "Sentral 480 BankNegara",
    }
    text = account(on_rails(lines, "TamanJaya BankNegara Bandaraya KLCC"))
    assert "Chosen: KLCC, T1 = 1036 s." not in text  # Bandaraya, at 904 s by Masjid Jamek, is nearer
    assert "Interchange on the way, Sentral: n = 1 route, all explored." in text
    assert "Komuter to BankNegara: BankNegara is found, 1049 s" in text
    assert "Chosen: Bandaraya (via Jamek), T1 = 904 s." in text
    assert "No destination yet. Nearest interchange, Jamek" in text
    assert "Chosen: KLCC (via Jamek), T2 = 332 s." in text
    assert "Chosen: TamanJaya (via Sentral), T4 = 1049 s." in text


def test_of_more_than_six_routes_a_random_six_are_explored():
    problem = problem_of("Sabcdefgh", np.tile(np.arange(9), 9), end=LAST_STOP)
    firsts = Counter(order(problem, seed)[0] for seed in range(400))
    # The nearest of 8 is among 6 with chance 6/8; the second wins with 2/8 × 6/7, the third with 1/28.
    assert [firsts[name] / 400 for name in "abc"] == pytest.approx([3 / 4, 3 / 14, 1 / 28], abs=0.06)
    assert set(firsts) == set("abc")
    assert len({order(problem, 7) for _ in range(5)}) == 1


@pytest.mark.parametrize(
    ("quick", "slow", "winner"),
    [
        ((600, 5), (720, 2), "slow"),  # Ns = 3 > Ts = 2: 900 s against 840 s
        ((600, 5), (780, 2), "quick"),  # Ns = Ts = 3
        ((600, 5), (900, 2), "quick"),
        ((600, 2), (630, 5), "quick"),
    ],
)
def test_stations_count_only_where_they_differ_by_more_than_the_minutes(quick, slow, winner):
    finds = [Sighting(1, "quick", *quick), Sighting(2, "slow", *slow)]
    assert {PaperHive(Random(0), "").choose(each).name for each in (finds, finds[::-1])} == {winner}


def test_ties_are_drawn_evenly():
    hive = PaperHive(Random(0), "")
    wins = Counter(hive.choose([Sighting(node, "", 60, 1) for node in range(3)]).node for _ in range(900))
    assert sorted(wins.values()) == pytest.approx([300] * 3, abs=45)


def test_an_interchange_beyond_the_destination_or_in_another_direction_is_not_tried():
    lines = {"Red": "Y 10 S 600 A 10 X", "Blue": "X 10 B", "Green": "Y 10 C"}
    assert order(on_rails(lines, "S C B A")) == "A B C"


def test_a_walk_joins_two_stations_into_one_interchange():
    lines = {"Red": "S 60 X 900 A", "walk": "X 120 Y", "Blue": "Y 60 B"}
    assert order(on_rails(lines, "S A B")) == "B A"


def test_each_boarding_costs_its_wait_and_a_change_without_a_walk_the_change_time():
    lines = {"Red": "S 60 X", "Blue": "X 70 Y", "walk": "Y 200 Z", "Green": "Z 80 A"}
    rails = LineSearch(rail_map(lines, ["S", "A"], boarding=1000, change_time=5), PaperHive(Random(0), ""))
    assert rails.finds(0, [1]) == [Sighting(1, "A (via X, Y, Z)", 3 * 1000 + 5 + 60 + 70 + 200 + 80, 3)]


def test_stops_at_one_station_are_visited_together():
    assert order(on_rails({"Red": "S 60 A 60 B"}, "S A B A S")) == "S A A B"


def test_a_kept_order_is_kept():
    assert order(on_rails({"Red": "S 60 A 60 B"}, "S B A", keep_order=True)) == "B A"


def test_the_end_is_not_a_destination_until_the_last():
    assert account(on_rails({"Red": "S 60 E 60 A"}, "S A E", end=2)).endswith(
        "S → A → E\nT[] = 120 + 60 = 180 s"
    )


def test_a_dead_end_on_a_matrix_is_no_tour():
    problem = on_edges("ab1 ac5 ad5 bc1 bd5", may_skip=False)  # a c b d a would do
    assert solve(problem, Budget()).finish == NEVER
    assert "A dead end" in account(problem)


def test_a_stop_off_the_map_comes_last_and_is_dropped_only_if_no_train_reaches_it():
    problem = on_rails({"Red": "S 60 A 60 B", "Far": "C 60 D"}, "S C B A")
    assert order(problem) == "A B C"
    problem.travel[:, :, 1] = NEVER
    assert order(problem) == "A B"


@pytest.mark.parametrize(("required", "kept"), [("", "B C"), ("A", "A")])
def test_an_order_that_breaks_a_window_keeps_the_most_stops_that_fit(required, kept):
    problem = dataclasses.replace(
        on_rails({"Red": "S 60 A 60 B 60 C"}, "S C B A"),
        stays=np.array([0, 10, 10, 100], np.int32),
        periods=(ALWAYS, ((0, 50),), ((0, 50),), ALWAYS),
        required=np.array([name == required for name in "SCBA"]),
    )
    assert order(problem) == kept
    assert solve(problem, Budget()).finish < NEVER
    assert "This order does not fit the day" in account(problem)


@given(
    st.lists(st.lists(st.sampled_from("SABCDEFGHIJKL"), min_size=2, max_size=4), max_size=14),
    st.integers(0, 99),
)
def test_the_bees_find_a_destination_exactly_when_the_rails_lead_there(lines, seed):
    named = {f"Line{number}": " 60 ".join(line) for number, line in enumerate(lines)}
    graph = nx.empty_graph("SA")
    for line in lines:
        nx.add_path(graph, line)
    finds = LineSearch(rail_map(named, ["S", "A"]), PaperHive(Random(seed), "")).finds(0, [1])
    assert bool(finds) == nx.has_path(graph, "S", "A")
    assert all(find.time >= 60 * nx.shortest_path_length(graph, "S", "A") for find in finds)


def test_routes_that_the_draw_left_out_are_tried_when_all_others_are_dead_ends():
    lines = {f"Line{name}": f"S 60 {name}" for name in "ABCDEFGHIJKLMNOPQR"}
    assert all(
        LineSearch(rail_map(lines, ["S", "A"]), PaperHive(Random(seed), "")).finds(0, [1])
        for seed in range(20)
    )
