"""A renewed timetable takes the old one's place while the bot runs."""

import asyncio
import contextlib
from datetime import datetime, time
from functools import partial

import pytest

from bot.dialogue.context import Context, Setup
from bot.storage.database import connect
from bot.workers import jobs
from bot.workers.limits import Limits
from planner.model import InputError, Request
from planner.network.loading import stored_path
from planner.network.storage import write_network
from tests.toy import DAY, toy_network


def store(departure):
    write_network(toy_network(f"Red: A {departure}, B 10:00"), stored_path("renewed"))


def test_the_main_process_and_a_worker_move_to_the_new_timetable_and_keep_the_old_if_it_is_damaged(home):
    async def first_trains(context):
        request, version = (
            Request("A", end="B", date=DAY, depart=time(8)),
            context.networks.version("renewed"),
        )
        job = partial(jobs.fastest, request, version, datetime(2027, 3, 1))
        return [
            f"{(await run(1, job)).legs[0].start:%H:%M}"
            for run in (context.runner.quick, context.runner.heavy)
        ]

    async def scenario(context):
        assert await first_trains(context) == ["09:00", "09:00"]
        store("9:30")
        assert await first_trains(context) == ["09:00", "09:00"]
        await context.reload_network()
        assert await first_trains(context) == ["09:30", "09:30"]
        stored_path("renewed").write_bytes(b"damaged")
        with pytest.raises(InputError):
            await context.reload_network()
        assert await first_trains(context) == ["09:30", "09:30"]

    store("9:00")
    with contextlib.closing(connect(None)) as database:
        context = Context(
            Setup("renewed", Limits(work_s=1000, plan_s=240, job_s=240)), database, channel=None
        )
        with contextlib.closing(context.runner):
            context.runner.start_workers(1, int)
            asyncio.run(scenario(context))
