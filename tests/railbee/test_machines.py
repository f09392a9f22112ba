"""Closed pipes, code pages, and machines other than this one."""

import io
import json
import os
import platform
import runpy
import subprocess
import sys
from pathlib import Path

import pytest

from railbee.cli import console
from sim.engine import processes
from tests.feeds import feed_tables, write_feed

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture
def town(tmp_path):
    network = write_feed(tmp_path / "town.zip", feed_tables("Red: Alder 8:30, 黑风洞 8:40"))
    return "--network", str(network), "--now", "2027-03-09T08:00"


def process(*arguments, encoding="utf-8", **streams):
    environment = os.environ | {"PYTHONIOENCODING": encoding}
    return subprocess.run([sys.executable, "-m", "railbee", *arguments], cwd=ROOT, env=environment, **streams)


def test_a_file_is_written_although_nobody_reads_the_output(town, tmp_path):
    reading, writing = os.pipe()
    os.close(reading)
    done = process(
        "plan", "Alder to 黑风洞", *town, "--ics", tmp_path / "a.ics", stdout=writing, stderr=writing
    )
    os.close(writing)
    assert done.returncode == 0 and b"END:VCALENDAR" in (tmp_path / "a.ics").read_bytes()


def test_a_cp1252_pipe_carries_arrows_and_chinese_both_ways(town):
    said = "从Alder到黑风洞\n".encode()
    done = process("chat", *town, encoding="cp1252", input=said, capture_output=True)
    assert "Alder → 黑风洞" in done.stdout.decode()


@pytest.fixture
def streams(monkeypatch):
    def set_up(encoding, typed=b"", terminal=False):
        class Stream(io.TextIOWrapper):
            def isatty(self):
                return terminal

        for name in ("stdin", "stdout", "stderr"):
            monkeypatch.setattr(
                sys, name, Stream(io.BytesIO(typed * (name == "stdin")), encoding, write_through=True)
            )
        console.set_up_streams()
        return sys.stdout.buffer

    return set_up


@pytest.mark.parametrize(("encoding", "text"), [("cp1252", "Café Zoë\n"), ("gbk", "到黑风洞\n")])
def test_input_that_really_is_in_the_code_page_is_read_too(streams, encoding, text):
    streams(encoding, text.encode(encoding) + "→\n".encode())
    assert sys.stdin.read() == f"{text}→\n"


def test_json_in_such_a_pipe_is_right_in_any_encoding(streams):
    printed = streams("cp1252")
    console.print_json({"name": "黑风洞"})
    assert json.loads(printed.getvalue().decode("ascii"))["name"] == "黑风洞"


def test_a_terminal_that_lacks_a_sign_gets_a_plain_one(streams):
    printed = streams("latin-1", terminal=True)
    console.print_text("Café → “B” • 洞")
    assert printed.getvalue().decode("latin-1") == 'Café -> "B" * ?\n'


def test_windows_gets_no_more_workers_than_it_allows(monkeypatch):
    asked = []
    monkeypatch.setattr(processes, "ProcessPoolExecutor", lambda jobs, *_: asked.append(jobs))
    monkeypatch.setattr(sys, "platform", "win32")
    processes.process_pool(128)
    assert asked == [61]


def test_an_intel_mac_is_told_which_python_has_a_numba(monkeypatch):
    main = runpy.run_path(str(ROOT / "scripts/run.py"))["main"]
    monkeypatch.setitem(main.__globals__, "set_up", lambda _: pytest.fail("It began to install."))
    with monkeypatch.context() as patch, pytest.raises(SystemExit, match="Intel Mac, use Python 3"):
        patch.setattr(sys, "platform", "darwin")
        patch.setattr(platform, "machine", lambda: "x86_64")
        patch.setattr(sys, "version_info", (3, 14, 0))
        main([])


@pytest.mark.parametrize("file", ["pyproject.toml", "constraints.txt"])
@pytest.mark.parametrize(
    ("system", "machine", "version"),
    [("darwin", "x86_64", "0.62.1"), ("darwin", "arm64", "0.68.1"), ("linux", "x86_64", "0.68.1")],
)
def test_each_machine_is_asked_for_one_numba_that_exists_there(file, system, machine, version):
    from packaging.requirements import Requirement

    lines = [line.partition("#")[0].strip(' ",') for line in (ROOT / file).read_text().splitlines()]
    named = [Requirement(line) for line in lines if line.startswith("numba")]
    there = {"sys_platform": system, "platform_machine": machine}
    (chosen,) = [each for each in named if each.marker is None or each.marker.evaluate(there)]
    assert version in chosen.specifier
