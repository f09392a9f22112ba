"""What the colony asks of the local search that a bee runs in a forward pass."""

from typing import NamedTuple, Protocol

from planner.solvers.problem import Tour
from planner.solvers.rng import Rng
from planner.solvers.timing import Longs


class ColonyParams(NamedTuple):
    """The colony's settings. Each forager has its own, to suit the kind and the size of the problem."""

    bees: int
    loyalty: float  # the higher, the likelier a bee is to keep a poor tour
    abandon_after: int  # rounds without a gain; a new tour is spared recruitment for half as many
    patience: int  # rounds without a gain, after which the search has converged
    most_rounds: int  # where there is no time limit
    recruitment: bool = True  # the benchmarks turn these two off, to see what each adds
    abandonment: bool = True


class ForagerResult(NamedTuple):
    score: int  # of the route that the bee comes back with
    best: Tour  # of all that it met
    best_score: int


class Forager(Protocol):
    """A local search. A route is a tour in whatever form it likes."""

    params: ColonyParams
    bound: int  # no tour scores less

    def route_from(self, order: Longs) -> Longs:
        """The route that takes all stops in this order, as far as they fit."""

    def follow(self, leading: Longs, own: Longs) -> Longs:
        """The route that a follower takes up, which is no worse than its recruiter's."""

    def improve(self, route: Longs, age: int, rng: Rng) -> ForagerResult:
        """Changes the route in place. Several threads may call it at once."""
