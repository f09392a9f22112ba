"""The real bot process beside loopback servers of live data and of timetables."""

import asyncio

import pytest

from bot.telegram import refreshing
from planner.formats.yaml_file import read_yaml
from planner.model import InputError
from planner.network.klang_valley.built_in import FOLDER
from planner.network.klang_valley.updating import Update
from tests.bot.telegram.api_server import PATIENCE_S, TOKEN
from tests.bot.telegram.phone import BotProcess, Phone
from tests.feeds import calendar, feed_tables, write_feed
from tests.planner.network.live.feed_server import FeedServer
from tests.planner.network.live.reports import feed, stop, update

KEY = "made-up-key-0123456789"
TRAINS = """
    Red: Alder 8:30, Birch 8:40
    Red: Alder 8:50, Birch 9:00
    Blue: Birch 8:45, Cedar 8:55
    Blue: Birch 9:15, Cedar 9:25
"""
QUICK_POLLS = "from planner.network.live import fetching; fetching.INTERVAL_S = 0.1"


def test_a_cancelled_train_brings_one_message_with_a_plan_that_works(server, home, tmp_path):
    network = write_feed(tmp_path / "town.zip", feed_tables(TRAINS))
    rider, group, supergroup = Phone(server), Phone(server, -801), Phone(server, -100_801)
    with FeedServer(feed(update("Red2", stop("Alder", 0)))) as live:
        arguments = "--network", network, "--now", "2027-03-09T08:00", "--verbose"
        arguments += "--live", f"{live.url}?key={KEY}", "--allow", f"{rider.chat},{group.chat}"
        header = {"RAILBEE_LIVE_HEADER": f"X-Api-Key: h{KEY[::-1]}"}
        with BotProcess(server, home, *arguments, first=QUICK_POLLS, **header) as bot:
            bot.ready()
            plan = rider.ask("from Alder to Cedar at 8:25")
            assert "08:55" in plan.text
            assert "08:25" in rider.ask("remind me").text

            live.data = feed(update("Red1", kind="CANCELED"))
            news = rider.next()
            assert news.method == "sendMessage" and "08:30 Red" in news.text and "cancelled" in news.text
            assert all(time in news.text for time in ("08:50", "09:15", "09:25")) and news.buttons
            live.data, polls = feed(update("Red1", kind="CANCELED"), made="8:01"), len(live.statuses)
            bot.until(lambda: len(live.statuses) > polls + 15)
            assert rider.got_nothing_more()

            server.moved[group.chat] = supergroup.chat
            supergroup.send(migrate_from_chat_id=group.chat)
            assert "09:25" in supergroup.ask("/plan from Alder to Cedar at 8:25").text

            server.revoke()
            assert bot.process.wait(PATIENCE_S) == 2
    assert "does not accept this token" in bot.log and "Traceback" not in bot.log
    assert live.requests[0]["X-Api-Key"] == f"h{KEY[::-1]}"
    assert "/feed?" in bot.log and not any(secret in bot.log for secret in (KEY, KEY[::-1], TOKEN[10:]))


def stand_in(source, route, minutes, path):
    """A feed of the real stop ids: one train through them all from 08:00, with so many minutes a stop."""
    stops = source["stops"]
    calls = ", ".join(
        f"{stop} {8 + at * minutes // 60}:{at * minutes % 60:02}" for at, stop in enumerate(stops)
    )
    rows = [f"{stop},Stop {stop},{lat},{lon}" for stop, (_, lat, lon) in stops.items()]
    tables = {"stops": "\n".join(["stop_id,stop_name,stop_lat,stop_lon", *rows])}
    tables["calendar"] = calendar("daily 1111111 20200101 20991231")
    return write_feed(path, feed_tables(f"{route}: {calls}", **tables))


def test_refresh_swaps_the_timetable_in_without_a_restart(server, home, tmp_path, railbee):
    rapid, ktm = read_yaml(FOLDER / "timetable.yaml")["sources"]
    ktmb = stand_in(ktm, "KC05_KB18", 3, tmp_path / "ktmb.zip")
    old, new = (stand_in(rapid, "KJ", minutes, tmp_path / f"{minutes}.zip") for minutes in (3, 4))
    assert railbee("update", "--rapid-kl", old, "--ktmb", ktmb).status == 0
    phone, journey = Phone(server), "from Ampang to Pandan Indah tomorrow at 8am"
    with FeedServer(old.read_bytes()) as portal:
        addresses = {"RAILBEE_RAPID_KL_URL": portal.url, "RAILBEE_KTMB_URL": str(ktmb)}
        often = "from bot.telegram import refreshing; refreshing.INTERVAL_S = 1"
        with BotProcess(server, home, "--refresh", first=often, **addresses) as bot:
            bot.logged("The timetable is up to date.")
            assert "08:09" in phone.ask(journey).text
            portal.data = new.read_bytes()
            bot.logged("The timetable was renewed.")
            assert "08:12" in phone.ask(journey).text
            portal.data = b"<html>Down for maintenance</html>"
            bot.logged("The timetable in use is kept: ")
            assert "08:12" in phone.ask(journey).text and "Traceback" not in bot.log


def test_a_swap_that_fails_is_tried_again_sooner_than_the_daily_update(monkeypatch):
    changes, swaps, pauses = iter([True, False, False]), [], []

    async def swap():
        swaps.append(len(pauses))
        if len(swaps) == 1:
            raise InputError("Unreadable.")

    async def sleep(seconds):
        pauses.append(seconds / 3600)
        if len(pauses) == 3:
            raise asyncio.CancelledError

    monkeypatch.setattr(refreshing, "refresh_timetable", lambda _: Update(None, [], next(changes), *[[]] * 5))
    monkeypatch.setattr(refreshing.asyncio, "sleep", sleep)
    with pytest.raises(asyncio.CancelledError):
        asyncio.run(refreshing.keep_fresh(swap))
    assert (swaps, pauses) == ([0, 1], [3, 24, 24])


def test_refresh_is_for_the_built_in_network(railbee, server, monkeypatch):
    monkeypatch.setenv("TELEGRAM_BOT_TOKEN", TOKEN)
    monkeypatch.setenv("TELEGRAM_API_URL", server.url)
    outcome = railbee("bot", "--refresh", "--network", "elsewhere")
    assert outcome.status == 2 and "renews klang-valley alone" in outcome.err
