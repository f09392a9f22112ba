"""How the times of one plan are written."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, timedelta

from planner.model import Itinerary
from planner.phrases import say
from planner.views.stages import Time
from planner.views.text import Block
from planner.wording import clock, length

ESTIMATE = "~"


@dataclass(frozen=True)
class TimeFormat:
    """Shows the station clock, or on typical times, which know no clock, the time since the start."""

    itinerary: Itinerary

    def margin(self, time: Time) -> str:
        if not self.itinerary.basis.typical:
            return ESTIMATE * time.estimated + clock(time.at)
        hours, minutes = divmod(int((time.at - self.itinerary.depart).total_seconds()) // 60, 60)
        return f"+{hours}:{minutes:02}"

    def inline(self, time: Time, today: date) -> str:
        """With its weekday, if it is not on the day that the sentence is about."""
        if self.itinerary.basis.typical or time.at.date() == today:
            return self.margin(time)
        weekday = say(f"common.weekday_{time.at.weekday()}")
        return say("itinerary.time_on", time=self.margin(time), weekday=weekday)


def marks_estimates(blocks: Iterable[Block]) -> bool:
    """Whether the mark is shown, and so needs explaining."""
    return any(ESTIMATE in (line.margin or "") for block in blocks for line in block.paragraphs)


def roughly(span: timedelta, estimated: bool) -> str:
    return say("itinerary.about", value=length(span)) if estimated else length(span)
