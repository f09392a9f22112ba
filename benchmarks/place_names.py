"""How often a place's name, as a visitor types it, leads to the right spot."""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from statistics import median
from time import process_time

from planner.model import Unclear
from planner.network.loading import load_network
from planner.network.model import Network
from planner.places.gazetteer import gazetteer
from planner.places.streets.graph import straight_metres

SETS = sorted((Path(__file__).parent.parent / "tests" / "planner" / "places" / "names").glob("set-*.tsv"))
RIGHT_SPOT = 600  # metres; the expected positions are from memory
RIGHT, ASKED, WRONG = "right", "asked", "wrong"


def outcomes(network: Network, path: Path) -> Iterator[tuple[str, str, float]]:
    """Each name, what became of it, and the seconds that it took."""
    names = gazetteer(network)
    for line in path.read_text(encoding="utf-8").splitlines():
        name, lat, lon = line.split("\t")
        began = process_time()
        try:
            metres = straight_metres(names.position_of(names.resolve(name)), (float(lat), float(lon)))
            outcome = RIGHT if metres <= RIGHT_SPOT else WRONG
        except Unclear:
            outcome = ASKED
        yield name, outcome, process_time() - began


def main() -> None:
    network = load_network()
    print("| Set | Right | Asked | Wrong | Median ms |\n| --- | --- | --- | --- | --- |")
    for path in SETS:
        found = list(outcomes(network, path))
        counts = Counter(outcome for _, outcome, _ in found)
        took = 1000 * median(seconds for _, _, seconds in found)
        print(f"| {path.stem} | {counts[RIGHT]} | {counts[ASKED]} | {counts[WRONG]} | {took:.0f} |")


if __name__ == "__main__":
    main()
