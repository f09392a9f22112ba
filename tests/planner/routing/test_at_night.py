"""Trains after midnight, timed and seated transfers, offsets and time zones, beside a connection scan."""

from collections import defaultdict
from dataclasses import replace
from datetime import datetime, timedelta
from itertools import product
from random import Random
from zoneinfo import ZoneInfo

from planner.model import DAY_S, HOUR, NEVER
from planner.network.model import TransferKind
from planner.routing.journey import RideHop, Rules
from planner.routing.timetable_router import timetable_router
from tests.planner.planning.tours import planned
from tests.planner.routing.reference import NO_WAY, on_foot
from tests.planner.routing.test_against_reference import ends_of, location
from tests.random_timetables import clock
from tests.toy import DAY, toy_network

STARTS, HORIZON = range(20 * HOUR, 27 * HOUR, 60), 40 * HOUR
ZONES = {"Asia/Kuala_Lumpur": 0, "Asia/Bangkok": -1, "Asia/Kolkata": -2.5, "Asia/Tokyo": 1}


def night_network(random):
    """Each line has trips in the evening, past 24:00, and in the small hours of their own service day."""
    rows, trips = ["Noon: " + ", ".join(f"{name} 12:0{at}" for at, name in enumerate("ABCDEF"))], []
    for line in "PQRSTUV":
        calls = random.sample("ABCDEF", random.randint(2, 4))
        hops = [random.choice([5, 20, 45]) * 60 for _ in calls]
        for number in range(1, random.randint(3, 6)):
            start = random.choice([random.randrange(20 * 12, 26 * 12), random.randrange(7 * 12)]) * 300
            times = [start + sum(hops[:at]) for at in range(len(calls))]
            rows.append(f"{line}: " + ", ".join(f"{s} {clock(t)}" for s, t in zip(calls, times, strict=True)))
            trips.append((f"{line}{number}", dict(zip(calls, times, strict=True))))
    for (first, off), (second, on) in product(trips, trips):
        shared = [name for name in list(off)[1:] if name in list(on)[:-1] and first != second]
        if shared and (gap := (on[shared[0]] - off[shared[0]]) % DAY_S) < 3 * HOUR:
            if gap < 600 and random.random() < 0.5:
                rows.append(f"timed {shared[0]} {shared[0]} {first} {second}")
            elif random.random() < 0.2:
                rows.append(f"seated {first} {second} {shared[0]}")
    rows += [f"walk {' '.join(random.sample('ABCDEF', 2))} 12", f"zone A {random.choice(list(ZONES))}"]
    return toy_network("\n".join(rows))


def scan(network, origin, target, start, dawdles):
    """The earliest arrival, with a change time of 10 minutes, by going through every hop in order of time.

    A next day's trip is boarded before 06:00 and after a wait of under two hours. The wait counts from the
    first moment that the rider can be there, or for one who `dawdles` from any.
    """
    general = [rule for rule in network.transfers if rule.arriving.trip_id is None]
    ways = {ends: way[0] for ends, way in on_foot(replace(network, transfers=tuple(general)), 600).items()}
    timed = {(t.arriving.trip_id, t.leaving.trip_id, t.origin) for t in network.transfers if t.timed}
    home = (
        origin
        if isinstance(origin, dict)
        else {b: s for (a, b), s in ways.items() if a == origin} | {origin: 0}
    )
    goal = (
        target
        if isinstance(target, dict)
        else {a: s for (a, b), s in ways.items() if b == target} | {target: 0}
    )
    best = start + home.get(target, NO_WAY) if isinstance(origin, int) and isinstance(target, int) else NO_WAY
    hops = sorted(
        (p.departures.item(row, call) + day * DAY_S, at, row, call, day)
        for at, p in enumerate(network.patterns)
        for row, call, day in product(range(len(p.trip_ids)), range(len(p.platforms) - 1), (-1, 0, 1))
    )
    alighted, aboard, seats = [], set(), defaultdict(set)
    for leaves, at, row, call, day in hops:
        pattern = network.patterns[at]
        trip, here, there = pattern.trip_ids[row], *pattern.platforms[call : call + 2].tolist()
        ready = [start + home[here]] if here in home else []
        for platform, time, before in alighted:
            ready.append(
                time
                + (
                    0
                    if platform == here and (before, trip, here) in timed
                    else ways.get((platform, here), NO_WAY)
                )
            )
        waits = [leaves - time for time in ready if time <= leaves]
        boards = waits and (day < 1 or (leaves < 30 * HOUR and (min if dawdles else max)(waits) < 2 * HOUR))
        if boards or (trip, day) in aboard or call in seats[trip, day]:
            aboard.add((trip, day))
            arrives = pattern.arrivals.item(row, call + 1) + day * DAY_S
            alighted.append((there, arrives, trip))
            best = min(best, arrives + goal.get(there, NO_WAY))
            for rule in network.transfers:
                if rule.way is TransferKind.SEATED and (rule.arriving.trip_id, rule.origin) == (trip, there):
                    seats[rule.leaving.trip_id, day + rule.days].add(rule.to_call)
    return best


def test_the_router_finds_what_the_scan_does():
    seen = defaultdict(int)
    for seed in range(40):
        random = Random(seed)
        network = night_network(random)
        ends, router = (
            ends_of(random, network),
            timetable_router(network, DAY, DAY, Rules(change_time=600), True, True),
        )
        connections = router.among(tuple(map(location, ends)))
        table = connections.table(STARTS, HORIZON)
        for _ in range(12):
            (origin, target), slot = random.sample(range(len(ends)), 2), random.randrange(len(STARTS))
            seconds = table.seconds(origin, slot, target)
            ours = STARTS[slot] + seconds if seconds < NEVER else NO_WAY
            soonest, prompt = (
                scan(network, ends[origin], ends[target], STARTS[slot], how) for how in (True, False)
            )
            assert soonest <= ours <= prompt, seed
            seen["settled"] += soonest == prompt
            journeys = connections.journeys(origin, target, STARTS[slot], HORIZON)
            assert min((journey.arrival for journey in journeys), default=NO_WAY) == ours, seed
            for ride in (
                hop for journey in journeys[:1] for hop in journey.hops() if isinstance(hop, RideHop)
            ):
                seen["seated"] += ride.stays_aboard
                seen["timed"] += ride.timed_transfer
                seen["next day"] += ride.service_date > DAY
    assert seen["settled"] > 450
    assert min(seen.values()) >= 3, seen


def test_a_plan_leaves_on_the_clock_of_its_start_and_ends_when_the_scan_does():
    compared = 0
    for seed in range(100, 160):
        random = Random(seed)
        network, target, minutes = (
            night_network(random),
            random.randrange(1, 6),
            random.randrange(20 * 60, 22 * 60),
        )
        start = minutes * 60 - int(ZONES[network.zone_of(0)] * HOUR)
        soonest, prompt = (scan(network, 0, target, start, how) for how in (True, False))
        if soonest == prompt < NO_WAY:
            options, compared = {"change_time": timedelta(minutes=10)}, compared + 1
            plan = planned(network, end="ABCDEF"[target], depart=clock(minutes * 60), options=options)
            midnight = datetime(DAY.year, DAY.month, DAY.day, tzinfo=ZoneInfo(network.timezone))
            assert plan.finish == midnight + timedelta(seconds=soonest), seed
    assert compared > 30
