"""What-ifs in the fixed forms of a request file."""

import re
from datetime import time
from typing import Literal

from planner.formats.text import quoted, tidy
from planner.formats.values import clock_at, duration_text, moment_text, parse_day_time, parse_duration
from planner.model.errors import InputError
from planner.model.request import WhatIf

_TIME = r"\d\d?[:.]\d\d(?::\d\d)?(?: ?[ap]m)?|\d\d? ?[ap]m"
_AMOUNT = r"\d+(?:[.,]\d+)? ?(?:d|h(?:ours?|rs?)?|jam|m(?:in(?:s|it|utes?)?)?|s(?:ecs?|econds?)?)"
_LENGTH = rf"(?P<length>(?:{_AMOUNT} ?)+\d*|\d+(?:[.,:]\d+)?)"
_PERIOD = re.compile(
    rf" (?:(?:from )?(?P<start>{_TIME}) ?(?:-|–|to|until) ?(?P<end>{_TIME})"
    rf"|(?:at|from) (?P<only_start>{_TIME})|until (?P<only_end>{_TIME}))$",
    re.IGNORECASE,
)
_FORMS: tuple[tuple[Literal["overrun", "hold", "late", "suspended", "closed"], str], ...] = (
    ("overrun", rf"(?P<subject>.+?) ?\+ ?{_LENGTH}"),
    ("late", rf"(?P<subject>.+) late {_LENGTH}"),
    ("hold", rf"hold (?P<subject>.+?)(?: for)? {_LENGTH}"),
    ("suspended", r"suspend (?P<subject>.+)"),
    ("closed", r"close (?P<subject>.+)"),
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
    for kind, form in _FORMS:
        if found := re.fullmatch(form, written, re.IGNORECASE):
            length = found.groupdict().get("length")
            return WhatIf(kind, found["subject"], parse_duration(length) if length else None, start, end)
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
