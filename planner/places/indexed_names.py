"""The names that a network itself knows: of its stations, lines and curated places."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from planner.model import Question, Unclear
from planner.network.geometry import metres_between
from planner.network.model import Network
from planner.normalise import conventions, keys_of, plain_key, trimmed, trimmings, words_of
from planner.phrases import say
from planner.places.line_names import LineNames
from planner.places.name_index import NameEntry, NameIndex, Rank, first_of_each
from planner.places.place import NamedPlace
from planner.wording import excerpt

MOST_CHOICES = 12
_LONGEST_HINT = 24  # letters of lines, after a shared name
_SHORTEST_BEGINNING = 5  # letters that are completed to a name
_MOST_SUGGESTIONS = 5
_CODE_LIKE = re.compile(r"[A-Z]{3,4}|[A-Z]{2,3}\d{1,3}")  # a stop's id that riders may know: "LAX"
BY_ID = re.compile(r"\s*id\s*:\s*(.*?)\s*", re.IGNORECASE | re.DOTALL)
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


class IndexedNames:
    """An exact name goes before a correction, and a doubt is a question."""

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

    def _only(self, text: str, entries: list[NameEntry], slips: int) -> Match:
        if len(entries) != 1:
            raise Unclear([self.question(text, entries)])
        return Match.of(entries[0], slips)

    def with_id(self, stop_id: str) -> list[NameEntry]:
        """The stations with that id, which merged feeds may share."""
        stations = self._ids.get(stop_id if stop_id in self._ids else stop_id.upper(), [])
        return [NameEntry(Rank.NAME, at) for at in stations]

    def question(self, text: str, entries: Sequence[NameEntry] = ()) -> Question:
        """What to ask about a name that fits those entries, or none."""
        if not entries and (by_id := BY_ID.fullmatch(text)):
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
        return bool(BY_ID.fullmatch(text)) or any(map(self.index.exact, self._forms(text)))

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
        if by_id := BY_ID.fullmatch(query):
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
        if by_id := BY_ID.fullmatch(text):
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
