"""A network as one file: NumPy arrays and a JSON index, in a zip whose checksums show any damage."""

import json
from dataclasses import fields, is_dataclass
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
from planner.network.model import Headway, Network, Pattern, Train, Transfer, TransferKind

FORMAT = 1
SUFFIX = ".npz"

_ARRAYS = ("platforms", "boards", "alights", "arrivals", "departures", "services")
_RECORDS = {
    "stations": model.Station,
    "platforms": model.Platform,
    "lines": model.Line,
    "landmarks": model.Landmark,
}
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
                return _network(index, {name: stored[name] for name in _ARRAYS})
    except PermissionError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None
    except (*DAMAGE, LookupError, TypeError, RuntimeError):
        raise InputError(f"{path} is damaged. Import the network again.") from None
    raise InputError(f"{path} was stored by a newer Railbee. Upgrade Railbee, or import the network again.")


def _index(network: Network) -> dict[str, Any]:
    return {name: getattr(network, name) for name in (*_RECORDS, *_SCALARS, "transfers")} | {
        "format": FORMAT,
        "patterns": [[p.line, len(p.platforms), p.trip_ids, p.towards, p.headways] for p in network.patterns],
        "services": network.calendar.services,
        "sources": network.calendar.source_names,
        "holidays": network.calendar.holidays,
    }


def _plain(value: Any) -> Any:
    """A value in JSON's types. A record is a list of its fields."""
    if isinstance(value, Holidays):
        return [value.region, {str(day): name for day, name in value.stored.items()}]
    if is_dataclass(value):
        return [getattr(value, field.name) for field in fields(value)]
    return (
        sorted(value)
        if isinstance(value, frozenset)
        else value.value
        if isinstance(value, TransferKind)
        else str(value)
    )


def _network(index: dict[str, Any], arrays: dict[str, NDArray[Any]]) -> Network:
    records: dict[str, Any] = {
        name: tuple(kind(*(tuple(v) if isinstance(v, list) else v for v in row)) for row in index[name])
        for name, kind in _RECORDS.items()
    }
    region, days = index["holidays"] or ("", {})
    holidays = Holidays(region, {date.fromisoformat(d): name for d, name in days.items()}) if region else None
    return Network(
        patterns=tuple(_next_pattern(row, arrays) for row in index["patterns"]),
        calendar=Calendar(tuple(map(_service, index["services"])), tuple(index["sources"]), holidays),
        transfers=tuple(
            Transfer(
                origin,
                target,
                seconds,
                TransferKind(way),
                metres,
                estimated,
                Train(*arriving),
                Train(*leaving),
            )
            for origin, target, seconds, way, metres, estimated, arriving, leaving in index["transfers"]
        ),
        **{name: index[name] for name in _SCALARS},
        **records,
    )


def _next_pattern(row: list[Any], arrays: dict[str, NDArray[Any]]) -> Pattern:
    """The next pattern, cut from the front of each array."""
    line, calls, trip_ids, towards, headways = row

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
    )


def _service(row: list[Any]) -> Service:
    service_id, first, last, weekdays, added, removed, *rest = row
    day = date.fromisoformat
    added, removed = (frozenset(map(day, days)) for days in (added, removed))
    return Service(service_id, day(first), day(last), frozenset(weekdays), added, removed, *rest)
