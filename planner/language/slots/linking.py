"""Entity linking: from the names that matter to the places that bear them."""

import datetime as dt
from bisect import bisect
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from planner.language.grammar.clocks import minutes_of
from planner.language.grammar.kinds import Kind
from planner.language.grammar.spans import Span
from planner.language.grammar.tokens import Wording
from planner.language.scoring.message import Item, Message
from planner.language.slots.draft import ReadingContext, Spot
from planner.language.slots.occasions import BEGINS
from planner.model import ANYWHERE, Moment, Question, Unclear
from planner.network.geometry import metres_between
from planner.normalise import conventions, fold, plain_key, standard_words, words_of
from planner.phrases import say
from planner.places.gazetteer import MOST_CHOICES, Match
from planner.places.name_index import NameEntry, Rank
from planner.wording import excerpt

FARTHEST_STOP_M = 40_000  # from any station; a place beyond that is another trip, and is asked about
_LANDMARKS = frozenset({"hotel", "area", "mall", "hospital", "campus"})  # kinds that one word can name
_NO_SIGHTS = frozenset({"hotel", "airport", "terminal", "hospital", "campus", "office", "area"})
_MOST_MAP_LOOK_UPS = 60  # in one message

STARTING = frozenset({"start", "from"})
PERHAPS_STARTING = frozenset({"leaving", "here", "lodging"})
ENDING = frozenset({"end", "back"})
HEADING = frozenset({"to", "go"})
REFUSED = frozenset({"drop", "avoid", "allow", "replaced"})
UNWANTED = REFUSED | {"mention", "done", "none"}


@dataclass(eq=False)
class Mention:
    """A place, each time that it is named, with the terms that the message sets for a visit."""

    item: Item
    spot: Spot
    role: str
    stay: dt.timedelta | None = None
    longer: dt.timedelta | None = None  # than the stay so far
    after: Moment | None = None
    before: Moment | None = None
    occasion: str | None = None  # "lunch", "sunset"
    booked: bool = False  # it begins at `after` and no later
    day: int | None = None

    @property
    def span(self) -> Span:
        return self.item.span

    @property
    def has_terms(self) -> bool:
        return any(term is not None for term in (self.stay, self.longer, self.after, self.before))


class Mentions:
    """A message's linked places, in their order."""

    def __init__(self, mentions: list[Mention]) -> None:
        self.all = mentions
        self.wanted = [mention for mention in mentions if mention.role not in UNWANTED]
        self._by_position = {mention.item.at: mention for mention in mentions}

    def linked_by(self, item: Item) -> Mention | None:
        return None if item.link is None else self._by_position.get(item.link)

    def around(self, item: Item) -> tuple[Mention | None, Mention | None]:
        """The nearest wanted place on either side."""
        at = bisect(self.wanted, item.at, key=lambda mention: mention.item.at)
        return self.wanted[at - 1] if at else None, self.wanted[at] if at < len(self.wanted) else None

    def subject_of(self, item: Item) -> Mention | None:
        """The place that a pattern linked it to, or else the nearest in its clause, on the left first."""
        near = (m for m in self.around(item) if m and m.item.clause == item.clause)
        return self.linked_by(item) or next(near, None)


def link(message: Message, context: ReadingContext) -> Mentions:
    """A name that is unknown or ambiguous is a question, unless it was only mentioned."""
    linker = _Linker(message, context)
    return Mentions(
        [m for item in message.all(Kind.PLACE, "home", "=planned_meal") for m in linker.link(item)]
    )


