"""A place that is no station: curated, from the map, or a pair of coordinates."""

from dataclasses import dataclass
from datetime import timedelta

from planner.model.resolved import HoursSource
from planner.network.model import Landmark
from planner.phrases import say
from planner.places.kinds import POINT, kind_named
from planner.places.streets.graph import Point


@dataclass(frozen=True)
class NamedPlace:
    name: str
    kind: str
    lat: float
    lon: float
    own_hours: str | None = None
    own_stay: timedelta | None = None
    curated: bool = False
    checked: bool = False  # a person has confirmed its stay and hours
    names: tuple[str, ...] = ()  # in Malay and in Chinese
    note: str | None = None  # what a visitor must know, as a sentence
    walk: int | None = None  # metres to its usual station, over a link that the map lacks
    out_of_reach: str | None = None  # why no plan goes there, as a sentence

    @classmethod
    def at(cls, point: Point, name: str = "") -> "NamedPlace":
        return cls(name or _coordinates(point), POINT, *point)

    @classmethod
    def of(cls, mark: Landmark) -> "NamedPlace | None":
        """The place of a landmark, if it has a position."""
        if mark.lat is None or mark.lon is None:
            return None
        note = say(f"names.note_{mark.note}", place=mark.name) if mark.note else None
        return cls(
            *(mark.name, mark.kind, mark.lat, mark.lon, mark.hours),
            own_stay=None if mark.stay_min is None else timedelta(minutes=mark.stay_min),
            curated=True,
            checked=mark.checked,
            names=mark.names,
            walk=mark.walk_m,
            note=None if mark.out_of_reach else note,
            out_of_reach=note if mark.out_of_reach else None,
        )

    @property
    def point(self) -> Point:
        return self.lat, self.lon

    @property
    def reference(self) -> str:
        """Text that resolves to this place alone, whatever the rest of the trip, and on a newer map too."""
        where = _coordinates(self.point)
        return self.name if self.curated or self.name == where else f"{self.name} ({where})"

    @property
    def stay(self) -> timedelta:
        return kind_named(self.kind).stay if self.own_stay is None else self.own_stay

    @property
    def hours(self) -> str | None:
        """Its own opening hours, or else the usual ones of its kind. None: it is always open."""
        return None if self.own_hours == "24/7" else self.own_hours or kind_named(self.kind).hours

    @property
    def hours_source(self) -> HoursSource | None:
        return None if self.hours is None else "place" if self.own_hours else "kind"


def _coordinates(point: Point) -> str:
    """The point with four to six decimals."""
    return ", ".join(f"{degrees:.6f}".rstrip("0").ljust(len(f"{degrees:.4f}"), "0") for degrees in point)
