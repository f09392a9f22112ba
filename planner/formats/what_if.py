"""What-ifs in the fixed forms of a request file, whose times and lengths are those of the grammar."""

import re
from contextlib import suppress
from datetime import time
from typing import Literal

from planner.formats.text import quoted, tidy
from planner.formats.values import (
    NotALength,
    clock_at,
    duration_text,
    moment_text,
    parse_day_time,
    parse_duration,
)
from planner.model import InputError, WhatIf

_TIME = r"\d\d?[:.]\d\d(?::\d\d)?(?: ?[ap]m)?|\d\d? ?[ap]m"
_PERIOD = re.compile(
    rf" (?:(?:from )?(?P<start>{_TIME}) ?(?:-|–|to|until) ?(?P<end>{_TIME})"
    rf"|(?:at|from) (?P<only_start>{_TIME})|until (?P<only_end>{_TIME}))$",
    re.IGNORECASE,
)
# What stands before the subject, and between it and the length.
_FORMS: dict[Literal["overrun", "hold", "late", "suspended", "closed"], tuple[str, str]] = {
    "overrun": ("", " +"),
    "late": ("", " late "),
    "hold": ("hold ", " "),
    "suspended": ("suspend ", ""),
    "closed": ("close ", ""),
}
_LINKS = {" +": r" ?\+ ?", " ": " (?:for )?"}
_EXAMPLES = (
    '"KLCC +20m", "hold KL Sentral 10m at 14:00", "Kelana Jaya line late 15m", '
    '"suspend Monorail 14:00-15:00" or "close Masjid Jamek"'
)


def parse_what_if(text: str) -> WhatIf:
    written = " ".join(tidy(text).split())
    if len(written) > 300:
        raise InputError(f"{quoted(text)} is too long for a what-if.")
    start = end = None
    if period := _PERIOD.search(written):
        start = _clock(period["start"] or period["only_start"])
        end = _clock(period["end"] or period["only_end"])
        written = written[: period.start()]
    for kind, (lead, link) in _FORMS.items():
        if not written.lower().startswith(lead):
            continue
        rest = written[len(lead) :]
        if not link:
            return WhatIf(kind, rest, None, start, end)
        for found in re.finditer(f"(?<=.){_LINKS.get(link, link)}", rest, re.IGNORECASE):
            with suppress(NotALength):
                return WhatIf(kind, rest[: found.start()], parse_duration(rest[found.end() :]), start, end)
    raise InputError(f"{quoted(text)} is not a what-if. Write it like {_EXAMPLES}.")


def _clock(text: str | None) -> time | None:
    return clock_at(parse_day_time(text)) if text else None


def what_if_text(what_if: WhatIf) -> str:
    lead, link = _FORMS[what_if.kind]
    text = (
        lead
        + what_if.subject
        + (link + duration_text(what_if.length) if link and what_if.length is not None else "")
    )
    if what_if.start is None:
        return text if what_if.end is None else f"{text} until {moment_text(what_if.end)}"
    if what_if.end is None:
        return f"{text} {'at' if what_if.kind == 'hold' else 'from'} {moment_text(what_if.start)}"
    return f"{text} {moment_text(what_if.start)}-{moment_text(what_if.end)}"
