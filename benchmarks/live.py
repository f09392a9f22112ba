"""Delays derived from KTMB's positions, against when those trains really left their later stops.

Two sets of feeds go through the same code as `--live`. One is the raw archive of one day: three hours at
every five minutes, and two captures. The other is every third observed day, on the hour, with each train at
the stop where the archive last saw it. `--fit` writes the sections' usual losses from the remaining days.
"""

import csv
import gzip
import os
import sys
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from datetime import UTC, date, datetime
from pathlib import Path
from statistics import mean, median
from time import process_time
from unittest.mock import patch

import numpy as np
from google.transit.gtfs_realtime_pb2 import FeedMessage

from planner.network.live import overlay, positions
from planner.network.live.fetching import FeedContent
from planner.network.live.trains import day_zero
from planner.network.loading import load_network
from planner.network.model import Network

RAW_DAY = date(2026, 6, 10)
STEP_S = 300
HORIZONS_MIN, WITHIN_MIN = (15, 30, 60), 5
FEWEST_RUNS, CLIPPED_PERCENT = 8, 15  # for a section's mean, which rare incidents must not sway
GONE_S = 120  # a train that left this long ago, and is still offered, misleads a rider

Delays = dict[tuple[str, str], int]  # seconds late, by trip and stop
Sighting = tuple[int, str, str, float, float]  # the Unix time, the vehicle, its trip and its position


@dataclass
class Score:
    errors: dict[int, list[tuple[float, float]]] = field(default_factory=lambda: defaultdict(list))
    costs: list[float] = field(default_factory=list)
    positions: int = 0
    unmatched: int = 0
    offered: int = 0
    gone: int = 0

    def add(self, network: Network, feed: FeedMessage, real: Delays) -> None:
        now, began = feed.header.timestamp, process_time()
        snapshot = (FeedContent(feed.SerializeToString()),)
        live = overlay(network, snapshot, datetime.fromtimestamp(now, UTC)).live
        self.costs.append(process_time() - began)
        self.positions += live.counts.positions
        self.unmatched += live.counts.unmatched_positions
        for train in live.trains:
            for call in train.known.nonzero()[0].tolist():
                stop = network.platforms[train.pattern.platforms[call]].id
                if (late := real.get((train.pattern.trip_ids[0], stop))) is not None:
                    due_in = day_zero(train.day, network.timezone) + int(train.scheduled[call]) - now
                    self._add_call(due_in, int(train.late[call]), late)

    def _add_call(self, due_in: int, predicted: int, late: int) -> None:
        self.offered += due_in + predicted > 0
        self.gone += due_in + predicted > 0 and due_in + late < -GONE_S
        for horizon in HORIZONS_MIN:
            if abs((due_in + predicted) / 60 - horizon) <= WITHIN_MIN:
                self.errors[horizon].append((abs(late - predicted) / 60, abs(late) / 60))


def feeds_at(moments: Iterable[int], sightings: list[Sighting]) -> Iterator[FeedMessage]:
    for now in moments:
        feed = FeedMessage(header={"gtfs_realtime_version": "2.0", "timestamp": now})
        latest = {
            seen[1]: seen for seen in sorted(seen for seen in sightings if now - STEP_S < seen[0] <= now)
        }
        for time, name, trip, lat, lon in latest.values():
            where = {"latitude": lat, "longitude": lon}
            feed.entity.add(
                id=name, vehicle={"trip": {"trip_id": trip}, "position": where, "timestamp": time}
            )
        yield feed


def raw_archive(data: Path, real: Delays) -> Score:
    with (data / f"live/ktmb-positions-{RAW_DAY}.csv").open(encoding="utf-8") as file:
        sightings = [
            (int(row["timestamp"]), row["vehicle_id"], row["trip_id"], float(row["lat"]), float(row["lon"]))
            for row in csv.DictReader(file)
        ]
    first, last = min(sightings)[0], max(sightings)[0]
    captures = [FeedMessage.FromString(path.read_bytes()) for path in data.glob(f"live/ktmb-{RAW_DAY}T*.pb")]
    network, score = load_network(data / "feeds/ktmb-2026-06.zip"), Score()
    for feed in feeds_at(range(first + STEP_S, last + 1, STEP_S), sightings):
        score.add(network, feed, real)
    for feed in captures:
        if not first <= feed.header.timestamp <= last:
            score.add(network, feed, real)
    return score


