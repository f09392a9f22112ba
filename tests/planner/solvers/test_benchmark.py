"""The benchmark's own arithmetic, which needs no peer."""

import dataclasses
from math import inf

import numpy as np

from benchmarks.solvers import PAGE, with_sections
from benchmarks.solving.cases import Case
from benchmarks.solving.peers import NO_JOURNEY_S, median_times
from benchmarks.solving.runs import RunResult, SolverRun
from benchmarks.solving.tables import REPORTS, Suite
from planner.model.seconds import NEVER
from tests.planner.solvers.problems import fixed


def test_a_gap_is_over_the_best_tour_that_leaves_out_least():
    case = Case("long", "town", 30, 2)
    found = {"colony": (0, 1020), "LKH": (0, 1000), "PyVRP": (1, 900)}
    suite = Suite({SolverRun(case, s, 0): RunResult(*tour, None, 1, []) for s, tour in found.items()}, "long")
    assert [suite.gaps(case, solver) for solver in found] == [[2], [0], [inf]]
    assert [suite.against("colony", peer, [case]) for peer in found] == [(0, 1, 0), (0, 0, 1), (1, 0, 0)]
    assert "| PyVRP | 0 of 1 | 1 | none fits |" in REPORTS["long"](suite)


def test_orienteering_is_compared_by_the_score_alone():
    case = Case("optw", "town", 2, 2)
    found = {"colony": (5, 900), "restarts": (5, 1000), "PyVRP": (4, 2000)}
    suite = Suite({SolverRun(case, s, 0): RunResult(*r, None, 1, []) for s, r in found.items()}, "optw")
    assert [suite.against("colony", peer, [case]) for peer in ("restarts", "PyVRP")] == [(0, 1, 0), (0, 0, 1)]


def test_peers_get_the_median_over_the_minutes_that_are_left_and_served():
    travel = np.full((2, 6, 2), NEVER, np.int32)
    travel[0, :5, 1] = [9000, 100, 700, 300, NEVER]
    problem = dataclasses.replace(fixed(np.zeros((2, 2))), travel=travel, slot_s=60, depart=60)
    medians = median_times(problem)
    assert (medians[0, 1], medians[1, 0]) == (300, NO_JOURNEY_S)


def test_the_page_has_a_place_for_every_result_and_a_new_one_replaces_the_old():
    names, page = ["machine", "cores", *REPORTS], PAGE.read_text(encoding="utf-8")
    old, new = (dict.fromkeys(names, text) for text in ("OLD", "NEW"))
    assert with_sections(with_sections(page, old), new) == with_sections(page, new)
    assert with_sections(page, new).count("NEW") == len(names)
