"""One table of a feed, read a block at a time so that memory stays flat."""

import codecs
import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import chain, islice
from typing import IO, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from planner.formats.encoding import Encoding, detect_encoding
from planner.formats.text import quoted
from planner.model import InputError
from planner.network.gtfs.archive import EXTRA_TABLES, NEEDED_TABLES, Archive, DamagedTableError
from planner.network.gtfs.columns import Column, plain_columns
from planner.network.gtfs.faults import Fault, SkippedRows

Value = TypeVar("Value")
Progress = Callable[[int, int], None]  # so much done, of so much

LONGEST_ROW = 100_000
MOST_SKIPPED_ROWS = 1_000_000
_LONGEST_VALUE_LINES = 200
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_BLOCK = 1 << 20
_ENCODING_SAMPLE = 1 << 18
_BATCH_ROWS = 500  # few enough that the rows die young, and the garbage collector has little to do


class RowBlock(NamedTuple):
    rows: NDArray[np.int32]
    columns: dict[str, Column]  # those that the table has


class BadCell(ValueError):
    """A value that cannot be read. It costs its row."""


def parsed(column: str, text: str, parse: Callable[[str], Value]) -> Value:
    """`parse` raises ValueError with the words for what it expects."""
    try:
        return parse(text)
    except ValueError as expected:
        raise BadCell(f"{column} is {quoted(text) if text else 'empty'}, but must be {expected}") from None


class FeedRow(NamedTuple):
    table: "FeedTable"
    number: int  # as a text editor counts, so the header is row 1
    cells: list[str]  # with an empty one at the end, for the columns that the table lacks
    positions: dict[str, int]

    def text(self, column: str) -> str:
        return self.cells[self.positions[column]].strip()

    def value(self, column: str, parse: Callable[[str], Value]) -> Value:
        return parsed(column, self.text(column), parse)

    def optional(self, column: str, parse: Callable[[str], Value]) -> Value | None:
        """A value that the row can do without. None if it is empty, or if it is bad and reported."""
        try:
            return self.value(column, parse) if self.text(column) else None
        except BadCell as bad:
            self.skip(f"{bad} (row kept)")
            return None

    def skip(self, cause: object) -> Fault:
        self.table.skip([self.number], str(cause))
        return self.table.name, str(cause)


class _Body(NamedTuple):
    """What follows the header."""

    names: list[str]
    delimiter: str
    blocks: Iterator[str]  # of whole lines
    first_row: int


class _Lines:
    """The lines of a table, which can be read again from the second line of a record that went wrong."""

    def __init__(self, lines: Iterator[str]) -> None:
        self.taken: list[str] = []  # for the current record
        self._lines = lines
        self._again: list[str] = []  # the last first

    def __iter__(self) -> Iterator[str]:
        while line := self._again.pop() if self._again else next(self._lines, ""):
            self.taken.append(line)
            if len(self.taken) > _LONGEST_VALUE_LINES:
                raise csv.Error
            yield line

    def put_back(self) -> None:
        self._again += self.taken[:0:-1]
        self.taken.clear()


