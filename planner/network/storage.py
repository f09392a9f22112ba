"""A network as one file: NumPy arrays and a JSON index, in a zip whose checksums show any damage.

A record is the list of its fields. New fields go at the end, so that older files take their defaults.
"""

import json
from dataclasses import fields, is_dataclass, replace
from datetime import date
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from planner.formats.atomic import replacing
from planner.model import InputError
from planner.network import model
from planner.network.calendar import Calendar, Service
from planner.network.gtfs.archive import DAMAGE
from planner.network.holidays import Holidays
from planner.network.model import Headway, Network, Pattern, Train, Transfer, TransferKind, TripDetails
from planner.network.tariffs import FareClass, FareRule, Pass, Tariff
from planner.phrases import Phrase, say

FORMAT = 2
SUFFIX = ".npz"

_ARRAYS = ("platforms", "boards", "alights", "arrivals", "departures", "services")
_RECORDS = ("stations", "platforms", "lines", "landmarks", "transfers", "tariffs")
_SCALARS = ("name", "timezone", "credit", "skipped_rows")


def write_network(network: Network, path: Path) -> None:
    """Stores a network without its derived walks, which depend on the radius."""
    arrays: dict[str, Any] = {
        name: np.concatenate([getattr(pattern, name).ravel() for pattern in network.patterns])
        for name in _ARRAYS
    }
    index = json.dumps(_index(network), separators=(",", ":"), default=_plain).encode()
    with replacing(path, make_folder=True) as target:
        np.savez(target, allow_pickle=False, index=np.frombuffer(index, np.uint8), **arrays)


def read_network(path: Path) -> Network:
    try:
        with path.open("rb") as source, np.lib.npyio.NpzFile(source, allow_pickle=False) as stored:
            # Checked first, because NumPy would act on a damaged header before it reached the checksum.
            if stored.zip is None or stored.zip.testzip() is not None:
                raise ValueError
            index = json.loads(stored["index"].tobytes())
            if index["format"] <= FORMAT:
                arrays = {name: stored[name] for name in _ARRAYS}
                return _network(index, arrays) if index["format"] > 1 else _format_1(index, arrays, path.stem)
    except PermissionError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None
    except (*DAMAGE, LookupError, TypeError, RuntimeError):
        raise InputError(f"{path} is damaged. Import the network again.") from None
    raise InputError(f"{path} was stored by a newer Railbee. Upgrade Railbee, or import the network again.")


def _index(network: Network) -> dict[str, Any]:
    details: dict[TripDetails, int] = {}
    patterns = [
        [
            p.line,
            len(p.platforms),
            p.trip_ids,
            p.towards,
            p.headways,
            p.numbers,
            [details.setdefault(each, len(details)) for each in p.details],
        ]
        for p in network.patterns
    ]
    return {name: getattr(network, name) for name in (*_RECORDS, *_SCALARS)} | {
        "format": FORMAT,
        "patterns": patterns,
        "details": list(details),
        "services": network.calendar.services,
        "sources": network.calendar.source_names,
        "holidays": network.calendar.holidays,
        "notes": [[note.key, note.values] for note in network.notes if isinstance(note, Phrase)],
    }


def _plain(value: Any) -> Any:
    """A value in JSON's types."""
    if isinstance(value, Holidays):
        return [value.region, {str(day): name for day, name in value.stored.items()}]
    if is_dataclass(value):
        return [getattr(value, field.name) for field in fields(value)]
    if isinstance(value, frozenset):
        return sorted(value)
    return value.value if isinstance(value, TransferKind) else str(value)


def _format_1(index: dict[str, Any], arrays: dict[str, NDArray[Any]], name: str) -> Network:
    """Its lines end with a count that is no longer kept, and its patterns have no numbers or details."""
    index["lines"] = [row[:6] for row in index["lines"]]
    index["patterns"] = [[*row, [], []] for row in index["patterns"]]
    network = _network(index | {"details": [], "tariffs": [], "notes": []}, arrays)
    return replace(network, notes=(say("network.older_import", name=name),))


def _network(index: dict[str, Any], arrays: dict[str, NDArray[Any]]) -> Network:
    region, days = index["holidays"] or ("", {})
    holidays = Holidays(region, {date.fromisoformat(d): name for d, name in days.items()}) if region else None
    details = [TripDetails(*_frozen(row)) for row in index["details"]]
    return Network(
        stations=tuple(map(_station, index["stations"])),
        platforms=tuple(model.Platform(*row) for row in index["platforms"]),
        lines=tuple(model.Line(*_frozen(row)) for row in index["lines"]),
        landmarks=tuple(model.Landmark(*_frozen(row)) for row in index["landmarks"]),
        patterns=tuple(_next_pattern(row, arrays, details) for row in index["patterns"]),
        calendar=Calendar(tuple(map(_service, index["services"])), tuple(index["sources"]), holidays),
        transfers=tuple(map(_transfer, index["transfers"])),
        tariffs=tuple(map(_tariff, index["tariffs"])),
        notes=tuple(say(key, **values) for key, values in index["notes"]),
        **{name: index[name] for name in _SCALARS},
    )


def _frozen(row: list[Any]) -> list[Any]:
    return [tuple(value) if isinstance(value, list) else value for value in row]


def _station(row: list[Any]) -> model.Station:
    station = model.Station(*_frozen(row))
    entrances = tuple(map(model.Entrance._make, station.entrances))
    return replace(station, entrances=entrances) if entrances else station


def _transfer(row: list[Any]) -> Transfer:
    row[3], row[6], row[7] = TransferKind(row[3]), Train(*row[6]), Train(*row[7])
    return Transfer(*row)


def _tariff(row: list[Any]) -> Tariff:
    tariff = Tariff(*_frozen(row))
    classes = map(FareClass._make, tariff.classes)
    return tariff._replace(
        classes=tuple(each._replace(rules=tuple(map(FareRule._make, each.rules))) for each in classes),
        tables={kind: tuple(rows) for kind, rows in tariff.tables.items()},
        passes=tuple(map(Pass._make, tariff.passes)),
    )


def _next_pattern(row: list[Any], arrays: dict[str, NDArray[Any]], details: list[TripDetails]) -> Pattern:
    """The next pattern, cut from the front of each array."""
    line, calls, trip_ids, towards, headways, numbers, picks = row

    def take(name: str, count: int) -> NDArray[Any]:
        share, arrays[name] = arrays[name][:count], arrays[name][count:]
        return share

    return Pattern(
        line=line,
        platforms=take("platforms", calls),
        boards=take("boards", calls),
        alights=take("alights", calls),
        arrivals=take("arrivals", len(trip_ids) * calls).reshape(-1, calls),
        departures=take("departures", len(trip_ids) * calls).reshape(-1, calls),
        trip_ids=tuple(trip_ids),
        towards=tuple(towards),
        services=take("services", len(trip_ids)),
        headways=tuple(Headway(*headway) for headway in headways),
        numbers=tuple(numbers),
        details=tuple(details[pick] for pick in picks),
    )


def _service(row: list[Any]) -> Service:
    service_id, first, last, weekdays, added, removed, *rest = row
    day = date.fromisoformat
    added, removed = (frozenset(map(day, days)) for days in (added, removed))
    return Service(service_id, day(first), day(last), frozenset(weekdays), added, removed, *rest)
