"""Delays derived from KTMB's archived positions, against when those trains really left their later stops.

Every five minutes of the archive, and each captured feed, goes through the same code as `--live`.
"""

import csv
import gzip
import os
import sys
from collections import defaultdict
from collections.abc import Iterator
from datetime import UTC, date, datetime
from pathlib import Path
from statistics import mean
from time import process_time

from google.transit.gtfs_realtime_pb2 import FeedMessage

from planner.network.live import overlay
from planner.network.live.fetching import FeedContent
from planner.network.live.trains import day_zero
from planner.network.loading import load_network

DAY = date(2026, 6, 10)
STEP_S = 300
HORIZONS_MIN, WITHIN_MIN = (15, 30, 60), 5
GONE_S = 120  # a train that left this long ago, and is still offered, misleads a rider


def snapshots(data: Path) -> Iterator[FeedMessage]:
    with (data / f"live/ktmb-positions-{DAY}.csv").open(encoding="utf-8") as file:
        rows = sorted(csv.DictReader(file), key=lambda row: int(row["timestamp"]))
    first, last = int(rows[0]["timestamp"]), int(rows[-1]["timestamp"])
    for now in range(first + STEP_S, last + 1, STEP_S):
        feed = FeedMessage(header={"gtfs_realtime_version": "2.0", "timestamp": now})
        latest = {row["vehicle_id"]: row for row in rows if now - STEP_S < int(row["timestamp"]) <= now}
        for name, row in latest.items():
            where = {"latitude": float(row["lat"]), "longitude": float(row["lon"])}
            seen = {
                "trip": {"trip_id": row["trip_id"]},
                "position": where,
                "timestamp": int(row["timestamp"]),
            }
            feed.entity.add(id=name, vehicle=seen)
        yield feed
    for path in sorted(data.glob(f"live/ktmb-{DAY}T*.pb")):
        if not first <= (feed := FeedMessage.FromString(path.read_bytes())).header.timestamp <= last:
            yield feed


def real_delays(data: Path) -> dict[tuple[str, str], int]:
    with gzip.open(data / "observed/running/calls.csv.gz", "rt", encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if (row["date"], row["how"]) == (str(DAY), "seen")]
    return {(r["trip_id"], r["stop_id"]): int(r["departure_late_s"]) for r in rows if r["departure_late_s"]}


def main() -> None:
    if not (folder := os.environ.get("RAILBEE_TEST_DATA")):
        sys.exit("Set RAILBEE_TEST_DATA to the folder with live/, feeds/ and observed/.")
    data = Path(folder)
    network, real = load_network(data / "feeds/ktmb-2026-06.zip"), real_delays(data)
    zero = day_zero(DAY, network.timezone)
    errors = defaultdict(list)
    positions = unmatched = offered = gone = 0
    costs = []
    for feed in snapshots(data):
        now, began = feed.header.timestamp, process_time()
        live = overlay(
            network, (FeedContent(feed.SerializeToString()),), datetime.fromtimestamp(now, UTC)
        ).live
        costs.append(process_time() - began)
        positions, unmatched = positions + live.counts.positions, unmatched + live.counts.unmatched_positions
        for train in live.trains:
            for call in train.known.nonzero()[0].tolist():
                stop = network.platforms[train.pattern.platforms[call]].id
                if (late := real.get((train.pattern.trip_ids[0], stop))) is None:
                    continue
                ahead = zero + int(train.pattern.departures[0, call]) - now
                offered += ahead > 0
                gone += ahead > 0 and zero + int(train.scheduled[call]) + late < now - GONE_S
                for horizon in HORIZONS_MIN:
                    if abs(ahead / 60 - horizon) <= WITHIN_MIN:
                        errors[horizon].append((abs(late - int(train.late[call])) / 60, abs(late) / 60))
    print("| Minutes ahead | Calls | Mean error with positions, min | With the timetable alone, min |")
    print("| ---: | ---: | ---: | ---: |")
    for horizon in HORIZONS_MIN:
        ours, timetable = zip(*errors[horizon], strict=True)
        print(f"| {horizon} | {len(ours):,} | {mean(ours):.2f} | {mean(timetable):.2f} |")
    print(f"\n{len(costs)} snapshots, {mean(costs[1:]) * 1000:.0f} ms each. ", end="")
    print(f"{unmatched} of {positions} positions matched no train. ", end="")
    print(f"{gone} of {offered:,} predicted departures were of a train that had already left.")


if __name__ == "__main__":
    main()
