"""The gazetteer: from what a rider types to the stations, places and lines of a network."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property, lru_cache

from planner.model import Question, Unclear
from planner.network.model import Network
from planner.normalise import conventions, trimmings
from planner.phrases import say
from planner.places.coordinates import position_in
from planner.places.directory import Directory, mapped_places
from planner.places.indexed_names import BY_ID, MOST_CHOICES, IndexedNames, Match
from planner.places.kinds import AREA, STREET
from planner.places.matching import Candidate
from planner.places.name_index import Rank
from planner.places.place import NamedPlace
from planner.places.positions import place_at
from planner.places.ranking import PlaceSearch, contenders
from planner.places.storage import street_file
from planner.places.streets.graph import Point
from planner.places.vocabulary import vocabulary
from planner.wording import excerpt

__all__ = ["MOST_CHOICES", "Gazetteer", "Match", "gazetteer"]

_MOST_PLACES = 6  # offered in a question


class Gazetteer(IndexedNames):
    """A network's own names, and after them its map's, which is read only for a name that they lack."""

    @property
    def places(self) -> Directory:
        """The named places of the map."""
        return mapped_places(street_file(self.network))

    def resolve(self, text: str, near: Sequence[Point] = ()) -> Match:
        """What a name, a code, id:STOP_ID or a position stands for. `near` is the rest of the trip."""
        if (position := position_in(text)) and not self._is_indexed(text):
            return self.match_of(place_at(position, text, self))
        entries, slips = self._look_up(text)
        if (entries and not slips) or BY_ID.fullmatch(text):
            return self._only(text, entries, slips)
        found = self.place_search.ranked(text, near)
        best = contenders(found)
        if entries and not (best and best[0].whole):
            return self._only(text, entries, slips)
        # A part of some stations' names may well mean one of them, but not a sponsor's name in an alias.
        stations = [entry.rank for entry in self.fitting(text) if entry.place is None]
        if stations and not (stations == [Rank.ALIAS] and len(best) == 1 and best[0].whole):
            raise Unclear([self._with_places(self.question(text), [each for each in best if each.whole])])
        if len(best) == 1:
            return self.match_of(best[0].place)._replace(corrected=True)
        asked = (
            Question(say("names.ambiguous", name=excerpt(text)), about=text) if best else self.question(text)
        )
        raise Unclear([self._with_places(asked, best or found)])

    def match_of(self, place: NamedPlace) -> Match:
        for mark, curated in self.curated if place.curated else ():
            if curated == place:
                return Match(mark.station, place.name, mark.onward, place=place)
        label = None if place.name == place.reference else place.name
        return Match(self.nearest(*place.point)[0], label, place=place)

    def reference_of(self, match: Match) -> str:
        """Text that resolves to that station or place alone."""
        return match.place.reference if match.place else self.reference(match.station)

    def position_of(self, match: Match) -> Point:
        found = match.place or self.network.stations[match.station]
        return found.lat, found.lon

    def describe(self, match: Match) -> str:
        """What was chosen, told from its namesakes: "Yut Kee (restaurant near Dang Wangi)"."""
        station = self.network.stations[match.station].name
        if match.place is None or match.place.curated:
            return match.label or station
        kind = say(f"names.kind_{match.place.kind}")
        return say("names.described", name=match.place.name, kind=kind, station=station)

    def sight_at(self, station: int) -> NamedPlace | None:
        """The sight that a station is named for, and that a visit to it means."""
        return next(
            (place for mark, place in self.curated if mark.is_station and mark.station == station), None
        )

    @cached_property
    def place_search(self) -> PlaceSearch:
        curated = Directory.of([(place, (mark.name, *mark.aliases)) for mark, place in self.curated if place])
        stations, lines_at = self.network.stations, self.network.lines_at
        hub = stations[max(self._served[0], key=lambda at: len(lines_at[at]))]
        return PlaceSearch(curated, lambda: self.places, self._locality, (hub.lat, hub.lon))

    def _locality(self, words: list[str]) -> list[Point]:
        """Where the station, curated place, neighbourhood or street of just that name is."""
        entries = next(filter(None, map(self.index.exact, trimmings(words, conventions().mode_words))), [])
        kinds = (AREA,) if entries else (AREA, STREET, "mall")  # a town spreads far beyond its station
        mapped = [place.point for place in self.places.exact(words) if place.kind in kinds]
        if not (entries or mapped or vocabulary().everyday.issuperset(words)):
            longer = (
                place for word in vocabulary().area_words for place in self.places.exact([word, *words])
            )
            mapped = [place.point for place in longer if place.kind == AREA]
        return [*(self.position_of(Match.of(entry)) for entry in entries), *mapped]

    def _with_places(self, question: Question, found: Sequence[Candidate]) -> Question:
        if not found:
            return question
        text = (
            question.text
            if question.choices or found[0].sure
            else say("names.unknown_but_like", name=excerpt(question.about))
        )
        by_station: dict[tuple[str, int], NamedPlace] = {}  # one branch for each station is choice enough
        for each in found[: 3 * _MOST_PLACES]:
            by_station.setdefault(
                (each.place.name.casefold(), self.nearest(*each.place.point)[0]), each.place
            )
        offered = list(by_station.values()) if len(by_station) > 1 else [each.place for each in found]
        places = list(map(self._choice, offered[:_MOST_PLACES]))
        own = question.choices[: MOST_CHOICES - len(places)]
        first, second = (own, places) if self.fitting(question.about) else (places, own)
        return replace(question, text=text, choices=tuple(dict.fromkeys((*first, *second))))

    def _choice(self, place: NamedPlace) -> str:
        """The place as a question offers it: by its station where that tells it from the others."""
        if place.curated:
            return place.name
        text = f"{place.name} near {self.reference(self.nearest(*place.point)[0])}"
        best = contenders(self.place_search.ranked(text))
        return text if [each.place for each in best] == [place] else place.reference


_gazetteer = lru_cache(maxsize=8)(Gazetteer)


def gazetteer(network: Network) -> Gazetteer:
    return _gazetteer(network.base)
