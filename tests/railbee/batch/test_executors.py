"""One core, two, and a cluster on this machine give the same table, whichever process is killed."""

import logging
import pickle
import socket
import subprocess
import sys
import time
from itertools import count

import psutil
import pytest

from planner.model.errors import InputError
from railbee.batch import executors, job
from railbee.batch.resume import ResumeFile
from tests.folders import ROOT
from tests.railbee.batch.sheets import many_tours

TOURS = many_tours(48) + "bad,Qqqq\n"


def midway(monkeypatch, action):
    add, calls = ResumeFile.add, count(1)

    def add_and_act(self, results):
        add(self, results)
        if next(calls) == 3:
            action()

    monkeypatch.setattr(ResumeFile, "add", add_and_act)


def is_alive(process):
    try:
        return process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


def own_children():
    return set(psutil.Process().children())


def test_two_cores_with_a_worker_killed_midway(batch, monkeypatch, caplog):
    on_one_core, others = batch(TOURS), own_children()

    def kill_a_worker():
        next(child for child in own_children() - others if "spawn_main" in " ".join(child.cmdline())).kill()

    midway(monkeypatch, kill_a_worker)
    assert batch(TOURS, "--jobs", 2)[:2] == on_one_core[:2]
    assert "A worker process died" in caplog.text


def test_a_cluster_with_a_worker_killed_midway(batch, monkeypatch, home):
    distributed = pytest.importorskip("distributed")
    # The workers' home has no profiles, and the batch's has one that makes every train late.
    monkeypatch.setenv("RAILBEE_HOME", str(home / "of the workers"))
    loopback = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "silence_logs": logging.CRITICAL}
    with distributed.LocalCluster(n_workers=2, threads_per_worker=2, **loopback) as cluster:
        usual = batch(TOURS)
        monkeypatch.setenv("RAILBEE_HOME", str(home))
        (home / "profiles").mkdir(parents=True)
        (home / "profiles" / "slow.yaml").write_text("profiles: [{modes: rail, start_s: 200}]")
        on_one_core, lost = batch(TOURS), []

        def kill_the_busiest_worker():
            busiest = max(cluster.scheduler.workers.values(), key=lambda worker: len(worker.processing))
            lost.extend(busiest.processing)
            psutil.Process(cluster.workers[busiest.name].pid).kill()

        midway(monkeypatch, kill_the_busiest_worker)
        monkeypatch.setattr(job, "plan", None)  # nothing can be planned in this process
        assert batch(TOURS, "--scheduler", cluster.scheduler_address)[:2] == on_one_core[:2]
    assert lost and on_one_core.out != usual.out


def test_a_batch_that_is_killed_leaves_no_worker_and_resumes(batch, tours, feed, home, caplog):
    sheet = many_tours(40)
    whole = batch(sheet, "--runs", 20, now=None).out
    command = [
        sys.executable,
        "-m",
        "railbee",
        "batch",
        tours,
        "--network",
        feed,
        "--runs",
        "20",
        "--jobs",
        "2",
    ]
    with psutil.Popen(command, stdout=subprocess.DEVNULL, cwd=ROOT) as first:
        while not any(file.read_bytes().count(b"finish") > 1 for file in home.glob("batches/*.jsonl")):
            assert first.poll() is None
            time.sleep(0.005)
        workers = first.children()
        first.kill()
    assert batch(sheet, "--runs", 20, now=None).out == whole
    assert "Resuming" in caplog.text
    give_up_at = time.monotonic() + 60
    while any(map(is_alive, workers)) and time.monotonic() < give_up_at:
        time.sleep(0.05)
    assert workers and not any(map(is_alive, workers))


def test_a_scheduler_that_does_not_answer(batch, monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr(executors, "CONNECT_S", 0.2)
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        outcome = batch(TOURS, "--scheduler", f"tcp://127.0.0.1:{deaf.getsockname()[1]}")
    assert outcome.status == 2 and "No Dask scheduler answers" in outcome.err


def test_without_dask_the_message_says_what_to_install(batch, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    assert "pip install distributed" in batch(TOURS, "--scheduler", "tcp://127.0.0.1:1").err


def test_a_worker_of_another_version_refuses():
    with pytest.raises(InputError, match=r"this batch needs 0\.1"):
        job.work(job.PickledJob("0.1", "", pickle.dumps(None)), [])
