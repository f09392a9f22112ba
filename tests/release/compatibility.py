"""What a later version may change in a pinned value: it may add keys, and parameters that have defaults."""

from tests.release.interface import REQUIRED

TIMINGS = {"load_s", "route_s", "solve_s"}


def breaks(pinned, found, path=""):
    """Each way in which `found` would break a program that expects `pinned`."""
    if isinstance(pinned, dict) and isinstance(found, dict):
        for key, value in pinned.items():
            if key not in found:
                yield f"{path}/{key} is gone"
            elif key == "parameters":
                yield from _parameter_breaks(value, found[key], path)
            elif key not in TIMINGS:
                yield from breaks(value, found[key], f"{path}/{key}")
    elif isinstance(pinned, list) and isinstance(found, list) and len(pinned) == len(found):
        for at, pair in enumerate(zip(pinned, found, strict=True)):
            yield from breaks(*pair, f"{path}/{at}")
    elif pinned != found or type(pinned) is not type(found):
        yield f"{path}: {pinned!r} became {found!r}"


def shape(value):
    """The keys of a JSON document, and the types of its values. A list stands for its first item."""
    if isinstance(value, dict):
        return {key: shape(item) for key, item in value.items()}
    if isinstance(value, list):
        return [shape(item) for item in value[:1] if isinstance(item, dict)]
    return "number" if type(value) in (int, float) else type(value).__name__


def _parameter_breaks(pinned, found, path):
    named = {parameter["name"]: (at, parameter) for at, parameter in enumerate(found)}
    for at, old in enumerate(pinned):
        place, new = named.pop(old["name"], (None, None))
        if new is None:
            yield f"{path}({old['name']}) is gone"
            continue
        if place != at and old["kind"] != "KEYWORD_ONLY":
            yield f"{path}({old['name']}) has moved"
        relaxed = {"default": new["default"]} if old["default"] == REQUIRED else {}
        yield from breaks(old | relaxed, new, f"{path}({old['name']})")
    yield from (
        f"{path}({name}) is new and required" for name, (_, p) in named.items() if p["default"] == REQUIRED
    )
