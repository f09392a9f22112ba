"""railbee stations"""

from typing import Annotated, Any

from typer import Argument

from planner.model import InputError
from planner.places.gazetteer import Gazetteer, gazetteer
from planner.wording import excerpt
from railbee.cli import options as shared
from railbee.cli.console import Status, print_json, print_table

MOST_LINES = 12  # in the table; a national feed has a line for each train

Query = Annotated[
    list[str] | None,
    Argument(metavar="[QUERY]", help="A name or a part of one, a code, a landmark or a line. Default: all."),
]


def command(
    query: Query = None,
    as_json: shared.Json = False,
    network: shared.NetworkName = shared.DEFAULT_NETWORK,
    walk_radius: shared.WalkRadius = shared.DEFAULT_WALK_RADIUS,
) -> int:
    """Find stations, with their lines, codes and landmarks."""
    rails, _ = shared.open_network(network, walk_radius)
    names, sought = gazetteer(rails), " ".join(query or ())
    stations = [_described(station, names) for station in names.search(sought)]
    if not stations:
        raise InputError(
            f"No station, landmark or line matches “{excerpt(sought)}”. Without a query, all are listed."
        )
    if as_json:
        print_json({"stations": stations})
    else:
        _print_columns(stations)
    return Status.DONE


def _described(at: int, names: Gazetteer) -> dict[str, Any]:
    network, station = names.network, names.network.stations[at]
    return {
        "station": station.name,
        "reference": names.reference(at),
        "id": station.id,
        "stop_ids": [network.platforms[platform].id for platform in station.platforms],
        "codes": station.codes,
        "lines": list(dict.fromkeys(network.lines[line].name for line in network.lines_at[at])),
        "landmarks": [{"name": m.name, "onward": m.onward} for m in network.landmarks if m.station == at],
        "lat": station.lat,
        "lon": station.lon,
    }


def _print_columns(stations: list[dict[str, Any]]) -> None:
    rows = [
        {
            "Station": station["reference"],
            "Id": station["id"],
            "Codes": " ".join(station["codes"]),
            "Lines": _some(station["lines"]),
            "Landmarks": ", ".join(m["name"] + " (bus or taxi)" * m["onward"] for m in station["landmarks"]),
        }
        for station in stations
    ]
    header = [title for title in rows[0] if any(row[title] for row in rows)]
    print_table(header, ([row[title] for title in header] for row in rows))


def _some(lines: list[str]) -> str:
    more = len(lines) - MOST_LINES
    return ", ".join(lines[:MOST_LINES]) + (f" and {more} more" if more > 0 else "")
