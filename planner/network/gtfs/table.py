"""One table of a feed, read in batches of columns so that memory stays flat."""

import csv
import io
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import IO, NamedTuple, TypeVar

from planner.errors import InputError
from planner.files.encoding import detect_encoding
from planner.files.text import quoted
from planner.network.gtfs.archive import NEEDED_TABLES, Archive

Value = TypeVar("Value")
Progress = Callable[[int, int], None]  # so much done, of so much

LONGEST_ROW = 100_000
MOST_SKIPPED_ROWS = 1_000_000
_BLOCK = 1 << 17
_BATCH_ROWS = 500  # few enough that the rows die young, and the garbage collector has little to do


class Batch(NamedTuple):
    rows: Sequence[int]  # as a text editor numbers them, so the header is row 1
    columns: dict[str, Sequence[str]]  # those that the table has, not yet stripped


class Row(NamedTuple):
    table: "Table"
    number: int
    cells: dict[str, str]

    def text(self, column: str) -> str:
        return self.cells.get(column, "").strip()

    def value(self, column: str, parse: Callable[[str], Value]) -> Value:
        return self.table.value(self.number, column, self.text(column), parse)

    def skip(self, cause: str) -> None:
        self.table.skip([self.number], cause)


class Skipped(dict[tuple[str, str], list[int]]):
    """The rows, by table and cause."""

    count = 0


class Table(NamedTuple):
    archive: Archive
    name: str
    skipped: Skipped

    @property
    def exists(self) -> bool:
        return self.name in self.archive.members

    def fault(self, row: int, cause: str) -> InputError:
        return InputError(f"{self.archive.name}: {self.name}, row {row}: {cause}.")

    def skip(self, rows: Iterable[int], cause: str) -> None:
        for row in rows:
            self.skipped.setdefault((self.name, cause), []).append(row)
            self.skipped.count += 1
            if self.skipped.count > MOST_SKIPPED_ROWS:
                raise self.fault(
                    row, f"{cause}; that passes the limit of {MOST_SKIPPED_ROWS:,} unusable rows"
                )

    def value(self, row: int, column: str, text: str, parse: Callable[[str], Value]) -> Value:
        """`parse` raises ValueError with the words for what it expects."""
        try:
            return parse(text)
        except ValueError as expected:
            found = quoted(text) if text else "empty"
            raise self.fault(row, f"{column} is {found}, but must be {expected}") from None

    def rows(self, required: Sequence[str], optional: Sequence[str] = ()) -> Iterator[Row]:
        for numbers, columns in self.batches(required, optional):
            for number, *cells in zip(numbers, *columns.values(), strict=True):
                yield Row(self, number, dict(zip(columns, cells, strict=True)))

    def batches(
        self, required: Sequence[str], optional: Sequence[str] = (), progress: Progress | None = None
    ) -> Iterator[Batch]:
        if not self.exists:
            return self._do_without("missing")
        with self.archive.reading(self.name) as stream, self._as_text(stream) as text:
            blocks = self._blocks(text)
            start, header, rest = self._header(next(blocks, ""))
            if not header:
                return self._do_without("empty")
            delimiter = next((mark for mark in ",;\t" if mark in header), ",")
            names = [name.strip().lower() for name in next(csv.reader([header], delimiter=delimiter))]
            names = [name.strip('"\ufeff') for name in names]
            if missing := [name for name in required if name not in names]:
                raise self.fault(start, f"the column {missing[0]} is missing")
            wanted = {name: names.index(name) for name in (*required, *optional) if name in names}
            for batch in _Splitter(self, delimiter, len(names), wanted).split(chain([rest], blocks), start):
                yield batch
                if progress:
                    progress(stream.tell(), self.archive.members[self.name].size)

    def _do_without(self, state: str) -> None:
        if self.name in NEEDED_TABLES:
            raise InputError(f"{self.archive.name}: {self.name} is {state}.")

    def _as_text(self, stream: IO[bytes]) -> IO[str]:
        sample = stream.read(2 * _BLOCK) + stream.readline(LONGEST_ROW)
        stream.seek(0)
        encoding = detect_encoding(io.BytesIO(sample), f"{self.archive.name}: {self.name}")
        return io.TextIOWrapper(stream, *encoding)

    def _blocks(self, text: IO[str]) -> Iterator[str]:
        """Whole lines at a time."""
        row = 1
        try:
            while block := text.read(_BLOCK):
                row += block.count("\n")
                end = text.readline(LONGEST_ROW)
                if len(end) == LONGEST_ROW:
                    raise self.fault(row, f"the row is too long: the limit is {LONGEST_ROW:,} characters")
                row += 1
                yield (block + end).removesuffix("\n") + "\n"
        except UnicodeError:
            raise self.fault(row, "from about here on this is not UTF-8 text; save it as UTF-8") from None

    def _header(self, block: str) -> tuple[int, str, str]:
        """Its row, its text, and what follows it."""
        header, _, rest = block.lstrip().partition("\n")
        row = block.count("\n") - rest.count("\n")
        if len(header) > LONGEST_ROW:
            raise self.fault(row, f"the row is too long: the limit is {LONGEST_ROW:,} characters")
        return row, header, rest


class _Splitter:
    def __init__(self, table: Table, delimiter: str, width: int, wanted: dict[str, int]) -> None:
        self.table, self.delimiter, self.width, self.wanted = table, delimiter, width, wanted

    def split(self, blocks: Iterator[str], done: int) -> Iterator[Batch]:
        """str.split cuts plain blocks at twice the speed of csv, which takes over at the first other."""
        stride, mark = self.width + 1, self.delimiter
        for block in blocks:
            count = block.count("\n")
            # With each line end as a cell of its own, a short or long row shows as one that is out of step.
            cells = block.replace("\n", f"{mark}\n{mark}").split(mark)[:-1]
            in_step = len(cells) == count * stride and cells[self.width :: stride].count("\n") == count
            if not in_step or '"' in block or mark * (self.width - 1) + "\n" in block:
                yield from self._by_csv(chain([block], blocks), done)
                return
            rows = range(done + 1, done + count + 1)
            yield Batch(rows, {name: cells[at::stride] for name, at in self.wanted.items()})
            done += count

    def _by_csv(self, blocks: Iterator[str], done: int) -> Iterator[Batch]:
        records = self._records(blocks, done)
        while some := list(islice(records, _BATCH_ROWS)):
            rows, cells = zip(*some, strict=True)
            columns = list(zip(*cells, strict=False))
            yield Batch(rows, {name: columns[at] for name, at in self.wanted.items()})

    def _records(self, blocks: Iterator[str], done: int) -> Iterator[tuple[int, list[str]]]:
        lines = chain.from_iterable(map(io.StringIO, blocks))
        reader = csv.reader(lines, delimiter=self.delimiter, skipinitialspace=True)
        row = done + 1
        try:
            for cells in reader:
                if done + reader.line_num > row and any(map(self._swallows_rows, cells)):
                    raise csv.Error
                if any(cells) and not (len(cells) == 1 and cells[0].strip(" \t\x1a") == ""):
                    yield row, cells + [""] * (self.width - len(cells))
                row = done + reader.line_num + 1
        except csv.Error:
            raise self.table.fault(row, "a quotation mark is never closed, or a value is too long") from None

    def _swallows_rows(self, cell: str) -> bool:
        return "\n" in cell and cell.count(self.delimiter) >= self.width - 1
