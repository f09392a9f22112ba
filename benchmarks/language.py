"""How well and how fast messages are read: python -m benchmarks.language [MESSAGES.jsonl ...] [--counts]"""

import argparse
import datetime as dt
import json
import random
import statistics
import string
import sys
import time
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from benchmarks.release import ROOT, release_tree, run_python
from planner.formats.request_file import request_from_mapping, request_to_mapping
from planner.language.reading import Reading, read
from planner.language.slots.occasions import BEGINS
from planner.model import Question, Stop
from planner.model.errors import Unclear
from planner.model.request import ANYWHERE, LATEST, OPENING, Request
from planner.network.loading import load_network
from planner.network.model import Network
from planner.places.gazetteer import gazetteer

NOW = dt.datetime(2026, 12, 21, 8)  # a Monday, on which the labels count
SETS = Path(__file__).parent.parent / "tests" / "planner" / "language" / "messages"
RIGHT, ASKED, SHOWN, SILENT = VERDICTS = (
    "right",
    "asked needlessly",
    "misread, with a note",
    "misread in silence",
)
TELEGRAM_LIMIT = 4096
_WHOLE_TRIP = ("start", "end", "date", "depart", "back_by", "keep_order", "avoid", "days", "step_free")
_OPTIONAL = ("required", "meal", "step_free")  # the first sets do not label these
_MEALTIMES = [f"{first // 60:02}:{first % 60:02}" for meal, (first, _) in BEGINS.items() if meal != "morning"]
EARLIER_TRIP = Request(
    "Bangsar",
    (Stop("KLCC", dt.timedelta(hours=2)), Stop("Batu Caves")),
    date=dt.date(2026, 12, 22),
    depart=dt.time(9),
)
_READ_ALL = """
import datetime, importlib, json, sys, time, railbee
network, began, readings, ms = railbee.load_network(), time.process_time(), [], []
reader, files = map(importlib.import_module, sys.argv[1:])
for text in json.load(sys.stdin):
    reading = reader.read(text, network, datetime.datetime(2026, 12, 21, 8))
    ms.append(1000 * (time.process_time() - began))
    readings.append([reading.request and files.request_to_mapping(reading.request), len(reading.questions)])
    began = time.process_time()
print(json.dumps({"readings": readings, "ms": ms}))
"""


def cases_in(path: Path) -> list[dict[str, Any]]:
    return [json.loads(line) for line in path.read_text(encoding="utf-8").splitlines() if line.strip()]


def _usual(name: str, network: Network) -> str:
    """A place counts as its usual station. A name that resolves to nothing stays as it is."""
    names = gazetteer(network)
    with suppress(Unclear):
        return name if name == ANYWHERE else names.reference(names.resolve(name).station)
    return name


def as_label(request: Request) -> dict[str, Any]:
    """In the form of a case, without what is left unsaid."""
    fields = request_to_mapping(request)
    label = {key: fields.get(key) for key in _WHOLE_TRIP}
    stops = [
        (stop.get("place") or stop["station"], stop)
        for stop in fields["stops"]
        if stop["station"] != ANYWHERE
    ]
    label["stops"] = [name for name, _ in stops]
    label["required"] = [name for name, stop in stops if stop.get("required")]
    label["meal"] = [name for name, stop in stops if stop.get("after") in _MEALTIMES and "before" in stop]
    label["stay"] = {name: int(stop["stay"].rstrip("ms")) for name, stop in stops if "stay" in stop}
    for key in ("after", "before"):
        label[key] = {name: stop[key] for name, stop in stops if key in stop}
    return label


def _by_station(label: Mapping[str, Any], network: Network) -> dict[str, Any]:
    found = dict(label, date=label.get("date") or NOW.date().isoformat())
    found["start"], found["end"] = (
        label.get(key) and _usual(label[key], network) for key in ("start", "end")
    )
    found["end"] = None if found["end"] == found["start"] else found["end"]
    for key in ("stops", "required", "meal"):
        found[key] = list(dict.fromkeys(_usual(name, network) for name in label.get(key, ())))
    for key in ("stay", "after", "before"):
        found[key] = {_usual(name, network): value for name, value in label.get(key, {}).items()}
    return found


