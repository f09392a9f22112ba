"""Feeds from files and from a loopback server, and all that can be wrong with them."""

import logging
import pickle
import random
import threading
import time

import pytest

from planner.model import InputError
from planner.network.live import LiveFeeds, fetching, overlay
from planner.network.live.fetching import FeedContent
from tests.planner.network.live.feed_server import FeedServer
from tests.planner.network.live.reports import alert, at, feed, planned, position, rides, stop, update
from tests.toy import toy_network

TOWN = toy_network("""
    Red: A 8:00, B 8:10, C 8:20
    Red: A 9:00, B 9:10, C 9:20
    Blue every 10 6:00-23:00: C 0:00, D 0:07
""")
CANCELLED = update("Red1", kind="CANCELED")
GOOD = feed(CANCELLED)
KEY = "made-up-key-0123456789"


@pytest.fixture
def server(monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with FeedServer(GOOD) as server:
        yield server


def outcome(*sources, **environment):
    with LiveFeeds([str(source) for source in sources], environment) as feeds:
        live = overlay(TOWN, feeds.snapshot(), at("8:00"))
    return rides(live, "A", "C")[:4], " ".join(live.notes)


def until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.005)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (feed(CANCELLED, made="7:40"), "is dated Tue 9 Mar 2027 07:40, which is not the present"),
        (feed(CANCELLED, made="8:20"), "is dated Tue 9 Mar 2027 08:20, which is not the present"),
        (feed(), "has nothing to report"),
        (b"", "has nothing to report"),
        (GOOD[:-3], "is damaged or is not GTFS Realtime"),
        (GOOD.replace(b"Red1", b"Re\xff1"), "is damaged or is not GTFS Realtime"),
        (b"<html>Sign in</html>", "is damaged or is not GTFS Realtime"),
        (
            feed(CANCELLED, incrementality="DIFFERENTIAL"),
            "sends only its changes, which Railbee does not read",
        ),
        (None, "is a file that does not exist"),
    ],
)
def test_a_feed_that_cannot_be_used_leaves_the_timetable_and_a_note(tmp_path, data, cause):
    if data is not None:
        (tmp_path / "feed.pb").write_bytes(data)
    assert outcome(tmp_path / "feed.pb") == (
        "Red1",
        f"The live feed {cause}, so these are the timetable's times.",
    )


def test_one_bad_feed_costs_the_others_nothing(tmp_path, server):
    assert outcome(tmp_path, server.url) == ("Red2", "Live feed 1 cannot be read, so it was not used.")


def test_the_network_is_one_value_until_the_feed_changes_or_grows_stale(tmp_path):
    (path := tmp_path / "feed.pb").write_bytes(GOOD)
    feeds = LiveFeeds([str(path)])
    first = overlay(TOWN, feeds.snapshot(), at("8:00"))
    assert overlay(TOWN, pickle.loads(pickle.dumps(feeds.snapshot())), at("8:09")) is first
    assert first.base is TOWN and not overlay(TOWN, feeds.snapshot(), at("8:11")).live.trains
    path.write_bytes(feed(update("Red1", stop("A", 5))))
    assert rides(overlay(first, feeds.snapshot(), at("8:00")), "A", "C") == "Red1 08:05-08:25 live"


def test_one_fetch_serves_everybody(server):
    with LiveFeeds([server.url, server.url]) as feeds:
        assert {feeds.snapshot() for _ in range(100)} == {(FeedContent(GOOD),)}
    assert len(server.requests) == 1


def test_later_fetches_are_conditional_and_an_outage_keeps_the_last_good_feed(server, monkeypatch):
    monkeypatch.setattr(fetching, "INTERVAL_S", 0.01)
    with LiveFeeds([server.url]) as feeds:
        feeds.snapshot()
        until(lambda: 304 in server.statuses)
        server.data = changed = feed(update("Red2", kind="CANCELED"))
        until(lambda: feeds.snapshot() == (FeedContent(changed),))
        server.refusal = 429, {"Retry-After": "3600"}
        until(lambda: 429 in server.statuses)
        time.sleep(0.1)
        assert feeds.snapshot() == (FeedContent(changed),) and server.statuses.count(429) == 1
        monkeypatch.setattr(fetching, "FRESH_S", 0)
        until(lambda: feeds.snapshot()[0].trouble == "answered with error 429")


