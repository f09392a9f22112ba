"""Rides a tour many times: batch by batch, in this process or in several."""

from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor
from time import time
from typing import Any, NamedTuple

import numpy as np
import simpy

from sim.delays.draws import BATCH, Draws
from sim.engine.outcomes import Outcome, OutcomeTable
from sim.engine.processes import cores, process_pool
from sim.engine.railway import Log, Railway
from sim.engine.rider import Rider
from sim.engine.scenario import DisturbedDay, Scenario
from sim.settings import LONGEST_SIMULATION_S, Settings

Progress = Callable[[int, int], None]  # so many runs done, of so many

WORTH_PROCESSES = 60_000  # runs times legs: below this, starting them takes longer than they save

_worker_scenario: Scenario


class _Task(NamedTuple):
    seed: int
    batch: int
    runs: int
    deadline: float  # by the wall clock, which processes share


def ride_once(
    day: DisturbedDay, draws: Draws, run: int, env: simpy.Environment, log: Log | None = None
) -> Outcome:
    """One run. `run` counts within the batch of the draws."""
    rider = Rider(Railway(env, day, draws, run, log), day, draws, run)
    env.run(env.process(rider.tour()))
    return rider.outcome


def ride_many(scenario: Scenario, settings: Settings, progress: Progress | None = None) -> list[OutcomeTable]:
    """A table for each of the scenario's days. The time limit may leave fewer runs, but at least one."""
    deadline = time() + (settings.time_limit or LONGEST_SIMULATION_S)
    firsts = enumerate(range(0, settings.runs, BATCH))
    tasks = [_Task(settings.seed, n, min(BATCH, settings.runs - first), deadline) for n, first in firsts]
    work = settings.runs * len(scenario.itinerary.legs) * len(scenario.days)
    jobs = min(settings.jobs or (cores() if work >= WORTH_PROCESSES else 1), len(tasks))
    batches = _in_processes(scenario, tasks, jobs) if jobs > 1 else (_ride_batch(scenario, t) for t in tasks)
    done: list[list[OutcomeTable]] = []
    for task, tables in zip(tasks, batches, strict=True):
        done.append(tables)
        if progress is not None:
            progress(task.batch * BATCH + tables[0].runs, settings.runs)
        if tables[0].runs < task.runs:
            break
    return [OutcomeTable(*map(np.concatenate, zip(*parts, strict=True))) for parts in zip(*done, strict=True)]


def _ride_batch(scenario: Scenario, task: _Task) -> list[OutcomeTable]:
    draws = Draws(task.seed, task.batch, scenario.delay_model)
    outcomes: list[list[Outcome]] = [[] for _ in scenario.days]
    for run in range(task.runs):
        if (run or task.batch) and time() > task.deadline:
            break
        for day, of_day in zip(scenario.days, outcomes, strict=True):
            of_day.append(ride_once(day, draws, run, simpy.Environment(scenario.agent_plan.depart)))
    return [OutcomeTable.of(of_day, scenario.agent_plan) for of_day in outcomes]


def _in_processes(scenario: Scenario, tasks: list[_Task], jobs: int) -> Iterator[list[OutcomeTable]]:
    pool = process_pool(jobs, _start_worker, scenario.inputs)
    done = 0
    try:
        for tables in pool.map(_work, tasks):
            done += 1
            yield tables
    except BrokenExecutor:  # a worker was killed; the same draws give the same runs here
        yield from (_ride_batch(scenario, task) for task in tasks[done:])
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker(*inputs: Any) -> None:
    global _worker_scenario
    _worker_scenario = Scenario(*inputs)


def _work(task: _Task) -> list[OutcomeTable]:
    return _ride_batch(_worker_scenario, task)