def timetables(folder: Path) -> tuple[dict[date, Network], dict[date, Network]]:
    """Each day's network: for the days to fit on, and for those that are held out."""
    with (folder / "days.csv").open(encoding="utf-8") as file:
        feeds = {date.fromisoformat(day): feed for day, feed, _ in list(csv.reader(file))[1:]}
    networks = {feed: load_network(folder / f"komuter-{feed}.zip") for feed in set(feeds.values())}
    held_out = {*sorted(feeds)[2::3], RAW_DAY}
    fitted, unseen = (
        {d: networks[f] for d, f in feeds.items() if (d in held_out) == held} for held in (False, True)
    )
    return fitted, unseen


def fit(days: dict[date, Network], real: dict[date, Delays]) -> None:
    lost = defaultdict(list)
    for day, network in days.items():
        for pattern in network.patterns:
            for row, trip in enumerate(pattern.trip_ids):
                for section in positions.sections_of(pattern, network, row):
                    before, after = (real[day].get((trip, stop)) for stop in section[:2])
                    if before is not None and after is not None:
                        lost[section].append(after - before)
    lines = [
        "# What KTM Komuter's trains usually lose between two departures: [from, to, timetabled s, lost s].",
        f"# Written by `python -m benchmarks.live --fit` from {len(days)} days, {min(days)} to {max(days)},",
        "# of KTMB's vehicle positions (data.gov.my, CC BY 4.0),",
        "# as archived in malaysiatrec/my-ktmb-gtfs-r-history.",
        "Asia/Kuala_Lumpur:",
    ]
    for (origin, target, scheduled), runs in sorted(lost.items()):
        if len(runs) >= FEWEST_RUNS:
            usual = np.clip(runs, *np.percentile(runs, [CLIPPED_PERCENT, 100 - CLIPPED_PERCENT])).mean()
            lines.append(f"- ['{origin}', '{target}', {scheduled}, {round(usual)}]")
    positions.SECTIONS_FILE.write_text("\n".join(lines) + "\n", encoding="utf-8")


def observed_days(days: dict[date, Network], real: dict[date, Delays]) -> Score:
    score = Score()
    for day, network in days.items():
        zero = day_zero(day, network.timezone)
        sightings = [
            (zero + due + real[day][trip, stop.id], trip, trip, stop.lat, stop.lon)
            for pattern in network.patterns
            for trip, departures in zip(pattern.trip_ids, pattern.departures.tolist(), strict=True)
            for stop, due in zip((network.platforms[at] for at in pattern.platforms), departures, strict=True)
            if (trip, stop.id) in real[day]
        ]
        for feed in feeds_at(range(zero + 6 * 3600, zero + 24 * 3600, 3600), sightings):
            score.add(network, feed, real[day])
    return score


def real_delays(folder: Path, seen_only: bool = True) -> dict[date, Delays]:
    real: dict[date, Delays] = defaultdict(dict)
    with gzip.open(folder / "calls.csv.gz", "rt", encoding="utf-8") as file:
        for row in csv.DictReader(file):
            if (row["how"] == "seen" or not seen_only) and row["departure_late_s"]:
                real[date.fromisoformat(row["date"])][row["trip_id"], row["stop_id"]] = int(
                    row["departure_late_s"]
                )
    return real


def main() -> None:
    if not (folder := os.environ.get("RAILBEE_TEST_DATA")):
        sys.exit("Set RAILBEE_TEST_DATA to the folder with live/, feeds/ and observed/.")
    running = Path(folder) / "observed/running"
    fitted, unseen = timetables(running)
    if "--fit" in sys.argv:
        fit(fitted, real_delays(running, seen_only=False))
    real = real_delays(running)

    def scores() -> list[Score]:
        return [observed_days(unseen, real), raw_archive(Path(folder), real[RAW_DAY])]

    with patch.object(positions, "usual_losses", lambda _: {}):
        carried = scores()
    _, raw = ours = scores()
    print("| Positions | Minutes ahead | Calls | Mean error, min | Median | Carried unchanged | Timetable |")
    print("| --- | ---: | ---: | ---: | ---: | ---: | ---: |")
    for name, score, baseline in zip(
        (f"{len(unseen)} held-out days", "Raw, one day"), ours, carried, strict=True
    ):
        for horizon in HORIZONS_MIN:
            errors, timetable = zip(*score.errors[horizon], strict=True)
            unchanged = mean(error for error, _ in baseline.errors[horizon])
            figures = [f"{each:.2f}" for each in (mean(errors), median(errors), unchanged, mean(timetable))]
            print(f"| {name} | {horizon} | {len(errors):,} | {' | '.join(figures)} |")
    print(f"\nOf the raw positions, {raw.unmatched} of {raw.positions} matched no train, ", end="")
    print(f"and {raw.gone} of {raw.offered:,} predicted departures had already happened. ", end="")
    print(f"An overlay took {median(raw.costs) * 1000:.0f} ms.")


if __name__ == "__main__":
    main()
