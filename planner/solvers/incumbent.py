"""When a search must stop, and the best tours that it has seen by then."""

from time import perf_counter

from planner.solvers.problem import Tour
from planner.solvers.timing import NO_TOUR, PER_PRIZE

MOST_TOURS = 33  # the best and its runners-up


class Incumbent:
    """The best tours so far. A solver notes them as it goes, so the time limit or Ctrl-C loses nothing."""

    def __init__(self, time_limit: float | None = None, goal: int = -1) -> None:
        self.time_limit = time_limit
        self.goal = goal  # a score that is good enough
        self.best = NO_TOUR
        self.started = perf_counter()
        self.progress: list[tuple[float, int]] = []  # seconds and score, at each improvement
        self._scores: dict[Tour, int] = {}
        self._bar = NO_TOUR

    def elapsed(self) -> float:
        return perf_counter() - self.started

    def should_stop(self, share: float = 1.0) -> bool:
        """Whether that share of the time is spent, or the goal is reached."""
        late = self.time_limit is not None and self.elapsed() >= share * self.time_limit
        return late or self.best <= self.goal

    def wants(self, score: int) -> bool:
        return score < self._bar

    def note(self, tour: Tour, score: int) -> None:
        if not self.wants(score):
            return
        self._scores[tour] = score
        if score < self.best:
            self.best = score
            self.progress.append((self.elapsed(), score))
        if len(self._scores) > 2 * MOST_TOURS:
            self._scores = {tour: self._scores[tour] for tour in self._ranked()}
            self._bar = max(self._scores.values())

    def tours(self) -> list[Tour]:
        """Those that leave out no more than the best does, best first."""
        return [t for t in self._ranked() if self._scores[t] // PER_PRIZE == self.best // PER_PRIZE]

    def _ranked(self) -> list[Tour]:
        return sorted(self._scores, key=self._scores.__getitem__)[:MOST_TOURS]
