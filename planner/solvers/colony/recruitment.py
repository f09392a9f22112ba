"""The backward pass: each bee stays loyal to its tour or follows a recruiter.

The rules are those of Teodorović, Davidović and Šelmić (Bee Colony Optimization, part I, 2015).
"""

import math

from planner.compiled import kernel
from planner.solvers.rng import Rng, uniform
from planner.solvers.timing import Longs


@kernel
def choose_recruiters(scores: Longs, loyalty: float, rng: Rng, recruiters: Longs) -> None:
    """Sets recruiters[bee]: the bee itself, or the recruiter that it follows.

    A tour's quality runs from 0 for the worst to 1 for the best. A bee stays with probability
    exp((quality - 1) / loyalty), so the best always does. The others draw a recruiter by roulette wheel.
    """
    best = worst = scores[0]
    for bee in range(len(scores)):
        best, worst = min(best, scores[bee]), max(worst, scores[bee])
    wheel = 0.0
    for bee in range(len(scores)):
        loyal = uniform(rng) < math.exp((best - scores[bee]) / (worst - best + 1) / loyalty)
        recruiters[bee] = bee if loyal else -1
        wheel += loyal * float(worst - scores[bee])
    for bee in range(len(scores)):
        if recruiters[bee] < 0:
            ball = uniform(rng) * wheel
            for recruiter in range(len(scores)):
                if recruiters[recruiter] == recruiter and ball >= 0:
                    recruiters[bee] = recruiter
                    ball -= worst - scores[recruiter]
