"""What a map says, in the rider's language and in letters that can be drawn."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from planner.model import Itinerary, Ride, Walk
from planner.network.model import Station
from planner.phrases import say, translate
from planner.views.fonts import Fonts
from planner.views.itinerary import summary, title
from planner.views.map.features import TourFeatures, Waypoint
from planner.views.map.margins import CHANGE, TAXI, WALK, LegendEntry
from planner.views.map.markers import END, START
from planner.views.map.page import FAINT, TextLine
from planner.views.text import printable
from planner.views.times import ESTIMATE, TimeFormat

MOST_WITH_TIMES = 20  # stops; with more, a second line for each would hide the tour
MOST_IN_TITLE = 4
MOST_IN_ENTRY = 6  # lines of one colour in the legend


def texts_of(tour: TourFeatures) -> Iterator[str]:
    """The texts that come from a feed or a rider, and so may be in any script."""
    yield from (stop.place.name + (stop.label or "") for stop in tour.stops)
    yield from (station.name for station in tour.changes)
    yield from (path.leg.line for path in tour.paths if isinstance(path.leg, Ride))
    yield from (skipped.name for skipped in tour.plan.skipped)


class MapText(NamedTuple):
    tour: TourFeatures
    language: str
    fonts: Fonts | None  # None: the picture's viewer has fonts of its own

    def said(self, key: str, **values: object) -> str:
        return translate(say(f"map.{key}", **values), self.language)

    def first_written(self, *choices: str | None) -> str:
        """The first that the fonts can draw, or nothing."""
        if self.fonts is None:
            return next((printable(text) for text in choices if text), "")
        return next((self.fonts.written(text) for text in choices if text and self.fonts.can_write(text)), "")

    def titles(self) -> list[TextLine]:
        """The titles to choose from, the fullest first."""
        plan = self.tour.plan
        if isinstance(plan, Itinerary):
            named = [title(plan, most) for most in (MOST_IN_TITLE, 1)] if plan.legs else []
        else:
            named = [
                say("itinerary.trip", days=len(plan.days), count=sum(len(day.visits) for day in plan.days))
            ]
        texts = [*(self.first_written(translate(text, self.language)) for text in named), self.said("title")]
        return [TextLine(text, 15, bold=True) for text in texts if text]

    def subtitles(self) -> list[TextLine]:
        plan, days = self.tour.plan, enumerate(self.tour.days, 1)
        if isinstance(plan, Itinerary):
            texts = [summary(plan)]
        else:
            texts = [
                say("itinerary.day", number=number, summary=summary(day)) for number, day in days if day.legs
            ]
        lines = [
            TextLine(self.first_written(translate(text, self.language)), 11, colour=FAINT) for text in texts
        ]
        if plan.skipped:
            names = self.first_written(", ".join(skipped.name for skipped in plan.skipped))
            lines.append(
                TextLine(self.said("left_out", stops=names or len(plan.skipped)), 11, colour="#b3261e")
            )
        return lines

    def change_label(self, station: Station) -> tuple[TextLine, ...]:
        name = self.first_written(station.name, *station.codes)
        return (TextLine(name, 8.5, colour=FAINT),) if name else ()

    def label(self, stop: Waypoint) -> tuple[TextLine, ...]:
        days, plan = self.tour.days, self.tour.days[stop.day]
        own = self.first_written(stop.place.name, *stop.codes)
        name = self.first_written(stop.label) or own
        details = [own] if own and name.casefold() not in own.casefold() else []
        if len(days) > 1 and stop.role != "start":
            details.append(self.said("day", number=stop.day + 1))
        timed = sum(len(day.visits) for day in days) <= MOST_WITH_TIMES or not name
        if plan.legs and timed and (len(days) == 1 or stop.role != "start"):
            details.append(translate(TimeFormat(plan).inline(stop.start, plan.depart.date()), self.language))
        lines = TextLine(name, 11, bold=True), TextLine(" · ".join(details), 9, colour=FAINT)
        return tuple(line for line in lines if line.text)

    def legend(self) -> list[LegendEntry]:
        tour = self.tour
        shown = {
            (WALK, WALK): any(isinstance(p.leg, Walk) and len(set(p.points)) > 1 for p in tour.paths),
            (TAXI, TAXI): any(path.is_taxi for path in tour.paths),
            (CHANGE, CHANGE): bool(tour.changes),
            (START, "start"): True,
            (END, "end"): tour.stops[-1].role == "end",
        }
        symbols = [LegendEntry(symbol, self.said(key)) for (symbol, key), on in shown.items() if on]
        days = [number for number, day in enumerate(tour.days, 1) if day.visits and len(tour.days) > 1]
        return [*self._lines(), *symbols, *(LegendEntry(str(n), self.said("day", number=n)) for n in days)]

    def _lines(self) -> Iterator[LegendEntry]:
        """The legend's entries for lines, one for all that look alike."""
        alike: defaultdict[tuple[str, bool], set[str]] = defaultdict(set)
        for path in self.tour.paths:
            if isinstance(leg := path.leg, Ride) and not leg.is_taxi:
                name = self.first_written(leg.line, *(path.line.aliases if path.line else ()), leg.line_id)
                alike[path.colour, path.main_line].add(name)
        for (colour, main_line), names in alike.items():
            text = ", ".join(sorted(names)) if len(names) <= MOST_IN_ENTRY else self.said("trains")
            yield LegendEntry(colour, text, main_line)

    def small_print(self) -> list[str]:
        shown = [*self.subtitles(), *(line for stop in self.tour.stops for line in self.label(stop))]
        estimates = any(ESTIMATE in line.text for line in shown)
        remarks = [
            self.said("straight_taxis" if any(p.is_taxi for p in self.tour.paths) else "straight"),
            *[translate(say("itinerary.estimate"), self.language)] * estimates,
        ]
        lines = [" ".join(remarks), self.first_written(self.tour.network.credit)]
        if self.tour.streets:
            lines.append(self.said("streets", credit=self.tour.streets.credit))
        if self.fonts and not all(map(self.fonts.can_write, texts_of(self.tour))):
            lines.insert(0, self.said("no_font"))
        return lines
