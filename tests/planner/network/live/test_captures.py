"""Real captures. They are read here straight from the wire format, without the bindings or the product."""

import csv
import io
import itertools
import random
import zipfile
from collections import defaultdict
from datetime import datetime

import pytest

import railbee
from planner.network.live import LiveFeeds, overlay

CAPTURES = {
    "caltrain": ("feeds/caltrain.zip", "live/caltrain-trip-updates.pb", "2023-11-07T17:06-08:00"),
    "bart": ("live/bart-2019.zip", "live/bart-trip-updates.pb", "2019-08-07T10:46-07:00"),
}


def fields(data):
    """A protocol buffer's values by field number: numbers, and bytes for texts and messages."""
    found, stream = defaultdict(list), io.BytesIO(data)

    def number():
        value = 0
        for shift in itertools.count(0, 7):
            value |= ((byte := stream.read(1)[0]) & 127) << shift
            if byte < 128:
                return value
        return None

    while stream.tell() < len(data):
        field, kind = divmod(number(), 8)
        found[field].append(number() if kind == 0 else stream.read({1: 8, 5: 4}.get(kind) or number()))
    return found


def predictions(path):
    """By trip id: whether it is added, and each stop's id, arrival and departure."""
    found = {}
    for entity in fields(path.read_bytes())[2]:
        update = fields(fields(entity)[3][0])
        trip, calls = fields(update[1][0]), []
        for stop in map(fields, update[2]):
            times = [fields(stop[event][0])[2][0] if stop[event] else None for event in (2, 3)]
            calls.append((stop[4][0].decode(), *times))
        found[trip[1][0].decode()] = trip[4] == [1], calls
    return found


@pytest.fixture(params=CAPTURES)
def capture(request, shared):
    timetable, path, now = CAPTURES[request.param]
    now = datetime.fromisoformat(now)
    live = overlay(railbee.load_network(shared / timetable), LiveFeeds([str(shared / path)]).snapshot(), now)
    return live, predictions(shared / path), now, shared / timetable


def test_each_update_that_names_no_trip_is_counted_and_reported(capture):
    live, trips, _, timetable = capture
    with zipfile.ZipFile(timetable) as packed:
        known = {
            row["trip_id"] for row in csv.DictReader(io.TextIOWrapper(packed.open("trips.txt"), "utf-8-sig"))
        }
    added = sum(is_added for is_added, _ in trips.values())
    unknown = sum(not is_added and trip not in known for trip, (is_added, _) in trips.items())
    assert (len(trips), added, unknown) in [(19, 0, 0), (91, 8, 18)]
    assert live.live.counts[:3] == (len(trips), added, unknown)
    assert (f"left out: {unknown} of {len(trips)}." in " ".join(live.notes)) == bool(unknown)


def test_planned_times_are_the_feed_s_predictions(capture):
    live, trips, now, _ = capture
    chance, compared = random.Random(1), 0
    long_trips = [calls for _, calls in trips.values() if len(calls) > 3]
    for _ in range(60):
        calls = chance.choice(long_trips)
        origin, target = (f"id:{calls[at][0]}" for at in sorted(chance.sample(range(len(calls)), 2)))
        plan = railbee.plan(railbee.Request(origin, end=target), live, railbee.Options(now=now))
        for ride in (leg for leg in plan.legs if leg.kind == "ride"):
            assert ride.duration.total_seconds() >= 45 * ride.stops
            listed = {stop: times for stop, *times in trips.get(ride.trip_id, (False, []))[1]}
            # BART gives this train the times of two, and that one its first stop under the wrong id.
            if ride.trip_id == "3711056WKDY" or (ride.trip_id, ride.target.stop_id) == (
                "1171042WKDY",
                "FTVL",
            ):
                continue
            for place, instant, event in ((ride.origin, ride.start, 1), (ride.target, ride.end, 0)):
                if predicted := listed.get(place.stop_id, (None, None))[event]:
                    assert (instant.timestamp(), ride.live) == (predicted, True), ride
                    compared += 1
    assert compared > 80


def test_bart_s_alert_is_shown(railbee, shared):
    timetable, _, now = CAPTURES["bart"]
    arguments = "--network", shared / timetable, "--now", now, "--live", shared / "live/bart-alerts.pb"
    assert "major delay at Montgomery" in railbee("plan", "from Ashby to Fruitvale", *arguments).out


def test_ktmb_s_positions_delay_its_trains_and_cancel_none(shared):
    network = railbee.load_network(shared / "feeds/ktmb-2026-06.zip")
    snapshot = LiveFeeds([str(shared / "live/ktmb-2026-06-10T1830.pb")]).snapshot()
    trains = overlay(network, snapshot, datetime(2026, 6, 10, 18, 31)).live.trains
    assert len(trains) > 10 and not any(train.cancelled for train in trains)
    assert 60 < sum(int(train.late[-1]) for train in trains) / len(trains) < 600
