"""One table of a feed, read a block at a time so that memory stays flat."""

import codecs
import csv
import io
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import chain, islice
from typing import IO, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from planner.formats.encoding import Encoding, detect_encoding
from planner.formats.text import quoted
from planner.model import InputError
from planner.network.gtfs.archive import NEEDED_TABLES, Archive
from planner.network.gtfs.columns import Column, plain_columns

Value = TypeVar("Value")
Progress = Callable[[int, int], None]  # so much done, of so much

LONGEST_ROW = 100_000
MOST_SKIPPED_ROWS = 1_000_000
_BLOCK = 1 << 20
_ENCODING_SAMPLE = 1 << 18
_BATCH_ROWS = 500  # few enough that the rows die young, and the garbage collector has little to do


class RowBlock(NamedTuple):
    rows: NDArray[np.int32]
    columns: dict[str, Column]  # those that the table has


class FeedRow(NamedTuple):
    table: "FeedTable"
    number: int  # as a text editor counts, so the header is row 1
    cells: list[str]  # with an empty one at the end, for the columns that the table lacks
    positions: dict[str, int]

    def text(self, column: str) -> str:
        return self.cells[self.positions[column]].strip()

    def value(self, column: str, parse: Callable[[str], Value]) -> Value:
        return self.table.value(self.number, column, self.text(column), parse)

    def skip(self, cause: str) -> None:
        self.table.skip([self.number], cause)


class SkippedRows(dict[tuple[str, str], list[int]]):
    """The rows, by table and cause."""

    count = 0


class _Body(NamedTuple):
    """What follows the header."""

    names: list[str]
    delimiter: str
    blocks: Iterator[str]  # of whole lines
    first_row: int


class FeedTable(NamedTuple):
    archive: Archive
    name: str
    skipped: SkippedRows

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
        """The parsed cell. `parse` raises ValueError with what it expects."""
        try:
            return parse(text)
        except ValueError as expected:
            found = quoted(text) if text else "empty"
            raise self.fault(row, f"{column} is {found}, but must be {expected}") from None

    def rows(self, required: Sequence[str], optional: Sequence[str] = ()) -> Iterator[FeedRow]:
        with self._opened(required) as body:
            positions = {n: body.names.index(n) if n in body.names else -1 for n in (*required, *optional)}
            for number, cells in self._records(body):
                yield FeedRow(self, number, cells, positions)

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
        lines = chain.from_iterable(map(io.StringIO, body.blocks))
        reader = csv.reader(lines, delimiter=body.delimiter, skipinitialspace=True)
        row, width = body.first_row, len(body.names)
        try:
            for cells in reader:
                following = body.first_row + reader.line_num
                # A value may run over several lines, but not swallow whole rows.
                if following > row + 1 and any(
                    "\n" in cell and cell.count(body.delimiter) >= width - 1 for cell in cells
                ):
                    raise csv.Error
                if any(cells) and (len(cells) > 1 or cells[0].strip(" \t\x1a")):
                    yield row, cells + [""] * max(1, width + 1 - len(cells))
                row = following
        except csv.Error:
            raise self.fault(row, "a quotation mark is never closed, or a value is too long") from None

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
        with io.TextIOWrapper(stream, *encoding) as text:
            row = 1
            try:
                while block := text.read(_BLOCK):
                    row += block.count("\n")
                    if len(end := text.readline(LONGEST_ROW)) == LONGEST_ROW:
                        raise self._too_long(row)
                    row += 1
                    yield block + (end if (end or block).endswith("\n") else f"{end}\n")
                    if progress:
                        progress(stream.tell(), self.archive.members[self.name].size)
            except UnicodeDecodeError as error:
                row += error.object.count(b"\n", 0, error.start)
                raise self.fault(row, f"this is not {error.encoding} text; save the file as UTF-8") from None

    def _too_long(self, row: int) -> InputError:
        return self.fault(row, f"the row is too long: the limit is {LONGEST_ROW:,} characters")
