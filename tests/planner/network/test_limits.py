"""Feeds that would exhaust a machine are refused, in a process that has little memory to spend."""

import json
import os
import struct
import subprocess
import sys
import zipfile

import pytest

from planner.model.errors import InputError
from planner.network.gtfs import table, transfers
from planner.network.loading import load_network
from tests.feeds import feed_tables, write_feed
from tests.folders import ROOT

MEGABYTE = 1 << 20
TABLES = feed_tables("Red: A 8:00, B 8:10")
CAPPED = """if True:
    import json, resource, sys
    import psutil
    import planner.network.summary
    from railbee.cli.app import run
    cap = psutil.Process().memory_info().vms + 250 * 2**20
    resource.setrlimit(resource.RLIMIT_AS, (cap, cap))
    for feed in sys.argv[1:]:
        print(json.dumps(run(["import", feed, "--name", "big"])))
"""


def bomb(path):
    """300 MB of one line, packed into little more than one."""
    write_feed(path, {name: text for name, text in TABLES.items() if name != "stop_times"})
    packed = zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED, compresslevel=1)
    with packed, packed.open("stop_times.txt", "w") as member:
        for _ in range(300):
            member.write(b"a" * MEGABYTE)
    return path


def understated(path, honest):
    """The same, with an index that claims a small size."""
    packed = bytearray(honest.read_bytes())
    struct.pack_into("<I", packed, packed.rindex(b"PK\1\2") + 24, 1000)
    path.write_bytes(packed)
    return path


def sparse(path, megabytes):
    write_feed(path, TABLES | {"stop_times": TABLES["stop_times"] + "a" * MEGABYTE})
    os.truncate(path / "stop_times.txt", megabytes * MEGABYTE)
    return path


def repeated(path):
    trains = "\n".join(["Red: A 0:00, B 0:10"] * 20)
    rows = [f"Red{trip},0:00:00,239:00:00,1,1" for trip in range(1, 21)]
    frequencies = "\n".join(["trip_id,start_time,end_time,headway_secs,exact_times", *rows])
    return write_feed(path, feed_tables(trains, frequencies=frequencies))


def crowded(path):
    train = "Red: " + ", ".join(f"S{stop} 8:00" for stop in range(5000))
    stops = "\n".join(["stop_id,stop_lat,stop_lon", *(f"S{stop},3,101" for stop in range(5000))])
    return write_feed(path, feed_tables(train, stops=stops))


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces a cap on address space")
def test_oversized_feeds_are_refused_under_a_memory_cap(tmp_path):
    honest = bomb(tmp_path / "bomb.zip")
    feeds = {
        honest: "it unpacks to 300 MB, and the limit is 100 times its packed size",
        understated(tmp_path / "liar.zip", honest): "stop_times.txt is damaged",
        sparse(tmp_path / "huge", 2100): "the limit is 2,048 MB",
        sparse(tmp_path / "long", 1000): "stop_times.txt, row 4: the row is too long",
        repeated(tmp_path / "repeated.zip"): "frequencies.txt, row 13: the headways make too many trains",
        crowded(tmp_path / "crowded.zip"): "Too many stops lie within 400 m",
    }
    command = [sys.executable, "-c", CAPPED, *feeds]
    done = subprocess.run(command, capture_output=True, text=True, cwd=ROOT)
    assert list(map(json.loads, done.stdout.split())) == [2] * len(feeds), done.stderr
    for message, expected in zip(done.stderr.splitlines(), feeds.values(), strict=True):
        assert expected in message


def test_a_feed_of_unusable_rows_is_refused(feed, monkeypatch):
    monkeypatch.setattr(table, "MOST_SKIPPED_ROWS", 5)
    with pytest.raises(InputError, match=r'row 9: the trip "X" is not in trips\.txt; .* limit of 5 unusable'):
        load_network(feed("Red: A 8:00, B 8:10", stop_times=TABLES["stop_times"] + "X,1,A,,\n" * 6))


def test_station_rules_cannot_multiply_without_limit(feed, monkeypatch):
    monkeypatch.setattr(transfers, "MOST_TRANSFERS", 8)
    rule = "from_stop_id,to_stop_id,transfer_type\nB,B,3"
    with pytest.raises(InputError, match=r"transfers\.txt, row 2: too many transfers"):
        load_network(feed("Red: B.1 8:00, B.2 8:10, B.3 8:20", transfers=rule))
