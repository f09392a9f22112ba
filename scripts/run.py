#!/usr/bin/env python3
"""Sets Railbee up in .venv beside this folder, then runs it. Needs nothing but Python 3.11 or newer.

python3 scripts/run.py plan "KL Sentral, KLCC, Batu Caves"    any railbee command
python3 scripts/run.py test                                   the tests; further arguments go to pytest
python3 scripts/run.py lint                                   ruff, mypy and import-linter
python3 scripts/run.py benchmark                              the benchmarks, beside their peers
"""

# An older Python must get as far as the message that it is too old.
from __future__ import annotations

import hashlib
import os
import platform
import subprocess
import sys
from pathlib import Path

OLDEST_PYTHON = (3, 11)
NEWEST_ON_INTEL_MAC = (3, 13)  # that numba 0.62 supports, its last release for those machines
ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
TOOLS = VENV / ("Scripts" if os.name == "nt" else "bin")
PYTHON = str(TOOLS / "python")
EXTRAS = {"test": "test", "lint": "lint", "benchmark": "test,peers"}


def main(arguments: list[str]) -> int:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit(f"Railbee needs Python 3.11 or newer, and this is {sys.version.split()[0]}.")
    if (sys.platform, platform.machine()) == ("darwin", "x86_64") and sys.version_info[
        :2
    ] > NEWEST_ON_INTEL_MAC:
        sys.exit("On an Intel Mac, use Python 3.11, 3.12 or 3.13: numba has no build for a newer one.")
    task, rest = (arguments[0], arguments[1:]) if arguments else ("", [])
    set_up(EXTRAS.get(task, ""))
    if task == "test":
        return run(
            [PYTHON, "-m", "pytest", "--numprocesses=auto", "--maxprocesses=4", "--dist=worksteal", *rest],
            ROOT,
        )
    if task == "benchmark":
        return run([PYTHON, "-m", "benchmarks", *rest], ROOT)
    if task == "lint":
        checks = (["ruff", "check"], ["ruff", "format", "--check"], ["mypy"], ["lint-imports"])
        return max(run([str(TOOLS / tool), *words], ROOT) for tool, *words in checks)
    return run([str(TOOLS / "railbee"), *arguments])


def set_up(extras: str) -> None:
    """Installs once for each set of extras, and again when the requirements change or the folder moves."""
    requirements = b"".join((ROOT / name).read_bytes() for name in ("pyproject.toml", "constraints.txt"))
    digest = hashlib.sha256(requirements + os.fsencode(ROOT) + extras.encode()).hexdigest()[:16]
    done = VENV / f"installed-{digest}"
    if done.exists():
        return
    print("Setting up Railbee in .venv. This takes a minute or two, once.", file=sys.stderr, flush=True)
    if not any(TOOLS.glob("pip*")) and quietly([sys.executable, "-m", "venv", str(VENV)]):
        sys.exit("Could not make a virtual environment. On Debian or Ubuntu: sudo apt install python3-venv")
    install = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    if quietly(
        [*install, "--constraint", "constraints.txt", "--editable", f".[{extras}]" if extras else "."]
    ):
        sys.exit("Could not install Railbee's libraries: see pip's message above.")
    # As pip does for what it copies, so that Railbee starts quickly even where Python writes no bytecode.
    quietly([PYTHON, "-m", "compileall", "-q", "railbee", "bot", "sim", "planner"])
    done.touch()


def quietly(command: list[str]) -> int:
    """Runs a set-up step onto standard error, since standard output may be Railbee's JSON."""
    return subprocess.call(command, cwd=ROOT, stdout=sys.stderr)


def run(command: list[str], folder: Path | None = None) -> int:
    if folder is None and os.name != "nt":
        os.execv(command[0], command)  # so that Ctrl-C and other signals reach Railbee itself
    return abs(subprocess.call(command, cwd=folder))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
