"""Tells the formats apart by what is in the file, not by its name."""

import re
import tempfile
from pathlib import Path

from planner.formats.sheets import LARGEST_TABLE, Line
from planner.formats.tables import read_grid
from planner.formats.text import at, decode, open_bytes, tidy
from planner.solvers.tsp.instances.grid import read_matrix
from planner.solvers.tsp.instances.instance import Instance
from planner.solvers.tsp.instances.orienteering import is_orienteering, read_orienteering
from planner.solvers.tsp.instances.tsplib import is_tsplib, read_tsplib
from planner.solvers.tsp.instances.windows import read_windows

_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def read_instance(path: Path) -> Instance:
    with open_bytes(path, LARGEST_TABLE) as source:
        data = source.read()
    is_workbook = data.startswith(_WORKBOOKS)
    text = "" if is_workbook else decode(data, str(path))
    tidied = enumerate(map(tidy, text.split("\n")), 1)
    lines = [(number, line) for number, line in tidied if line and not line.startswith(("#", "```"))]
    with at(str(path)):
        if is_tsplib(text):
            return read_tsplib(lines)
        if is_orienteering(lines):
            return read_orienteering(lines)
        if lines and re.fullmatch(r"0*[1-9]\d*", lines[0][1]):
            return read_windows(lines)
        if lines and not re.search(r"[,;|\t]", text):
            return read_matrix([(number, line.split()) for number, line in lines])
    rows = list(read_grid(path)) if path.is_file() else _piped_rows(data)
    with at(str(path)):
        return read_matrix(_padded(rows) if is_workbook else rows)


def _piped_rows(data: bytes) -> list[Line]:
    """A pipe can be read only once."""
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder) / "matrix"
        copy.write_bytes(data)
        return list(read_grid(copy))


def _padded(rows: list[Line]) -> list[Line]:
    """A sheet does not store the empty cells at a row's end. In a text file, a short row has lost a cell."""
    width = max((len(cells) for _, cells in rows), default=0)
    return [(number, cells + [""] * (width - len(cells))) for number, cells in rows]
