"""Runs every benchmark, one after another and each in a process of its own, and prints their Markdown."""

import argparse
import subprocess
import sys
from pathlib import Path
from time import monotonic

FOLDER = Path(__file__).parent


def benchmarks() -> list[str]:
    """The modules that have a main(). The solvers take longest, and come last."""
    sources = {path.stem: path.read_text(encoding="utf-8") for path in FOLDER.glob("[a-z]*.py")}
    return sorted(
        (name for name in sources if "\ndef main(" in sources[name]), key=lambda n: (n == "solvers", n)
    )


def main() -> None:
    known = benchmarks()
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"only these, of: {', '.join(known)}")
    parser.add_argument("--fresh", action="store_true", help="forget the solvers' results of earlier runs")
    parser.add_argument("--write", action="store_true", help="put the solvers' results into the docs")
    chosen = parser.parse_args()
    if unknown := set(chosen.names) - set(known):
        parser.error(f"there is no benchmark {min(unknown)}")
    flags = [f"--{flag}" for flag in ("fresh", "write") if getattr(chosen, flag)]
    failed = []
    for name in chosen.names or known:
        print(f"\n## {name}\n", flush=True)
        began = monotonic()
        command = [sys.executable, "-m", f"benchmarks.{name}", *(flags if name == "solvers" else ())]
        if subprocess.run(command, cwd=FOLDER.parent, check=False).returncode:
            failed.append(name)
        print(f"{name} took {monotonic() - began:.0f} s.", file=sys.stderr)
    if failed:
        raise SystemExit(f"Failed: {', '.join(failed)}.")


if __name__ == "__main__":
    main()
