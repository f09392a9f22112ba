"""The time-window format: the number of nodes, the matrix with service included, then each node's window."""

import numpy as np

from planner.model import InputError
from planner.solvers.tsp.instances.instance import Instance, read_count, read_numbers


def read_windows(lines: list[tuple[int, str]]) -> Instance:
    nodes, numbers = read_count(lines[0][1]), read_numbers(lines[1:])
    if len(numbers) not in (nodes * nodes, nodes * (nodes + 2)):
        raise InputError(
            f"{nodes} nodes call for {nodes * nodes} travel times and {nodes} windows of two numbers, "
            f"but {len(numbers)} numbers follow."
        )
    costs, windows = numbers[: nodes * nodes].reshape(nodes, nodes), numbers[nodes * nodes :].reshape(-1, 2)
    if not len(windows):
        return Instance(costs, notes=("The file has no time windows: only the length counts.",))
    for node in np.flatnonzero((windows[:, 0] < 0) | (windows[:, 0] > windows[:, 1])):
        opens, closes = windows[node]
        raise InputError(f"The window of node {node}, counting from 0, cannot be {opens:g} to {closes:g}.")
    return Instance(costs, windows)
