"""The cache and the stored networks: nothing is lost, and nothing stale or damaged is believed."""

import errno
import json
import os
import shutil
import subprocess
import sys
from dataclasses import replace
from pathlib import Path
from random import Random

import numpy as np
import pytest

from planner.model.errors import InputError
from planner.network import cache, storage
from planner.network.loading import load_network
from tests.feeds import feed_tables, write_feed
from tests.folders import STORED_SAMPLES

LINE = "Red: A 8:00, B 8:10"
SAMPLE = STORED_SAMPLES / "network-1.npz"


def reads_the_feed(path):
    """Progress is reported only while a feed is really read."""
    reports = []
    load_network(path, progress=lambda done, total: reports.append((done, total)))
    assert all(done == total > 0 for done, total in reports[-1:])
    return bool(reports)


def departure(source):
    return int(load_network(source).patterns[0].departures[0, 0]) // 3600


def everything(network):
    holidays = network.calendar.holidays
    patterns = [
        {key: value.tolist() if isinstance(value, np.ndarray) else value for key, value in vars(p).items()}
        for p in network.patterns
    ]
    calendar = replace(network.calendar, holidays=None), holidays and (holidays.region, holidays.stored)
    return vars(replace(network)) | {"patterns": patterns, "calendar": calendar}


def install_sample(home, name=SAMPLE.name):
    (home / "networks").mkdir(parents=True)
    return Path(shutil.copy(STORED_SAMPLES / name, home / "networks" / "sample.npz"))


@pytest.mark.parametrize("name", ["feed.zip", "folder"])
def test_the_cache_is_keyed_on_content_and_not_on_name_size_or_age(tmp_path, name):
    path = write_feed(tmp_path / name, feed_tables(LINE))
    assert [reads_the_feed(path), reads_the_feed(path)] == [True, False]
    copy = write_feed(tmp_path / f"copy-{name}", feed_tables(LINE))
    assert (reads_the_feed(copy), load_network(copy).name) == (False, str(copy))
    ages = {file: file.stat().st_mtime_ns for file in tmp_path.glob("**/*")}
    write_feed(path, feed_tables(LINE.replace("8:", "9:")))
    for file, age in ages.items():
        os.utime(file, ns=(age, age))
    assert departure(path) == 9


