"""A place's reference as a rider reads it."""

import re

_POSITION = re.compile(r" \(-?\d+\.\d+, -?\d+\.\d+\)$")


def spoken(reference: str, label: str | None = None) -> str:
    """The rider's own word for it, or else its name without the position that tells it from namesakes."""
    return label or _POSITION.sub("", reference)
