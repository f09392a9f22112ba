"""What the patterns may know of each span beside its kind: its capitals, and how sure a name it is."""

from collections.abc import Iterator
from datetime import timedelta
from itertools import groupby

from planner.language.grammar.clocks import bare_clock
from planner.language.grammar.kinds import Kind
from planner.language.grammar.spans import Span
from planner.language.grammar.tokens import Wording
from planner.language.lattice.names import Named
from planner.language.lattice.paths import word_spans
from planner.normalise import is_word
from planner.places.gazetteer import Gazetteer
from planner.places.name_index import Rank

_PLAIN_WORDS = (frozenset[str]({Kind.EVERYDAY}), frozenset({"base"}))
_NO_RIVALS = {"airport"}  # a class of names, and not of other words
_COMMON_PART = 3  # a word in so many names, like "Sentral", is likelier the end of an unknown one
_MOST_LOOKED_UP = 60  # unknown words; each look-up reads every name
_MOST_HOURS = 8  # after "2 hours at KLCC", a number up to this may be hours too
_FIRST_HOUR = 5  # 450 is no time, and 930 may be
_LONGEST_STAY_AS_A_CLOCK = 4  # hours: "for 1:30"


def tagged(words: Wording, path: list[Span], names: Gazetteer) -> list[Span]:
    """The path with each run of strange words as one span, which may be a name."""
    spans: list[Span] = []
    strange = [_is_strange(words, path, at) for at in range(len(path))]
    runs = 0
    for is_strange, group in groupby(range(len(path)), strange.__getitem__):
        run = [path[at] for at in group]
        runs += is_strange
        spans += [_as_one(words, run, names if runs <= _MOST_LOOKED_UP else None)] if is_strange else run
    spans = [_with_word(words, span) if span.kind is Kind.PLACE else span for span in spans]
    last = {tuple(span.value.entries): span for span in spans if span.kind is Kind.PLACE}
    spans = [
        s.tagged("named_again")
        if s.kind is Kind.PLACE and s.value.entries and last[tuple(s.value.entries)] is not s
        else s
        for s in spans
    ]
    return [
        span.tagged(*_looks(words, span), *_traits(words, span, following, names))
        for span, following in zip(spans, [*spans[1:], None], strict=False)
    ]


def _is_odd(path: list[Span], at: int) -> bool:
    return 0 <= at < len(path) and (
        path[at].kind is Kind.UNKNOWN or bool(path[at].tags & {Kind.VENUE, Kind.REGION})
    )


def _is_title(words: Wording, path: list[Span], at: int) -> bool:
    """An ordinary word with a capital. Two in a row may be a name: "Hotel Stripes"."""
    return 0 < at < len(path) and path[at].tags in _PLAIN_WORDS and words.capitalised(path[at].first)


def _is_strange(words: Wording, path: list[Span], at: int) -> bool:
    span, sides = path[at], [side for side in (at - 1, at + 1) if _is_odd(path, side)]
    if _is_odd(path, at) or not sides:
        return _is_odd(path, at) or (
            _is_title(words, path, at) and any(_is_title(words, path, at + step) for step in (-1, 1))
        )
    if "mapped" in span.tags:  # Some shop is called "Eiffel", but "Eiffel Tower" is not that shop.
        return any(words.capitalised(path[side].first) or Kind.VENUE in path[side].tags for side in sides)
    if (
        span.tags == {Kind.EVERYDAY}
        and len(words.typed(span.first, span.end)) == 1
        and not words.text(span.first).isascii()
    ):
        return True  # the 长 of 长城
    if span.kind is Kind.NUMBER:  # "USJ 99"
        return at - 1 in sides and bool(words.digits(span.first)) and words.text(span.first - 1).isascii()
    if span.tags & {Kind.EVERYDAY, "base"} and words.capitalised(span.first):  # "Taman Gembira"
        return any(words.capitalised(path[side].first) for side in sides)
    inside = len(sides) == 2 and span.end == span.first + 1 and words.attached(span.first, span.end)
    return (
        inside
        and is_word(words.text(span.first))
        and not span.tags & {"and", "then", "or", "go", "to", "at", "small"}
    )


def _as_one(words: Wording, run: list[Span], names: Gazetteer | None) -> Span:
    unknown = [words.texts[span.first] for span in run if span.kind in (Kind.UNKNOWN, Kind.PLACE)]
    tags = {
        "doubtful",
        "unknown" if unknown or (len(run) > 1 and not words.text(run[0].first).isascii()) else "generic",
    }
    tags.update(tag for span in run for tag in span.tags if tag.startswith(Kind.VENUE))
    if all(Kind.REGION in span.tags for span in run):
        tags = {"doubtful", Kind.REGION}
    elif (
        not any(span.kind is not Kind.WORD or span.tags & {Kind.VENUE, Kind.REGION} for span in run)
        and words.text(run[0].first).isascii()
    ):
        tags = {"doubtful", "title"}
    if names and any(len(word) > 3 and names.index.containing([word]) for word in unknown[:3]):
        tags.add("name_part")
    tags.update("names_dwelling" for span in run if "base" in span.tags)
    if any(words.capitalised(span.first) for span in run):
        tags.add("capital")
    word = run[0] if len(run) == 1 and not unknown else None
    return Span(Kind.PLACE, run[0].first, run[-1].end, Named(word=word), tags=frozenset(tags))


