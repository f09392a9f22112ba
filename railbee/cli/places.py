"""railbee places"""

from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option

from planner.model import InputError, Unclear
from planner.model.request import DEFAULT_STAY
from planner.model.resolved import STATION
from planner.network.loading import network_names, streets_path
from planner.network.model import Network
from planner.places.coordinates import position_in
from planner.places.gazetteer import Gazetteer, Match, gazetteer
from planner.places.storage import StreetFile, street_file
from planner.wording import excerpt, length
from railbee.cli import options as shared
from railbee.cli.console import Status, print_json, print_table, print_text, progress

LEAST_RENEWED = 0.5  # share of the streets in use that a newer extract must have
MOST_LISTED = 20  # of the places that a query finds

Query = Annotated[
    list[str] | None,
    Argument(
        metavar="[QUERY]", help="A name or a part of one, or coordinates. Default: the best known places."
    ),
]
Renew = Annotated[
    Path | None,
    Option("--renew", metavar="FILE", help="Renew the network's streets and places from this .osm.pbf."),
]


def command(
    query: Query = None,
    renew: Renew = None,
    as_json: shared.Json = False,
    network: shared.NetworkName = shared.DEFAULT_NETWORK,
    walk_radius: shared.WalkRadius = shared.DEFAULT_WALK_RADIUS,
) -> int:
    """Find places, with their kind, position, usual stay and opening hours."""
    rails, _ = shared.open_network(network, walk_radius)
    if renew is not None:
        if query:
            raise InputError("Give a query or --renew, not both.")
        return _renew(rails, renew, as_json)
    names, sought = gazetteer(rails), " ".join(query or ()).strip()
    places = [_described(match, names) for match in _found(names, sought)]
    file = street_file(names.network)
    if not places:
        hint = "" if file else " This network has no map: import it with --osm."
        raise InputError(
            f"No place matches “{excerpt(sought)}”.{hint}" if sought else f"There are no places.{hint}"
        )
    if as_json:
        print_json({"places": places, "credit": file and file.credit})
    else:
        _print_columns(places)
        print_text(f"Stays and hours are unchecked. {file.credit if file else ''}".strip())
    return Status.DONE


def _found(names: Gazetteer, query: str) -> list[Match]:
    """What a plan would take for the query, and then the other places that it may mean."""
    if not query:
        places = [place for _, place in names.curated if place] or names.places.all()
        return [names.match_of(place) for place in sorted(places, key=lambda place: place.name.casefold())]
    try:
        first = [names.resolve(query)._replace(corrected=False)]
    except Unclear:
        if position_in(query):
            raise
        first = []
    curated = [Match.of(entry)._replace(corrected=False) for entry in names.fitting(query) if entry.place]
    others = [names.match_of(each.place) for each in names.place_search.ranked(query)[:MOST_LISTED]]
    return list(dict.fromkeys([*first, *others, *curated]))[:MOST_LISTED]


def _described(match: Match, names: Gazetteer) -> dict[str, Any]:
    station, (lat, lon) = names.network.stations[match.station], names.position_of(match)
    place = match.place
    sight = place or names.sight_at(match.station)
    return {
        "name": place.name if place else station.name,
        "kind": place.kind if place else STATION,
        "lat": lat,
        "lon": lon,
        "reference": names.reference_of(match),
        "station": station.name,
        "stay_s": int((sight.stay if sight else DEFAULT_STAY).total_seconds()),
        "hours": sight and sight.hours,
        "hours_source": sight and sight.hours_source,
        "curated": bool(place and place.curated),
        "checked": bool(place and place.checked),
        "names": dict(zip(("ms", "zh"), place.names if place else (), strict=False)),
        "out_of_reach": place and place.out_of_reach,
    }


def _print_columns(places: list[dict[str, Any]]) -> None:
    def row(place: dict[str, Any]) -> list[str]:
        named = [place["name"], place["kind"], f"{place['lat']:.4f}, {place['lon']:.4f}"]
        if place["out_of_reach"]:
            return [*named, "out of reach", "", ""]
        hours = (place["hours"] or "") + " (usual)" * (place["hours_source"] == "kind")
        return [*named, place["station"], length(place["stay_s"]), hours]

    print_table(["Place", "Kind", "Position", "Station", "Stay", "Hours"], map(row, places))


def _renew(network: Network, path: Path, as_json: bool) -> int:
    from planner.places.osm.importing import read_extract

    if network.name not in network_names():
        raise InputError("A feed has nowhere to keep streets: import it, with --osm.")
    with progress(f"Reading {path.name}") as advance:
        extract = read_extract(path, network, advance)
    if (old := _readable(network)) and extract.nodes < LEAST_RENEWED * old.nodes:
        raise InputError(
            f"{path} has only {extract.nodes / old.nodes:.0%} of the streets in use, which are kept."
        )
    extract.write(target := streets_path(network.name))
    if as_json:
        print_json(extract.document())
    else:
        print_text("\n".join([*extract.lines(), f"Stored in {target}"]))
    return Status.DONE


def _readable(network: Network) -> StreetFile | None:
    """The streets in use, unless they are damaged, which is a reason to renew them."""
    try:
        return street_file(network)
    except InputError:
        return None
