"""Stations, places and lines in running text."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from planner.language.grammar.kinds import Kind
from planner.language.grammar.numbers import DASHES
from planner.language.grammar.spans import Span
from planner.language.grammar.tokens import Wording
from planner.normalise import conventions, is_word
from planner.places.coordinates import POSITION
from planner.places.gazetteer import Gazetteer
from planner.places.name_index import NameEntry

_LONGEST_SHORT_FORM = 4
_MOST_LINE_WORDS = 7
_DOUBT_COST = 0.2
_SLIP_COST = 1.5
_MOST_MAPPED_WORDS = 8
# A name on the map goes before a slip for another name, unless it is one word.
_MAPPED_COST, _MAPPED_WORD_COST = 1.6, 2.6
# With few decimals a pair could be two times, unless its longitude is no hour: "3.14, 101.7".
_ROUGH_POSITION = re.compile(r"(?<![\w.$])-?\d\d?\.\d+, ?-?(?:1\d\d|[3-9]\d)\.\d+(?![\w%]|\.\d)")
_SEARCHED_COST = 1.7


class Named(NamedTuple):
    """The value of a place's span."""

    entries: Sequence[NameEntry] = ()  # none: not among the network's own names; several: ambiguous
    slips: int = 0
    word: Span | None = None  # what it is if it turns out to be no place: "Rasa"


class LineName(NamedTuple):
    """The value of a line's span."""

    lines: tuple[int, ...]
    bare: bool  # without a word such as "line", so that "7" or "Sunway" may mean something else


def windows(words: Wording, at: int, names: Gazetteer, most: int) -> Iterator[tuple[int, list[str]]]:
    """Ever longer runs of words from that token, each with its end. They cross only a name's own marks."""
    run: list[str] = []
    for position in range(at, min(len(words), at + 2 * most)):
        text = words.texts[position]
        if is_word(text):
            run = [*run, text]
            yield position + 1, run
        elif not run or not _within_name(words, position, run, names):
            return
        if len(run) >= most:
            return


def _within_name(words: Wording, at: int, run: list[str], names: Gazetteer) -> bool:
    mark = words.texts[at]
    if mark in "._" and words.attached(at) and run[-1].isalpha() and len(run[-1]) <= _LONGEST_SHORT_FORM:
        return True
    if mark in DASHES or mark == "(":  # "Bandaraya - UOB", "Sentul (KTM)"
        return True
    return mark not in "\n;、>→" and names.index.has_mark_after(run, mark)


def places(words: Wording, at: int, names: Gazetteer) -> Iterator[Span]:
    if words.texts[at].startswith("id") and ":" in words.texts[at]:
        stop_id = words.typed(at, at + 1).replace("：", ":").partition(":")[2].strip()
        entries = names.with_id(stop_id) or names.with_id(stop_id.rstrip(".!?):"))
        yield Span(Kind.PLACE, at, at + 1, Named(entries), cost=0)
        return
    for end, run in windows(words, at, names, names.index.longest):
        if entries := names.index.exact(run):
            # "Kajang - Stadium Kajang" does not begin with Kajang Stadium.
            parted = any(text in DASHES for text in words.texts[at:end])
            yield Span(
                Kind.PLACE, at, end, Named(entries), cost=1 + _DOUBT_COST * (parted + 2 * (len(entries) > 1))
            )
        if not names.index.begins(run):
            return


def misspelt(words: Wording, at: int, names: Gazetteer, through: int) -> Iterator[Span]:
    """Names that begin at one token, take in another, and are a slip or two from what was typed."""
    for end, run in windows(words, at, names, min(names.index.longest, through - at + 5)):
        if end > through:
            entries, slips = names.index.near(run)
            # "Serdang Raya" is a part of two names, which makes it no slip for a third.
            if slips and not names.index.containing(run):
                yield Span(Kind.PLACE, at, end, Named(entries, slips), cost=1 + _SLIP_COST * slips)


def mapped(words: Wording, at: int, names: Gazetteer, through: int) -> Iterator[Span]:
    """Names on the map that begin at one token and take in another."""
    for end, run in windows(words, at, names, _MOST_MAPPED_WORDS):
        if end > through and names.places.exact(run):
            cost = _MAPPED_COST if len(run) > 1 else _MAPPED_WORD_COST
            yield Span(Kind.PLACE, at, end, Named(), cost, frozenset({"mapped"}))
        if not names.places.begins(run):
            return


def searched(words: Wording, first: int, end: int, names: Gazetteer) -> Iterator[Span]:
    """The stations whose names hold all those words, as `railbee stations` finds them: "Frankfurt Hbf"."""
    run = words.texts[first:end]
    found = names.index.search(run) if all(len(word) > 2 and word.isalpha() for word in run) else []
    if stations := [entry for entry in found if entry.label is None]:
        yield Span(Kind.PLACE, first, end, Named(stations, slips=1), _SEARCHED_COST)


def positions(words: Wording) -> Iterator[Span]:
    """Coordinates, map links, and choices of a place that the rider has tapped."""
    for source, run in groupby(range(len(words)), lambda at: words.tokens[at].source):
        tokens = list(run)
        if "chosen" in words.tokens[tokens[0]].labels:
            yield Span(Kind.PLACE, tokens[0], tokens[-1] + 1, Named(), 0, frozenset({"chosen"}))
        starts = [words.tokens[at].start for at in tokens]
        for found in (*POSITION.finditer(source), *_ROUGH_POSITION.finditer(source)):
            if inside := tokens[bisect_left(starts, found.start()) : bisect_left(starts, found.end())]:
                yield Span(
                    Kind.PLACE,
                    inside[0],
                    inside[-1] + 1,
                    Named(),
                    0,
                    frozenset({"position", *["link"] * ("/" in found[0])}),
                )


def lines(words: Wording, at: int, names: Gazetteer) -> Iterator[Span]:
    known = names.line_names
    if not known.has_word(words.texts[at]):
        return
    for end, run in windows(words, at, names, _MOST_LINE_WORDS):
        if not known.has_word(run[-1]):
            return
        says_line = run[0] in conventions().line_words or run[-1] in conventions().line_words
        if says_line and len(run) > 1 and (found := known.find(run)):
            # "Kajang train" is likelier the station; "take a train" is no line at all.
            likely = any(word in conventions().sure_line_words for word in run)
            yield Span(Kind.LINE, at, end, LineName(found, bare=not likely), cost=1.2 if likely else 2.9)
        elif found := known.exact(run):
            cost = 2.9 if len(run) == 1 or names.index.exact(run[1:]) or names.index.exact(run[:-1]) else 1.5
            yield Span(Kind.LINE, at, end, LineName(found, bare=len(run) == 1), cost=cost)
