"""A message as folded tokens that remember where they stood."""

import re
from collections.abc import Iterable
from itertools import groupby
from typing import NamedTuple

from planner.language.grammar.kinds import Kind
from planner.language.grammar.lexicon import Sense, lexicon
from planner.normalise import TOKEN, fold_character, is_word

_ID_OR_LINK = re.compile(r"(?<![a-z0-9])(?:id ?: ?[^\s,;、。]+|https?://\S+)")
_LIST_LETTER = re.compile(r"(?<![^\s,;:])[a-z]\)(?= ?\w)")
_LIST_NUMBER = re.compile(r"(?<![^\s,;:、。(])\(?(\d{1,3})(?:\.(?![\d.])|\)|、)")


class Token(NamedTuple):
    """A run of letters, a run of digits, or one mark."""

    text: str
    source: str  # the message, or an answer to a question about it
    start: int
    end: int
    spaced: bool  # from the token before
    labels: frozenset[str] = frozenset()  # that the rider's answers have settled


class Wording:
    """A message's tokens with their senses. Asking past either end is safe, which keeps grammars short."""

    def __init__(self, message: str, alone: bool = False) -> None:
        """`alone` says that the text is one value, such as a cell of a table, and no sentence."""
        self.alone, self.lexicon = alone, lexicon(alone)
        self._mixed_case = not message.isupper()
        self._set(self._tokens_of(message))

    def _tokens_of(self, text: str) -> list[Token]:
        return _spelt_out(_tokens(text, self.alone), self.lexicon.short_forms)

    def _set(self, tokens: list[Token]) -> None:
        self.tokens, self.texts = tokens, [token.text for token in tokens]
        self.senses = [self.lexicon.senses(self.texts, at) for at in range(len(tokens))]
        for at, token in enumerate(tokens):
            if token.text in self.lexicon.contractions and token.end - token.start > len(token.text):
                self.senses[at] = [Sense(at + 1, Kind.SMALL, "")]  # "we'd" is not Wednesday

    def override(self, stretches: Iterable[tuple[int, int]], text: str, labels: Iterable[str] = ()) -> None:
        """Those runs of tokens are to be read as the text, whose first word has those labels."""
        new, tokens = self._tokens_of(text), list(self.tokens)
        for at in [at for at, token in enumerate(new) if is_word(token.text)][:1]:
            new[at] = new[at]._replace(spaced=True, labels=frozenset(labels))
        for first, end in sorted(stretches, reverse=True):
            tokens[first:end] = new
        self._set(tokens)

    def settle(self, at: int, labels: Iterable[str]) -> None:
        """The span that begins at that token is to have those labels, whatever the patterns say."""
        self.tokens[at : at + 1] = [
            t._replace(labels=t.labels.union(labels)) for t in self.tokens[at : at + 1]
        ]

    def __len__(self) -> int:
        return len(self.tokens)

    def text(self, at: int) -> str:
        return self.texts[at] if 0 <= at < len(self.texts) else ""

    def digits(self, at: int) -> str:
        """The token, if it is a number of a sane size."""
        text = self.text(at)
        return text if text.isascii() and text.isdigit() and (len(text) <= 8 or self.alone) else ""

    def attached(self, *positions: int) -> bool:
        """Whether those tokens all follow their neighbours without a space."""
        return all(0 < at < len(self.tokens) and not self.tokens[at].spaced for at in positions)

    def find(self, at: int, *kinds: str) -> Sense | None:
        """The longest phrase of such a kind that begins there."""
        if 0 <= at < len(self.senses):
            for sense in self.senses[at]:
                if sense.kind in kinds:
                    return sense
        return None

    def skip(self, at: int, *kinds: str) -> int:
        sense = self.find(at, *kinds)
        return sense.end if sense else at

    def typed(self, first: int, end: int) -> str:
        runs = (list(run) for _, run in groupby(self.tokens[first:end], lambda token: token.source))
        return " ".join(run[0].source[run[0].start : run[-1].end] for run in runs)

    def capitalised(self, at: int) -> bool:
        return self._mixed_case and self.tokens[at].source[self.tokens[at].start].isupper()

    def respell(self, at: int, word: str) -> None:
        self.texts[at] = word
        for start in range(max(0, at - 3), at + 1):
            self.senses[start] = self.lexicon.senses(self.texts, start)


def _tokens(message: str, alone: bool) -> list[Token]:
    pieces = [fold_character(character) for character in message]
    origins = [at for at, piece in enumerate(pieces) for _ in piece]
    folded = "".join(pieces) if alone else _without_list_numbers("".join(pieces))
    ids = {found.start(): found.end() for found in _ID_OR_LINK.finditer(folded)}
    tokens: list[Token] = []
    position = 0
    while found := TOKEN.search(folded, position):
        start, end = found.start(), ids.get(found.start(), found.end())
        tokens.append(
            Token(folded[start:end], message, origins[start], origins[end - 1] + 1, start > position)
        )
        position = end
    return tokens


def _without_list_numbers(folded: str) -> str:
    """A number that heads an item becomes a comma. In running text it must be one of a series."""
    series: list[re.Match[str]] = []
    heads: list[re.Match[str]] = []
    for found in _LIST_NUMBER.finditer(folded):
        if folded[max(0, found.start() - 8) : found.start()].rstrip(" ")[-1:] in ("", "\n"):
            heads.append(found)
        if int(found[1]) == len(series) + 1:
            series.append(found)
    if (lettered := list(_LIST_LETTER.finditer(folded))) and lettered[0][0] == "a)":
        heads += lettered
    letters = list(folded)
    for found in heads + (series if len(series) > 1 else []):
        letters[found.start() : found.end()] = ",".ljust(len(found[0]))
    return "".join(letters)


def _spelt_out(tokens: list[Token], forms: dict[str, list[str]]) -> list[Token]:
    """With "sejam" as "1 jam", and 明早 as 明天早上."""
    found: list[Token] = []
    at = 0
    while at < len(tokens):
        pair = tokens[at : at + 2]
        together = len(pair) == 2 and not pair[1].spaced and all(is_word(token.text) for token in pair)
        some = pair if together and pair[0].text + pair[1].text in forms else pair[:1]
        if full := forms.get("".join(token.text for token in some)):
            found += (Token(text, some[0].source, some[0].start, some[-1].end, True) for text in full)
        else:
            found += some
        at += len(some)
    return found
