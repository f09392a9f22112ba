"""The real bot process under a steady load, against the strict loopback Bot API server of the tests.

Requests go out on a fixed schedule, however the bot is doing, and a request's time runs from its place in
that schedule to the arrival of its itinerary. The baseline is a reply that needs no planning. Each
case is for a day that the bot has not planned before.
"""

import argparse
import random
import re
import tempfile
import time
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from datetime import datetime
from functools import partial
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

CHATS, HOTELS = 200, 200
STOPS, RATE = (3, 6, 8), 25  # in each case; requests a second
NOW = "2027-03-08T12:00"
BASELINE_S, DRAIN_S = 4, 60
DAYS = ("Saturday", "Sunday", "Friday")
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


def tours(draws: random.Random) -> Callable[[str, int, int], str]:
    """A hotel and random sights. The minute of the start numbers the requests of a chat."""
    network = load_network()
    mapped = Counter(place.name.casefold() for place in gazetteer(network).places.all())
    hotels = sorted(
        p.name
        for p in gazetteer(network).places.all()
        if p.kind == "hotel" and mapped[p.name.casefold()] == 1
    )
    # A name that raises a question gets no plan, and would make the load lighter.
    hotels = draws.sample(hotels, HOTELS)
    for stop in ("KLCC", "Putrajaya Sentral", "Klang"):
        hotels = [name for name in hotels if _is_plain(f"from {name}, {stop}", network)]
    sights = [mark.name for mark in network.landmarks if mark.lat is not None and not mark.out_of_reach]
    sights = [name for name in sights if _is_plain(f"from Imbi, {name}", network)]

    def text(day: str, stops: int, number: int) -> str:
        hour, minute = divmod(FIRST_MINUTE + number, 60)
        return f"{day} at {hour:02}:{minute:02}, from " + ", ".join(
            [draws.choice(hotels), *draws.sample(sights, stops)]
        )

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
    while time.monotonic() < deadline and sum(len(_answers(server, chat)) for chat in due) < count:
        time.sleep(1)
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
    """Which request each answered, and when its last message came. A question answers the next."""
    answers, number = [], None
    for sent in [sent for sent in server.chats[chat] if sent.method == "sendMessage"]:
        if found := NUMBERED.search(sent.text):
            number = int(found[3]) if found[3] else 60 * int(found[1]) + int(found[2]) - FIRST_MINUTE
        elif sent.text.startswith("Which "):
            number = len(answers)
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
    parser.add_argument("--seconds", type=float, default=20, help="in each case")
    asked = parser.parse_args(arguments)
    text = tours(random.Random(0))
    print(f"{RATE} requests a second from {CHATS} chats, for {asked.seconds:g} s in each case.\n")
    print("| request | sent | lost | out of order | median | 95% | slowest | CPU each | forecasts | 429s |")
    print("| --- |" + " ---: |" * 9)
    with (
        tempfile.TemporaryDirectory() as folder,
        ApiServer() as server,
        BotProcess(server, Path(folder) / "home", "--now", NOW) as bot,
    ):
        bot.ready()
        first = Phone(server)
        first.send(text("tomorrow", 3, 0))
        first.forecast(first.whole_plan()[-1])  # so the worker has started too
        baseline = run(bot, lambda number: f"/n{number}", RATE, min(BASELINE_S, asked.seconds))
        print(_row("baseline: a fixed reply", baseline), flush=True)
        for day, stops in zip(DAYS, STOPS, strict=True):
            loaded = run(bot, partial(text, day, stops), RATE, asked.seconds)
            print(_row(f"a hotel and {stops} places", loaded), flush=True)
    print(f"\nMemory of the bot and its worker at the end: {loaded.megabytes[-1]:.0f} MB.")


if __name__ == "__main__":
    import sys

    main(sys.argv[1:])
