"""The first release, as a baseline that runs in a process of its own."""

import io
import os
import subprocess
import sys
import tarfile
from functools import cache
from pathlib import Path

RELEASE = "74a8c8b"
ROOT = Path(__file__).parent.parent


@cache
def release_tree() -> Path:
    """Its files, unpacked once from git history."""
    folder = ROOT / "benchmarks" / "results" / RELEASE
    if not (folder / "pyproject.toml").exists():
        archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, capture_output=True, check=True)
        with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
            files.extractall(folder, filter="data")
    return folder


def run_python(tree: Path, *arguments: str, stdin: str = "") -> str:
    """What Python prints with Railbee taken from that tree: `release_tree()`, or ROOT for today's code."""
    environment = os.environ | {"PYTHONPATH": str(tree)}
    command = [sys.executable, *arguments]
    return subprocess.run(
        command, cwd=tree, env=environment, input=stdin, stdout=subprocess.PIPE, text=True, check=True
    ).stdout
