"""No user holds up the rest."""

import asyncio
import contextlib
import math
import os
import threading
import time
from dataclasses import replace
from functools import partial

import pytest

from bot.dialogue.forecasts import MOST_WAITING
from bot.telegram.rate_limit import PRIVATE
from bot.workers import jobs
from bot.workers.job_runner import JobRunner
from bot.workers.limits import Limits, SlidingWindow
from bot.workers.worker import Worker, WorkerFailed
from planner.model.errors import InputError
from tests.bot.talk import TOUR


def limit(talk, **limits):
    talk.limits = replace(talk.limits, **limits)
    talk.start()


def test_the_allow_list_admits_users_and_the_members_of_groups(talk):
    limit(talk, allowed=frozenset({1, -5}))
    assert "no home" in talk.say("/home").text
    assert "no home" in talk.say("/home", user=2, chat=-5).text
    refused = talk.send(*(talk.incoming(TOUR, user=3, chat=3) for _ in range(3)))
    assert [shown.text for shown in refused] == [
        "This bot is private. To be let in, give its owner your id: 3."
    ]


@pytest.mark.parametrize("limits_", [{"messages_per_minute": 3}, {"backlog": 3}])
def test_a_flood_is_cut_off_and_told_so_once(talk, limits_):
    limit(talk, **limits_)
    texts = [
        s.text for s in talk.send(*(talk.incoming("/home") for _ in range(9)), talk.incoming("/x", user=2))
    ]
    assert [sum(words in text for text in texts) for words in ("no home", "too many", "/x")] == [3, 1, 1]


def test_a_meter_forgets_what_is_older_than_its_period():
    now = [0]
    meter = SlidingWindow(60, lambda: now[0])
    meter.add(1, 2)
    now[0] = 30
    meter.add(1, 3)
    assert (meter.spent(1), meter.spent(2)) == (5, 0)
    now[0] = 60
    assert meter.spent(1) == 3


def test_a_slow_plan_holds_up_its_own_chat_and_no_other(talk, monkeypatch):
    other_was_answered, fastest, show = threading.Event(), jobs.fastest, talk.channel.show

    def slow(*arguments):
        assert other_was_answered.wait(60)
        return fastest(*arguments)

    async def showing(*arguments):
        other_was_answered.set()
        return await show(*arguments)

    monkeypatch.setattr(jobs, "fastest", slow)
    talk.channel.show = showing
    shown = talk.send(talk.incoming(TOUR), talk.incoming("/home"), talk.incoming("/x", user=2, chat=2))
    assert [each.text[:12] for each in shown] == ["I have no co", "Alder → Birc", "You have set"]


def test_plans_never_wait_for_forecasts_which_are_shed_when_too_many_wait(talk, monkeypatch):
    users, all_planned, show = range(1, MOST_WAITING + 5), threading.Event(), talk.channel.show

    def forecast(*_arguments):
        assert all_planned.wait(60)
        return ["late"]

    async def showing(*arguments):
        posted = await show(*arguments)
        if len(talk.channel.shown) == len(users):
            all_planned.set()
        return posted

    monkeypatch.setattr(jobs, "forecast", forecast)
    talk.channel.show, talk.channel.room = showing, True
    shown = talk.send(*(talk.incoming(TOUR, user=user, chat=user) for user in users))
    assert not any(each.edited for each in shown[: len(users)])
    assert 0 < len(shown) - len(users) <= MOST_WAITING


def test_a_forecast_waits_out_a_burst(talk, monkeypatch):
    monkeypatch.setattr("bot.dialogue.forecasts.PATIENCE_S", 240)
    monkeypatch.setattr(jobs, "forecast", lambda *_arguments: ["late"])
    room = iter([False, True, True])
    talk.channel.has_room = lambda _address: next(room)
    assert talk.send(talk.incoming(TOUR))[1].text.endswith("🎲 late")


def test_work_has_a_time_limit_and_an_account_for_each_user():
    async def scenario():
        runner, never = JobRunner(Limits(plan_s=0.01)), threading.Event()
        for _ in range(2):
            with pytest.raises(InputError, match="took too long"):
                await runner.quick(1, never.wait)
        never.set()
        with pytest.raises(InputError, match="a lot of work"):
            await runner.heavy(1, int)
        assert await runner.heavy(2, int) == 0
        runner.close()

    asyncio.run(asyncio.wait_for(scenario(), 60))


def test_a_worker_runs_at_low_priority_and_is_replaced_when_it_overruns_or_dies():
    worker = Worker(int)
    try:
        assert worker.run(partial(os.nice, 0), 60).result == min(os.nice(0) + 5, 19)
        first = worker.run(os.getpid, 60).result
        with pytest.raises(WorkerFailed, match="ValueError"):
            worker.run(partial(int, "x"), 60)
        with pytest.raises(TimeoutError):
            worker.run(partial(time.sleep, 600), 0.01)
        with pytest.raises(ProcessLookupError):
            os.kill(first, 0)
        with pytest.raises(WorkerFailed, match="died"):
            worker.run(partial(os._exit, 1), 60)
        assert worker.run(partial(int, "7"), 60).result == 7
    finally:
        worker.close()


def test_a_small_plan_goes_to_the_worker_unless_heavy_work_is_there_and_a_rush_counts_as_busy(monkeypatch):
    monkeypatch.setattr("bot.workers.job_runner._RUSH_S", 600)

    async def scenario(runner):
        worker = await runner.heavy(1, os.getpid)
        assert await runner.shared(2, os.getpid) == worker != os.getpid()
        long_job = asyncio.create_task(runner.heavy(1, partial(time.sleep, 600)))
        await asyncio.sleep(0)
        assert (await runner.shared(2, os.getpid), runner.busy) == (os.getpid(), False)
        for _ in range(3):
            await runner.shared(2, int)
        assert runner.busy
        long_job.cancel()

    with contextlib.closing(JobRunner(Limits())) as runner:
        runner.start_workers(1, int)
        asyncio.run(asyncio.wait_for(scenario(runner), 120))


def test_a_rider_who_waits_for_each_answer_is_never_too_fast():
    answers_in_a_minute = PRIVATE.messages * math.ceil(60 / PRIVATE.period_s)
    assert Limits().messages_per_minute > answers_in_a_minute
