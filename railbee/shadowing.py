"""The check that a user's own sim.py, planner.py or bot.py does not hide Railbee's package of that name."""

from importlib.util import find_spec
from pathlib import Path


def refuse_if_shadowed(*packages: str, error: type[Exception] = ImportError) -> None:
    """Python would otherwise run the user's file, and fail somewhere inside it."""
    for package in packages:
        spec, ours = find_spec(package), Path(__file__).parent.parent / package / "__init__.py"
        if spec and spec.origin and ours.exists() and not ours.samefile(spec.origin):
            raise error(f"{spec.origin} hides Railbee's package {package!r}: rename it.")
