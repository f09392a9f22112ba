"""What a batch tells the person who runs it."""

from collections import Counter
from collections.abc import Iterable, Iterator
from datetime import datetime
from itertools import islice

from railbee.batch.results import Ledger
from railbee.batch.rows import ResultRow

ERRORS_SHOWN = 20
BRIEF_HEADER = ("tour", "stop", "planned", "50%", "90%", "note")


def count_tours(ledger: Ledger) -> Counter[str]:
    """How many are "planned" in full, "incomplete" because something does not fit, or "bad"."""
    counts = Counter(planned=0, incomplete=0, bad=0)
    for entries in ledger.results():
        kinds = {entry.kind for entry in entries}
        counts["bad" if "error" in kinds else "incomplete" if "skipped" in kinds else "planned"] += 1
    return counts


def summary(ledger: Ledger, counts: Counter[str]) -> Iterator[str]:
    errors = (entry for entry in ledger.entries() if entry.kind == "error") if counts["bad"] else iter(())
    yield from (entry.note for entry in islice(errors, ERRORS_SHOWN))
    if more := sum(1 for _ in errors):
        yield f"The table has {more:,} more like these."
    parts = [f"{counts['planned']:,} of {ledger.tours:,} planned in full"]
    parts += [f"{counts['incomplete']:,} with stops that do not fit"] if counts["incomplete"] else []
    parts += [f"{counts['bad']:,} with a bad row"] if counts["bad"] else []
    yield f"Tours: {', '.join(parts)}."


def brief_rows(entries: Iterable[ResultRow]) -> Iterator[tuple[str, ...]]:
    """As much as fits a terminal."""
    last = None
    for entry in entries:
        moments = (entry.planned, entry.p50, entry.p90)
        clocks = (f"{datetime.fromisoformat(moment):%H:%M}" if moment else "-" for moment in moments)
        note = f"Left out. {entry.note}" if entry.kind == "skipped" else entry.note
        day = f"{entry.planned[:10]}. " if entry.kind == "start" and entry.planned else ""
        yield ("" if entry.tour == last else entry.tour, entry.station, *clocks, (day + note).strip())
        last = entry.tour
