"""Sentences for riders, from the catalogues in data/messages/LANGUAGE/AREA.yaml."""

from collections.abc import Iterable, Mapping
from functools import cache, reduce
from typing import Any, Self

import yaml

from planner.folders import DATA

LANGUAGES = ("en", "ms", "zh")
YAML_LOADER: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class Phrase(str):
    """An English sentence that remembers its key and values, so that it can be said in another language."""

    key: str
    values: Mapping[str, object]

    def __new__(cls, key: str, values: Mapping[str, object]) -> Self:
        phrase = super().__new__(cls, _fill(key, values, "en"))
        phrase.key, phrase.values = key, values
        return phrase

    def __reduce__(self) -> tuple[type[Self], tuple[str, Mapping[str, object]]]:
        return type(self), (self.key, self.values)


def say(key: str, /, **values: object) -> Phrase:
    """The sentence "AREA.name" with its values filled in. Values may be phrases themselves."""
    return Phrase(key, values)


def translate(text: str, language: str) -> str:
    """A phrase in the given language; any other text as it is."""
    return _fill(text.key, text.values, language) if isinstance(text, Phrase) else text


def joined(parts: Iterable[str]) -> str:
    """Sentences one after another, still translatable."""
    return reduce(lambda first, second: say("common.joined", first=first, second=second), parts)


def _fill(key: str, values: Mapping[str, object], language: str) -> str:
    area, _, name = key.partition(".")
    said = {k: translate(v, language) if isinstance(v, str) else v for k, v in values.items()}
    return (catalogue(language, area).get(name) or catalogue("en", area)[name]).format_map(said)


@cache
def catalogue(language: str, area: str) -> dict[str, str]:
    """Empty for a language that is read but not spoken, which then gets English."""
    path = DATA / "messages" / language / f"{area}.yaml"
    return dict(yaml.load(path.read_text(encoding="utf-8"), YAML_LOADER)) if path.exists() else {}
