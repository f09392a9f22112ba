"""Compiled code and memory. Networks, batches and the bot meet a failing disk in their own tests."""

import runpy
import sys
from types import ModuleType

import pytest


@pytest.fixture
def start(tmp_path, monkeypatch):
    """Runs a kernel as a new process would, and tells whether it had to be compiled."""
    source = tmp_path / "tiny.py"
    source.write_text("from planner.compiled import kernel\n@kernel\ndef double(x):\n    return 2 * x\n")
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path / "cache"))
    monkeypatch.setitem(sys.modules, "tiny", ModuleType("tiny"))

    def compiles():
        double = runpy.run_path(str(source), run_name="tiny")["double"]
        assert double(21) == 42
        return bool(double.stats.cache_misses)

    return compiles


def with_a_hole(data):
    """Inside the machine code, where the file still unpickles."""
    at = data.find(b"\x7fELF") + 4 if b"\x7fELF" in data else len(data) // 4
    return data[:at] + bytes(512) + data[at + 512 :]


@pytest.mark.parametrize("suffix", ["nbi", "nbc"])
@pytest.mark.parametrize(
    "damage", [lambda data: data[: len(data) // 2], lambda data: data[::-1], with_a_hole]
)
def test_damaged_compiled_code_is_compiled_again_once(start, tmp_path, suffix, damage):
    assert (start(), start()) == (True, False)
    (file,) = (tmp_path / "cache").rglob(f"*.{suffix}")
    file.write_bytes(damage(file.read_bytes()))
    assert (start(), start()) == (True, False)


def test_running_out_of_memory_is_a_refusal(railbee, monkeypatch):
    monkeypatch.setattr("planner.network.loading.load_network", lambda *_: bytearray(1 << 62))
    outcome = railbee("plan", "KL Sentral, KLCC")
    assert outcome.status == 2 and "not enough memory" in outcome.err