def test_a_damaged_cache_is_built_again(feed, home):
    path, random = feed(LINE), Random(3)
    expected = everything(load_network(path))
    [file] = home.rglob("*.npz")
    whole = file.read_bytes()
    flipped = [
        whole[:at] + bytes([whole[at] ^ 4]) + whole[at + 1 :] for at in random.sample(range(len(whole)), 60)
    ]
    for damaged in [b"", b"rubbish", whole[:-30], whole[: len(whole) // 2], *flipped]:
        file.write_bytes(damaged)
        assert everything(load_network(path)) == expected
    assert not reads_the_feed(path)


def test_the_cache_keeps_the_networks_last_used(feed, home, monkeypatch):
    monkeypatch.setattr(cache, "MOST_CACHED", 2)
    first, second, third = (feed(f"Red: A {hour}:00, B 23:00") for hour in (1, 2, 3))
    for path in (first, second, first, third):
        for file in home.rglob("*.npz"):
            os.utime(file, (0, file.stat().st_mtime - 60))
        load_network(path)
    assert [reads_the_feed(path) for path in (first, third, second)] == [False, False, True]


def test_a_home_that_cannot_be_written_still_plans_and_refuses_to_import(feed, home, railbee, journey):
    home.write_text("A file where the folder should be stops even the superuser.")
    assert journey(feed(LINE), "A", "B") == "Red1 A 08:00 B 08:10"
    assert load_network().name == "klang-valley"
    outcome = railbee("import", feed(LINE), "--name", "town")
    assert (outcome.status, "Cannot write" in outcome.err) == (2, True)


def test_a_full_disk_keeps_the_old_network_and_leaves_no_litter(feed, home, railbee, monkeypatch):
    def full(descriptor):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    railbee("import", feed(LINE), "--name", "town")
    monkeypatch.setattr(os, "fsync", full)
    later = feed("Red: A 9:00, B 9:10")
    outcome = railbee("import", later, "--name", "town")
    assert (outcome.status, "No space left" in outcome.err) == (2, True)
    assert (departure("town"), departure(later)) == (8, 9)
    assert [file.name for file in home.rglob("*") if file.is_file()] == ["town.npz"]


def test_two_processes_can_import_and_load_one_name_at_once(feed):
    script = """if True:
        import sys
        from planner.network.loading import load_network, stored_path
        from planner.network.storage import write_network
        print(flush=True), input()
        for _ in range(25):
            write_network(load_network(sys.argv[1], 0), stored_path("town"))
            assert load_network("town").patterns[0].departures.tolist() == [[28800, 29400]]
    """
    command = [sys.executable, "-c", script, feed(LINE)]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "cwd": SAMPLE.parents[2]}
    with subprocess.Popen(command, **pipes) as one, subprocess.Popen(command, **pipes) as other:
        for process in (one, other):
            process.stdout.readline()
        for process in (one, other):
            process.stdin.write(b"\n")
            process.stdin.close()
    assert (one.returncode, other.returncode, departure("town")) == (0, 0, 8)


def test_storing_keeps_every_field(klang_valley, tmp_path):
    network = replace(klang_valley, walk_radius=0, skipped_rows=3, streets=None)
    storage.write_network(network, tmp_path / "copy.npz")
    assert everything(storage.read_network(tmp_path / "copy.npz")) == everything(network)


def test_the_first_stored_format_still_opens(home, journey):
    install_sample(home)
    legs = "Red1 A 08:00 B.1 08:10; walk B.1 08:10 B.2 08:13; Blue1 B.2 08:18 D 08:25"
    assert journey("sample", "A", "D") == legs
    assert journey("sample", "A", "E") == "Red1 A 08:00 C 08:20; Green1 C 08:20 E 08:30"
    assert journey("sample", "A", "E", date="2027-05-01") is None


def test_a_newer_format_is_refused(home):
    file = install_sample(home)
    np.savez(file, index=np.frombuffer(json.dumps({"format": storage.FORMAT + 1}).encode(), np.uint8))
    with pytest.raises(InputError, match="newer Railbee"):
        load_network("sample")


def test_a_damaged_network_says_what_to_do_and_no_pickle_is_opened(home):
    file = install_sample(home)
    file.write_bytes(file.read_bytes()[:-100])
    with pytest.raises(InputError, match=r"sample\.npz is damaged\. Import the network again"):
        load_network("sample")

    class Tripwire:
        def __reduce__(self):
            return (home / "unpickled").touch, ()

    np.savez(file, index=np.array([Tripwire()], object))
    with pytest.raises(InputError, match="is damaged"):
        load_network("sample")
    assert not (home / "unpickled").exists()


def test_the_first_stored_format_says_once_that_importing_again_will_help(home, plan):
    install_sample(home)
    notes = plan("sample", {"start": "A", "end": "D"}).json["notes"]
    assert sum("Import it again" in note for note in notes) == 1


def test_the_second_stored_format_keeps_all_that_a_feed_says(home, tmp_path):
    install_sample(home, "network-2.npz")
    network = load_network("sample", 0)
    alder, birch, *_ = network.stations
    assert (alder.timezone, alder.aliases, birch.entrances[0].name) == ("Europe/London", ("Erle",), "North")
    assert [(p.id, p.code, p.wheelchair, p.fare_zone) for p in network.platforms][:2] == [
        ("A", "", True, "1"),
        ("B.1", "1a", None, "2"),
    ]
    red = network.patterns[0]
    assert (red.number(0), red.details_of(0).sequences, red.is_approximate(0, 1)) == ("601", (1, 2, 3), True)
    seated, timed, path, _ = network.transfers
    assert (seated.from_call, seated.days, timed.timed, path.seconds, path.step_free_s) == (
        1,
        1,
        True,
        200,
        400,
    )
    assert (network.tariffs[0].classes[0].price, network.tariffs[0].classes[0].rules[0].origin) == (
        "2.50",
        "1",
    )
    assert [note.key for note in network.notes] == ["network.two_zones"]
    stored = storage.read_network(home / "networks" / "sample.npz")
    storage.write_network(stored, tmp_path / "copy.npz")
    assert everything(storage.read_network(tmp_path / "copy.npz")) == everything(stored)
