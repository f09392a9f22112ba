"""What a map says, in the rider's language and in letters that can be drawn."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from planner.model.itinerary import Itinerary, Ride
from planner.phrases import say, translate
from planner.views.fonts import Fonts
from planner.views.itinerary import summary, title
from planner.views.map.margins import CHANGE, END, START, WALK, LegendEntry
from planner.views.map.sheet import FAINT, Words
from planner.views.map.tour import Ground, Mark
from planner.views.text import printable
from planner.views.times import ESTIMATE, TimeFormat

MOST_WITH_TIMES = 20  # stops; with more, a second line for each would hide the tour
MOST_IN_TITLE = 4
MOST_IN_ENTRY = 6  # lines of one colour in the legend


def texts_of(itinerary: Itinerary, ground: Ground) -> Iterator[str]:
    """All that comes from a feed or a rider, and so may be in any script."""
    for mark in ground.marks:
        yield from (mark.station.name, mark.label or "")
    yield from (track.leg.line for track in ground.tracks if isinstance(track.leg, Ride))
    yield from (skipped.station for skipped in itinerary.skipped)


@dataclass(frozen=True)
class Lettering:
    itinerary: Itinerary
    ground: Ground
    language: str
    fonts: Fonts | None  # None: the picture's viewer has fonts of its own

    def said(self, key: str, **values: object) -> str:
        return translate(say(f"map.{key}", **values), self.language)

    def first_written(self, *choices: str | None) -> str:
        """The first that the fonts can draw, or nothing."""
        if self.fonts is None:
            return next((printable(text) for text in choices if text), "")
        return next((self.fonts.written(text) for text in choices if text and self.fonts.can_write(text)), "")

    def titles(self) -> list[Words]:
        """The fullest first."""
        plan = self.itinerary
        named = [title(plan, most) for most in (MOST_IN_TITLE, 1)] if plan.legs else []
        texts = [*(self.first_written(translate(text, self.language)) for text in named), self.said("title")]
        return [Words(text, 15, bold=True) for text in texts if text]

    def subtitles(self) -> list[Words]:
        plan = self.itinerary
        lines = [Words(self.first_written(translate(summary(plan), self.language)), 11, colour=FAINT)]
        if plan.skipped:
            names = self.first_written(", ".join(skipped.station for skipped in plan.skipped))
            lines.append(Words(self.said("left_out", stops=names or len(plan.skipped)), 11, colour="#b3261e"))
        return lines

    def label(self, mark: Mark) -> tuple[Words, ...]:
        station = self.first_written(mark.station.name, *mark.station.codes)
        if mark.role == "change":
            return (Words(station, 8.5, colour=FAINT),) if station else ()
        name = self.first_written(mark.label) or station
        details = [station] if station and name.casefold() != station.casefold() else []
        if self.itinerary.legs and (len(self.itinerary.visits) <= MOST_WITH_TIMES or not name):
            time = TimeFormat(self.itinerary).inline(mark.start, self.itinerary.depart.date())
            details.append(translate(time, self.language))
        lines = Words(name, 11, bold=True), Words(" · ".join(details), 9, colour=FAINT)
        return tuple(words for words in lines if words.text)

    def legend(self) -> list[LegendEntry]:
        roles, tracks = {mark.role for mark in self.ground.marks}, self.ground.tracks
        entries = list(self._lines())
        walks = any(not isinstance(t.leg, Ride) and t.stations[0] != t.stations[-1] for t in tracks)
        symbols = {WALK: ("walk", walks), CHANGE: ("change", "change" in roles)}
        symbols |= {START: ("start", True), END: ("end", "end" in roles)}
        entries += [LegendEntry(symbol, self.said(key)) for symbol, (key, shown) in symbols.items() if shown]
        return entries

    def _lines(self) -> Iterator[LegendEntry]:
        """Lines that look alike share an entry."""
        alike: defaultdict[tuple[str, bool], set[str]] = defaultdict(set)
        for track in self.ground.tracks:
            if isinstance(leg := track.leg, Ride):
                name = self.first_written(leg.line, *(track.line.aliases if track.line else ()), leg.line_id)
                alike[track.colour, track.main_line].add(name)
        for (colour, main_line), names in alike.items():
            text = ", ".join(sorted(names)) if len(names) <= MOST_IN_ENTRY else self.said("trains")
            yield LegendEntry(colour, text, main_line)

    def small_print(self, credit: str) -> list[str]:
        stops = [mark for mark in self.ground.marks if mark.role != "change"]
        shown = [*self.subtitles(), *(words for mark in stops for words in self.label(mark))]
        estimates = any(ESTIMATE in words.text for words in shown)
        remarks = [self.said("straight"), *[translate(say("itinerary.estimate"), self.language)] * estimates]
        lines = [" ".join(remarks), self.first_written(credit)]
        if self.fonts and not all(map(self.fonts.can_write, texts_of(self.itinerary, self.ground))):
            lines.insert(0, self.said("no_font"))
        return lines
