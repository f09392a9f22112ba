"""Word-sense disambiguation: whether a doubtful span is a place, a line, a time or only a word."""

from collections.abc import Iterable
from datetime import timedelta

from planner.language.grammar.clocks import bare_clock, in_part
from planner.language.grammar.kinds import Kind
from planner.language.grammar.numbers import Length
from planner.language.grammar.spans import Span
from planner.language.grammar.tokens import Wording
from planner.language.lattice.names import LineName, Named
from planner.language.scoring.labeller import Labeller
from planner.places.gazetteer import Gazetteer

_LOOKS = frozenset({"capital", "unspaced", "attached", "one_token"})
# By label: the kind that the span then is, and its tags.
_SENSES = {
    "place": (Kind.PLACE, "unknown"),
    "line": (Kind.LINE,),
    "clock": (Kind.CLOCK,),
    "length": (Kind.LENGTH,),
    "break": (Kind.BREAK,),
    "mark": (Kind.MARK,),
    **{label: (Kind.WORD, Kind.EVERYDAY, label) for label in ("word", "passed_over", "count")},
    **{label: (Kind.WORD, Kind.SMALL, label) for label in ("filler", "describes", "half_of_day")},
    **{label: (Kind.WORD, label) for label in ("to", "from", "runs_count")},
}
_UNKNOWN_NAME = frozenset({"unknown", "capital"})


def with_senses(words: Wording, spans: list[Span], names: Gazetteer, facts: Iterable[str]) -> list[Span]:
    scores = Labeller(words, spans, facts).label("senses")
    found: list[Span] = []
    joins = None
    for at, span in enumerate(spans, 1):
        label = scores[at].label if at in scores else ""
        if joins:  # the span before begins a name that this one ends
            found[-1], joins = _joined(words, found[-1], span, names, joins), None
        elif label == "ends_name" and found:
            found[-1] = _joined(words, found[-1], span, names, label)
        else:
            found.append(_in_sense(words, span, label, names))
            joins = label if label in ("begins_name", "begins_line") else None
    return found


def _joined(words: Wording, one: Span, other: Span, names: Gazetteer, label: str) -> Span:
    if label == "begins_line":
        lines = names.line_names.exact(words.texts[one.first : other.end])
        return Span(Kind.LINE, one.first, other.end, LineName(lines, bare=False))
    return Span(Kind.PLACE, one.first, other.end, Named(), tags=_UNKNOWN_NAME)


def _in_sense(words: Wording, span: Span, label: str, names: Gazetteer) -> Span:
    if label == "place" and span.kind is Kind.PLACE:
        return span._replace(tags=span.tags - {Kind.VENUE, Kind.REGION})
    if label == "word" and span.kind is Kind.PLACE and span.value.word and span.value.word.kind is Kind.WORD:
        word: Span = span.value.word
        return word.tagged(*span.tags & _LOOKS)
    if label in _SENSES:
        kind, *tags = _SENSES[label]
        kept = span.tags & (
            _LOOKS | {"colon"} | ({Kind.VENUE, "unknown"} if Kind.EVERYDAY in tags else set())
        )
        value = _value(words, span, Kind(kind), names)
        return Span(
            Kind(kind),
            span.first,
            span.end,
            value,
            tags=kept.union(tags, ["vague"] * getattr(value, "vague", 0)),
        )
    return span


def _value(words: Wording, span: Span, kind: Kind, names: Gazetteer) -> object:
    match kind:
        case Kind.PLACE:
            return Named()
        case Kind.LINE if span.kind is Kind.LINE:
            return LineName(span.value.lines, bare=False)
        case Kind.LINE:
            return LineName(names.line_names.exact(words.texts[span.first : span.end]), bare=False)
        case Kind.CLOCK:
            return bare_clock(words, span) if span.kind is Kind.NUMBER else in_part(span.value[Kind.DAY_PART])
        case Kind.LENGTH if span.kind is Kind.NUMBER:
            return Length(timedelta(hours=span.value), rough=True)
        case Kind.LENGTH:
            return Length(timedelta(hours=span.value.hour, minutes=span.value.minute), rough=True)
    return span.value if span.kind is Kind.WORD else {}