def _with_word(words: Wording, span: Span) -> Span:
    """A name that is also a word ("Rasa", "UM") or a number is a place only where one is called for."""
    if span.value.slips or "doubtful" in span.tags or span.tags & {"chosen", "position"}:
        return span
    word = next(
        (
            w
            for w in word_spans(words, span.first)
            if w.end == span.end and not w.tags <= _NO_RIVALS and "stray" not in w.tags
        ),
        None,
    )
    if word is None and span.end == span.first + 1 and words.digits(span.first):
        word = Span(Kind.NUMBER, span.first, span.end, int(words.text(span.first)))
    if word is None:
        unknown = ["unknown"] * (not all(words.senses[span.first : span.end]))
        return span.tagged("doubtful", *unknown) if "mapped" in span.tags else span
    classes = word.tags & {Kind.REGION, Kind.VENUE, Kind.EVERYDAY, "base"}
    tags = [f"or_{kind}" for kind in classes] or ["or_number" if word.kind is Kind.NUMBER else "or_cue"]
    return span._replace(value=span.value._replace(word=word)).tagged("doubtful", "homonym", *tags)


def _looks(words: Wording, span: Span) -> Iterator[str]:
    if words.capitalised(span.first):
        yield "capital"
    if words.typed(span.first, span.end).isupper():
        yield "upper_case"
    if words.attached(span.first):
        yield "attached"
    if span.end == span.first + 1:
        yield from ("one_token", f'"{words.text(span.first)}"')
    if words.text(span.first) >= "\u3000":
        yield "unspaced"


def _traits(words: Wording, span: Span, following: Span | None, names: Gazetteer) -> Iterator[str]:
    run = words.texts[span.first : span.end]
    if span.kind is Kind.PLACE:
        yield from _name_traits(words, span, names)
    elif span.kind is Kind.LINE and span.value.bare:
        yield "bare"
    elif Kind.EVERYDAY in span.tags and names.line_names.has_word(run[0]):  # the line called Green
        yield from ["names_line"] * bool(names.line_names.exact(run))
    elif Kind.MODE in span.tags:
        yield from ["names_line"] * bool(names.line_names.exact(run))
        if (
            following
            and following.kind is Kind.PLACE
            and names.line_names.exact(words.texts[span.first : following.end])
        ):
            yield "begins_line"  # "LRT" in "LRT Ampang"
    elif span.kind is Kind.NUMBER:
        digits, clock = words.digits(span.first), bare_clock(words, span)
        yield from ["digits"] * bool(digits) + ["small_number"] * (0 < span.value <= _MOST_HOURS)
        if clock:
            yield "or_clock"
            yield from ["like_clock"] * (len(digits) > 2 and clock.possible and clock.hour >= _FIRST_HOUR)
    elif span.kind is Kind.CLOCK:
        yield from ["digits"] * (len(run) == 1 and run[0].isdigit())
        short = (
            len(run) == 3
            and run[0].isdigit()
            and len(run[0]) == 1
            and int(run[0]) <= _LONGEST_STAY_AS_A_CLOCK
        )
        if short and span.value.possible and not span.value.part:
            yield "or_length" if span.value.hour else "like_length"
    elif span.kind is Kind.LENGTH:
        yield from ["in_hours"] * (span.value.span >= timedelta(hours=1))
        yield from ["says_more"] * span.value.more + ["whole_day"] * (span.value.span.days == 1)
    elif span.kind is Kind.DATE:
        yield from ["counted"] * span.value.counted + ["vague"] * span.value.vague
        yield from ["by_weekday"] * span.value.by_weekday
        yield from (
            s.kind for s in words.senses[span.first] if s.end == span.end and s.kind in (Kind.FEAST, Kind.DAY)
        )


def _name_traits(words: Wording, span: Span, names: Gazetteer) -> Iterator[str]:
    run, entries = words.texts[span.first : span.end], span.value.entries
    if not entries:
        return
    yield "landmark" if entries[0].label else "station"
    if entries[0].place and entries[0].place.out_of_reach:
        yield "far"
    if entries[0].rank is Rank.NAME:
        yield "own_name"
    elif len(run) == 1 and not entries[0].label:
        sharing = sum(entry.rank is Rank.NAME for entry in names.index.containing(run))
        yield from ["common_part"] * (sharing >= _COMMON_PART)
    if names.line_names.exact(run):
        yield "names_line"
