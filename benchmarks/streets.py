"""Time and memory of importing an OpenStreetMap extract and ten copies of it, beside osmium alone."""

import json
import os
import re
import resource
import sys
import tempfile
from dataclasses import replace
from pathlib import Path
from time import process_time

from benchmarks.release import ROOT, run_python

COPIES = (1, 10)
EAST = 2  # degrees from one copy to the next
_NUMBER = "\0"  # stands for the number of a copy, before each id


def main() -> None:
    if len(sys.argv) > 1:
        print(json.dumps(measured(sys.argv[1], sys.argv[2], int(sys.argv[3]))))
        return
    if not os.environ.get("RAILBEE_TEST_DATA"):
        print("Skipped: RAILBEE_TEST_DATA is not set, so the extract is not at hand.")
        return
    source = Path(os.environ["RAILBEE_TEST_DATA"], "streets", "klang-valley-2021.osm.pbf")
    print("| Extract | Ways | Import | Peak memory | Stored | osmium alone, to every way's points |")
    print("| --- | --- | --- | --- | --- | --- |")
    with tempfile.TemporaryDirectory() as folder:
        for copies in COPIES:
            path = source if copies == 1 else side_by_side(source, copies, Path(folder, "copies.osm.pbf"))
            ours, bare = (
                json.loads(run_python(ROOT, "-m", "benchmarks.streets", reader, str(path), str(copies)))
                for reader in ("railbee", "osmium")
            )
            cells = "{ways:,} | {seconds:.0f} s | {peak:.0f} MB | {stored:.1f} MB".format(**ours)
            print(f"| {copies} × Klang Valley | {cells} | {bare['seconds']:.0f} s |", flush=True)


def measured(reader: str, path: str, copies: int) -> dict[str, float]:
    """CPU seconds and peak megabytes of this process."""
    import osmium

    from planner.network.loading import load_network
    from planner.places.osm.importing import read_extract

    network, found = load_network(), {}
    # A station in each copy, so that all its places are in reach.
    moved = (replace(s, lon=s.lon + EAST * copy) for copy in range(1, copies) for s in network.stations)
    network = replace(network, stations=(*network.stations, *(replace(s, platforms=()) for s in moved)))
    began = process_time()
    if reader == "railbee":
        extract = read_extract(path, network)
        found = {"ways": extract.ways, "stored": len(extract.data) / 1e6}
    else:
        for way in (
            osmium.FileProcessor(path)
            .with_locations()
            .with_filter(osmium.filter.EntityFilter(osmium.osm.WAY))
        ):
            [(node.ref, node.x, node.y) for node in way.nodes]
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    return found | {"seconds": process_time() - began, "peak": peak}


def side_by_side(source: Path, copies: int, target: Path) -> Path:
    """Each copy has ids of its own. They go through OPL text, which is quicker than osmium's objects."""
    import osmium

    text, shifted = target.with_name("one.opl"), target.with_name("copies.opl")
    with osmium.SimpleWriter(osmium.io.File(str(text), "opl,add_metadata=false"), overwrite=True) as writer:
        osmium.apply(str(source), writer)
    marked = re.sub(
        r"(?m)(^[nw]|(?<= N)n|(?<=\d,)n)(\d+)",
        lambda m: f"{m[1]}{_NUMBER}{m[2]:0>12}",
        text.read_text("utf-8"),
    )
    nodes, ways = marked[: marked.index("\nw") + 1], marked[marked.index("\nw") + 1 :]
    degrees = sorted(map(int, set(re.findall(r" x(\d+)", nodes))), reverse=True)
    with shifted.open("w", encoding="utf-8") as out:
        for copy in range(copies):
            moved = nodes
            for degree in degrees:
                moved = moved.replace(f" x{degree}", f" x{degree + EAST * copy}")
            out.write(moved.replace(_NUMBER, str(copy + 1)))
        out.writelines(ways.replace(_NUMBER, str(copy + 1)) for copy in range(copies))
    with osmium.SimpleWriter(str(target), overwrite=True) as writer:
        osmium.apply(str(shifted), writer)
    return target


if __name__ == "__main__":
    main()
