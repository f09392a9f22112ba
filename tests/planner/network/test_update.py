"""railbee update, against a portal on loopback."""

import threading
from datetime import UTC, date, datetime, timedelta
from email.utils import format_datetime
from http.server import BaseHTTPRequestHandler, HTTPServer
from shutil import copy

import pytest

from planner.folders import DATA
from planner.formats.yaml_file import read_yaml
from planner.network.gtfs.feed import read_feed
from planner.network.klang_valley import download
from planner.network.klang_valley.built_in import updated_path
from planner.network.klang_valley.timetable_file import read_timetable, timetable_text
from planner.network.loading import load_network
from tests.feeds import calendar, feed_tables, write_feed
from tests.folders import STORED_SAMPLES

PACKAGED = DATA / "klang-valley" / "timetable.yaml"


class Portal(BaseHTTPRequestHandler):
    """Each path gives its answers in turn, and then the last one for ever."""

    def do_GET(self):
        answers = self.server.answers.get(self.path, [(404, {}, b"")])
        status, headers, body = answers.pop(0) if len(answers) > 1 else answers[0]
        self.send_response(status)
        for name, value in ({"Content-Length": len(body)} | headers).items():
            self.send_header(name, str(value))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


@pytest.fixture(scope="module")
def feeds(tmp_path_factory):
    """Stand-ins with the real stop ids and other names: one train through them all, 3 minutes a stop."""
    rapid, ktm = read_yaml(PACKAGED)["sources"]
    rapid["stops"]["KJ38"] = ["", 2.9, 101.5]

    def packed(route, source, **tables):
        stops = source["stops"]
        calls = ", ".join(f"{stop} {8 + at // 20}:{at % 20 * 3:02}" for at, stop in enumerate(stops))
        rows = [f"{stop},STOP {stop} - BANK,{lat},{lon}" for stop, (_, lat, lon) in stops.items()]
        tables = {"stops": "\n".join(["stop_id,stop_name,stop_lat,stop_lon", *rows])} | tables
        path = tmp_path_factory.mktemp("feeds") / "feed.zip"
        return write_feed(path, feed_tables(f"{route}: {calls}", **tables)).read_bytes()

    return {
        "rapid": packed("KJ", rapid),
        "ktmb": packed("KC05_KB18", ktm),
        "few stops": packed("KC05_KB18", {"stops": dict(list(ktm["stops"].items())[:20])}),
        "no weekdays": packed("KC05_KB18", ktm, calendar=calendar("daily 0000011 20270101 20271231")),
        "elsewhere": packed("KC05_KB18", ktm, timezone="Asia/Tokyo"),
    }


@pytest.fixture(autouse=True)
def portal(feeds, monkeypatch):
    """The answers by path. Both addresses always point here."""
    with HTTPServer(("127.0.0.1", 0), Portal) as server:
        server.answers = {f"/{name}": [(200, {}, feeds[name])] for name in ("rapid", "ktmb")}
        monkeypatch.setenv("RAILBEE_RAPID_KL_URL", f"http://127.0.0.1:{server.server_port}/rapid")
        monkeypatch.setenv("RAILBEE_KTMB_URL", f"http://127.0.0.1:{server.server_port}/ktmb")
        monkeypatch.setenv("no_proxy", "127.0.0.1")
        threading.Thread(target=server.serve_forever, args=(0.005,), daemon=True).start()
        yield server.answers
        server.shutdown()


@pytest.fixture
def pauses(monkeypatch):
    taken = []
    monkeypatch.setattr(download, "sleep", taken.append)
    return taken


def last_dates():
    return [source.last for source in load_network().calendar.sources.values()][:2]


def test_an_update_takes_over_under_the_same_curation(railbee, journey):
    assert last_dates() == [date(2026, 12, 31), date(2026, 12, 2)]
    outcome = railbee("update")
    assert (outcome.status, last_dates()) == (0, [date(2027, 12, 31)] * 2)
    assert "New stations, named as the feed names them: Stop Kj38" in outcome.out
    assert journey("klang-valley", "Ampang", "Pandan Indah") == "KJ1 AG18 08:00 AG15 08:09"
    assert journey("klang-valley", "KL Sentral", "KLIA 2").startswith("ekspres_south")


def test_redirects_are_followed_and_429_is_waited_out(railbee, portal, pauses):
    in_a_minute = format_datetime(datetime.now(UTC) + timedelta(minutes=1), usegmt=True)
    busy = [(429, headers, b"") for headers in ({"Retry-After": 7}, {}, {"Retry-After": in_a_minute})]
    portal["/moved"] = portal["/ktmb"]
    portal["/ktmb"] = [*busy, (302, {"Location": "/moved"}, b"")]
    assert railbee("update").status == 0
    assert pauses[:2] == [7, 20] and 0 < pauses[2] <= 60


