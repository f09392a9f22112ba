"""What the colony asks of the local search that a bee runs in a forward pass."""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

import numpy as np

from planner.solvers.colony.set_packing import Ints
from planner.solvers.incumbent import Score
from planner.solvers.problem import Tour, Tours
from planner.solvers.rng import Rng
from planner.solvers.timing import Longs


class ColonyParams(NamedTuple):
    """The colony's settings. Each forager has its own, to suit the kind and the size of the problem."""

    bees: int
    loyalty: float  # the higher, the likelier a bee is to keep a poor tour
    abandon_after: int  # rounds without a gain, after which a bee scouts anew
    grace: int  # rounds for which a new tour is spared recruitment
    patience: int  # rounds without a gain, after which the search has converged
    most_rounds: int  # where there is no time limit
    pack_every: int = 0  # rounds, after which a trip is put together from the pool; 0: there is no pool
    recruitment: bool = True  # the benchmarks turn these two off, to see what each adds
    abandonment: bool = True


class ForagerResult(NamedTuple):
    tours: Tours
    score: Score
    fits: bool = True  # else the score only says how near it comes
    tried: Ints = np.zeros(0, np.int32)  # for the pool: each tour as its day, length, size and stops


class Forager(Protocol):
    """A local search. A route is a tour in whatever form it likes."""

    params: ColonyParams
    bound: int  # no tour scores less

    def route_from(self, orders: Sequence[Tour | Longs]) -> Longs:
        """The route that takes each day's stops in that order, as far as they fit."""

    def follow(self, leading: Longs, own: Longs, random: np.random.Generator) -> Longs:
        """The route that a follower takes up: made of its recruiter's and its own."""

    def improve(self, route: Longs, age: int, rng: Rng) -> ForagerResult:
        """Changes the route in place, `age` rounds after it was scouted. Threads may call it at once."""
