"""TSPLIB's TSP and ATSP files, with distances as Reinelt's TSPLIB 95 defines them."""

import re
from collections.abc import Callable

import numpy as np

from planner.formats.text import quoted
from planner.model import InputError
from planner.solvers.tsp.instances.instance import LARGEST_COST, Floats, Instance, read_count, read_numbers

# The listed optima depend on these very digits.
PI = 3.141592
EARTH_RADIUS_KM = 6378.388

Lines = list[tuple[int, str]]

_KEYWORD = re.compile(r"([A-Za-z_]+_SECTION|EOF)\b\s*:?\s*(.*)|([A-Za-z][\w ]*?)\s*:\s*(.*)", re.IGNORECASE)
_READ_SECTIONS = {"NODE_COORD_SECTION", "EDGE_WEIGHT_SECTION", "DISPLAY_DATA_SECTION", "TOUR_SECTION"}
# A triangle by columns is the other triangle by rows.
_TRIANGLES = {
    "UPPER_ROW": (np.triu_indices, 1),
    "LOWER_COL": (np.triu_indices, 1),
    "UPPER_DIAG_ROW": (np.triu_indices, 0),
    "LOWER_DIAG_COL": (np.triu_indices, 0),
    "LOWER_ROW": (np.tril_indices, -1),
    "UPPER_COL": (np.tril_indices, -1),
    "LOWER_DIAG_ROW": (np.tril_indices, 0),
    "UPPER_DIAG_COL": (np.tril_indices, 0),
}


def _euclidean(origin: Floats, targets: Floats) -> Floats:
    return np.asarray(np.sqrt(((targets - origin) ** 2).sum(axis=1)))


def _nearest(values: Floats) -> Floats:
    return np.floor(values + 0.5)


def _geographical(origin: Floats, targets: Floats) -> Floats:
    """Coordinates are written as degrees.minutes."""
    (north, east), (norths, easts) = (
        (PI * (np.trunc(written) + 5 * (written - np.trunc(written)) / 3) / 180).T
        for written in (origin, targets)
    )
    q1, q2, q3 = np.cos(east - easts), np.cos(north - norths), np.cos(north + norths)
    cosines = np.clip(0.5 * ((1 + q1) * q2 - (1 - q1) * q3), -1, 1)
    return np.asarray(np.floor(EARTH_RADIUS_KM * np.arccos(cosines) + 1))


_PLANE_OR_SPACE: dict[str, Callable[[Floats, Floats], Floats]] = {
    "EUC": lambda origin, targets: _nearest(_euclidean(origin, targets)),
    "MAN": lambda origin, targets: _nearest(abs(targets - origin).sum(axis=1)),
    "MAX": lambda origin, targets: _nearest(abs(targets - origin).max(axis=1)),
    "CEIL": lambda origin, targets: np.ceil(_euclidean(origin, targets)),
}
_DISTANCES = {f"{name}_{axes}D": rule for name, rule in _PLANE_OR_SPACE.items() for axes in (2, 3)} | {
    "ATT": lambda origin, targets: np.ceil(np.sqrt(((targets - origin) ** 2).sum(axis=1) / 10)),
    "GEO": _geographical,
}


def is_tsplib(text: str) -> bool:
    return bool(re.search(r"(?im)^\s*(DIMENSION\s*:|EDGE_WEIGHT_|NODE_COORD_SECTION)", text[:20_000]))


def read_tsplib(lines: Lines) -> Instance:
    header, sections = _parts(lines)
    kind = header.get("TYPE", "TSP")
    if kind not in ("TSP", "ATSP"):
        raise InputError(f"TYPE {quoted(kind)} cannot be solved: only TSP and ATSP can.")
    if unread := sorted(set(sections) - _READ_SECTIONS):
        raise InputError(f"{unread[0]} is not supported.")
    needed = "EDGE_WEIGHT_SECTION" if header.get("EDGE_WEIGHT_TYPE") == "EXPLICIT" else "NODE_COORD_SECTION"
    for key in ("DIMENSION", "EDGE_WEIGHT_TYPE", needed):
        if key not in header and key not in sections:
            raise InputError(f"{key} is missing.")
    nodes, numbers = read_count(header["DIMENSION"]), read_numbers(sections[needed])
    if needed == "EDGE_WEIGHT_SECTION":
        return Instance(_explicit(numbers, nodes, header.get("EDGE_WEIGHT_FORMAT", "FULL_MATRIX")))
    return Instance(_computed(numbers, nodes, header["EDGE_WEIGHT_TYPE"]))


def _parts(lines: Lines) -> tuple[dict[str, str], dict[str, Lines]]:
    header: dict[str, str] = {}
    sections: dict[str, Lines] = {}
    section: Lines = []
    for number, line in lines:
        found = _KEYWORD.fullmatch(line)
        if not found:
            section.append((number, line))
        elif found[3]:
            header[found[3].upper()] = (found[4].upper().split() or [""])[0]
        elif found[1].upper() == "EOF":
            break
        else:
            section = sections.setdefault(found[1].upper(), [])
            section.append((number, found[2]))
    return header, sections


def _explicit(numbers: Floats, nodes: int, form: str) -> Floats:
    if form == "FULL_MATRIX":
        _check_count("EDGE_WEIGHT_SECTION", numbers, nodes * nodes)
        return numbers.reshape(nodes, nodes)
    if form not in _TRIANGLES:
        raise InputError(
            f"EDGE_WEIGHT_FORMAT {quoted(form)} is unknown: use FULL_MATRIX, {', '.join(_TRIANGLES)}."
        )
    indices, diagonal = _TRIANGLES[form]
    rows, columns = indices(nodes, diagonal)
    _check_count("EDGE_WEIGHT_SECTION", numbers, len(rows))
    costs = np.zeros((nodes, nodes))
    costs[rows, columns] = costs[columns, rows] = numbers
    return costs


def _computed(numbers: Floats, nodes: int, kind: str) -> Floats:
    if kind not in _DISTANCES:
        raise InputError(
            f"EDGE_WEIGHT_TYPE {quoted(kind)} is not supported: use EXPLICIT, {', '.join(_DISTANCES)}."
        )
    _check_count("NODE_COORD_SECTION", numbers, nodes * (4 if kind.endswith("3D") else 3))
    rows = numbers.reshape(nodes, -1)
    rows = rows[rows[:, 0].argsort()]
    if rows[0, 0] not in (0, 1) or (np.diff(rows[:, 0]) != 1).any():
        raise InputError(f"NODE_COORD_SECTION must number its nodes from 1 to {nodes}, each once.")
    if abs(rows).max() > LARGEST_COST:
        raise InputError(f"A coordinate is too large: the limit is {LARGEST_COST:g}.")
    costs = np.empty((nodes, nodes))
    for node, origin in enumerate(rows[:, 1:]):
        costs[node] = _DISTANCES[kind](origin, rows[:, 1:])
    return costs


def _check_count(section: str, numbers: Floats, count: int) -> None:
    if len(numbers) != count:
        raise InputError(f"{section} has {len(numbers)} numbers, where DIMENSION calls for {count}.")