class _Linker:
    def __init__(self, message: Message, context: ReadingContext) -> None:
        self.context, self.names, self.remarks = context, context.names, context.remarks
        sure = [item.value.entries[0] for item in message.all(Kind.PLACE) if len(item.value.entries) == 1]
        known = [context.start, context.last and context.last.start]
        matches = [
            *map(Match.of, sure[:MOST_CHOICES]),
            *(spot.match for spot in known if spot and spot.match),
        ]
        self.near = [self.names.position_of(match) for match in matches]
        self.look_ups = 0
        self.has_start = message.has("=start", "=from") and message.has("=visit", "=listed", "=to", "=go")

    def link(self, item: Item) -> Iterator[Mention]:
        if item.has("=planned_meal"):
            yield from self._meal(item)
        elif item.kind is not Kind.PLACE:
            if self.context.home and item.role not in ("none", "mention"):
                yield Mention(item, self.context.home, "end" if item.role == "back" else item.role)
        elif (item.role == "mention" or (item.role == "lodging" and self.has_start)) and len(
            item.value.entries
        ) != 1:
            self.remarks.pass_over(item.span)
        elif not self.remarks.asked_enough:
            try:
                yield Mention(item, self._spot(item), item.role)
            except Unclear as unclear:
                self._ask(item, unclear.questions[0])

    def _meal(self, item: Item) -> Iterator[Mention]:
        """In "make dinner 8pm", the meal stands for the stop that begins at its time of day."""
        first, last = BEGINS.get(item.value["occasion"], (1, 0))
        stops = self.context.last.stops if self.context.last else []
        for stop in [
            s for s in stops if s.after and first <= minutes_of(s.after) <= last and s.name != ANYWHERE
        ][:1]:
            yield Mention(item, Spot.named(stop.name, self.names, stop.label), "visit")

    def _spot(self, item: Item) -> Spot:
        text, entries = self.remarks.typed(item.span), item.value.entries
        if len(entries) != 1 and (planned := self._planned(item, text)):
            self.remarks.note_reading(item.span, planned.name)
            return planned
        match = self._match(item, text, entries)
        spot = Spot.of(match, self.names, self._label(item, text, match))
        station = self.names.network.stations[match.station]
        if match.place and item.role not in UNWANTED:
            away = metres_between(self.names.position_of(match), [(station.lat, station.lon)])[0]
            if away > FARTHEST_STOP_M:
                raise Unclear([Question(say("reading.too_far", place=spot.name, km=f"{away / 1000:,.0f}"))])
        if match.corrected and not item.has("chosen"):
            self.remarks.note_reading(item.span, self.names.describe(match))
        return spot

    def _match(self, item: Item, text: str, entries: Sequence[NameEntry]) -> Match:
        if len(entries) == 1:
            return Match.of(entries[0], item.value.slips)
        if not entries and (completed := self.names.completions(text)):
            return Match.of(completed[0], slips=1)
        self.look_ups += 1
        if entries or item.has(Kind.REGION) or self._is_a_kind(item) or self.look_ups > _MOST_MAP_LOOK_UPS:
            raise Unclear([self.names.question(text, entries)])
        match = self.names.resolve(text, self.near)
        if self._may_be_a_word(item, text, match):
            raise Unclear(
                [
                    Question(
                        say("reading.is_it_a_place", text=excerpt(text)), (self.names.reference_of(match),)
                    )
                ]
            )
        return match

    def _may_be_a_word(self, item: Item, text: str, match: Match) -> bool:
        """No vocabulary has every word, and some shop bears nearly any of them: "tapas" may be no name."""
        place = match.place
        is_plain = item.has("one_token") and not item.has("capital", "chosen", "position", "origin")
        return bool(
            is_plain
            and place
            and not place.curated
            and (place.kind not in _LANDMARKS or fold(text) not in words_of(place.name))
        )

    def _is_a_kind(self, item: Item) -> bool:
        """Some shop may be called "Museum", but "the museum" is no name."""
        return item.has("generic") and item.has("one_token", "unspaced") and not item.has("chosen")

    def _label(self, item: Item, text: str, match: Match) -> str | None:
        """What the rider called it, if that is a name of its own and no slip or code."""
        name = match.place.name if match.place else self.names.reference(match.station)
        typed, own = (standard_words(words_of(each)) for each in (text, name))
        entries = item.value.entries
        is_alias = bool(entries) and not match.corrected and plain_key(typed) != plain_key(own)
        if match.place is None:
            is_own = is_alias and entries[0].rank is Rank.ALIAS and (item.has("unspaced") or " " in text)
        else:
            is_own = is_alias or set(typed) < set(own)
        if not is_own or item.has("chosen", "position"):
            return match.label
        return text.title() if text.islower() else text

    def _planned(self, item: Item, text: str) -> Spot | None:
        """ "Drop Damansara" and "skip the museum" mean the one in the tour."""
        last = self.context.last
        if last is None or not (item.role in REFUSED | {"done"} or item.has("generic")):
            return None
        words = set(standard_words(words_of(text)))
        fitting = {
            self.names.reference_of(Match.of(e)) for e in item.value.entries or self.names.fitting(text)
        }
        stops = {
            stop.name: stop
            for stop in last.stops
            if stop.name in fitting
            or words <= set(standard_words(words_of(f"{stop.name} {stop.label or ''}")))
        }
        return next(
            (Spot.named(s.name, self.names, s.label) for s in stops.values() if len(stops) == 1), None
        )

    def _ask(self, item: Item, question: Question) -> None:
        if self.remarks.words.text(item.span.end) in conventions().sure_line_words:
            lines = tuple(dict.fromkeys(line.name for line in self.names.network.lines))
            text = say("reading.unknown_line", text=self.remarks.quote(item.span))
            self.remarks.ask(text, item.span, lines[:MOST_CHOICES])
        else:
            self.remarks.ask(question.text, item.span, question.choices, "place")


def is_sight(spot: Spot) -> bool:
    place = spot.match and spot.match.place
    return bool(place and place.curated and place.kind not in _NO_SIGHTS)


def is_airport(spot: Spot | None) -> bool:
    if spot is None or (spot.match and spot.match.place):
        return bool(spot and spot.match and spot.match.place and spot.match.place.kind == "airport")
    words = Wording(spot.reference)
    return any(words.find(at, "airport") for at in range(len(words)))


def with_plan_tags(spans: list[Span], context: ReadingContext) -> list[Span]:
    """Tells the patterns which names the last request has already."""
    last = context.last
    if last is None:
        return spans
    ends = {"planned_start": last.start, "planned_end": last.end}

    def tags(entry: NameEntry) -> Iterator[str]:
        spot = Spot.of(Match.of(entry), context.names)
        yield from ["planned"] * bool(last.meant_by(spot) if spot.is_station else last.positions(spot))
        yield from (tag for tag, end in ends.items() if end and end.reference == spot.reference)

    def tagged(span: Span) -> Span:
        key = plain_key(context.remarks.words.texts[span.first : span.end])
        names = (plain_key(words_of(f"{stop.name} {stop.label or ''}")) for stop in last.stops)
        named = ["planned"] * (not span.value.entries and len(key) > 3 and any(key in name for name in names))
        return span.tagged(*named, *(t for e in span.value.entries for t in tags(e)))

    return [tagged(span) if span.kind is Kind.PLACE else span for span in spans]
