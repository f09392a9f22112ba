"""A network as one file: NumPy arrays and a JSON index, in a zip whose checksums show any damage."""

import json
from dataclasses import fields
from datetime import date
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from planner.formats.atomic import replacing
from planner.model.errors import InputError
from planner.network.calendar import Calendar, Service
from planner.network.gtfs.archive import DAMAGE
from planner.network.holidays import Holidays
from planner.network.model import (
    Headway,
    Landmark,
    Line,
    Network,
    Pattern,
    Platform,
    Station,
    Train,
    Transfer,
    Way,
)

FORMAT = 1
SUFFIX = ".npz"

_ARRAYS = ("platforms", "boards", "alights", "arrivals", "departures", "services")
_RECORDS = {"stations": Station, "platforms": Platform, "lines": Line, "landmarks": Landmark}


def write_network(network: Network, path: Path) -> None:
    """For a network without derived walks: they depend on the radius that it is loaded with."""
    arrays: dict[str, Any] = {
        name: np.concatenate([getattr(pattern, name).ravel() for pattern in network.patterns])
        for name in _ARRAYS
    }
    index = json.dumps(_index(network), separators=(",", ":")).encode()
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
    calendar, holidays = network.calendar, network.calendar.holidays
    records = {
        name: [[getattr(record, field.name) for field in fields(kind)] for record in getattr(network, name)]
        for name, kind in _RECORDS.items()
    }
    return records | {
        "format": FORMAT,
        "name": network.name,
        "timezone": network.timezone,
        "credit": network.credit,
        "skipped_rows": network.skipped_rows,
        "patterns": [[p.line, len(p.platforms), p.trip_ids, p.towards, p.headways] for p in network.patterns],
        "transfers": [[*rule[:3], rule.way.value, *rule[4:]] for rule in network.transfers],
        "services": [_service_row(service) for service in calendar.services],
        "sources": calendar.source_names,
        "holidays": holidays
        and [holidays.region, {str(day): name for day, name in holidays.at_hand.items()}],
    }


def _service_row(service: Service) -> list[Any]:
    span = str(service.first), str(service.last)
    exceptions = (sorted(map(str, days)) for days in (service.added, service.removed))
    return [service.id, *span, sorted(service.weekdays), *exceptions, service.source, service.trains]


def _network(index: dict[str, Any], arrays: dict[str, NDArray[Any]]) -> Network:
    records: dict[str, Any] = {
        name: tuple(kind(*(tuple(v) if isinstance(v, list) else v for v in row)) for row in index[name])
        for name, kind in _RECORDS.items()
    }
    holidays = None
    if index["holidays"]:
        region, days = index["holidays"]
        holidays = Holidays(region, {date.fromisoformat(day): name for day, name in days.items()})
    return Network(
        name=index["name"],
        timezone=index["timezone"],
        patterns=tuple(_next_pattern(row, arrays) for row in index["patterns"]),
        calendar=Calendar(tuple(map(_service, index["services"])), tuple(index["sources"]), holidays),
        transfers=tuple(
            Transfer(origin, target, seconds, Way(way), metres, estimated, Train(*arriving), Train(*leaving))
            for origin, target, seconds, way, metres, estimated, arriving, leaving in index["transfers"]
        ),
        credit=index["credit"],
        skipped_rows=index["skipped_rows"],
        **records,
    )


def _next_pattern(row: list[Any], arrays: dict[str, NDArray[Any]]) -> Pattern:
    """Takes its share from the front of each array."""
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
    service_id, first, last, weekdays, added, removed, source, trains = row
    return Service(
        service_id,
        date.fromisoformat(first),
        date.fromisoformat(last),
        frozenset(weekdays),
        frozenset(map(date.fromisoformat, added)),
        frozenset(map(date.fromisoformat, removed)),
        source,
        trains,
    )
