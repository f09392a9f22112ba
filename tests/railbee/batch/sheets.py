"""Tours to hand to a batch, and its table read back."""

import csv
import io

STATIONS = ("Ash", "Birch", "Cedar")


def table(outcome):
    return list(csv.DictReader(io.StringIO(outcome.out)))


def planned(outcome):
    """The table in brief: "tour row kind station HH:MM" for each of its rows."""
    brief = ([*list(row.values())[:4], row["planned"][11:16]] for row in table(outcome))
    return [" ".join(filter(None, cells)) for cells in brief]


def many_tours(count):
    """All different, and each with its date and time."""
    rows = (f"T{n},{station},2027-03-09,8:{n % 60:02}\n" for n in range(count) for station in STATIONS)
    return "tour,station,date,depart\n" + "".join(rows)
