"""What the colony asks of a local search."""

from typing import NamedTuple, Protocol

from planner.solvers.problem import Tour
from planner.solvers.rng import Dice
from planner.solvers.vectorised import Longs


class Temper(NamedTuple):
    """The colony's settings, which suit the kind and the size of the problem. All but two count rounds."""

    bees: int
    loyalty: float  # see `dance`
    grace: int  # before a scouted tour joins the dance
    abandon: int  # without a gain, before a bee gives its tour up
    patience: int  # without a gain, before the search has settled
    most_rounds: int  # where there is no time limit


class ForagerResult(NamedTuple):
    score: int  # of the trip that the bee comes back with
    find: Tour  # the best that it met
    find_score: int


class Forager(Protocol):
    """A trip is a tour in whatever form the forager likes."""

    temper: Temper
    bound: int  # no tour scores less

    def adopt(self, order: Longs) -> Longs:
        """The trip that takes all stops in this order, as far as they fit."""

    def follow(self, leading: Longs, own: Longs) -> Longs:
        """The trip that a follower takes up, which is no worse than its recruiter's."""

    def fly(self, trip: Longs, age: int, dice: Dice) -> ForagerResult:
        """Changes the trip in place. Several threads may call it at once."""