def test_a_server_that_hangs_holds_up_the_first_reply_briefly_and_no_other(server, monkeypatch):
    monkeypatch.setattr(fetching, "FIRST_WAIT_S", 0.05)
    server.may_answer = threading.Event()
    with LiveFeeds([server.url]) as feeds:
        assert feeds.snapshot()[0].trouble == "did not answer in time"
        server.may_answer.set()
        until(lambda: feeds.snapshot() == (FeedContent(GOOD),))


def test_a_feed_over_the_limit_is_not_read(server, tmp_path, monkeypatch):
    monkeypatch.setattr(fetching, "LARGEST_FEED", 10)
    (tmp_path / "feed.pb").write_bytes(GOOD)
    assert outcome(server.url, tmp_path / "feed.pb")[1].count("is over the limit") == 2


def test_a_key_goes_to_its_own_server_alone_and_into_no_message(server, caplog):
    caplog.set_level(logging.INFO, "railbee")
    header = {"RAILBEE_LIVE_HEADER": f"X-Api-Key: {KEY}"}
    with FeedServer(GOOD) as other:
        server.refusal = 302, {"Location": other.url}
        assert outcome(server.url, **header) == ("Red2", "")
        outcome(server.url, f"{other.url}?2", **header, RAILBEE_LIVE_HEADER_2="X-Api-Key: second")
        assert {request["X-Api-Key"] for request in server.requests} == {KEY}
        assert {request["X-Api-Key"] for request in other.requests} == {None, "second"}
    server.refusal = 401, {}
    _, note = outcome(f"{server.url}?key={KEY}", **header)
    assert "error 401" in note and "error 401" in caplog.text and KEY not in note + caplog.text
    assert KEY in LiveFeeds([f"{server.url}?key={KEY}"]).secrets


def test_a_server_that_has_gone_or_only_redirects_is_unreachable(server):
    server.refusal = 302, {"Location": server.url}
    with FeedServer(GOOD) as gone:
        pass
    assert outcome(server.url, gone.url)[1].count("cannot be reached") == 2


@pytest.mark.parametrize(
    ("sources", "header", "cause"),
    [
        (["ftp://127.0.0.1/feed"], "", "starts with http"),
        (["http://127.0.0.1:port"], "", "starts with http"),
        (["http://127.0.0.1/feed"], KEY, "RAILBEE_LIVE_HEADER must be a header"),
        (["feed.pb"] * 9, "", "the limit is 8"),
    ],
)
def test_a_wrong_setting_is_refused_before_any_fetch(sources, header, cause):
    with pytest.raises(InputError, match=cause) as refusal:
        LiveFeeds(sources, {"RAILBEE_LIVE_HEADER": header})
    assert KEY not in str(refusal.value)


def test_no_damage_to_a_feed_breaks_a_plan():
    copy = {"trip_properties": {"trip_id": "Copy", "start_date": "20270309", "start_time": "08:30:00"}}
    sample = feed(
        update("Red1", stop("A", 2, "8:03"), stop("B", kind="SKIPPED"), stop(3, 1), start_date="20270309"),
        update("X", stop("A", leaves="8:20"), stop("C", "8:40"), kind="ADDED", route_id="Red"),
        update("Red2", kind="DUPLICATED", more=copy),
        update("Blue1", stop("C", 3), start_time="08:30:00"),
        position("Red2", 3.0, 101.0, "8:00"),
        alert({"route_id": "Blue"}, {"stop_id": "B"}, during=["9:00-10:00"]),
    )
    chance, overlaid = random.Random(1), 0
    for round_ in range(750):
        data = bytearray(sample)
        for _ in range(chance.randint(1, 3)):
            place = chance.randrange(len(data))
            data[place] = chance.choice([chance.randrange(256), data[place] ^ 1 << chance.randrange(8)])
        live = overlay(TOWN, (FeedContent(bytes(data)),), at("8:00"))
        for pattern in live.patterns:
            assert (pattern.arrivals <= pattern.departures).all()
            assert (pattern.departures[:, :-1] <= pattern.arrivals[:, 1:]).all()
        overlaid += bool(live.live.trains)
        if live.live.trains and round_ % 5 == 0:
            plan = planned(live, "A", "D")
            assert plan.legs or not plan.reaches_end
    assert overlaid > 100
