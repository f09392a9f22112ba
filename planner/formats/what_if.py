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
from planner.model.errors import InputError
from planner.model.request import WhatIf

_TIME = r"\d\d?[:.]\d\d(?::\d\d)?(?: ?[ap]m)?|\d\d? ?[ap]m"
_PERIOD = re.compile(
    rf" (?:(?:from )?(?P<start>{_TIME}) ?(?:-|–|to|until) ?(?P<end>{_TIME})"
    rf"|(?:at|from) (?P<only_start>{_TIME})|until (?P<only_end>{_TIME}))$",
    re.IGNORECASE,
)
# Before the subject, and between it and the length.
_FORMS: tuple[tuple[Literal["overrun", "hold", "late", "suspended", "closed"], str, str | None], ...] = (
    ("overrun", "", r" ?\+ ?"),
    ("late", "", " late "),
    ("hold", "hold ", " (?:for )?"),
    ("suspended", "suspend ", None),
    ("closed", "close ", None),
)
_TEMPLATES = {
    "overrun": "{subject} +{length}",
    "hold": "hold {subject} {length}",
    "late": "{subject} late {length}",
    "suspended": "suspend {subject}",
    "closed": "close {subject}",
}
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
    for kind, lead, link in _FORMS:
        if not written.lower().startswith(lead):
            continue
        rest = written[len(lead) :]
        if link is None:
            return WhatIf(kind, rest, None, start, end)
        for found in re.finditer(f"(?<=.){link}", rest, re.IGNORECASE):
            with suppress(NotALength):
                return WhatIf(kind, rest[: found.start()], parse_duration(rest[found.end() :]), start, end)
    raise InputError(f"{quoted(text)} is not a what-if. Write it like {_EXAMPLES}.")


def _clock(text: str | None) -> time | None:
    return clock_at(parse_day_time(text)) if text else None


def what_if_text(what_if: WhatIf) -> str:
    length = "" if what_if.length is None else duration_text(what_if.length)
    text = _TEMPLATES[what_if.kind].format(subject=what_if.subject, length=length)
    if what_if.start is None:
        return text if what_if.end is None else f"{text} until {moment_text(what_if.end)}"
    if what_if.end is None:
        return f"{text} {'at' if what_if.kind == 'hold' else 'from'} {moment_text(what_if.start)}"
    return f"{text} {moment_text(what_if.start)}-{moment_text(what_if.end)}"
