"""Other solvers on team orienteering. Each returns a tour for every day."""

from collections.abc import Callable, Sequence

import numpy as np

from planner.solvers.problem import Problem, Tour

# A point of score, in the distance that both solvers minimise. PyVRP did best with it, of five values tried.
POINT = 3_000


def pyvrp(days: Sequence[Problem], seconds: float, seed: int) -> list[Tour]:
    import pyvrp as vrp
    from pyvrp.stop import MaxRuntime

    problem, costs = days[0], days[0].travel[:, 0].astype(np.int64)
    clients = [
        vrp.Client(
            stop,
            service_duration=int(problem.stays[stop]),
            tw_early=int(problem.hours[stop, 0]),
            tw_late=int(problem.hours[stop, 1] - problem.stays[stop]),
            prize=POINT * problem.priorities[stop],
            required=False,
        )
        for stop in problem.stops
    ]
    places, riders = [vrp.Location(0, 0) for _ in costs], vrp.VehicleType(len(days), tw_late=problem.deadline)
    data = vrp.ProblemData(places, clients, [vrp.Depot(0)], [riders], [costs], [costs])
    routes = vrp.solve(data, MaxRuntime(seconds), seed=seed, collect_stats=False).best.routes()
    tours = [tuple(call.idx + 1 for call in route.schedule() if call.is_client()) for route in routes]
    return tours + [()] * (len(days) - len(tours))


def or_tools(days: Sequence[Problem], seconds: float, seed: int) -> list[Tour]:
    """Guided local search, with a penalty for each node that is dropped."""
    from ortools.constraint_solver import pywrapcp, routing_enums_pb2

    problem, costs = days[0], days[0].travel[:, 0].astype(np.int64)
    manager = pywrapcp.RoutingIndexManager(len(costs), len(days), 0)
    model = pywrapcp.RoutingModel(manager)
    model.SetArcCostEvaluatorOfAllVehicles(model.RegisterTransitMatrix(costs.tolist()))
    transit = model.RegisterTransitMatrix((costs + problem.stays[:, None]).tolist())
    model.AddDimension(transit, problem.deadline, problem.deadline, True, "time")
    for stop in problem.stops:
        index, (opens, closes) = manager.NodeToIndex(stop), problem.hours[stop].tolist()
        model.GetDimensionOrDie("time").CumulVar(index).SetRange(opens, closes - int(problem.stays[stop]))
        model.AddDisjunction([index], POINT * problem.priorities[stop])
    settings = pywrapcp.DefaultRoutingSearchParameters()
    settings.first_solution_strategy = routing_enums_pb2.FirstSolutionStrategy.PARALLEL_CHEAPEST_INSERTION
    settings.local_search_metaheuristic = routing_enums_pb2.LocalSearchMetaheuristic.GUIDED_LOCAL_SEARCH
    settings.time_limit.FromMilliseconds(round(1000 * seconds))
    found, tours = model.SolveWithParameters(settings), []
    for day in range(len(days)):
        index, tour = model.Start(day), []
        while found and not model.IsEnd(index := found.Value(model.NextVar(index))):
            tour.append(manager.IndexToNode(index))
        tours.append(tuple(tour))
    return tours


TEAM_PEERS: dict[str, Callable[[Sequence[Problem], float, int], list[Tour]]] = {
    "PyVRP": pyvrp,
    "OR-Tools": or_tools,
}
