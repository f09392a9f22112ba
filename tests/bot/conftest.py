import asyncio
import contextlib
import logging
from dataclasses import replace

import pytest

from bot.storage.database import connect
from bot.workers import jobs, networks
from bot.workers.limits import Limits
from tests.bot.talk import Talk, line
from tests.bot.telegram.api_server import ApiServer


@pytest.fixture
def limits():
    """Long enough to compile in."""
    return Limits(work_s=1000, plan_s=240, job_s=240)


@pytest.fixture
def visitor(talk, klang_valley, monkeypatch):
    """The conversation on the built-in network, on the evening of Monday 21 December 2026."""
    monkeypatch.setattr(networks, "network_named", lambda *_version: klang_valley)
    monkeypatch.setattr("bot.workers.jobs.chart", lambda *_arguments: b"chart")
    monkeypatch.setattr(jobs, "_RUNS", 40)
    for settings in ("_FORECAST", "_SAFER"):
        monkeypatch.setattr(jobs, settings, replace(getattr(jobs, settings), runs=40))
    monkeypatch.setattr("sim.latest.RUNS", 60)
    talk.network = "klang-valley"
    talk.clock.set("20:00", "2026-12-21")
    talk.start()
    return talk


@pytest.fixture
def talk(home, limits, monkeypatch, caplog):
    monkeypatch.setattr("bot.dialogue.forecasts.PATIENCE_S", 0)
    real = networks.network_named
    monkeypatch.setattr(
        networks, "network_named", lambda name, *more: line() if name == "toy" else real(name, *more)
    )
    with asyncio.Runner() as runner, contextlib.closing(connect(home / "bot.sqlite")) as database:
        talk = Talk(database, runner, limits)
        yield talk
        talk.context.runner.close()
    # The conversation outlives its own faults, which must not hide them from a test.
    faults = [record for record in caplog.get_records("call") if record.levelno >= logging.ERROR]
    assert all("on purpose" in str(record.exc_info) for record in faults)


@pytest.fixture
def server():
    with ApiServer() as server:
        yield server