@pytest.mark.parametrize(
    ("answer", "cause"),
    [
        (lambda feeds: (500, {}, b""), "answered 500"),
        (lambda feeds: (200, {}, b""), "an empty file"),
        (lambda feeds: (200, {}, b"<html>Down for maintenance</html>"), "not a zip file"),
        (lambda feeds: (200, {}, feeds["ktmb"][:-200]), "cut short"),
        (lambda feeds: (200, {"Content-Length": 99_999}, feeds["ktmb"]), "without sending complete"),
        (lambda feeds: (302, {"Location": "/ktmb"}, b""), "redirects"),
        (lambda feeds: (429, {"Retry-After": 1}, b""), "busy (429)"),
        (lambda feeds: (429, {"Retry-After": 3600}, b""), "try again in 3600 s"),
        (lambda feeds: (200, {}, feeds["rapid"]), "has no route KC05_KB18"),
        (lambda feeds: (200, {}, feeds["few stops"]), "only 20 of its 58 stops"),
        (lambda feeds: (200, {}, feeds["no weekdays"]), "no trains on any Mon"),
        (lambda feeds: (200, {}, feeds["elsewhere"]), "Asia/Tokyo"),
    ],
)
def test_a_bad_download_leaves_the_old_network_in_use(railbee, portal, feeds, pauses, answer, cause):
    updated_path().parent.mkdir(parents=True)
    copy(PACKAGED, updated_path())
    portal["/ktmb"] = [answer(feeds)]
    outcome = railbee("update")
    assert (outcome.status, cause in outcome.err, "old network stays" in outcome.err) == (2, True, True)
    assert [file.read_bytes() for file in updated_path().parent.iterdir()] == [PACKAGED.read_bytes()]
    assert sum(pauses) <= 3


@pytest.mark.parametrize(
    ("limit", "cause"), [("LARGEST_DOWNLOAD", "too large"), ("LONGEST_DOWNLOAD_S", "longer")]
)
def test_a_download_is_cut_off_at_its_limits(railbee, monkeypatch, limit, cause):
    monkeypatch.setattr(download, limit, -1)
    outcome = railbee("update")
    assert (outcome.status, cause in outcome.err, updated_path().exists()) == (2, True, False)


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda text: "", "is damaged"),
        (lambda text: text[: text.rindex("      - stops")], "is damaged"),
        (lambda text: text.replace("format: 1", "format: 2"), "newer Railbee"),
    ],
)
def test_an_unreadable_update_gives_way_to_the_packaged_timetable_with_a_note(damage, cause):
    updated_path().parent.mkdir(parents=True)
    updated_path().write_text(damage(PACKAGED.read_text()))
    network = load_network()
    assert (len(network.lines), cause in network.notes[0]) == (12, True)


def test_the_first_timetable_format_still_opens(journey):
    updated_path().parent.mkdir(parents=True)
    copy(STORED_SAMPLES / "timetable-1.yaml", updated_path())
    assert journey("klang-valley", "Gombak", "Wangsa Maju") == "KJ1 KJ1 08:05 KJ3 08:11"
    assert journey("klang-valley", "Batu Caves", "Kampung Batu") == "KTM1 50600 09:00 50400 09:06"


def test_the_timetable_file_keeps_times_rules_and_exceptions(feed):
    path = feed(
        "Red: A 7:59-8:00, B 8:10-8:12 noboard, C 8:20 noalight, D 25:00",
        calendar_dates="service_id,date,exception_type\ndaily,20270501,2\ndaily,20280101,1",
    )
    network = read_feed(path).network
    [again] = read_timetable(timetable_text([network]), "again")
    [pattern] = again.patterns
    assert (pattern.arrivals // 60).tolist() == [[479, 490, 500, 1500]]
    assert (pattern.departures // 60).tolist() == [[480, 492, 500, 1500]]
    assert (pattern.boards.tolist(), pattern.alights.tolist()) == ([1, 0, 1, 1], [1, 1, 0, 1])
    assert again.calendar.services == network.calendar.services


def test_one_command_makes_the_packaged_timetable(railbee, shared, tmp_path):
    rapid, ktmb = shared / "feeds/rapid-rail-kl-2026-08.zip", shared / "feeds/more/ktmb-komuter-2026-11.zip"
    assert (
        railbee("update", "--rapid-kl", rapid, "--ktmb", ktmb, "--into", tmp_path / "made.yaml").status == 0
    )
    assert (tmp_path / "made.yaml").read_text() == PACKAGED.read_text()
    assert not updated_path().exists()


def test_the_older_feeds_stand_in_for_changed_ones(railbee, shared, portal, plan):
    portal["/rapid"] = [(200, {}, (shared / "feeds/rapid-rail-kl-2025-06.zip").read_bytes())]
    portal["/ktmb"] = [(200, {}, (shared / "feeds/ktmb-2025-11.zip").read_bytes())]
    found = railbee("update", "--json").json
    assert (len(found["lines"]), len(found["parts"]), found["new_stations"]) == (11, 1, [])
    assert "Johan Setia" in found["lost_stations"]
    assert last_dates() == [date(2026, 12, 31), date(2025, 11, 30)]
    tour = plan("klang-valley", {"start": "KL Sentral", "stops": ["Kampung Baru", "Batu Caves"]}).json
    assert sorted(tour["order"]) == ["Batu Caves", "Kampung Baru"]
