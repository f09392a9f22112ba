"""Matrices and observations in every form. Requests and batches have the same test beside their others."""

import pytest

from planner.solvers.tsp.instances.reading import read_instance
from sim.delays.observations import read_observations
from tests.planner.formats.forms import TABLE_FORMS, TEXT_FORMS
from tests.planner.formats.samples import MATRIX, OBSERVED, TSPLIB, TSPTW


@pytest.fixture
def saved(tmp_path):
    def save(data):
        (tmp_path / "file").write_bytes(data)
        return tmp_path / "file"

    return save


@pytest.mark.parametrize("form", TABLE_FORMS)
def test_a_matrix(saved, form):
    instance = read_instance(saved(TABLE_FORMS[form](MATRIX)))
    assert instance.costs.tolist() == [[0, 1.5, 9], [9, 0, 2.5], [3, 9, 0]]
    assert instance.names[0].title() == "Café"


@pytest.mark.parametrize("form", TEXT_FORMS)
def test_the_solver_formats(saved, form):
    assert read_instance(saved(TEXT_FORMS[form](TSPLIB))).costs.tolist() == [[0, 3, 5], [3, 0, 4], [5, 4, 0]]
    assert read_instance(saved(TEXT_FORMS[form](TSPTW))).costs.tolist() == [
        [0, 1, 2],
        [1, 0, 1.5],
        [2, 1.5, 0],
    ]


@pytest.mark.parametrize("form", TABLE_FORMS)
def test_observations(saved, form):
    (seen,) = read_observations([saved(TABLE_FORMS[form](OBSERVED))]).lines["Red"]
    assert (str(seen.day), seen.stops, seen.late.tolist()) == ("2026-06-13", ("Café", "B"), [90, -15])
