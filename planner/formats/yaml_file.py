"""YAML and JSON in which every scalar stays text, so that 9:00 is not 540 and NO is not false."""

import json
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import yaml

from planner.formats.keys import check_keys
from planner.formats.text import MEGABYTE, quoted, read_text
from planner.model import InputError
from planner.phrases import YAML_LOADER

__all__ = ["check_keys", "load_yaml", "read_yaml"]

DEEPEST_NESTING = 20
MOST_ALIASED_VALUES = 100_000

_NULLS = ("", "~", "null", "Null", "NULL")
_PLAIN_TAG = re.compile(r"!|tag:yaml\.org,2002:(str|int|float|bool|null|timestamp|seq|map)")
_CODE_FENCE = re.compile(r"^```[\w ]*$", re.MULTILINE)
_JSON_COMMENT = re.compile(r"^[ \t]*//.*", re.MULTILINE)
_TOO_DEEP = f"nesting is too deep: the limit is {DEEPEST_NESTING} levels."


def read_yaml(path: Path | str, limit_bytes: int = MEGABYTE) -> Any:
    return load_yaml(read_text(path, limit_bytes), str(path))


def load_yaml(text: str, name: str) -> Any:
    """The document, as dicts, lists, strings and None."""
    text = _CODE_FENCE.sub("", text).replace("\xa0", " ")
    try:
        return _load(text)
    except InputError as error:
        raise InputError(f"{name}: {error}") from None
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise InputError(f"{name}, line {line}: {_in_plain_words(error, text, line)}") from None
    except yaml.reader.ReaderError as error:
        code = error.character if isinstance(error.character, int) else ord(error.character)
        line = text.count("\n", 0, max(text.find(chr(code)), 0)) + 1
        raise InputError(f"{name}, line {line}: remove the control character U+{code:04X}.") from None
    except UnicodeError:
        raise InputError(f"{name}: an escape such as \\ud83d is only half of a character.") from None


def _load(text: str) -> Any:
    # Not all JSON is YAML: tabs, and characters that are escaped as two halves.
    if text.lstrip().startswith(("{", "[", "//")):
        try:
            parsed = json.loads(
                _JSON_COMMENT.sub("", text),
                parse_int=str,
                parse_float=str,
                parse_constant=str,
                object_pairs_hook=_unique,
            )
            return _as_text(parsed, 1)
        except RecursionError:
            raise InputError(_TOO_DEEP) from None
        except json.JSONDecodeError:
            pass
    return _Composer(yaml.parse(text, YAML_LOADER)).document()


def _in_plain_words(error: yaml.MarkedYAMLError, text: str, line: int) -> str:
    if "nesting depth" in (error.problem or ""):  # the parser reads ahead, and has a limit of its own
        return _TOO_DEEP
    written = "".join(text.split("\n")[line - 1 : line])
    if written.lstrip(" ").startswith("\t"):
        return "indent with spaces, not tabs."
    near = f" in {quoted(written)}" if written.strip() else ""
    return f"this is not valid YAML or JSON ({error.problem}){near}."


def _unique(pairs: Iterable[tuple[str, Any]]) -> dict[str, Any]:
    mapping: dict[str, Any] = {}
    for key, value in pairs:
        if key in mapping:
            raise InputError(f"the key {quoted(key)} is given twice.")
        mapping[key] = value
    return mapping


def _as_text(value: Any, depth: int) -> Any:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, str):
        return value.encode().decode()  # refuses half characters
    if value is None:
        return None
    if depth > DEEPEST_NESTING:
        raise InputError(_TOO_DEEP)
    if isinstance(value, list):
        return [_as_text(entry, depth + 1) for entry in value]
    return {_as_text(key, depth): _as_text(entry, depth + 1) for key, entry in value.items()}


class _Composer:
    """Builds values from the parser's events, so that a limit stops the work as soon as it is passed."""

    def __init__(self, events: Iterator[Any]) -> None:
        self._events = events
        self._anchors: dict[str, tuple[Any, int, int]] = {}  # the value, its size and its height
        self._values = 0
        self._aliased = 0
        self._deepest = 0

    def document(self) -> Any:
        documents = []
        for event in self._events:
            if isinstance(event, yaml.NodeEvent) and (value := self._value(event, 1)) is not None:
                documents.append(value)
            if len(documents) > 1:
                raise _fault(event, "a second document starts here; a file holds one.")
        return documents[0] if documents else None

    def _value(self, event: Any, depth: int) -> Any:
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event, depth)
        if event.tag and not _PLAIN_TAG.fullmatch(event.tag):
            raise _fault(event, f"the tag {quoted(event.tag)} is not allowed; put text in quotes.")
        counted, deepest_outside = self._values, self._deepest
        self._values, self._deepest = counted + 1, depth - 1
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = None if event.implicit[0] and event.value in _NULLS else event.value
        else:
            self._reach(event, depth)
            value = self._list(depth) if isinstance(event, yaml.SequenceStartEvent) else self._mapping(depth)
        if event.anchor:
            self._anchors[event.anchor] = value, self._values - counted, self._deepest - depth + 1
        self._deepest = max(self._deepest, deepest_outside)
        return value

    def _reach(self, event: Any, depth: int) -> None:
        if depth > DEEPEST_NESTING:
            raise _fault(event, _TOO_DEEP)
        self._deepest = max(self._deepest, depth)

    def _alias(self, event: Any, depth: int) -> Any:
        if event.anchor not in self._anchors:
            raise _fault(event, f"the alias {quoted(event.anchor)} names nothing that is complete above it.")
        value, size, height = self._anchors[event.anchor]
        self._reach(event, depth + height - 1)
        self._values += size
        self._aliased += size
        if self._aliased > MOST_ALIASED_VALUES:
            raise _fault(event, f"aliases repeat too much: the limit is {MOST_ALIASED_VALUES:,} values.")
        return value

    def _list(self, depth: int) -> list[Any]:
        entries = []
        while not isinstance(event := next(self._events), yaml.SequenceEndEvent):
            entries.append(self._value(event, depth + 1))
        return entries

    def _mapping(self, depth: int) -> dict[str, Any]:
        own: dict[str, Any] = {}
        while not isinstance(event := next(self._events), yaml.MappingEndEvent):
            key = event.value if isinstance(event, yaml.ScalarEvent) else self._value(event, depth + 1)
            if not isinstance(key, str):
                raise _fault(event, "a key must be plain text.")
            if key in own:
                raise _fault(event, f"the key {quoted(key)} is given twice.")
            own[key] = self._value(next(self._events), depth + 1)
        merged = own.pop("<<", [])
        for other in merged if isinstance(merged, list) else [merged]:
            if not isinstance(other, dict):
                raise _fault(event, '"<<" must name a mapping.')
            own = other | own
        return own


def _fault(event: Any, cause: str) -> InputError:
    return InputError(f"line {event.start_mark.line + 1}: {cause}")
