"""Rides a tour many times: batch by batch, in this process or in several."""

from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor
from time import time
from typing import NamedTuple

import simpy

from planner.model.itinerary import Itinerary
from planner.network.model import Network
from sim.delays.draws import BATCH, Draws
from sim.delays.profile_lookup import Punctuality
from sim.engine.outcomes import Tally
from sim.engine.processes import cores, process_pool
from sim.engine.railway import Log, Railway
from sim.engine.rider import Outcome, Rider
from sim.engine.scenario import DisturbedDay, Scenario
from sim.settings import LONGEST_SIMULATION_S, Settings

Progress = Callable[[int, int], None]  # so many runs done, of so many

WORTH_PROCESSES = 60_000  # runs times legs: below this, starting them takes longer than they save

_worker_scene: Scenario


class _Task(NamedTuple):
    seed: int
    batch: int
    runs: int
    deadline: float  # by the wall clock, which processes share


def ride_once(
    day: DisturbedDay, draws: Draws, run: int, env: simpy.Environment, log: Log | None = None
) -> Outcome:
    """`run` counts within the batch of the draws."""
    rider = Rider(Railway(env, day, draws, run, log), day, draws, run)
    env.run(env.process(rider.tour()))
    return rider.outcome


def ride_many(scene: Scenario, settings: Settings, progress: Progress | None = None) -> list[Tally]:
    """A tally for each of the scene's days. Past the time limit they hold fewer runs, but at least one."""
    deadline = time() + (settings.time_limit or LONGEST_SIMULATION_S)
    firsts = enumerate(range(0, settings.runs, BATCH))
    tasks = [_Task(settings.seed, n, min(BATCH, settings.runs - first), deadline) for n, first in firsts]
    jobs = min(settings.jobs or _useful_jobs(scene, settings), len(tasks))
    batches = _in_processes(scene, tasks, jobs) if jobs > 1 else (_ride_batch(scene, task) for task in tasks)
    done: list[list[Tally]] = []
    for task, tallies in zip(tasks, batches, strict=True):
        done.append(tallies)
        if progress is not None:
            progress(task.batch * BATCH + tallies[0].runs, settings.runs)
        if tallies[0].runs < task.runs:
            break
    return [Tally.joined(parts) for parts in zip(*done, strict=True)]


def _ride_batch(scene: Scenario, task: _Task) -> list[Tally]:
    draws = Draws(task.seed, task.batch, scene.punctuality)
    outcomes: list[list[Outcome]] = [[] for _ in scene.days]
    for run in range(task.runs):
        if (run or task.batch) and time() > task.deadline:
            break
        for day, of_day in zip(scene.days, outcomes, strict=True):
            of_day.append(ride_once(day, draws, run, simpy.Environment(scene.intentions.depart)))
    return [Tally.of(of_day, scene.intentions) for of_day in outcomes]


def _useful_jobs(scene: Scenario, settings: Settings) -> int:
    if settings.runs * len(scene.itinerary.legs) * len(scene.days) < WORTH_PROCESSES:
        return 1
    return cores()


def _in_processes(scene: Scenario, tasks: list[_Task], jobs: int) -> Iterator[list[Tally]]:
    pool = process_pool(jobs, _start_worker, (scene.itinerary, scene.network, scene.punctuality))
    done = 0
    try:
        for tallies in pool.map(_work, tasks):
            done += 1
            yield tallies
    except BrokenExecutor:  # a worker was killed; the same draws give the same runs here
        yield from (_ride_batch(scene, task) for task in tasks[done:])
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker(itinerary: Itinerary, network: Network, punctuality: Punctuality) -> None:
    global _worker_scene
    _worker_scene = Scenario(itinerary, network, punctuality)


def _work(task: _Task) -> list[Tally]:
    return _ride_batch(_worker_scene, task)
