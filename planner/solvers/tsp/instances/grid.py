"""A matrix in a CSV file or a workbook, with or without names along its top and its side."""

import math
import re
from itertools import dropwhile

import numpy as np

from planner.formats.sheets import Line
from planner.formats.text import at, quoted
from planner.formats.values import decimal_mark, parse_number
from planner.model import InputError
from planner.solvers.tsp.instances.instance import Floats, Instance, check_size

NO_EDGE = {"", "-", "–", "—", "inf", "infinity", "∞", "na", "n/a", "#n/a", "nan", "null", "none"}

_NUMBER_LIKE = re.compile(r"[-+−]?[\d.,' ]+(e[-+]?\d+)?", re.IGNORECASE)


def read_matrix(lines: list[Line]) -> Instance:
    rows = _without_margins(lines)
    top, side = _labelled(rows)
    header, body = rows[0][1] if top else [], rows[top:]
    nodes = check_size(len(body))
    names = [cells[0] for _, cells in body] if side else []
    costs = _costs([(number, cells[side:]) for number, cells in body])
    titles = [title for title in header[side if len(header) > nodes else 0 :] if title]
    if top and len(titles) != nodes:
        raise InputError(f"The matrix is not square: it has {nodes} rows and {len(titles)} named columns.")
    if top and side:
        costs = costs[:, _columns_of(names, titles)]
    upper, lower = (half[np.triu_indices(nodes, 1)] for half in (costs, costs.T))
    notes = []
    if np.isinf(upper).all() != np.isinf(lower).all():
        costs = np.minimum(costs, costs.T)
        notes.append("Only one half of the matrix is filled in: it is read as the same both ways.")
    elif nodes > 2 and upper.any() != lower.any():
        notes.append("Half of the matrix is all 0, read as free. Leave it empty to mirror the other half.")
    return Instance(costs, names=tuple(names or titles), notes=tuple(notes))


def _without_margins(rows: list[Line]) -> list[Line]:
    """Titles above the matrix, and empty columns to its left."""
    if not rows:
        raise InputError("There is no matrix in it.")
    widest = max(sum(map(bool, cells)) for _, cells in rows)
    rows = list(dropwhile(lambda row: _is_title(row[1], widest), rows)) or rows
    margin = min(next(index for index, cell in enumerate(cells) if cell) for _, cells in rows)
    margin = min(margin, max(0, max(len(cells) for _, cells in rows) - len(rows)))
    return [(number, cells[margin:]) for number, cells in rows]


def _is_title(cells: list[str], widest: int) -> bool:
    """A comma may have split it, but it is still too short to name every column."""
    filled = [cell for cell in cells if cell]
    return len(filled) < max(2, widest - 1) and _is_name(filled[0]) and all(map(_is_name, filled[1:2]))


def _is_name(cell: str) -> bool:
    return cell.casefold() not in NO_EDGE and not _NUMBER_LIKE.fullmatch(cell)


def _labelled(rows: list[Line]) -> tuple[bool, bool]:
    """Whether the first row, and the first column, name the nodes."""
    corner, *across = rows[0][1]
    down = [cells[0] for _, cells in rows[1:]]
    top, side = (2 * sum(map(_is_name, cells)) > len(cells) for cells in (across, down))
    if top or side:
        return top, side
    if len(rows) == len(across) + 2 and _counts_up([corner, *across]):
        return True, False
    if across[: len(down)] != down or not down or not (_is_name(corner) or corner == ""):
        return False, False
    # Numbers as names look like a symmetric matrix, but for the diagonal.
    if corner or any(cells[index : index + 1] not in ([], [""]) for index, (_, cells) in enumerate(rows)):
        return True, True
    if _counts_up(down):
        raise InputError('The first row may be node numbers or costs. Put "node" or 0 in the first cell.')
    return False, False


def _counts_up(cells: list[str]) -> bool:
    return any(cells == [str(first + count) for count in range(len(cells))] for first in (0, 1))


def _costs(rows: list[Line]) -> Floats:
    nodes = len(rows)
    mark = decimal_mark(cell for _, cells in rows for cell in cells)
    costs = np.full((nodes, nodes), math.inf)
    stepped = all(len(cells) in (row, row + 1) for row, (_, cells) in enumerate(rows))
    for row, (number, cells) in enumerate(rows):
        if any(cells[nodes:]) or (len(cells) < nodes and not stepped):
            raise InputError(
                f"The matrix is not square: it has {nodes} rows, and row {number} has {len(cells)} costs."
            )
        with at(f"row {number}"):
            for column, cell in enumerate(cells):
                if cell.isascii() and cell.isdigit():
                    costs[row, column] = float(cell)
                elif cell.casefold() not in NO_EDGE and (column, cell.casefold()) != (row, "x"):
                    costs[row, column] = parse_number(cell, mark)
    return costs


def _columns_of(names: list[str], titles: list[str]) -> list[int]:
    """For each row, the column of the same name."""
    wanted = [name.casefold() for name in names]
    if wanted == [title.casefold() for title in titles]:
        return list(range(len(names)))
    columns = {title.casefold(): column for column, title in enumerate(titles)}
    for name in names:
        if name.casefold() not in columns:
            raise InputError(f"The row {quoted(name)} has no column of that name to itself.")
        columns.pop(name.casefold())
    return [[title.casefold() for title in titles].index(name) for name in wanted]