class FeedTable(NamedTuple):
    archive: Archive
    name: str
    skipped: SkippedRows

    @property
    def exists(self) -> bool:
        return self.name in self.archive.members

    def fault(self, row: int, cause: str) -> InputError:
        return InputError(f"{self.archive.name}: {self.name}, row {row}: {cause}.")

    def skip(self, rows: Iterable[int], cause: str, lost: bool = False) -> None:
        """`lost` says that each is a call of a train that runs."""
        for row in rows:
            self.skipped.add((self.name, cause), row, lost)
            if self.skipped.count > MOST_SKIPPED_ROWS:
                raise self.fault(
                    row, f"{cause}; that passes the limit of {MOST_SKIPPED_ROWS:,} unusable rows"
                )

    def rows(self, required: Sequence[str], optional: Sequence[str] = ()) -> Iterator[FeedRow]:
        extra = self.name in EXTRA_TABLES
        try:
            with self._opened(() if extra else required) as body:
                positions = {
                    n: body.names.index(n) if n in body.names else -1 for n in (*required, *optional)
                }
                missing = [name for name in required if name not in body.names]
                for number, cells in self._records(body):
                    if missing:
                        self.skip([number], f"the column {missing[0]} is missing")
                    else:
                        yield FeedRow(self, number, cells, positions)
        except InputError as error:
            # Half of the transfers would mislead, and so would a zip that is damaged.
            if not extra or self.name == "transfers.txt" or isinstance(error, DamagedTableError):
                raise
            self.skip([1], str(error).removeprefix(f"{self.archive.name}: ").rstrip("."))

    def batches(
        self, required: Sequence[str], optional: Sequence[str], progress: Progress | None
    ) -> Iterator[RowBlock]:
        """The rows in blocks, for a table too long to take row by row."""
        with self._opened(required, progress) as body:
            wanted = {name: body.names.index(name) for name in (*required, *optional) if name in body.names}
            row = body.first_row
            for block in filter(None, body.blocks):
                if not (cut := plain_columns(block, body.delimiter, len(body.names), list(wanted.values()))):
                    rest = body._replace(blocks=chain([block], body.blocks), first_row=row)
                    yield from self._batches_by_csv(rest, wanted)
                    return
                rows = np.arange(row, row + len(cut[0].picks), dtype=np.int32)
                yield RowBlock(rows, dict(zip(wanted, cut, strict=True)))
                row += len(rows)

    def _batches_by_csv(self, body: _Body, wanted: dict[str, int]) -> Iterator[RowBlock]:
        records = self._records(body)
        while some := list(islice(records, _BATCH_ROWS)):
            rows, cells = zip(*some, strict=True)
            texts, picks = list(zip(*cells, strict=False)), np.arange(len(rows))
            yield RowBlock(
                np.array(rows, np.int32), {n: Column(texts[at], picks) for n, at in wanted.items()}
            )

    def _records(self, body: _Body) -> Iterator[tuple[int, list[str]]]:
        lines = _Lines(chain.from_iterable(map(io.StringIO, body.blocks)))
        row, width, taken = body.first_row, len(body.names), lines.taken
        while True:
            try:
                for cells in csv.reader(lines, delimiter=body.delimiter, skipinitialspace=True):
                    # A value may run over several lines, but not swallow whole rows.
                    if len(taken) > 1 and any(
                        "\n" in c and c.count(body.delimiter) >= width - 1 for c in cells
                    ):
                        raise csv.Error
                    if any(cells) and (len(cells) > 1 or cells[0].strip(" \t\x1a")):
                        yield row, cells + [""] * max(1, width + 1 - len(cells))
                    row += len(taken)
                    taken.clear()
                return
            except csv.Error:
                cause = "a quotation mark is never closed, or a value is too long"
                self.skip([row], cause, lost=self.name == "stop_times.txt")
                lines.put_back()
                row += 1

    @contextmanager
    def _opened(self, required: Sequence[str], progress: Progress | None = None) -> Iterator[_Body]:
        if not self.exists:
            yield self._nothing("missing")
            return
        with self.archive.reading(self.name) as stream:
            blocks = self._blocks(stream, progress)
            block = next(blocks, "")
            header, _, rest = block.lstrip().partition("\n")
            row = block.count("\n", 0, len(block) - len(rest))
            if len(header) > LONGEST_ROW:
                raise self._too_long(row)
            delimiter = next((mark for mark in ",;\t" if mark in header), ",")
            names = [
                name.strip('"\ufeff \t').lower() for name in next(csv.reader([header], delimiter=delimiter))
            ]
            if names and (missing := [name for name in required if name not in names]):
                raise self.fault(row, f"the column {missing[0]} is missing")
            yield _Body(names, delimiter, chain([rest], blocks), row + 1) if names else self._nothing("empty")

    def _nothing(self, state: str) -> _Body:
        if self.name in NEEDED_TABLES:
            raise InputError(f"{self.archive.name}: {self.name} is {state}.")
        return _Body([], ",", iter(()), 1)

    def _blocks(self, stream: IO[bytes], progress: Progress | None) -> Iterator[str]:
        sample = stream.read(_ENCODING_SAMPLE) + stream.readline(LONGEST_ROW)
        stream.seek(0)
        plain = sample.removeprefix(codecs.BOM_UTF8).isascii() and b"\0" not in sample
        name = f"{self.archive.name}: {self.name}"
        encoding = Encoding("utf-8-sig") if plain else detect_encoding(io.BytesIO(sample), name)
        errors = "surrogateescape" if encoding.errors == "strict" else encoding.errors
        with io.TextIOWrapper(stream, encoding.codec, errors) as text:
            row = 1
            try:
                while block := text.read(_BLOCK):
                    first, row = row, row + block.count("\n")
                    if len(end := text.readline(LONGEST_ROW)) == LONGEST_ROW:
                        raise self._too_long(row)
                    row += 1
                    block += end if (end or block).endswith("\n") else f"{end}\n"
                    yield (
                        block if block.isascii() else self._without_stray_bytes(block, first, encoding.codec)
                    )
                    if progress:
                        progress(stream.tell(), self.archive.members[self.name].size)
            except UnicodeDecodeError as error:
                row += error.object.count(b"\n", 0, error.start)
                raise self.fault(row, f"this is not {error.encoding} text; save the file as UTF-8") from None

    def _without_stray_bytes(self, block: str, first_row: int, codec: str) -> str:
        if not _STRAY_BYTE.search(block):
            return block
        rows = (row for row, line in enumerate(block.split("\n"), first_row) if _STRAY_BYTE.search(line))
        self.skip(rows, f"this is not {codec.removesuffix('-sig')} text, so a letter is lost (row kept)")
        return _STRAY_BYTE.sub("\ufffd", block)

    def _too_long(self, row: int) -> InputError:
        return self.fault(row, f"the row is too long: the limit is {LONGEST_ROW:,} characters")
