"""The shapes of a network's lines: straight from station to station."""

from collections import defaultdict
from functools import cached_property, lru_cache
from itertools import pairwise

from planner.network.model import Line, Network, Station
from planner.places.streets.graph import Point


def position(station: Station) -> Point | None:
    """Where to draw a station. Feeds write 0, 0 for a position that they do not know."""
    return (station.lat, station.lon) if station.lat or station.lon else None


class LineShapes:
    def __init__(self, network: Network) -> None:
        self.network = network
        self.calls: defaultdict[int, set[tuple[int, ...]]] = defaultdict(set)
        for pattern in network.patterns:
            stations = (network.platforms[at].station for at in pattern.platforms.tolist())
            if calls := tuple(at for at in stations if position(network.stations[at])):
                self.calls[pattern.line].add(calls)

    def between(self, line: int, origin: int, target: int) -> tuple[int, ...]:
        """The stations that an express runs through, where a slower train of its line shows them."""
        stopping = (
            calls[calls.index(origin) + 1 : calls.index(target)]
            for calls in self.calls[line]
            if origin in calls and target in calls
        )
        return max(stopping, key=lambda stations: (len(stations), stations), default=())

    def segments(self, line: int) -> list[tuple[int, int]]:
        """Each pair of neighbours on a line, once."""
        hops = {hop for calls in self.calls[line] for hop in pairwise(calls)}
        return sorted({(min(hop), max(hop)) for hop in hops if not self.between(line, *hop)})

    @cached_property
    def rails(self) -> list[tuple[str, int, int]]:
        """The colour and the ends of each segment of the whole network.

        A national feed has a line without colour for each train, and its expresses would make a cobweb. So
        such a line leaves it to any other that stops on the way.
        """
        colours = [line.colour for line in self.network.lines]
        hops = {(colour, *ends) for line, colour in enumerate(colours) for ends in self.segments(line)}
        places: defaultdict[int, dict[int, int]] = defaultdict(dict)  # [station][run]
        runs = (calls for each in self.calls.values() for calls in each if calls[0] != calls[-1])
        for run, calls in enumerate(runs):
            for position, station in enumerate(calls):
                places[station][run] = position

        def leaps(here: dict[int, int], there: dict[int, int]) -> bool:
            return any(abs(here[run] - there[run]) > 1 for run in here.keys() & there.keys())

        return sorted((c, a, b) for c, a, b in hops if c != Line.colour or not leaps(places[a], places[b]))


line_shapes = lru_cache(maxsize=4)(LineShapes)
