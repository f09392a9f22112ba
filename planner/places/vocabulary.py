"""What the words in places' names mean, from data/places/words.yaml."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import groupby

import yaml

from planner.folders import DATA
from planner.normalise import listed, standard_words, words_of
from planner.phrases import YAML_LOADER

TAIL = "|"  # in a stored name, before the part that people leave off
_TAIL = re.compile(r"[,:]\s|\s[-–@|]\s?|\s?\(|\s(?:managed\s)?by\s", re.IGNORECASE)
_ACRONYM = re.compile(r"^[^(-]{12,}\(([A-Z]{3,6})\)$")
_GROUPS = ("same_meanings", "same_names")


class Vocabulary:
    def __init__(self) -> None:
        document = yaml.load((DATA / "places" / "words.yaml").read_text(encoding="utf-8"), YAML_LOADER)
        common, proper = (
            [[tuple(spelt(each)) for each in listed(group)] for group in document[key]] for key in _GROUPS
        )
        groups = common + proper
        self._terms = {phrase: "".join(group[0]) for group in groups for phrase in group}
        self._longest = {phrase[0]: len(phrase) for phrase in sorted(self._terms, key=len)}  # by first word
        self._spellings = {"".join(group[0]): ["".join(phrase) for phrase in group] for group in groups}
        self.kinds = {word: frozenset(kinds.split()) for word, kinds in document["kind_words"].items()}
        self.fillers = frozenset(listed(document["fillers"]))
        self.near_words = frozenset(listed(document["near_words"]))
        self.titles = frozenset(self.terms(listed(document["titles"])))
        self.area_words = listed(document["area_words"])
        everyday = self.terms(spelt(document["everyday_words"]))
        self.everyday = frozenset(
            (
                *everyday,
                *("".join(group[0]) for group in common),
                *self.kinds,
                *self.fillers,
                *self.near_words,
            )
        )

    def terms(self, words: Sequence[str]) -> list[str]:
        """The words, with one term for all that mean the same."""
        found, at = [], 0
        while at < len(words):
            size = self._longest.get(words[at], 1)
            while size > 1 and tuple(words[at : at + size]) not in self._terms:
                size -= 1
            found.append(self._terms.get(tuple(words[at : at + size]), words[at]))
            at += size
        return found

    def spellings(self, term: str) -> list[str]:
        return self._spellings.get(term, [term])


vocabulary = cache(Vocabulary)


def spelt(text: str) -> list[str]:
    """The standard words of a name."""
    return [word.lstrip("0") or "0" if word.isdigit() else word for word in standard_words(words_of(text))]


def indexed_forms(name: str) -> Iterator[str]:
    """A name as it is stored for searching. An acronym in brackets, or a second script, is another name."""
    if short := _ACRONYM.search(name):
        yield " ".join(spelt(short[1]))
    head, *tail = _TAIL.split(name, maxsplit=1)
    words, rest = spelt(head), spelt("".join(tail))
    scripts = [list(run) for _, run in groupby(words, lambda word: word[0] >= "\u3000")]
    if len(scripts) == 2 and min(len("".join(run)) for run in scripts) > 2:
        yield from map(" ".join, scripts)
    elif words or rest:
        yield " ".join([*words, TAIL, *rest] if words and rest else words or rest)
