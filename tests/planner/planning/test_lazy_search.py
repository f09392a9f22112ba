"""A table that is worked out on demand gives the plans of a full one."""

from random import Random

import numpy as np
import pytest

from planner.planning import lazy_search, search
from planner.routing import connections, range_raptor, travel_table
from tests.planner.planning.tours import planned, shuttle, told
from tests.random_timetables import random_network


def as_if_large(monkeypatch):
    monkeypatch.setattr(lazy_search, "BOUNDED_FROM", 0)
    monkeypatch.setattr(range_raptor, "ORDERED_FROM", 0)
    monkeypatch.setattr(connections, "FIRST_LABELS", 2)


def random_stop(random, name):
    stop = {"station": name, "stay": random.choice([2, 5, 15]), "priority": random.choice([1, 1, 3])}
    return stop | random.choice(
        [{}, {}, {"required": True}, {"after": "9:30"}, {"hours": "08:00-09:00,10:00-11:00"}]
    )


@pytest.mark.parametrize("seed", range(40))
def test_the_plan_is_that_of_a_full_table(seed, monkeypatch):
    random = Random(seed)
    network = random_network(random, "ABCDEFG")
    stops = [random_stop(random, name) for name in random.sample("BCDEFG", random.randint(3, 6))]
    fields = random.choice(
        [{}, {"end": "anywhere"}, {"end": "G"}, {"back_by": "11:00"}, {"keep_order": True}]
    )
    plans = [planned(network, stops, **fields)]
    as_if_large(monkeypatch)
    plans.append(planned(network, stops, **fields))
    monkeypatch.undo()
    monkeypatch.setattr(search, "can_be_lazy", lambda *_: False)
    plans.append(planned(network, stops, **fields))
    small, large, full = (
        (told(plan), plan.proven_optimal, [s.station for s in plan.skipped]) for plan in plans
    )
    assert small == large == full


def test_a_large_network_is_searched_for_few_cells(monkeypatch):
    asked, fill_cells = [], travel_table.fill_cells
    monkeypatch.setattr(travel_table, "fill_cells", lambda *args: asked.append(args[4]) or fill_cells(*args))
    as_if_large(monkeypatch)
    assert planned(shuttle("Red", "ABCDEFGHI", 12), "BCDEFGHI").proven_optimal
    # The subset programme reads 8 * 7 * 2**6 legs between stops, and the table has 9 * 9 * 1,100 cells.
    assert len(np.unique(np.concatenate(asked))) < 8 * 7 * 2**6 / 3


@pytest.mark.parametrize(
    "places",
    [
        "Times Inn, KL Tower, Parliament House, KLCC Park, Pavilion Damansara Heights, IKEA Cheras, "
        "River of Life, Intermark Mall, Sunway Medical Centre",
        "Times Inn, National Planetarium, Pudu Sentral, Subang Airport, Istana Budaya, The Exchange TRX, "
        "Berjaya Times Square Theme Park, US Embassy, FRIM",
    ],
)
def test_of_very_many_tied_orders_none_is_taken_for_its_lower_bounds(places, klang_valley, monkeypatch):
    start, *stops = places.split(", ")
    fields = {"start": start, "date": "2027-03-12", "stay": "usual"}
    lazy = planned(klang_valley, stops, **fields)
    monkeypatch.setattr(search, "can_be_lazy", lambda *_: False)
    full = planned(klang_valley, stops, **fields)
    assert (lazy.finish, len(lazy.visits), lazy.proven_optimal) == (full.finish, len(full.visits), True)