def differences(case: Mapping[str, Any], request: Request, network: Network) -> dict[str, Any]:
    """Every field counts, also one that the label leaves out, but for those that _OPTIONAL names."""
    found, wanted = _by_station(as_label(request), network), _by_station(case, network)
    for key in ("after", "before"):  # A mealtime has no one right window.
        found[key] = {k: v for k, v in found[key].items() if k in wanted[key] or k not in found["meal"]}
    if "depart" not in case and found["depart"] in (OPENING, LATEST):
        found["depart"] = None
    parts, avoided = wanted.get("avoid", []), found["avoid"] or []
    parts = [part.casefold() for part in ([parts] if isinstance(parts, str) else parts)]
    named = [{part for part in parts if part in name.casefold()} for name in avoided]
    if all(named) and set().union(*named) == set(parts):
        wanted["avoid"] = avoided
    judged = {key: value for key, value in found.items() if key in case or key not in _OPTIONAL}
    return {key: value for key, value in judged.items() if (value or None) != (wanted.get(key) or None)}


def read_case(case: Mapping[str, Any], network: Network) -> Reading:
    return read(case["text"], network, NOW, EARLIER_TRIP if case.get("after_plan") else None)


def verdict(case: Mapping[str, Any], reading: Reading, network: Network) -> str:
    if "intent" in case and "start" not in case and not case.get("ask"):  # It must leave the plan alone.
        if reading.questions and not reading.small_talk:
            return ASKED
        is_right = reading.intent == case["intent"] and reading.request is None
    elif reading.questions:
        return RIGHT if case.get("ask") else ASKED
    elif reading.request is None or case.get("ask") or reading.intent != case.get("intent", reading.intent):
        is_right = False
    elif "place" in case:
        is_right = any(stop.name.startswith(case["place"]) for stop in reading.request.stops)
    else:
        is_right = not differences(case, reading.request, network)
    return RIGHT if is_right else SHOWN if reading.notes else SILENT


def one_letter_slips(name: str, rng: random.Random) -> Iterator[str]:
    """At each letter: left out, swapped with the next, replaced, and with another before it."""
    for at in (at for at, letter in enumerate(name) if letter.isalpha()):
        head, tail, other = name[:at], name[at + 1 :], rng.choice(string.ascii_lowercase)
        slips = {
            head + tail,
            head + tail[:1] + name[at] + tail[1:],
            head + other + tail,
            head + other + name[at:],
        }
        yield from sorted(slip for slip in slips if slip.casefold() != name.casefold())


def slip_outcomes(network: Network, share: float = 1) -> Counter[str]:
    """Of slips in the names of six letters or more, each typed as a stop in a list."""
    rng, outcomes = random.Random(0), Counter[str]()
    for station in network.stations:
        if sum(map(str.isalpha, station.name)) < 6:
            continue
        for slip in (slip for slip in one_letter_slips(station.name, rng) if rng.random() < share):
            reading = read(f"Imbi, {slip}, Pudu", network, NOW)
            stops = [stop.station for stop in reading.request.stops] if reading.request else []
            wrong = SHOWN if reading.notes else SILENT
            outcomes[
                "asked" if reading.questions else RIGHT if stops == [station.name, "Pudu"] else wrong
            ] += 1
    return outcomes


def _milliseconds(text: str, network: Network) -> float:
    times = []
    for _ in range(3):
        began = time.process_time()
        read(text, network, NOW)
        times.append(1000 * (time.process_time() - began))
    return min(times)


def _run(tree: Path, texts: list[str]) -> dict[str, Any]:
    reader = "planner.language.reading" if tree == ROOT else "bot.language.reading"
    files = "planner.formats.request_file" if tree == ROOT else "planner.request_file"
    found: dict[str, Any] = json.loads(
        run_python(tree, "-c", _READ_ALL, reader, files, stdin=json.dumps(texts))
    )
    return found


