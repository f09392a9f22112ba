"""The method of Leong et al., 2016 (doi:10.1371/journal.pone.0166064): one stop at a time, never undone.

A step searches at most the whole rail map, so n stops take O(n × the calls of all routes). It knows no
clock: the order is costed afterwards. docs/reference/paper.md says how its unclear parts are read.
"""

from collections.abc import Callable, Sequence
from functools import partial
from random import Random

from planner.model import NEVER
from planner.solvers.in_order import best_in_order
from planner.solvers.paper.line_search import LineSearch
from planner.solvers.paper.rules import PaperHive, Sighting
from planner.solvers.problem import LAST_STOP, Budget, Problem, Solution, Tour

Search = Callable[[int, Sequence[int]], list[Sighting]]  # from a node, for any of these destinations


def solve(problem: Problem, budget: Budget) -> Solution:
    hive = PaperHive(Random(budget.seed), unit=" s" if problem.rail_map else "")
    search = (
        LineSearch(problem.rail_map, hive).finds if problem.rail_map else partial(_along_edges, problem, hive)
    )
    tour = _fitted(problem, _order(problem, search, hive), hive)
    return Solution(tour, problem.finish(tour), explanation=tuple(hive.account) if budget.explain else ())


def _order(problem: Problem, search: Search, hive: PaperHive) -> Tour:
    """An order of every stop. Those that the bees cannot reach come last, as they were given."""
    names, left = problem.names, list(problem.stops)
    hive.tell(f"Start S = {names[0]}. Destinations G = {{{', '.join(names[stop] for stop in left)}}}.", 0)
    if problem.rail_map:
        hive.tell("The bees count typical times, waits included. The itinerary keeps only their order.", 0)
    chosen: list[Sighting] = []
    here = 0
    while left:
        hive.tell(f"Iteration {len(chosen) + 1} of Z = {len(problem.stops)}: S = {names[here]}", 0)
        find = _step(search(here, left[:1] if problem.keep_order else left), len(chosen) + 1, hive)
        if find is None:
            return (*(find.node for find in chosen), *left)
        chosen.append(find)
        left.remove(here := find.node)
    order = tuple(find.node for find in chosen)
    if problem.end not in (LAST_STOP, here):
        hive.tell(f"On to {names[problem.end]}, where the tour ends: S = {names[here]}", 0)
        if (find := _step(search(here, [problem.end]), len(chosen) + 1, hive)) is None:
            return order
        chosen.append(find)
    hive.tell("G[] = " + " → ".join([names[0], *(names[find.node] for find in chosen)]), 0)
    times = [find.time for find in chosen] or [0]
    hive.tell(f"T[] = {' + '.join(map(str, times))} = {sum(times)}{hive.unit}", 0)
    return order


def _step(finds: list[Sighting], number: int, hive: PaperHive) -> Sighting | None:
    if not finds:
        hive.tell("A dead end: no route leads to a destination.")
        return None
    winner = hive.choose(finds)
    hive.tell(f"Chosen: {winner.name}, T{number} = {winner.time}{hive.unit}.")
    return winner


def _along_edges(problem: Problem, hive: PaperHive, here: int, destinations: Sequence[int]) -> list[Sighting]:
    """The search on a bare matrix, where each edge is a route, as in the paper's nine-vertex example."""
    slot = min(-(-problem.depart // problem.slot_s), problem.travel.shape[1] - 1) if problem.slot_s else 0
    times = problem.travel[here, slot].tolist()
    nodes, _ = hive.send_bees(problem.names[here], [node for node in destinations if times[node] < NEVER])
    for node in nodes:
        hive.tell(f"{problem.names[here]} to {problem.names[node]} = {times[node]}", 2)
    return [Sighting(node, problem.names[node], times[node]) for node in nodes]


def _fitted(problem: Problem, order: Tour, hive: PaperHive) -> Tour:
    """What fits of the order. The method looks at no opening hour or last train."""
    if problem.finish(order) < NEVER:
        return order
    if not problem.may_skip:
        hive.tell("This order cannot be completed, and the method does not go back on a choice.", 0)
        return order
    tour = best_in_order(problem, order)
    dropped = ", ".join(problem.names[stop] for stop in order if stop not in tour)
    if dropped:
        hive.tell(f"This order does not fit the day. It is kept, without {dropped}.", 0)
    return tour
