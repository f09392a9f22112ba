"""Records the pins from a checkout of the release, commit 74a8c8b. Run it after adding a case:

git worktree add ../release 74a8c8b
python -m tests.release.record ../release
"""

import contextlib
import json
import os
import sys
import tempfile
from pathlib import Path

from tests.release import cases
from tests.release.compatibility import TIMINGS, shape
from tests.release.interface import command_interface, python_interface

PINS = Path(__file__).parent / "pins"
SAVED_PLAN = "plan-file-json"


def record(checkout):
    sys.path.insert(0, str(checkout))
    import railbee

    if not Path(railbee.__file__).is_relative_to(checkout):
        sys.exit(f"{checkout} holds no railbee package.")
    with tempfile.TemporaryDirectory() as temporary, contextlib.chdir(temporary):
        folder = Path.cwd()
        os.environ["RAILBEE_HOME"] = str(folder / "home")
        cases.write_inputs(folder)
        (folder / "saved.json").write_text(json.dumps(cases.observe(cases.EXACT[SAVED_PLAN], folder)["out"]))
        outputs = {name: cases.observe(command, folder) for name, command in cases.EXACT.items()}
        for name, command in cases.BY_SHAPE.items():
            seen = cases.observe(command, folder)
            outputs[name] = {"status": seen["status"], "out": shape(seen["out"])}
        for name, (command, phrases) in cases.BY_PHRASES.items():
            seen = cases.observe(command, folder)
            assert all(phrase in "\n".join(seen["out"] + seen["err"]) for phrase in phrases), seen
            outputs[name] = {"status": seen["status"]}
    _save("outputs", _without_timings(outputs))
    _save("python", python_interface())
    _save("commands", command_interface())


def _without_timings(value):
    if isinstance(value, dict):
        return {key: 0.0 if key in TIMINGS else _without_timings(item) for key, item in value.items()}
    return [_without_timings(item) for item in value] if isinstance(value, list) else value


def _save(name, pins):
    rows = [f"{json.dumps(key)}: {json.dumps(pin, ensure_ascii=False)}" for key, pin in sorted(pins.items())]
    (PINS / f"{name}.json").write_text("{\n" + ",\n".join(rows) + "\n}\n", encoding="utf-8")


if __name__ == "__main__":
    record(Path(sys.argv[1]).resolve())