def _right_in_the_release(cases: list[dict[str, Any]], network: Network) -> int:
    """It has no intents, so it can be right only about trips. Those that follow a plan are not tried."""
    trips = [case for case in cases if "intent" not in case and not case.get("after_plan")]
    readings = (
        Reading(fields and request_from_mapping(fields), (Question(""),) * asks)
        for fields, asks in _run(release_tree(), [case["text"] for case in trips])["readings"]
    )
    return sum(
        verdict(case, reading, network) == RIGHT for case, reading in zip(trips, readings, strict=True)
    )


def _print_scores(paths: list[Path], network: Network, counts_only: bool) -> None:
    print(f"| messages | count | {' | '.join(VERDICTS)} | new trips | of those, right | in the release |")
    print("| --- " * 9 + "|")
    faults = []
    for path in paths:
        cases, tally, trips = cases_in(path), Counter[str](), Counter[bool]()
        for case in cases:
            reading = read_case(case, network)
            tally[judged := verdict(case, reading, network)] += 1
            trips[judged == RIGHT] += "intent" not in case and not case.get("after_plan")
            if judged != RIGHT:
                request = reading.request if "start" in case else None
                found = (
                    differences(case, request, network) if request else [reading.intent, *reading.questions]
                )
                faults.append(f"- {judged}: {case} gave {found} {list(reading.notes) or ''}")
        counts = [
            len(cases),
            *(tally[v] for v in VERDICTS),
            trips.total(),
            trips[True],
            _right_in_the_release(cases, network),
        ]
        print(f"| {path.name} | {' | '.join(map(str, counts))} |")
    if faults and not counts_only:
        print("", *faults, sep="\n")


def _print_speed(texts: list[str], network: Network) -> None:
    print("\n| CPU ms | first message, with imports | median | slowest |\n" + "| --- " * 4 + "|")
    for name, tree in (("the release", release_tree()), ("now", ROOT)):
        first, *times = _run(tree, ["KL Sentral, KLCC", *texts])["ms"]
        print(f"| {name} | {first:.0f} | {statistics.median(times):.1f} | {max(times):.0f} |")
    print()
    sizes = [TELEGRAM_LIMIT // 8, TELEGRAM_LIMIT // 4, TELEGRAM_LIMIT // 2, TELEGRAM_LIMIT]
    print(f"| ms for so many characters | {' | '.join(map(str, sizes))} |\n" + "| --- " * 5 + "|")
    rng = random.Random(0)
    kinds = {
        "messages run together": " ".join(texts),
        "names without separators": " ".join(station.name for station in network.stations),
        "stops with stays and times": "Imbi 1h after 2pm, Pudu 20 min, ",
        "random letters": "".join(rng.choices(string.ascii_lowercase + "     ", k=TELEGRAM_LIMIT)),
        "digits": "1 2.3 ",
        "Chinese": "从孟沙去双子塔两小时",
    }
    for kind, text in kinds.items():
        row = (_milliseconds((text * TELEGRAM_LIMIT)[:size], network) for size in sizes)
        print(f"| {kind} | {' | '.join(f'{ms:.0f}' for ms in row)} |")


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, help="score only these")
    parser.add_argument("--counts", action="store_true", help="show no message, so that a set stays unseen")
    asked = parser.parse_args(arguments or [])
    network, paths = load_network("klang-valley"), asked.files or sorted(SETS.glob("*.jsonl"))
    _print_scores(paths, network, asked.counts)
    if not asked.files:
        slips = slip_outcomes(network, share=0.25)
        print(
            f"\nOf {slips.total():,} one-letter slips: "
            + ", ".join(f"{n:,} {how}" for how, n in slips.most_common())
            + "."
        )
        _print_speed([case["text"] for path in paths for case in cases_in(path)][::4], network)


if __name__ == "__main__":
    main(sys.argv[1:])
