"""Orienteering with time windows, in the format of Righini and Salani, and of Montemanni and Gambardella.

After two header lines, a row is a node's number, x, y, stay and score, some unused fields, and the earliest
and latest start of its visit.
"""

import re

import numpy as np

from planner.model import InputError
from planner.solvers.tsp.instances.instance import Floats, Instance, check_windows, read_numbers

MOST_NODES = 2_000
LARGEST_VALUE = 100_000  # so that times in hundredths, and all scores together, fit the solvers' numbers

Lines = list[tuple[int, str]]

_FEWEST_FIELDS = 7
_NUMBERS = re.compile(r"[-+−]?[\d.][-+−\d.,eE ]*")


def is_orienteering(lines: Lines) -> bool:
    """Whether it begins with lines of four and two numbers, and then a longer row, as no matrix does."""
    counts = [len(line.split()) for _, line in _table(lines)[:3]]
    return len(counts) == 3 and counts[:2] == [4, 2] and counts[2] >= _FEWEST_FIELDS


def read_orienteering(lines: Lines) -> Instance:
    header, _, *body = _table(lines)
    stops = read_numbers([header])[2]
    if not 0 < len(body) <= MOST_NODES:
        raise InputError(f"An orienteering file has at most {MOST_NODES} nodes, and this has {len(body)}.")
    if stops != len(body) - 1:
        raise InputError(
            f"line {header[0]} calls for node 0 and {stops:g} more, but {len(body)} rows follow."
        )
    rows = _rows(body)
    if not np.array_equal(rows[:, 0], np.arange(len(rows))):
        raise InputError(f"The rows must number their nodes from 0 to {len(rows) - 1}, each once.")
    points, stays, scores, windows = rows[:, 1:3], rows[:, 3], rows[:, 4], check_windows(rows[:, 5:])
    for node in np.flatnonzero((stays < 0) | (scores < 0)):
        raise InputError(f"The stay and the score of node {node} may not be negative.")
    if abs(rows).max() > LARGEST_VALUE or scores.sum() > LARGEST_VALUE:
        raise InputError(f"A number, or the sum of the scores, is too large: the limit is {LARGEST_VALUE:,}.")
    # The published scores depend on this rounding.
    scale = 10 if (points == points.round()).all() else 100
    distances = np.floor(np.linalg.norm(points[:, None] - points, axis=2) * scale + 1e-9) / scale
    return Instance(distances, windows, stays=stays, scores=scores)


def _table(lines: Lines) -> Lines:
    """The lines from the first that is all numbers, with spaces for a spreadsheet's separators."""
    text = "\n".join(line for _, line in lines[:20])
    separator = r"[;|]" if re.search(r"[;|]", text) else "," if re.search(r",[^ \n]*,|, ", text) else " "
    spaced = [(number, re.sub(separator, " ", line.replace('"', "")).strip()) for number, line in lines]
    first = next((index for index, (_, line) in enumerate(spaced) if _NUMBERS.fullmatch(line)), 0)
    return [(number, line) for number, line in spaced[first:] if line]


def _rows(lines: Lines) -> Floats:
    """[node, column]: the fields that are used, in the order of the nodes' numbers."""
    rows = [read_numbers([line]) for line in lines]
    # The seventh field counts the unused ones after it. Where a file keeps to that, it shows a lost field.
    counted = [len(row) > _FEWEST_FIELDS and len(row) == 9 + row[6] for row in rows]
    strict = 2 * sum(counted[1:]) > len(rows) - 1
    for index, ((number, _), row) in enumerate(zip(lines, rows, strict=True)):
        if len(row) < _FEWEST_FIELDS or (strict and index and not counted[index]):
            raise InputError(f"line {number}: the row has lost a field, or has one too many.")
    return np.array(sorted([*row[:5], *row[-2:]] for row in rows))
