"""The summary of a batch, and the short table that a terminal shows."""

from collections import Counter
from collections.abc import Iterable, Iterator
from datetime import datetime
from itertools import islice

from railbee.batch.results import ResultStore
from railbee.batch.rows import ResultRow

ERRORS_SHOWN = 20
BRIEF_HEADER = ("tour", "stop", "planned", "50%", "90%", "note")


def count_tours(store: ResultStore) -> Counter[str]:
    """How many are "planned" in full, "incomplete" because something does not fit, or "bad"."""
    counts = Counter(planned=0, incomplete=0, bad=0)
    for rows in store.results():
        kinds = {result.kind for result in rows}
        counts["bad" if "error" in kinds else "incomplete" if "skipped" in kinds else "planned"] += 1
    return counts


def lines(store: ResultStore, counts: Counter[str]) -> Iterator[str]:
    errors = (result for result in store.rows() if result.kind == "error") if counts["bad"] else iter(())
    yield from (result.note for result in islice(errors, ERRORS_SHOWN))
    if more := sum(1 for _ in errors):
        yield f"The table has {more:,} more like these."
    faults = {"incomplete": "with stops that do not fit", "bad": "with a bad row"}
    others = "".join(f", {counts[kind]:,} {words}" for kind, words in faults.items() if counts[kind])
    yield f"Tours: {counts['planned']:,} of {store.tours:,} planned in full{others}."


def brief_rows(rows: Iterable[ResultRow]) -> Iterator[tuple[str, ...]]:
    last = None
    for result in rows:
        moments = (result.planned, result.p50, result.p90)
        clocks = (f"{datetime.fromisoformat(moment):%H:%M}" if moment else "-" for moment in moments)
        note = f"Left out. {result.note}" if result.kind == "skipped" else result.note
        day = f"{result.planned[:10]}. " if result.kind == "start" and result.planned else ""
        yield (
            "" if result.tour == last else result.tour,
            result.place or result.station,
            *clocks,
            (day + note).strip(),
        )
        last = result.tour
