"""The rows of a feed that could not be used, and whether the rest is still a timetable to trust."""

import re
from collections import Counter, defaultdict

Fault = tuple[str, str]  # a table, and what is wrong with some of its rows

LARGEST_LOSS = 0.5  # of the calls
FEW_CALLS = 50  # in a feed that loses fewer, one bad row is never too much

_PARTICULARS = re.compile(r'".*"|\d+')


class SkippedRows(dict[Fault, list[int]]):
    """The rows, by table and cause."""

    def __init__(self) -> None:
        self.count = 0
        self.calls: Counter[Fault] = Counter()  # that each fault costs
        self.lost: set[Fault] = set()  # those that cost calls of trains that really run

    def add(self, fault: Fault, row: int, lost: bool) -> None:
        self.setdefault(fault, []).append(row)
        self.count += 1
        if fault[0] == "stop_times.txt":
            self.charge(fault, 1, lost)

    def charge(self, fault: Fault, calls: int, lost: bool) -> None:
        self.calls[fault] += calls
        if lost:
            self.lost.add(fault)

    def misleads(self, calls: int) -> bool:
        """Whether too much of a feed with so many calls is lost."""
        lost = sum(self.calls[fault] for fault in self.lost)
        return lost > LARGEST_LOSS * calls and (lost >= FEW_CALLS or sum(len(self[f]) for f in self.lost) > 1)

    def main_cause(self) -> str | None:
        """The kind of fault that costs the most calls, by its first row."""
        kinds: defaultdict[Fault, list[Fault]] = defaultdict(list)
        for table, cause in +self.calls or [fault for fault in self if fault[0] == "trips.txt"]:
            kinds[table, _PARTICULARS.sub("", cause)].append((table, cause))
        if not kinds:
            return None
        faults = max(kinds.values(), key=lambda kind: sum(self.calls[f] or len(self[f]) for f in kind))
        (table, cause), more = faults[0], sum(len(self[fault]) for fault in faults) - 1
        alike = f" Rows with the same fault: {more:,} more." if more else ""
        return f"{table}, row {self[faults[0]][0]}: {cause}.{alike}"
