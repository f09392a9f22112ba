"""The two rules of Leong et al.'s pseudocode: which routes the bees explore, and which find wins."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from random import Random
from typing import NamedTuple, TypeVar

MOST_BEES = 6
STOPPING_S = 60  # the paper's stopping time for each station passed

Way = TypeVar("Way")


class Sighting(NamedTuple):
    """A destination that a bee has reached."""

    node: int
    name: str  # the destination, and the way there
    time: int
    stations: int = 0  # passed on a train, the last one included


@dataclass
class PaperHive:
    """Holds the random draws, and an account of each step in the terms of the paper's worked examples."""

    random: Random
    unit: str  # of times, for the account
    account: list[str] = field(default_factory=list)

    def tell(self, text: str, depth: int = 1) -> None:
        self.account.append("  " * depth + text)

    def send_bees(self, place: str, routes: Sequence[Way]) -> tuple[list[Way], list[Way]]:
        """The routes that are explored, and those that are not."""
        count = f"{place}: n = {len(routes)} route{'s' * (len(routes) != 1)}"
        if len(routes) <= MOST_BEES:
            self.tell(f"{count}, all explored." if routes else f"{count}.")
            return list(routes), []
        self.tell(f"{count}. n > {MOST_BEES}, so {MOST_BEES} are picked at random.")
        picked = set(self.random.sample(range(len(routes)), MOST_BEES))
        return [routes[i] for i in sorted(picked)], [way for i, way in enumerate(routes) if i not in picked]

    def choose(self, finds: Sequence[Sighting]) -> Sighting:
        """The winner. The rule compares two and is not transitive, so each in turn meets the holder."""
        holder, tied = 0, 1
        for rival in range(1, len(finds)):
            held, challenged = self._compared(finds, holder, rival)
            if challenged == held:
                # One chance in the number tied so far gives each of them the same chance in the end.
                tied += 1
                holder = rival if self.random.randrange(tied) == 0 else holder
                self.tell(f"A tie, drawn at random: {finds[holder].name}.", 2)
            elif challenged < held:
                holder, tied = rival, 1
        return finds[holder]

    def _compared(self, finds: Sequence[Sighting], holder: int, rival: int) -> tuple[int, int]:
        """The paper's "comparison and analysis 1": the two times that decide."""
        first, second = finds[holder], finds[rival]
        ts, ns = abs(first.time - second.time) / 60, abs(first.stations - second.stations)
        stopping = STOPPING_S if ns > ts else 0
        times = first.time + stopping * first.stations, second.time + stopping * second.stations
        if first.stations or second.stations:
            rule = "Ns > Ts, so a minute is added per station" if stopping else "stations are not counted"
            self.tell(f"Compare r{holder + 1}, {first.name}, with r{rival + 1}, {second.name}.")
            self.tell(f"Ts = {ts:.1f} min, Ns = {ns}; {rule}: {times[0]} s against {times[1]} s.", 2)
        return times
