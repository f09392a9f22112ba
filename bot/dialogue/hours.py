"""A place's opening hours in words: on one day, and through the week."""

from collections.abc import Iterator, Sequence
from datetime import date, datetime, time, timedelta
from itertools import groupby
from typing import NamedTuple

from planner.network.model import Network
from planner.phrases import say
from planner.places.gazetteer import gazetteer
from planner.places.hours import periods
from planner.places.place import NamedPlace
from planner.views.directions import listed
from planner.views.text import Block, block, bold, dim
from planner.wording import clock, day

_Periods = Sequence[tuple[datetime, datetime]]
_WEEK = 7


class HoursAsked(NamedTuple):
    reference: str
    label: str | None
    given: str | None  # hours that the request states, which go before what is known of the place
    day: date
    at: time | None = None


def hours_blocks(places: Sequence[HoursAsked], network: Network, language: str) -> list[Block]:
    """The hours of each place on its day, and of a single one through the week."""
    answers = [_answer(asked, network, language, whole_week=len(places) == 1) for asked in places]
    sources = {source for _, source in answers}
    caveat = [block(dim(say("bot.hours_source_place")))] if "place" in sources else []
    return [*(answer for answer, _ in answers), *caveat]


def _answer(asked: HoursAsked, network: Network, language: str, whole_week: bool) -> tuple[Block, str | None]:
    """The words, and whose hours they are."""
    names = gazetteer(network)
    match = names.resolve(asked.reference)
    place, station = match.place or names.sight_at(match.station), network.stations[match.station]
    shown = asked.label or (_name_in(place, language) if place else station.name)
    if not (text := asked.given or (place.hours if place else None)):
        key = "station" if place is None else "always" if place.own_hours else "unknown"
        return block(say(f"bot.hours_{key}", place=shown)), None
    lat, lon = place.point if place else (station.lat, station.lon)
    days = [asked.day + timedelta(days=ahead) for ahead in range(_WEEK)]
    found = periods(text, days[0] - timedelta(days=1), days[-1] + timedelta(days=1), lat, lon, network)
    week = {each: _on(each, found) for each in days}
    lines = [*_at(datetime.combine(asked.day, asked.at), found)] if asked.at else []
    lines += [listed(*_week(week))] if whole_week else []
    lines += [place.note] if whole_week and place and place.note and not asked.given else []
    source = "given" if asked.given else "kind" if place and place.hours_source == "kind" else "place"
    heading = say("bot.hours_on", place=shown, day=day(asked.day), hours=_spans(week[asked.day]))
    whose = [] if source == "place" else [dim(say(f"bot.hours_source_{source}"))]
    return block(bold(heading), *lines, *whose), source


def _name_in(place: NamedPlace, language: str) -> str:
    return dict(zip(("ms", "zh"), place.names, strict=False)).get(language) or place.name


def _on(when: date, found: _Periods) -> _Periods:
    """The periods of a day. One that goes past midnight belongs to the day on which it began."""
    begins = datetime.combine(when, time())
    ends = begins + timedelta(days=1)
    long = [
        (max(a, begins), min(b, ends))
        for a, b in found
        if b - a >= timedelta(days=1) and a < ends and b > begins
    ]
    return long + [(a, b) for a, b in found if a.date() == when and b - a < timedelta(days=1)]


def _spans(found: _Periods) -> str:
    if any(closes - opens >= timedelta(days=1) for opens, closes in found):
        return say("bot.hours_all_day")
    spans = ", ".join(f"{clock(opens)}–{clock(closes)}" for opens, closes in found)
    return spans or say("bot.hours_closed")


def _at(moment: datetime, found: _Periods) -> Iterator[str]:
    opens, _ = next(((a, b) for a, b in found if b > moment), (None, None))
    if opens is not None and opens <= moment:
        yield say("bot.hours_open_at", time=clock(moment))
    elif opens is not None and opens.date() == moment.date():
        yield say("bot.hours_opens_later", time=clock(moment), opens=clock(opens))
    else:
        yield say("bot.hours_closed_at", time=clock(moment))


def _week(week: dict[date, _Periods]) -> Iterator[str]:
    """The seven days from Monday, with those that are alike put together."""
    for _, alike in groupby(sorted(week, key=date.weekday), lambda each: _spans(week[each])):
        days = list(alike)
        first, last = (say(f"common.weekday_{each.weekday()}") for each in (days[0], days[-1]))
        name = say("bot.hours_daily") if len(days) == _WEEK else say("bot.hours_days", first=first, last=last)
        yield say("bot.hours_of", days=first if len(days) == 1 else name, hours=_spans(week[days[0]]))
