"""Names of keys and columns: case and spacing do not count, and a slip gets a suggestion."""

import re
import unicodedata
from collections.abc import Collection, Iterable, Mapping
from typing import Any

from planner.formats.text import quoted, tidy
from planner.model import InputError


def fold_key(name: str) -> str:
    """The form in which "Back by", "back-by" and "BackBy" are one key."""
    return re.sub(r"[\s_-]+", "", unicodedata.normalize("NFKC", tidy(name)).casefold())


def nearest_key(name: str, known: Iterable[str]) -> str | None:
    """The known name that this one is a slip for, or a longer or shorter form of."""
    from rapidfuzz.distance import OSA

    folded = fold_key(name)[:100]
    words = re.split(r"[\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name[:100]).casefold())
    near = []
    for key in known:
        target = fold_key(key)
        slips = OSA.distance(folded, target)
        longer = re.fullmatch(rf"{re.escape(target)}(.{{1,3}}|time|name|min\w+)", folded)  # not "department"
        shorter = len(folded) >= 3 and target.startswith(folded)
        if slips <= (1 if len(target) <= 5 else 2) or longer or shorter or key in words:
            near.append((slips, key))
    return min(near)[1] if near else None


def check_keys(mapping: object, allowed: Collection[str], where: str) -> dict[str, Any]:
    """The mapping with its keys spelt as in `allowed`. Any other key is an error."""
    if not isinstance(mapping, Mapping):
        found = "nothing" if mapping is None else "a list" if isinstance(mapping, list) else quoted(mapping)
        raise InputError(f'{where}: expected "key: value" pairs ({", ".join(allowed)}), but found {found}.')
    spellings = {fold_key(key): key for key in allowed}
    checked: dict[str, Any] = {}
    for name, value in mapping.items():
        key = spellings.get(fold_key(str(name)))
        if key is None:
            near = nearest_key(str(name), allowed)
            hint = f'Did you mean "{near}"?' if near else f"The keys are: {', '.join(allowed)}."
            raise InputError(f"{where}: unknown key {quoted(name)}. {hint}")
        if key in checked:
            raise InputError(f'{where}: the key "{key}" is given twice.')
        checked[key] = value
    return checked
