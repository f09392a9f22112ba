"""The real bot process under a steady load, against the strict loopback Bot API server of the tests.

Requests go out on a fixed schedule, however the bot is doing, and a request's time runs from its place in
that schedule to the arrival of its itinerary. The baseline is a reply that needs no planning. Each
kind of request is for a day that the bot has not planned before.
"""

import argparse
import random
import re
import tempfile
import time
from collections import defaultdict
from collections.abc import Callable, Sequence
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

import numpy as np
import psutil

from planner.language.reading import read
from planner.network.loading import load_network
from planner.network.model import Network
from planner.places.gazetteer import gazetteer
from tests.bot.telegram.api_server import ApiServer
from tests.bot.telegram.phone import FORECAST, BotProcess, Phone

CHATS, STOPS, HOTELS = 200, 6, 300
NOW = "2027-03-08T12:00"
BASELINE_S, STATIONS_S, DRAIN_S = 10, 20, 60
MEMORY_SAMPLES = 6
NUMBERED = re.compile(r"(?:leave|fits a tour from .*) at (\d\d):(\d\d)|no command /n(\d+)")
FIRST_MINUTE = 8 * 60


class LoadResult(NamedTuple):
    sent: int
    times_s: list[float]
    out_of_order: int
    forecasts: int
    throttled: int
    processor_s: float
    megabytes: list[float]


def tours(draws: random.Random, day: str, places: bool) -> Callable[[int], str]:
    """Random stations, or a hotel and random sights. The minute of the start numbers a chat's requests."""
    network = load_network()
    stations = [gazetteer(network).reference(at) for at, lines in enumerate(network.lines_at) if lines]
    located = [mark for mark in network.landmarks if mark.lat is not None and not mark.out_of_reach]
    sights = [mark.name for mark in located]
    mapped = sorted({place.name for place in gazetteer(network).places.all() if place.kind == "hotel"})
    # A name that raises a question gets no plan, and would count as lost.
    hotels = [name for name in draws.sample(mapped, HOTELS) if _is_plain(f"from {name}, KLCC", network)]
    sights = [name for name in sights if _is_plain(f"from Imbi, {name}", network)]

    def text(number: int) -> str:
        hour, minute = divmod(FIRST_MINUTE + number, 60)
        names = (
            [draws.choice(hotels), *draws.sample(sights, STOPS)]
            if places
            else draws.sample(stations, STOPS + 1)
        )
        return f"{day} at {hour:02}:{minute:02}, from " + ", ".join(names)

    return text


def _is_plain(text: str, network: Network) -> bool:
    request = read(text, network, datetime.fromisoformat(NOW)).request
    return request is not None and len(request.stops) == 1


def run(bot: BotProcess, text: Callable[[int], str], rate: float, seconds: float) -> LoadResult:
    server, draws, process = bot.server, random.Random(1), psutil.Process(bot.process.pid)
    phones = [Phone(server) for _ in range(CHATS)]
    count, due, megabytes = round(rate * seconds), defaultdict(list), []
    throttled, processor_s, began = server.throttled, _processor_s(process), time.monotonic()
    for index in range(count):
        time.sleep(max(0, began + index / rate - time.monotonic()))
        phone = draws.choice(phones)
        phone.send(text(len(due[phone.chat])))
        due[phone.chat].append(began + index / rate)
        if (index + 1) % max(1, count // MEMORY_SAMPLES) == 0:
            megabytes.append(sum(each.memory_info().rss for each in [process, *process.children()]) / 1e6)
    deadline = time.monotonic() + DRAIN_S
    while sum(len(_answers(server, chat)) for chat in due) < count and time.monotonic() < deadline:
        time.sleep(0.5)
    answers = {chat: _answers(server, chat) for chat in due}
    return LoadResult(
        count,
        [at - due[chat][number] for chat in due for number, at in dict(answers[chat]).items()],
        sum(numbered != sorted(dict(numbered).items()) for numbered in answers.values()),
        sum(FORECAST in sent.text for chat in due for sent in server.chats[chat]),
        server.throttled - throttled,
        _processor_s(process) - processor_s,
        megabytes,
    )


def _answers(server: ApiServer, chat: int) -> list[tuple[int, float]]:
    """Which request each answered, and when its last message came."""
    answers, number = [], None
    for sent in [sent for sent in server.chats[chat] if sent.method == "sendMessage"]:
        if found := NUMBERED.search(sent.text):
            number = int(found[3]) if found[3] else 60 * int(found[1]) + int(found[2]) - FIRST_MINUTE
        if number is not None and (sent.buttons or (found and found[3])):
            answers.append((number, sent.at))
            number = None
    return answers


def _processor_s(process: psutil.Process) -> float:
    return float(sum(process.cpu_times()[:2]))


def _row(name: str, result: LoadResult) -> str:
    times = np.percentile(result.times_s or [np.nan], [50, 95, 100])
    cells = [
        name,
        result.sent,
        result.sent - len(result.times_s),
        result.out_of_order,
        *(f"{seconds:.2f} s" for seconds in times),
        f"{1000 * result.processor_s / result.sent:.1f} ms",
        result.forecasts,
        result.throttled,
    ]
    return "| " + " | ".join(map(str, cells)) + " |"


def main(arguments: Sequence[str] = ()) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rate", type=float, default=25, help="requests a second")
    parser.add_argument("--seconds", type=float, default=60)
    asked = parser.parse_args(arguments)
    draws = random.Random(0)
    with (
        tempfile.TemporaryDirectory() as folder,
        ApiServer() as server,
        BotProcess(server, Path(folder) / "home", "--now", NOW) as bot,
    ):
        bot.ready()
        first = Phone(server)
        first.send(tours(draws, "tomorrow", places=True)(0))
        first.forecast(first.whole_plan()[-1])  # so the worker has started too
        baseline = run(bot, lambda number: f"/n{number}", asked.rate, min(BASELINE_S, asked.seconds))
        loaded = run(bot, tours(draws, "Saturday", places=True), asked.rate, asked.seconds)
        stations = run(bot, tours(draws, "Sunday", places=False), asked.rate, min(STATIONS_S, asked.seconds))
    print(f"{asked.rate:g} requests a second from {CHATS} chats for {asked.seconds:g} s.\n")
    print("| request | sent | lost | out of order | median | 95% | slowest | CPU each | forecasts | 429s |")
    print("| --- |" + " ---: |" * 9)
    print(_row("baseline: a fixed reply", baseline))
    print(_row(f"a hotel and {STOPS} places", loaded))
    print(_row(f"a tour of {STOPS} stations", stations))
    sizes = ", ".join(f"{size:.0f}" for size in loaded.megabytes)
    print(f"\nMemory of the bot and its worker, at each sixth of the run: {sizes} MB.")


if __name__ == "__main__":
    import sys

    main(sys.argv[1:])
