"""The names of lines. One name may cover several: "LRT", or "Yellow" for Yellow-N and Yellow-S."""

from collections.abc import Sequence

from planner.network.model import Line
from planner.normalise import conventions, keys_of, plain_key, trimmings, words_of


class LineNames:
    def __init__(self, lines: Sequence[Line]) -> None:
        self._lines = lines
        self._names = [[words_of(name) for name in (line.name, *line.aliases)] for line in lines]
        self._exact: dict[str, list[int]] = {}
        known = conventions()
        self._trimmed = known.line_words + known.mode_words
        self._words = {word for names in self._names for name in names for word in name}
        self._words.update(word for phrase in self._trimmed for word in words_of(phrase))
        self._claim([names[:1] for names in self._names])
        self._claim(self._names)
        self._claim([self._short_forms(names) for names in self._names])
        self._claim([[words_of(line.id)] for line in lines])

    def _short_forms(self, names: list[list[str]]) -> list[list[str]]:
        """The names without words like "line". "2" is "Line 2", but not a line with the alias "MRT2"."""
        of_aliases = (part for name in names[1:] for part in trimmings(name, self._trimmed))
        return trimmings(names[0], self._trimmed) + [p for p in of_aliases if not plain_key(p).isdigit()]

    def _claim(self, names_by_line: list[list[list[str]]]) -> None:
        """Gives the lines those names, apart from the ones that were claimed before."""
        claimed: dict[str, list[int]] = {}
        for line, names in enumerate(names_by_line):
            for key in {key for words in names if words for key in keys_of(words)}:
                claimed.setdefault(key, []).append(line)
        self._exact = claimed | self._exact

    def has_word(self, word: str) -> bool:
        return word in self._words or word in self._exact or word in conventions().same_words

    def exact(self, words: Sequence[str]) -> tuple[int, ...]:
        return next((tuple(self._exact[key]) for key in keys_of(words) if key in self._exact), ())

    def find(self, words: list[str]) -> tuple[int, ...]:
        """The lines of a whole name, with or without "line", or else of a part of one."""
        forms = trimmings(words, self._trimmed) if words else []
        for look_up in (self.exact, self._containing):
            for form in forms:
                if found := look_up(form):
                    return found
        return ()

    def _containing(self, words: Sequence[str]) -> tuple[int, ...]:
        if plain_key(words).isdigit() or " ".join(words) in conventions().line_words:
            return ()
        part = f" {' '.join(words)} "
        return tuple(
            at for at, names in enumerate(self._names) if any(part in f" {' '.join(n)} " for n in names)
        )

    def brief(self, line: int) -> str:
        """The line in as few letters as still tell a rider which it is."""
        name = self._lines[line].name
        words = name.split()
        if len(words) > 1 and words[-1].casefold() in conventions().line_words:
            name = " ".join(words[:-1])
        return name if len(name) <= 16 else min((name, *self._lines[line].aliases), key=len)
