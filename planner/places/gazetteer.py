"""The gazetteer: from what a rider types to the stations, places and lines of a network."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from planner.model import Question, Unclear
from planner.network.geometry import metres_between
from planner.network.model import Network
from planner.normalise import conventions, keys_of, plain_key, trimmed, trimmings, words_of
from planner.phrases import say
from planner.places import taxi
from planner.places.coordinates import Position, position_in
from planner.places.directory import Directory, mapped_places
from planner.places.kinds import AREA, STREET
from planner.places.line_names import LineNames
from planner.places.matching import Candidate
from planner.places.name_index import NameEntry, NameIndex, Rank, first_of_each
from planner.places.place import NamedPlace
from planner.places.ranking import PlaceSearch, contenders
from planner.places.storage import street_file
from planner.places.streets.graph import Point, straight_metres
from planner.places.vocabulary import vocabulary
from planner.wording import excerpt

MOST_CHOICES = 12
_LONGEST_HINT = 24  # letters of lines, after a shared name
_SHORTEST_BEGINNING = 5  # letters that are completed to a name
_MOST_SUGGESTIONS = 5
_MOST_PLACES = 6  # offered in a question
_MOVED = 100  # metres that a place may move on a newer map, and still be known by its reference
_CODE_LIKE = re.compile(r"[A-Z]{3,4}|[A-Z]{2,3}\d{1,3}")  # a stop's id that riders may know: "LAX"
_ID = re.compile(r"\s*id\s*:\s*(.*?)\s*", re.IGNORECASE | re.DOTALL)
_BRACKETS = re.compile(r"\([^()]*\)")
_BETWEEN_PARTS = re.compile(r"\s*[-–/(),・]\s*")


class Match(NamedTuple):
    station: int  # for a place, its usual or nearest one
    label: str | None = None  # the name of the place
    onward: bool = False  # a bus or taxi is still needed from the station
    corrected: bool = False  # the text was not quite a name, so the rider must be shown the reading
    place: NamedPlace | None = None  # None: the station itself

    @classmethod
    def of(cls, entry: NameEntry, slips: int = 0) -> "Match":
        return cls(
            entry.station, entry.label, entry.onward, slips > 0 or entry.rank == Rank.PART, entry.place
        )


class Gazetteer:
    """Every name of a network's places. An exact name goes before a correction, and a doubt is a question.

    Stations and curated places are in `index`. The map's places are read only for a name that is not there.
    """

    def __init__(self, network: Network) -> None:
        self.network = network
        self.line_names = LineNames(network.lines)
        self.index = NameIndex()
        self.curated = [(mark, NamedPlace.of(mark)) for mark in network.landmarks]
        self._references = self._tell_apart()
        for name, entry in self._names():
            self.index.add(name, entry)
        self._ids: dict[str, list[int]] = {}
        for at, station in enumerate(network.stations):
            for stop_id in {*station.other_ids, *(network.platforms[p].id for p in station.platforms)}:
                self._ids.setdefault(stop_id, []).append(at)
        self._ids |= {station.id: [at] for at, station in enumerate(network.stations)}

    @property
    def places(self) -> Directory:
        """The named places of the map."""
        return mapped_places(street_file(self.network))

    def resolve(self, text: str, near: Sequence[Point] = ()) -> Match:
        """What a name, a code, id:STOP_ID or a position stands for. `near` is the rest of the trip."""
        if (position := position_in(text)) and not self._is_indexed(text):
            return self._match_at(position, text)
        entries, slips = self._look_up(text)
        if (entries and not slips) or _ID.fullmatch(text):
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

    def _only(self, text: str, entries: list[NameEntry], slips: int) -> Match:
        if len(entries) != 1:
            raise Unclear([self.question(text, entries)])
        return Match.of(entries[0], slips)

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

    def _match_at(self, position: Position, text: str) -> Match:
        (lat, lon), name = position
        if abs(lat) > 90 or abs(lon) > 180 or self.nearest(lat, lon)[1] > taxi.FURTHEST_PLACE:
            raise Unclear([self._doubt_about(position, text)])
        point = round(lat, 6), round(lon, 6)
        namesakes = self.places.named(name) if name else []
        known = min(namesakes, key=lambda place: straight_metres(place.point, point), default=None)
        if known and straight_metres(known.point, point) <= _MOVED:
            return self.match_of(replace(known, name=name, lat=point[0], lon=point[1]))
        return self.match_of(NamedPlace.at(point, name))

    def _doubt_about(self, position: Position, text: str) -> Question:
        (lat, lon), name = position
        shown = NamedPlace.at((lat, lon)).name
        if abs(lon) <= 90 and abs(lat) <= 180 and self.nearest(lon, lat)[1] <= taxi.FURTHEST_PLACE:
            return Question(
                say("names.swapped", position=shown), (NamedPlace.at((lon, lat), name).reference,), text
            )
        if abs(lat) > 90 or abs(lon) > 180:
            return Question(say("names.off_the_globe", position=shown), about=text)
        station, metres = self.nearest(lat, lon)
        values = {
            "km": f"{metres / 1000:,.0f}",
            "station": self.reference(station),
            "most": taxi.FURTHEST_PLACE // 1000,
        }
        return Question(say("names.far_away", position=shown, **values), about=text)

    def with_id(self, stop_id: str) -> list[NameEntry]:
        """The stations with that id, which merged feeds may share."""
        stations = self._ids.get(stop_id if stop_id in self._ids else stop_id.upper(), [])
        return [NameEntry(Rank.NAME, at) for at in stations]

    def question(self, text: str, entries: Sequence[NameEntry] = ()) -> Question:
        """What to ask about a name that fits those entries, or none."""
        if not entries and (by_id := _ID.fullmatch(text)):
            return Question(say("names.unknown_id", id=excerpt(by_id[1])), about=text)
        words = self._forms(text)[-1]
        fitting = entries or self.fitting(text)
        if len(fitting) > 1:
            key = "names.ambiguous"
            own_names = [entry for entry in fitting if entry.rank == Rank.NAME]
            fitting = own_names if len(own_names) > 1 else fitting
        else:
            fitting = fitting or self._suggestions(words)
            key = "names.unknown_but_like" if fitting else "names.unknown"
        choices = tuple(entry.label or self.reference(entry.station) for entry in fitting[:MOST_CHOICES])
        return Question(say(key, name=excerpt(text)), choices, about=text)

    def fitting(self, text: str) -> list[NameEntry]:
        """The names that the text is a part of."""
        words = self._forms(text)[-1]
        return self.index.containing(words) if len(plain_key(words)) > 1 else []

    def completions(self, text: str) -> list[NameEntry]:
        """The one place whose name the text begins and no other holds: "Kelana", but not "Ipoh"."""
        words, fitting = self._forms(text)[-1], self.fitting(text)
        only = len({entry.station for entry in fitting}) == 1 and not fitting[0].label
        long_enough = len(plain_key(words)) >= _SHORTEST_BEGINNING
        return fitting[:1] if only and long_enough and self.index.begins(words) else []

    def line_references(self, lines: Sequence[int], typed: str) -> list[str]:
        """Names that `line_or_station` takes for those lines, even where a station is called the same."""
        for names in ([self.network.lines[line].name for line in lines], [typed]):
            names = [f"{name} line" if self._is_indexed(name) else name for name in dict.fromkeys(names)]
            if {line for name in names for line in self.lines(name)} == set(lines):
                break
        return names

    def _is_indexed(self, text: str) -> bool:
        return bool(_ID.fullmatch(text)) or any(map(self.index.exact, self._forms(text)))

    def lines(self, text: str) -> tuple[int, ...]:
        """The lines that the text names; none if it names none."""
        return self.line_names.find(words_of(text))

    def line_or_station(self, text: str) -> tuple[int, ...] | Match:
        """The lines or the station of a name: "Ampang" is the station, "Ampang line" the line."""
        return (not self._is_indexed(text) and self.lines(text)) or self._only(text, *self._look_up(text))

    def reference(self, station: int) -> str:
        """A name of this station alone: its own, with its lines where others share it."""
        return self._references[station]

    def search(self, query: str) -> list[int]:
        """The stations that the query may mean, the likeliest first. An empty one lists them all."""
        if by_id := _ID.fullmatch(query):
            return [entry.station for entry in self.with_id(by_id[1])]
        if not query.strip():
            return sorted(range(len(self._references)), key=lambda s: self._references[s].casefold())
        forms = self._forms(query)
        if not forms[0]:
            return []
        entries = [entry for words in forms for entry in self.index.exact(words)]
        entries += self.index.search(forms[-1])
        entries = [entry for entry in entries if not (entry.place and entry.place.out_of_reach)]
        stations = [entry.station for entry in entries] or self._stations_on(self.lines(query))
        stations = stations or [e.station for e in self._look_up(query)[0] or self._suggestions(forms[-1])]
        return list(dict.fromkeys(stations))

    def nearest(self, lat: float, lon: float) -> tuple[int, float]:
        """The closest station that a train calls at, and the metres to it."""
        served, points = self._served
        metres = metres_between((lat, lon), points)
        return served[int(metres.argmin())], float(metres.min())

    @cached_property
    def _served(self) -> tuple[Sequence[int], np.ndarray]:
        stations, lines_at = self.network.stations, self.network.lines_at
        served = [at for at, s in enumerate(stations) if s.located and lines_at[at]] or range(len(stations))
        return served, np.array([(stations[at].lat, stations[at].lon) for at in served])

    def _forms(self, text: str) -> list[list[str]]:
        return trimmings(words_of(text), conventions().mode_words)

    def _look_up(self, text: str) -> tuple[list[NameEntry], int]:
        if by_id := _ID.fullmatch(text):
            return self.with_id(by_id[1]), 0
        forms = self._forms(text)
        for words in forms:
            if entries := self.index.exact(words):
                return entries, 0
        # "Serdang Raya" is a part of two names, which makes it no slip for a third.
        if forms[-1] and not self.index.containing(forms[-1]):
            for words in forms:
                entries, slips = self.index.near(words)
                if entries:
                    return entries, slips
        return [], 0

    def _suggestions(self, words: list[str]) -> list[NameEntry]:
        if not words:
            return []
        entries = self.index.alike(words)
        for word in words[: self.index.longest]:
            sharing = self.index.containing([word]) if len(word) > 3 else []
            entries += self.index.exact([word]) + (sharing if len(sharing) <= 3 else [])
        return first_of_each(entries)[:_MOST_SUGGESTIONS]

    def _stations_on(self, lines: Sequence[int]) -> list[int]:
        patterns = (pattern for pattern in self.network.patterns if pattern.line in lines)
        longest_first = sorted(patterns, key=lambda pattern: -len(pattern.platforms))
        return [self.network.platforms[at].station for pattern in longest_first for at in pattern.platforms]

    def _names(self) -> Iterator[tuple[str, NameEntry]]:
        for at, station in enumerate(self.network.stations):
            codes = station.codes or filter(_CODE_LIKE.fullmatch, {station.id, *station.other_ids})
            yield from ((name, NameEntry(Rank.NAME, at)) for name in {station.name, self._references[at]})
            yield from ((alias, NameEntry(Rank.ALIAS, at)) for alias in station.aliases)
            yield from ((code, NameEntry(Rank.CODE, at)) for code in codes)
            yield from ((part, NameEntry(Rank.PART, at)) for part in _parts(station.name))
        for landmark, place in self.curated:
            entry = NameEntry(Rank.LANDMARK, landmark.station, landmark.name, landmark.onward, place)
            yield landmark.name, entry
            for alias in landmark.aliases:  # "Pavilion" could be another Pavilion, so its reading is shown
                is_short = " " not in alias and landmark.name.startswith(f"{alias} ")
                yield alias, entry._replace(rank=Rank.PART) if is_short else entry

    def _tell_apart(self) -> list[str]:
        stations = self.network.stations
        references = [station.name for station in stations]
        if not (shared := _shared(references)):
            return references
        for at in shared:
            lines = dict.fromkeys(self.line_names.brief(line) for line in self.network.lines_at[at])
            hint = "/".join(list(lines)[:4])
            references[at] += f" ({hint if 0 < len(hint) <= _LONGEST_HINT else stations[at].id})"
        for at in _shared(references):
            references[at] = f"{stations[at].name} ({stations[at].id})"
        for at in _shared(references):
            references[at] = f"id:{stations[at].id}"
        return references


_gazetteer = lru_cache(maxsize=8)(Gazetteer)


def gazetteer(network: Network) -> Gazetteer:
    return _gazetteer(network.base)


def _shared(names: list[str]) -> list[int]:
    """The positions of the names that do not pick out one station."""
    keys = [keys_of(words_of(name))[-1] for name in names]
    counts = Counter(keys)
    return [at for at, key in enumerate(keys) if counts[key] > 1 or not key]


def _parts(name: str) -> list[str]:
    """What a long name is called for short: either half, or all but its brackets or "Street"."""
    whole = words_of(name)
    halves = [whole if half == name else words_of(half) for half in _BETWEEN_PARTS.split(name)]
    halves += [words_of(_BRACKETS.sub(" ", name))] if "(" in name else []
    parts = halves + [trimmed(half, conventions().optional_endings) for half in halves]
    return [" ".join(part) for part in parts if part != whole and any(map(str.isalpha, part))]
