"""When a search must stop, and the best tours that it has seen by then."""

from collections.abc import Callable, Sequence
from time import perf_counter

from planner.solvers.problem import Problem, Tour, Tours
from planner.solvers.timing import NO_TOUR, PER_PRIZE

MOST_TOURS = 33  # the best and its runners-up

Score = tuple[int, int]  # as `score_of` gives it; and, to settle a tie between trips, the time of all days
WORST: Score = NO_TOUR, 0


def trip_score(days: Sequence[Problem], failed: int, collected: int, longest: int, total: int) -> Score:
    """For one day it is the tour's score. Of several, a day that fails weighs more than all the prizes."""
    prizes = int(days[0].prizes.sum())
    left_out = failed * (prizes + 1) + prizes - collected
    if len(days) == 1:
        return WORST if failed else (left_out * PER_PRIZE + days[0].depart + longest, 0)
    return left_out * PER_PRIZE + longest, total


class Incumbent:
    """The best tours so far. A solver notes them as it goes, so the time limit or Ctrl-C loses nothing."""

    def __init__(self, time_limit: float | None = None, clock: Callable[[], float] = perf_counter) -> None:
        self.time_limit, self._clock = time_limit, clock
        self.best = WORST
        self.started = clock()
        self.progress: list[tuple[float, int]] = []  # seconds and score, at each improvement
        self._scores: dict[Tours, Score] = {}
        self._bar = WORST

    def elapsed(self) -> float:
        return self._clock() - self.started

    def should_stop(self, share: float = 1.0) -> bool:
        """Whether that share of the time is spent."""
        return self.time_limit is not None and self.elapsed() >= share * self.time_limit

    def wants(self, score: int) -> bool:
        return (score, 0) < self._bar

    def note(self, tour: Tour, score: int) -> None:
        self.note_trip((tour,), (score, 0))

    def note_trip(self, tours: Tours, score: Score) -> None:
        if score >= self._bar:
            return
        self._scores[tours] = score
        if score < self.best:
            self.best = score
            self.progress.append((self.elapsed(), score[0]))
        if len(self._scores) > 2 * MOST_TOURS:
            self._scores = {tours: self._scores[tours] for tours in self._ranked()}
            self._bar = max(self._scores.values())

    def trips(self) -> list[Tours]:
        """Those that leave out no more than the best does, best first."""
        return [t for t in self._ranked() if self._scores[t][0] // PER_PRIZE == self.best[0] // PER_PRIZE]

    def tours(self) -> list[Tour]:
        return [tour for (tour,) in self.trips()]

    def _ranked(self) -> list[Tours]:
        return sorted(self._scores, key=self._scores.__getitem__)[:MOST_TOURS]
