"""An instance in the whole numbers that the solvers count in."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from planner.model import NEVER
from planner.solvers.problem import Budget, Problem
from planner.solvers.solve import solve
from planner.solvers.tsp.instances.instance import Floats, Instance

FINEST_DECIMALS = 12
ORIENTEERING_DECIMALS = 2
COARSE = 1000  # units in a short edge, below which rounding could change the tour


class Scaled(NamedTuple):
    problem: Problem
    unit: float  # one of the problem's seconds, in the file's units
    rounded: bool  # some digits did not fit, so that a proof holds only for the rounded costs


def scaled(instance: Instance) -> Scaled:
    """Digits are spent only on what a good tour can cost, not on a huge number that stands for no edge."""
    if instance.scores is not None:
        return _scaled_orienteering(instance)
    ceiling = _ceiling(instance)
    first = _scaled_below(instance, ceiling)
    travel = first.problem.travel
    if first.rounded and np.median(travel.min(axis=2, where=travel > 0, initial=NEVER)) < COARSE:
        found = solve(first.problem, "colony", Budget(iterations=1))
        if found.finish < NEVER:
            return _scaled_below(instance, min(ceiling, 2 * instance.cost(found.tour)))
    return first


def _scaled_orienteering(instance: Instance) -> Scaled:
    """One tour's problem. A node without a score is never worth a visit, and so is closed."""
    windows, stays, scores = instance.windows, instance.stays, instance.scores
    assert windows is not None and stays is not None and scores is not None
    scale, nodes = 10**ORIENTEERING_DECIMALS, len(scores)
    opens, latest, lasts = (
        _whole(windows[:, 0] * scale),
        -_whole(-windows[:, 1] * scale),
        _whole(stays * scale),
    )
    priorities = _whole(scores * 10 ** min(_decimals(scores), ORIENTEERING_DECIMALS))
    periods = zip(opens.tolist(), (latest + lasts).tolist(), strict=True)
    problem = Problem(
        travel=_whole(instance.costs * scale)[:, None, :],
        slot_s=0,
        stays=lasts,
        required=np.zeros(nodes, np.bool_),
        names=tuple(map(str, range(nodes))),
        periods=tuple((period,) if score else () for period, score in zip(periods, scores, strict=True)),
        priorities=tuple(priorities.tolist()),
        deadline=int(latest[0]),
    )
    return Scaled(problem, 1 / scale, max(map(_decimals, (windows, stays, scores))) > ORIENTEERING_DECIMALS)


def _scaled_below(instance: Instance, ceiling: float) -> Scaled:
    """Times are rounded towards being late, so that a tour which fits the problem fits the file."""
    nodes = len(instance.costs)
    costs = np.where(instance.costs > ceiling, np.inf, instance.costs)
    timed = instance.windows
    windows = np.zeros((nodes, 2)) if timed is None else np.minimum(timed, (np.inf, ceiling))
    room = min(FINEST_DECIMALS, math.floor(math.log10((NEVER - 2 - nodes) / ceiling))) if ceiling else 0
    needed = max(_decimals(costs), _decimals(windows))
    scale = 10.0 ** min(room, needed)
    opens = _whole(windows[:, 0] * scale)
    closes = np.full(nodes, NEVER - 1, np.int32) if timed is None else -_whole(-windows[:, 1] * scale)
    problem = Problem(
        travel=_whole(np.multiply(costs, scale, out=costs))[:, None, :],
        slot_s=0,
        stays=np.zeros(nodes, np.int32),
        periods=tuple((period,) for period in zip(opens.tolist(), closes.tolist(), strict=True)),
        required=np.zeros(nodes, np.bool_),
        names=instance.names or tuple(map(str, range(nodes))),
        depart=int(opens[0]),
        deadline=int(closes[0]),
        may_skip=False,
    )
    return Scaled(problem, 1 / scale, needed > room)


def _ceiling(instance: Instance) -> float:
    """The best tour, if there is one, costs no more. Nor, with room to spare, does nearest-first."""
    costs = instance.costs
    dearest = float(costs.max(axis=1, where=np.isfinite(costs), initial=0).sum())
    if instance.windows is not None:
        return float(min(instance.windows[0, 1], instance.windows[:, 0].max() + dearest))
    if dearest < NEVER / 10 ** _decimals(costs) / 2:
        return dearest
    barred, here, length = np.zeros(len(costs)), 0, 0.0
    for _ in range(len(costs) - 1):
        barred[here] = np.inf
        onward = costs[here] + barred
        here, length = int(onward.argmin()), length + onward.min()
    return min(dearest, 2 * float(length + costs[here, 0]))


def _decimals(values: Floats) -> int:
    left = values[values != np.floor(values)]
    for decimals in range(FINEST_DECIMALS + 1):
        left = left[np.round(left, decimals) != left]
        if not len(left):
            return decimals
    return FINEST_DECIMALS + 1


def _whole(values: Floats) -> NDArray[np.int32]:
    """Rounded up, but not for the last bit of a floating-point product."""
    values -= 1e-5
    return np.minimum(np.ceil(values, out=values), NEVER, out=values).astype(np.int32)
