"""The time-window format: the number of nodes, the matrix with service included, then each node's window."""

from planner.model import InputError
from planner.solvers.tsp.instances.instance import Instance, check_windows, read_count, read_numbers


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
    return Instance(costs, check_windows(windows))
