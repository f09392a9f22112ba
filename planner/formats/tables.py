"""The one reader of tables: CSV in any dialect and encoding, or xlsx. Rows stream, so memory stays flat."""

import logging
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from planner.formats.dates import DateOrder, date_order, parse_date
from planner.formats.keys import fold_key, nearest_key
from planner.formats.sheets import Line, Sheet, open_sheets
from planner.formats.text import quoted
from planner.formats.values import split_moment
from planner.model import InputError

MOST_ROWS_ABOVE_HEADER = 50

_log = logging.getLogger("railbee.files")


@dataclass(frozen=True)
class Row:
    number: int  # as a spreadsheet shows it
    cells: dict[str, str]  # every column that was asked for; "" where it is empty or absent
    fault: str | None = None  # why the cells cannot be trusted; only with `keep_faulty`


class _Needs(NamedTuple):
    required: Sequence[str]
    stand_ins: Mapping[str, str]

    def missing(self, columns: Collection[str]) -> list[str]:
        met = {*columns, *map(self.stand_ins.get, columns)}
        return [key for key in self.required if key not in met]


class _Header(NamedTuple):
    sheet: Sheet
    number: int
    titles: list[str]
    columns: dict[str, int]


def read_grid(path: Path | str) -> Iterator[Line]:
    """Every row that is not empty, with its number. Of a workbook, the sheet that starts the fullest."""
    with open_sheets(path) as sheets:
        if sheets and sheets[0].title is not None:
            sheets.sort(key=lambda sheet: -sum(sum(map(bool, row)) for _, row in islice(sheet.lines(), 10)))
        for sheet in sheets[:1]:
            yield from sheet.lines()


def read_table(
    path: Path | str,
    required: Sequence[str],
    optional: Sequence[str] = (),
    *,
    aliases: Mapping[str, str] | None = None,
    moments: Sequence[str] = (),
    keep_faulty: bool = False,
    stand_ins: Mapping[str, str] | None = None,
) -> Iterator[Row]:
    """The rows below the header.

    Dates in the column "date", and before a time in the columns of `moments`, come in ISO form wherever
    those columns settle whether the day or the month comes first. `stand_ins` gives the columns that do
    in place of a required one.
    """
    known = [*required, *optional]
    spellings = {fold_key(name): key for name, key in ({k: k for k in known} | dict(aliases or {})).items()}
    with open_sheets(path) as sheets:
        header = _find_header(sheets, _Needs(required, stand_ins or {}), spellings, str(path))
        _check_titles(header, known, spellings, f"{path}, row {header.number}")
        dated = [key for key in ("date", *moments) if key in header.columns]
        settle = _date_settler(header, dated)
        for number, cells in _below(header):
            fault = _overflow(cells, header)
            if fault and not keep_faulty:
                raise InputError(f"{path}, row {number}: {fault}")
            named = dict.fromkeys(known, "")
            named |= {key: cells[at] for key, at in header.columns.items() if at < len(cells)}
            named |= {key: settle(named[key], key == "date") for key in dated if named[key]}
            if fault or any(named.values()):
                yield Row(number, named, fault)


def _find_header(sheets: list[Sheet], needs: _Needs, spellings: dict[str, str], name: str) -> _Header:
    candidates = [header for sheet in sheets if (header := _likeliest_header(sheet, needs, spellings))]
    complete = [header for header in candidates if not needs.missing(header.columns)]
    if len(complete) > 1 and complete[0].sheet.title is not None:
        others = ", ".join(quoted(header.sheet.title) for header in complete[1:])
        _log.warning("%s: only the sheet %s was read, not %s.", name, quoted(complete[0].sheet.title), others)
    if complete:
        return complete[0]
    needed = f"It needs a header row with the columns {', '.join(needs.required)}."
    if not candidates:
        next(sheets[0].lines(), None) if sheets else None  # raises what kept it from being read
        raise InputError(f"{name} is empty. {needed}")
    best = max(candidates, key=lambda header: (len(header.columns), len(header.titles)))
    missing = needs.missing(best.columns)
    _refuse_slips(best, missing, spellings, f"{name}, row {best.number}")
    raise InputError(f'{name} has no column "{missing[0]}". {needed}')


def _likeliest_header(sheet: Sheet, needs: _Needs, spellings: dict[str, str]) -> _Header | None:
    best = None
    with suppress(InputError):  # under the wrong separator, quotes need not pair up
        for number, titles in islice(sheet.lines(), MOST_ROWS_ABOVE_HEADER + 1):
            keys = [spellings.get(fold_key(title[:100])) if title else None for title in titles]
            header = _Header(sheet, number, titles, {key: i for i, key in enumerate(keys) if key})
            if not needs.missing(header.columns):
                return header
            if best is None or len(header.columns) > len(best.columns):
                best = header
    return best


def _check_titles(header: _Header, known: list[str], spellings: dict[str, str], where: str) -> None:
    keys = [spellings.get(fold_key(title)) for title in header.titles]
    for key in header.columns:
        if keys.count(key) > 1:
            raise InputError(f'{where}: there are two columns for "{key}".')
    _refuse_slips(header, [key for key in known if key not in header.columns], spellings, where)
    unread = [quoted(title) for title, key in zip(header.titles, keys, strict=True) if title and not key]
    if unread:
        _log.warning("%s: columns that are not read: %s.", where, ", ".join(unread[:20]))


def _refuse_slips(header: _Header, absent: list[str], spellings: dict[str, str], where: str) -> None:
    for title in header.titles:
        if title and fold_key(title) not in spellings and (near := nearest_key(title, absent)):
            raise InputError(f'{where}: unknown column {quoted(title)}. Did you mean "{near}"?')


def _below(header: _Header) -> Iterator[Line]:
    """The rows below the header, without the repeats of it that joined files have."""
    return (line for line in header.sheet.lines() if line[0] > header.number and line[1] != header.titles)


def _overflow(cells: list[str], header: _Header) -> str | None:
    """The fault of a text row with too many cells, which a separator inside a value has shifted."""
    if header.sheet.title is None and any(cells[len(header.titles) :]):
        return "there are more cells than columns. Put quotes around a value that holds a separator."
    return None


def _date_settler(header: _Header, dated: list[str]) -> Callable[[str, bool], str]:
    @cache
    def order_of_columns() -> DateOrder | None:
        columns = [header.columns[key] for key in dated]
        texts = {cells[column] for _, cells in _below(header) for column in columns if column < len(cells)}
        return date_order({(split_moment(text) or (text,))[0] for text in texts})

    def iso(text: str) -> str | None:
        with suppress(InputError):
            return parse_date(text).isoformat()
        order = order_of_columns()
        with suppress(InputError):
            return parse_date(text, order).isoformat()
        return None

    @lru_cache(maxsize=1024)
    def settle(text: str, is_date: bool) -> str:
        if is_date and (day := iso(text)):
            return day
        if (parts := split_moment(text)) and (day := iso(parts[0])):
            return f"{day} {parts[1]}"
        return text  # whoever parses it reports it, with its row

    return settle
