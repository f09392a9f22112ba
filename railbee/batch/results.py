"""A batch's rows and results in a temporary database: any order of rows and of work, in flat memory."""

import hashlib
import json
import sqlite3
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager

from planner.formats.tables import Row
from planner.model import InputError
from railbee.batch.rows import ADDED_COLUMNS, COLUMNS, ResultRow
from railbee.batch.tours import ROWS_WORTH_READING, TourRows

MOST_TOURS = 100_000
MOST_BATCH_ROWS = 500_000  # so that the table still fits one sheet of a workbook

_SCHEMA = """
    PRAGMA journal_mode = OFF;
    CREATE TABLE tours (number INTEGER PRIMARY KEY, key TEXT UNIQUE, name TEXT, date TEXT);
    CREATE TABLE rows (tour INTEGER, number INTEGER, cells TEXT, fault TEXT, PRIMARY KEY (tour, number));
    CREATE TABLE results (tour INTEGER PRIMARY KEY, result TEXT);
"""


class ResultStore:
    """The input's rows, grouped into tours, and the results so far."""

    def __init__(self, database: sqlite3.Connection, rows: Iterable[Row], name: str) -> None:
        self._database = database
        self.tours = 0
        digest = hashlib.sha256()
        tour = None
        for count, row in enumerate(rows, 1):
            if row.cells["tour"] or tour is None:
                tour = self._number_of(row)
            if self.tours > MOST_TOURS or count > MOST_BATCH_ROWS:
                limits = f"{MOST_TOURS:,} tours and {MOST_BATCH_ROWS:,} rows"
                raise InputError(f"{name} is too long for one batch: the limit is {limits}.")
            record = tour, row.number, json.dumps(row.cells), row.fault
            database.execute("INSERT INTO rows VALUES (?, ?, ?, ?)", record)
            digest.update(repr(record).encode())
        if not self.tours:
            raise InputError(f"{name} has no tours: there are no rows below its header.")
        self.digest = digest.hexdigest()

    def _number_of(self, row: Row) -> int:
        name = row.cells["tour"]
        key = " ".join(unicodedata.normalize("NFKC", name).casefold().split()).rstrip(".")
        if known := self._database.execute("SELECT number FROM tours WHERE key = ?", (key,)).fetchone():
            return int(known[0])
        record = row.number, key, name, row.cells["date"]
        self._database.execute("INSERT INTO tours VALUES (?, ?, ?, ?)", record)
        self.tours += 1
        return row.number

    @property
    def done(self) -> int:
        return int(self._database.execute("SELECT count(*) FROM results").fetchone()[0])

    @property
    def all_dated(self) -> bool:
        return not self._database.execute("SELECT 1 FROM tours WHERE date = ''").fetchone()

    def pending(self) -> Iterator[TourRows]:
        """The tours without a result, by date, so that a worker builds each day's router once."""
        query = """SELECT number, name FROM tours WHERE number NOT IN (SELECT tour FROM results)
                   ORDER BY date, number"""
        for number, name in self._database.execute(query):
            rows = self._database.execute(
                "SELECT number, cells, fault FROM rows WHERE tour = ? ORDER BY number LIMIT ?",
                (number, ROWS_WORTH_READING),
            )
            yield TourRows(
                number, name, tuple(Row(row, json.loads(cells), fault) for row, cells, fault in rows)
            )

    def record(self, results: Mapping[int, Sequence[ResultRow]]) -> None:
        records = ((tour, json.dumps(rows)) for tour, rows in results.items())
        self._database.executemany("INSERT OR IGNORE INTO results VALUES (?, ?)", records)

    def results(self) -> Iterator[list[ResultRow]]:
        """Each tour's result rows, in the order of the input."""
        for (rows,) in self._database.execute("SELECT result FROM results ORDER BY tour"):
            yield [ResultRow(*values) for values in json.loads(rows)]

    def columns(self) -> tuple[str, ...]:
        """Those of a spreadsheet of the results."""
        return COLUMNS + ADDED_COLUMNS * any(row.place or row.day for row in self.rows())

    def rows(self) -> Iterator[ResultRow]:
        return (result for rows in self.results() for result in rows)


@contextmanager
def open_store(rows: Iterable[Row], name: str) -> Iterator[ResultStore]:
    """A store of these rows. One without a tour's name belongs to the tour above."""
    try:
        # With no file name, SQLite keeps 2 MB in memory and the rest in a file that no kill leaves behind.
        with closing(sqlite3.connect("")) as database:
            database.executescript(_SCHEMA)
            yield ResultStore(database, rows, name)
    except sqlite3.OperationalError as error:
        raise InputError(f"Cannot keep the batch in the folder for temporary files: {error}.") from None
