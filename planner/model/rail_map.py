"""A network as lines and walks with typical times, for a solver that follows the rails."""

from typing import NamedTuple


class RailMapRoute(NamedTuple):
    """A line in one direction, or a walk, for a solver that follows the rails."""

    name: str
    stations: tuple[int, ...]
    times: tuple[int, ...]  # seconds from the first station to each
    boarding: int = 0  # the typical wait
    on_foot: bool = False


class RailMap(NamedTuple):
    routes: tuple[RailMapRoute, ...]
    station_names: tuple[str, ...]
    node_stations: tuple[int, ...]  # [node]
    change_time: int
