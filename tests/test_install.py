"""Installed outside the checkout, from a built wheel and from a git URL."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
OFFLINE = ["--no-deps", "--no-index", "--no-build-isolation"]
TOUR = [
    "plan",
    "KL Sentral, KLCC, Batu Caves, Pasar Seni",
    "--date",
    "2027-03-09",
    "--depart",
    "9:00",
    "--json",
]


def run(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stderr
    return done


def installed(source, folder):
    run(*PIP, "install", *OFFLINE, "--no-compile", "--target", folder, source)
    files = (path for path in folder.glob("*/**/*") if path.is_file())
    return {p.relative_to(folder): p.read_bytes() for p in files if "dist-info" not in p.parent.as_posix()}


@pytest.fixture
def project(tmp_path):
    folder = tmp_path / "project"
    for name in ("railbee", "bot", "sim", "planner", "data"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(ROOT / name, folder)
    return folder


def wheel_of(project):
    run(*PIP, "wheel", *OFFLINE, "--wheel-dir", project.parent, project)
    (wheel,) = project.parent.glob("*.whl")
    return wheel


def test_the_wheel_plans_a_tour_and_compiles_only_once(project, tmp_path, railbee):
    site = tmp_path / "site"
    packages = {path.parts[0] for path in installed(wheel_of(project), site)}
    assert packages - {"bin"} == {"railbee", "bot", "sim", "planner"}
    away = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(site), "NUMBA_CACHE_DIR": ""}}
    where = run(sys.executable, "-c", "from planner.folders import DATA; print(DATA)", **away)
    assert Path(where.stdout.strip()).is_relative_to(site.resolve())
    first, second = (run(sys.executable, site / "bin" / "railbee", *TOUR, **away) for _ in range(2))
    assert ("Compiling" in first.stderr, second.stderr) == (True, "")
    assert (
        json.loads(first.stdout)["legs"] == json.loads(second.stdout)["legs"] == railbee(*TOUR).json["legs"]
    )


@pytest.mark.skipif(not shutil.which("git"), reason="git is not installed")
def test_a_git_url_installs_the_same_files_as_the_wheel(project, tmp_path):
    git = ["git", "-C", project, "-c", "user.name=Railbee", "-c", "user.email=railbee@example.org"]
    for words in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "--no-verify", "--message", "All"]):
        run(*git, *words)
    from_git = installed(f"git+{project.as_uri()}", tmp_path / "from-git")
    assert Path("planner/data/messages/en/plan.yaml") in from_git
    assert from_git == installed(wheel_of(project), tmp_path / "from-wheel")
