"""Programs written against the release, commit 74a8c8b, keep working."""

import json

import pytest

from tests.release import cases
from tests.release.compatibility import breaks, shape
from tests.release.interface import REQUIRED, command_interface, python_interface
from tests.release.record import PINS, SAVED_PLAN


def pins(name):
    return json.loads((PINS / f"{name}.json").read_text(encoding="utf-8"))


OUTPUTS = pins("outputs")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("release").resolve()
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        patch.setenv("RAILBEE_HOME", str(folder / "home"))
        cases.write_inputs(folder)
    (folder / "saved.json").write_text(json.dumps(OUTPUTS[SAVED_PLAN]["out"]))
    return folder


@pytest.fixture
def observe(folder, home, monkeypatch):
    monkeypatch.chdir(folder)
    monkeypatch.setenv("RAILBEE_HOME", str(folder / "home"))
    return lambda command: cases.observe(command, folder)


@pytest.mark.parametrize("name", cases.EXACT)
def test_a_command_prints_what_it_did(name, observe):
    seen = observe(cases.EXACT[name])
    if name in cases.WITH_MORE_LINES:
        lines = iter(seen["out"])
        seen["out"] = [line for line in OUTPUTS[name]["out"] if line in lines]
    assert list(breaks(OUTPUTS[name], seen)) == []


@pytest.mark.parametrize("name", cases.BY_SHAPE)
def test_figures_from_random_draws_keep_their_keys_and_types(name, observe):
    seen = observe(cases.BY_SHAPE[name])
    assert list(breaks(OUTPUTS[name], seen | {"out": shape(seen["out"])})) == []


@pytest.mark.parametrize("name", cases.BY_PHRASES)
def test_free_wording_keeps_its_facts(name, observe):
    command, phrases = cases.BY_PHRASES[name]
    seen = observe(command)
    assert seen["status"] == OUTPUTS[name]["status"]
    assert [phrase for phrase in phrases if phrase not in "\n".join(seen["out"] + seen["err"])] == []


def test_the_python_interface_only_grows():
    assert list(breaks(pins("python"), python_interface())) == []


def test_commands_keep_their_flags_and_demand_no_new_one():
    pinned, found = pins("commands"), command_interface()
    assert list(breaks(pinned, found)) == []
    added = [
        flag for name in pinned for spelling, flag in found[name].items() if spelling not in pinned[name]
    ]
    assert REQUIRED not in [flag["default"] for flag in added]


def signature(text):
    parts = [part.partition("=") for part in text.split()]
    kind = "POSITIONAL_OR_KEYWORD"
    return {
        "parameters": [{"name": name, "kind": kind, "default": value or REQUIRED} for name, _, value in parts]
    }


@pytest.mark.parametrize(
    ("pinned", "found", "is_a_break"),
    [
        ({"a": [{"b": 1}]}, {"a": [{"b": 1, "c": 2}], "d": 3}, False),
        ({"solve_s": 0.0}, {"solve_s": 2.5}, False),
        (signature("a b=1"), signature("a b=1 c=2"), False),
        ({"a": 1}, {}, True),
        ({"a": 1}, {"a": 1.0}, True),
        ({"a": [1]}, {"a": [1, 2]}, True),
        (signature("a b=1"), signature("a c=2 b=1"), True),
        (signature("a b=1"), signature("a b=2"), True),
        (signature("a b=1"), signature("a"), True),
        (signature("a"), signature("a b"), True),
    ],
)
def test_the_comparison_allows_additions_and_nothing_else(pinned, found, is_a_break):
    assert any(breaks(pinned, found)) == is_a_break
