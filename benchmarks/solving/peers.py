"""Other solvers. Each is given one fixed matrix, and returns an order of the stops, or None."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from planner.model.seconds import NEVER
from planner.solvers.problem import ALWAYS, Problem, Tour

NO_JOURNEY_S = 100_000  # stands for a journey that cannot be made
FAST_TSP_LONGEST = 65_535  # it refuses a greater distance


class Task(NamedTuple):
    costs: NDArray[np.int64]  # [origin, target]; on a timetable, without the stays
    stays: list[int]
    windows: list[tuple[int, int]] | None  # [node]: for the start of the visit, counted from the departure
    seconds: float
    seed: int


def task_for(problem: Problem, seconds: float, seed: int) -> Task:
    windows = None
    if set(problem.periods) != {ALWAYS}:
        opens, closes = problem.hours.T
        earliest, latest = opens - problem.depart, closes - problem.stays - problem.depart
        windows = list(zip(np.maximum(earliest, 0).tolist(), latest.tolist(), strict=True))
    costs = median_times(problem) if problem.slot_s else problem.travel[:, 0].astype(np.int64)
    np.fill_diagonal(costs, 0)
    return Task(costs, problem.stays.tolist(), windows, seconds, seed)


def median_times(problem: Problem) -> NDArray[np.int64]:
    """Waits included, over the minutes from the departure on at which the journey can be made."""
    travel = problem.travel[:, problem.depart // problem.slot_s :]
    medians = np.ma.median(np.ma.masked_greater_equal(travel, NEVER), axis=1)
    return np.asarray(medians.filled(NO_JOURNEY_S), np.int64)


def _from_start(ring: list[int]) -> Tour:
    return tuple(ring[ring.index(0) + 1 :] + ring[: ring.index(0)])


def lkh(task: Task) -> Tour:
    """One run, however long it takes. elkai has no seed, so the seed numbers the nodes anew."""
    import elkai

    nodes = np.random.default_rng(task.seed).permutation(len(task.costs))
    ring = elkai.DistanceMatrix(task.costs[np.ix_(nodes, nodes)].tolist()).solve_tsp(runs=1)
    return _from_start(nodes[ring[:-1]].tolist())


def fast_tsp(task: Task) -> Tour:
    """It needs a symmetric matrix: it gets the mean of both ways, and the better direction is taken."""
    from fast_tsp import find_tour

    both_ways = (task.costs + task.costs.T) // 2
    scaled = both_ways // (both_ways.max() // FAST_TSP_LONGEST + 1)
    tour = _from_start(list(find_tour(scaled.tolist(), task.seconds, 1)))
    return min(tour, tour[::-1], key=lambda order: task.costs[[0, *order], [*order, 0]].sum())


def pyvrp(task: Task) -> Tour | None:
    import pyvrp as vrp
    from pyvrp.stop import MaxRuntime

    nodes = range(len(task.costs))
    if task.windows:
        clients = [
            vrp.Client(node, service_duration=task.stays[node], tw_early=opens, tw_late=closes)
            for node, (opens, closes) in enumerate(task.windows)
        ]
        rider = vrp.VehicleType(
            tw_late=task.windows[0][1], start_late=0, unit_distance_cost=0, unit_duration_cost=1
        )
    else:
        clients, rider = [vrp.Client(node) for node in nodes], vrp.VehicleType()
    durations = task.costs if task.windows else np.zeros_like(task.costs)
    places = [vrp.Location(0, 0) for _ in nodes]
    data = vrp.ProblemData(places, clients[1:], [vrp.Depot(0)], [rider], [task.costs], [durations])
    routes = vrp.solve(data, MaxRuntime(task.seconds), seed=task.seed, collect_stats=False).best.routes()
    return tuple(call.idx + 1 for call in routes[0].schedule() if call.is_client()) if routes else None


def or_tools(task: Task) -> Tour | None:
    """Guided local search, which its guide recommends."""
    from ortools.constraint_solver import pywrapcp, routing_enums_pb2

    manager = pywrapcp.RoutingIndexManager(len(task.costs), 1, 0)
    model = pywrapcp.RoutingModel(manager)
    transit = model.RegisterTransitMatrix((task.costs + np.array(task.stays)[:, None]).tolist())
    model.SetArcCostEvaluatorOfAllVehicles(transit)
    settings = pywrapcp.DefaultRoutingSearchParameters()
    strategies = routing_enums_pb2.FirstSolutionStrategy
    settings.first_solution_strategy = strategies.PATH_CHEAPEST_ARC
    if task.windows:
        model.AddDimension(transit, task.windows[0][1], task.windows[0][1], True, "time")
        clock = model.GetDimensionOrDie("time")
        clock.SetSlackCostCoefficientForAllVehicles(1)
        for node, window in enumerate(task.windows[1:], 1):
            clock.CumulVar(manager.NodeToIndex(node)).SetRange(*window)
            # Optional at a high price, or it gives up where its first solution misses a window.
            model.AddDisjunction([manager.NodeToIndex(node)], 4 * NEVER)
        settings.first_solution_strategy = strategies.LOCAL_CHEAPEST_INSERTION
    settings.local_search_metaheuristic = routing_enums_pb2.LocalSearchMetaheuristic.GUIDED_LOCAL_SEARCH
    settings.time_limit.FromMilliseconds(round(1000 * task.seconds))
    if not (found := model.SolveWithParameters(settings)):
        return None
    index, tour = model.Start(0), []
    while not model.IsEnd(index := found.Value(model.NextVar(index))):
        tour.append(manager.IndexToNode(index))
    return tuple(tour)


PEERS: dict[str, Callable[[Task], Tour | None]] = {
    "LKH": lkh,
    "fast-tsp": fast_tsp,
    "PyVRP": pyvrp,
    "OR-Tools": or_tools,
}
PACKAGES = {"LKH": "elkai", "fast-tsp": "fast_tsp", "PyVRP": "pyvrp", "OR-Tools": "ortools"}
