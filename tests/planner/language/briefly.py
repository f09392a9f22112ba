"""A reading in one line, so that a test is a message and what it should come to.

Bangsar > KLCC stay=120m, Imbi | date=2026-12-22 depart=09:00
"""

from benchmarks.language import NOW
from planner.formats.request_file import request_to_mapping
from planner.language.reading import read
from planner.model.request import OPENING


def brief(request, whole=False):
    """Unless `whole`, a place is shown as its station, and the start in the morning of another day is not."""

    def terms(mapping):
        shown = {key: value for key, value in mapping.items() if not key.endswith("label")}
        shown = {k: v for k, v in shown.items() if whole or (k != "place" and v != OPENING)}
        return [f"{k}={'+'.join(v) if isinstance(v, list) else v}" for k, v in shown.items()]

    fields = request_to_mapping(request)
    stops = ", ".join(" ".join([stop.pop("station"), *terms(stop)]) for stop in fields.pop("stops"))
    route = f"{fields.pop('start')} > {stops}".strip()
    return " | ".join(filter(None, [route, " ".join(terms(fields))]))


def understood(text, network, now=NOW, whole=False, **context):
    reading = read(text, network, now, **context)
    assert not reading.questions
    return brief(reading.request, whole)


def table(text):
    """Rows of "message => expected"; a written \\n is a new line in the message."""
    rows = (row.strip().replace("\\n", "\n").split(" => ") for row in text.strip().splitlines())
    return [tuple(row) for row in rows]
