"""Sentence patterns, and how they are matched. data/language/README.md describes how they are written."""

from collections.abc import Collection, Mapping, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

import yaml

from planner.folders import DATA
from planner.language.grammar.lexicon import files_by_language
from planner.phrases import YAML_LOADER

REACH = 24  # spans on either side that a pattern can see, which keeps the time linear in the message
SCOPES = ("clause", "sentence", "outside", "before", "after", "elsewhere", "message")

_PATTERNS = DATA / "language" / "patterns"
_SHORT_FORMS = {"..": "!joint*", "...": "!sentence_end*"}

Tags = frozenset[str]


class Conjunction(NamedTuple):
    """One way to satisfy an element: a tag of each set in `needs`, and none of `forbids`."""

    needs: tuple[Tags, ...]
    forbids: Tags


class Element(NamedTuple):
    """What one span, or a run of them, must be."""

    any_of: Tags  # the choices that are a single tag
    choices: tuple[Conjunction, ...]
    optional: bool = False
    repeats: bool = False
    adjacent: bool = False  # no filler may stand between it and the element nearer the subject
    links: bool = False

    def fits(self, tags: set[str]) -> bool:
        if not self.any_of.isdisjoint(tags):
            return True
        for needs, forbids in self.choices:
            if forbids.isdisjoint(tags) and not any(map(tags.isdisjoint, needs)):
                return True
        return False


class Condition(NamedTuple):
    """That one of the tags is, or that none is, somewhere in a scope."""

    scope: str
    tags: Tags
    wanted: bool


class SentencePattern(NamedTuple):
    """Evidence that a span, the subject, has a label."""

    weight: float
    label: str
    subject: Element
    left: tuple[Element, ...]  # outwards from the subject
    right: tuple[Element, ...]
    conditions: tuple[Condition, ...]
    needs: tuple[Tags, ...]  # a message without a tag of each cannot match
    text: str


class PatternSection(NamedTuple):
    """The patterns that compete to label one sort of span."""

    labels: Tags
    needed: Tags  # by any pattern
    patterns: tuple[SentencePattern, ...]  # the weightiest first
    alike: Mapping[str, str]  # labels between which a close score needs no question, to their group


def follow(
    elements: Sequence[Element], spans: Sequence[set[str]], at: int, step: int, fillers: Tags
) -> list[int] | None:
    """Matches outwards from the span at `at`. None if it fails, or else the linked span, if there is one."""
    if not elements:
        return []
    limit = min(len(spans), at + REACH) if step > 0 else max(-1, at - REACH)
    return _rest(elements, spans, range(at + step, limit, step), fillers)


def _rest(
    elements: Sequence[Element], spans: Sequence[set[str]], positions: range, fillers: Tags
) -> list[int] | None:
    if not elements:
        return []
    element, later = elements[0], elements[1:]
    for passed, position in enumerate(positions):
        if element.optional and (found := _rest(later, spans, positions[passed:], fillers)) is not None:
            return found
        if element.fits(spans[position]):
            if element.repeats:
                continue
            if (found := _rest(later, spans, positions[passed + 1 :], fillers)) is not None:
                return [position] if element.links else found
        if element.adjacent or fillers.isdisjoint(spans[position]):
            return None
    return _rest(later, spans, range(0), fillers) if element.optional else None


@cache
def classes() -> dict[str, Tags]:
    """Names for sets of tags. A class may use those above it."""
    found: dict[str, Tags] = {}
    for name, members in _load("classes").items():
        found[name] = _tags(members.split(), found)
    return found


@cache
def tags_of(*names: str) -> Tags:
    return _tags(names, classes())


def _tags(names: Collection[str], known: Mapping[str, Tags]) -> Tags:
    return frozenset(tag for name in names for tag in known.get(name, (name,)))


@cache
def _load(name: str) -> dict[str, str]:
    return dict(yaml.load((_PATTERNS / f"{name}.yaml").read_text(encoding="utf-8"), YAML_LOADER))


@cache
def subjects_of(name: str) -> Tags:
    """A section is about the spans that have one of these tags."""
    return tags_of(*_load(name)["about"].split())


@cache
def section(name: str) -> PatternSection:
    """The patterns that all languages share, and those that any language adds."""
    shared = {label: lines for label, lines in _load(name).items() if label != "about"}
    groups = shared.pop("alike", "").splitlines()
    files = [shared, *(file.get(name, {}) for file in own_patterns())]
    patterns = [
        compile_pattern(label, text)
        for file in files
        for label, lines in file.items()
        for line in lines.splitlines()
        if (text := line.partition("#")[0].strip())
    ]
    alike = {label: group for group in groups for label in group.split()}
    return PatternSection(
        frozenset(pattern.label for pattern in patterns),
        frozenset(tag for pattern in patterns for tags in pattern.needs for tag in tags),
        tuple(sorted(patterns, key=lambda pattern: -pattern.weight)),
        alike,
    )


@lru_cache(maxsize=4096)
def possible_patterns(name: str, tags: Tags) -> list[SentencePattern]:
    """Those of a section that could match in a message with these tags, which are few."""
    rules = section(name)
    present = tags | {f"={label}" for label in rules.labels}
    return [pattern for pattern in rules.patterns if not any(map(present.isdisjoint, pattern.needs))]


@cache
def own_patterns() -> list[dict[str, dict[str, str]]]:
    return list(files_by_language("patterns.yaml").values())


def compile_pattern(label: str, text: str) -> SentencePattern:
    sequence, _, conditions_text = text.partition(" if ")
    weight, *parts = sequence.split()
    subjects = [at for at, part in enumerate(parts) if part.startswith("_")]
    if len(subjects) != 1:
        raise ValueError(f"The pattern “{text}” needs one subject, written _.")
    at = subjects[0]
    subject = _element(parts[at][2:] or "!")
    left, right = _side(parts[:at][::-1]), _side(parts[at + 1 :])
    conditions = tuple(_condition(part, text) for part in conditions_text.split())
    needs = [c.tags for c in conditions if c.wanted]
    for element in (subject, *left, *right):
        if not element.optional and all(choice.needs for choice in element.choices):
            needs.append(element.any_of.union(*(choice.needs[0] for choice in element.choices)))
    return SentencePattern(float(weight), label, subject, left, right, conditions, tuple(needs), text)


def _side(parts: list[str]) -> tuple[Element, ...]:
    return tuple(
        _element(part)._replace(adjacent=True) if before == "~" else _element(part)
        for before, part in zip(["", *parts], parts, strict=False)
        if part != "~"
    )


@cache
def _element(written: str) -> Element:
    written = _SHORT_FORMS.get(written, written)
    any_of, choices = set[str](), []
    for choice in written.lstrip("@").rstrip("?*").split("|"):
        terms = choice.split("&")
        if len(terms) == 1 and not choice.startswith("!"):
            any_of |= tags_of(choice)
        else:
            needs = tuple(tags_of(term) for term in terms if not term.startswith("!"))
            choices.append(Conjunction(needs, tags_of(*(term[1:] for term in terms if term.startswith("!")))))
    return Element(
        frozenset(any_of), tuple(choices), written[-1] in "?*", written[-1] == "*", links=written[0] == "@"
    )


def _condition(written: str, text: str) -> Condition:
    scope, _, tags = written.lstrip("!").partition(":")
    if scope not in SCOPES:
        raise ValueError(f"The pattern “{text}” has a condition on none of {', '.join(SCOPES)}.")
    return Condition(scope, tags_of(*tags.split("|")), not written.startswith("!"))
