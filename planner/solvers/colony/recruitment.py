"""The backward pass: back in the hive, each bee stays loyal to its tour or follows another's dance.

The rules are those of Teodorović, Davidović and Šelmić (Bee Colony Optimization, part I, 2015).
"""

import math

from planner.compiled import kernel
from planner.solvers.rng import Dice, chance
from planner.solvers.vectorised import Longs


@kernel
def choose_leaders(scores: Longs, loyalty: float, dice: Dice, leaders: Longs) -> None:
    """Sets leaders[bee]: the bee itself, or the recruiter that it follows.

    A tour's quality runs from 0 for the worst to 1 for the best. A bee stays with probability
    exp((quality - 1) / loyalty), so the best always does. The others draw a recruiter by roulette wheel.
    """
    best = worst = scores[0]
    for bee in range(len(scores)):
        best, worst = min(best, scores[bee]), max(worst, scores[bee])
    wheel = 0.0
    for bee in range(len(scores)):
        loyal = chance(dice) < math.exp((best - scores[bee]) / (worst - best + 1) / loyalty)
        leaders[bee] = bee if loyal else -1
        wheel += loyal * float(worst - scores[bee])
    for bee in range(len(scores)):
        if leaders[bee] < 0:
            ball = chance(dice) * wheel
            for recruiter in range(len(scores)):
                if leaders[recruiter] == recruiter and ball >= 0:
                    leaders[bee] = recruiter
                    ball -= worst - scores[recruiter]
