"""Random draws for kernels. Each bee has a state of its own, so threads cannot change a result."""

import numpy as np
from numpy.typing import NDArray

from planner.compiled import step

Rng = NDArray[np.uint64]

CACHE_LINE = 16  # words between two bees' states, lest two cores fight over them
# Knuth's linear congruential generator of MMIX. Only its high bits are used.
MULTIPLIER, INCREMENT = np.uint64(6364136223846793005), np.uint64(1442695040888963407)


def seeded_states(seed: int, count: int) -> Rng:
    """One generator's state in each row."""
    states = np.random.SeedSequence(seed).generate_state(count, np.uint64).astype(np.uint64)
    return states.repeat(CACHE_LINE).reshape(count, -1)


@step
def uniform(rng: Rng) -> float:
    """A random number above 0 and below 1."""
    rng[0] = rng[0] * MULTIPLIER + INCREMENT
    return (int(np.uint32(rng[0] >> np.uint64(32))) + 0.5) / 2.0**32


@step
def below(rng: Rng, count: int) -> int:
    """A random whole number from 0 to count - 1."""
    return int(uniform(rng) * count)
