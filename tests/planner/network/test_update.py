"""railbee update, against a portal on loopback."""

import re
import threading
import zipfile
from datetime import UTC, date, datetime, timedelta
from email.utils import format_datetime
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path
from shutil import copy

import pytest

from planner.folders import DATA
from planner.formats.yaml_file import read_yaml
from planner.network.gtfs.feed import read_feed
from planner.network.klang_valley import download
from planner.network.klang_valley.built_in import updated_path
from planner.network.klang_valley.timetable_file import read_timetable, timetable_text
from planner.network.klang_valley.updating import refresh_timetable
from planner.network.loading import load_network
from tests.feeds import calendar, feed_tables, write_feed
from tests.folders import STORED_SAMPLES

PACKAGED = DATA / "klang-valley" / "timetable.yaml"
NEWEST_KTM = "more/ktmb-komuter-2026-11"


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

    def packed(route, source, more="", **tables):
        stops = source["stops"]
        calls = ", ".join(f"{stop} {8 + at // 20}:{at % 20 * 3:02}" for at, stop in enumerate(stops))
        rows = [f"{stop},STOP {stop} - BANK,{lat},{lon}" for stop, (_, lat, lon) in stops.items()]
        tables = {"stops": "\n".join(["stop_id,stop_name,stop_lat,stop_lon", *rows])} | tables
        path = tmp_path_factory.mktemp("feeds") / "feed.zip"
        return write_feed(path, feed_tables(f"{route}: {calls}\n{more}", **tables)).read_bytes()

    monorail = "MR mono: MR1 0:00, MR2 0:02, MR3 0:04"
    every = "trip_id,start_time,end_time,headway_secs\nMR1,6:00:00,22:00:00,{}".format
    year = "daily 1111111 20270101 20271231"

    def rapid_with(more=monorail, source=rapid, mono="1111111 20270101 20271231", **tables):
        tables = {"frequencies": every(600), "calendar": calendar(year, f"mono {mono}")} | tables
        return packed("KJ", source, more, **tables)

    renamed = {stop.replace("KJ10", "KJ10A"): row for stop, row in rapid["stops"].items()}
    return {
        "rapid": rapid_with(),
        "ktmb": packed("KC05_KB18", ktm),
        "few stops": packed("KC05_KB18", {"stops": dict(list(ktm["stops"].items())[:20])}),
        "no weekdays": packed("KC05_KB18", ktm, calendar=calendar("daily 0000011 20270101 20271231")),
        "elsewhere": packed("KC05_KB18", ktm, timezone="Asia/Tokyo"),
        "no frequencies": rapid_with(frequencies=None),
        "a line expired": rapid_with(mono="1111111 20200101 20201231"),
        "a line gone": rapid_with("", frequencies=None),
        "a line cut short": rapid_with("MR mono: MR1 0:00, MR2 0:02"),
        "no Sundays on a line": rapid_with(mono="1111110 20270101 20271231"),
        "a few trains fewer": rapid_with(frequencies=every(720)),
        "renamed": rapid_with(source={"stops": renamed}),
        "older": packed("KC05_KB18", ktm, calendar=calendar("daily 1111111 20250101 20251130")),
        "more": packed(
            "KC05_KB18",
            ktm,
            "Skypark: 19100 9:00, 53700 9:20",
            transfers="from_stop_id,to_stop_id,transfer_type,min_transfer_time\n19100,19100,2,600",
        ),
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
def stand_ins(railbee, feeds, tmp_path):
    """The stand-ins are in use, so that a download of them is no worse."""
    for name in ("rapid", "ktmb"):
        (tmp_path / f"{name}.zip").write_bytes(feeds[name])
    assert (
        railbee("update", "--rapid-kl", tmp_path / "rapid.zip", "--ktmb", tmp_path / "ktmb.zip").status == 0
    )


@pytest.fixture
def pauses(monkeypatch):
    taken = []
    monkeypatch.setattr(download, "sleep", taken.append)
    return taken


def last_dates():
    return [source.last for source in load_network().calendar.sources.values()][:2]


def test_an_update_takes_over_under_the_same_curation(railbee, journey, request):
    assert last_dates() == [date(2026, 12, 31), date(2026, 12, 2)]
    request.getfixturevalue("stand_ins")
    outcome = railbee("update")
    assert (outcome.status, last_dates()) == (0, [date(2027, 12, 31)] * 2)
    assert "New stations, named as the feed names them: Stop Kj38" in outcome.out
    assert journey("klang-valley", "Ampang", "Pandan Indah") == "KJ1 AG18 08:00 AG15 08:09"
    assert journey("klang-valley", "KL Sentral", "KLIA 2").startswith("ekspres_south")


def test_redirects_are_followed_and_429_is_waited_out(railbee, portal, pauses, stand_ins):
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


def test_the_older_feeds_stand_in_for_changed_ones(railbee, shared, plan):
    rapid, ktmb = shared / "feeds/rapid-rail-kl-2025-06.zip", shared / "feeds/ktmb-2025-11.zip"
    found = railbee("update", "--rapid-kl", rapid, "--ktmb", ktmb, "--json").json
    assert (len(found["lines"]), len(found["parts"]), found["new_stations"]) == (11, 1, [])
    assert "Johan Setia" in found["lost_stations"]
    assert last_dates() == [date(2026, 12, 31), date(2025, 11, 30)]
    tour = plan("klang-valley", {"start": "KL Sentral", "stops": ["Kampung Baru", "Batu Caves"]}).json
    assert sorted(tour["order"]) == ["Batu Caves", "Kampung Baru"]


WORSE = [
    ("/rapid", "no frequencies", "the KL Monorail has 1 trains on a Mon, against 96 before"),
    ("/rapid", "a line expired", "the timetable of the KL Monorail ends on 2020-12-31, against 2027-12-31"),
    ("/rapid", "a line gone", "the KL Monorail has no trains at all"),
    ("/rapid", "a line cut short", "the KL Monorail calls at 2 stops, against 3 before"),
    ("/rapid", "no Sundays on a line", "the KL Monorail has 0 trains on a Sun, against 96 before"),
    ("/ktmb", "older", "the KTM Seremban Line ends on 2025-11-30, against 2027-12-31"),
]


@pytest.mark.parametrize(("address", "name", "cause"), WORSE)
def test_a_worse_download_is_refused_and_the_same_by_its_path_is_taken_with_a_warning(
    railbee, portal, feeds, stand_ins, tmp_path, address, name, cause
):
    in_use = updated_path().read_bytes()
    portal[address] = [(200, {}, feeds[name])]
    outcome = railbee("update")
    assert (outcome.status, updated_path().read_bytes()) == (2, in_use)
    assert cause in outcome.err
    (tmp_path / "copy.zip").write_bytes(feeds[name])
    outcome = railbee("update", "--ktmb" if address == "/ktmb" else "--rapid-kl", tmp_path / "copy.zip")
    assert (outcome.status, "Warning: " in outcome.err, cause in outcome.err) == (0, True, True)
    assert updated_path().read_bytes() != in_use


def test_a_small_change_is_taken_and_reported(portal, feeds, stand_ins):
    assert not refresh_timetable(print).changed
    portal["/rapid"] = [(200, {}, feeds["a few trains fewer"])]
    update = refresh_timetable(print)
    [change] = update.changes
    assert (update.changed, update.warnings) == (True, [])
    assert change.startswith("KL Monorail: 80 on Tuesdays") and "(before: 96 on Tuesdays" in change
    assert {pattern.repeats for pattern in load_network().patterns if pattern.trip_ids == ("MR1",)} == {80}


def test_all_that_an_update_leaves_out_is_reported(railbee, portal, feeds, stand_ins):
    portal["/rapid"], portal["/ktmb"] = [(200, {}, feeds["renamed"])], [(200, {}, feeds["more"])]
    report = railbee("update").out.partition("Left out:")[2]
    assert "curation.yaml lacks: Skypark" in report
    assert "KTM Komuter: its transfers.txt" in report
    assert re.search("KLCC's stop KJ10, .*its interchanges.*Petronas", report)


def test_an_older_update_stays_in_use_with_a_note(railbee, feeds, plan, tmp_path):
    for name in ("rapid", "older"):
        (tmp_path / f"{name}.zip").write_bytes(feeds[name])
    railbee("update", "--rapid-kl", tmp_path / "rapid.zip", "--ktmb", tmp_path / "older.zip")
    found = plan("klang-valley", {"start": "Ampang", "end": "Pandan Indah"}).json
    assert found["legs"][0]["trip_id"] == "KJ1"
    assert [note for note in found["notes"] if "older than" in note] == [
        "The KTM Komuter timetable that railbee update stored is older than the one that came with Railbee. "
        "Run railbee update again."
    ]


def without_frequencies(tables):
    del tables["frequencies"]


def with_kelana_jaya_expired(tables):
    tables["calendar"] = tables["calendar"].rstrip() + b"\nOld,1,1,1,1,1,1,1,20190101,20191231\n"
    tables["trips"] = re.sub(rb"(?m)^KJ,\w+,", b"KJ,Old,", tables["trips"])


@pytest.mark.parametrize(
    ("change", "ktmb", "cause"),
    [
        (without_frequencies, NEWEST_KTM, "Rapid KL download is worse .* has 2 trains on a Mon"),
        (with_kelana_jaya_expired, NEWEST_KTM, "LRT Kelana Jaya Line ends on 2019-12-31"),
        (len, "ktmb-2025-11", "KTM Komuter download is worse .* ends on 2025-11-30, against 2026-12-02"),
    ],
)
def test_real_downloads_that_are_worse_are_refused(railbee, shared, portal, tmp_path, change, ktmb, cause):
    with zipfile.ZipFile(shared / "feeds/rapid-rail-kl-2026-08.zip") as packed:
        names = [name for name in packed.namelist() if name.endswith(".txt") and "MACOSX" not in name]
        tables = {Path(name).stem: packed.read(name) for name in names}
    change(tables)
    portal["/rapid"] = [(200, {}, write_feed(tmp_path / "rapid.zip", tables).read_bytes())]
    portal["/ktmb"] = [(200, {}, (shared / f"feeds/{ktmb}.zip").read_bytes())]
    outcome = railbee("update")
    assert (outcome.status, updated_path().exists()) == (2, False)
    assert re.search(cause, outcome.err), outcome.err
