"""What holds for the whole tour: its order, and how the rider gets about."""

import datetime as dt

from planner.language.remarks import Remarks
from planner.language.scoring.message import Message
from planner.language.slots.draft import Draft
from planner.model.request import LONGEST_WALK
from planner.phrases import say
from planner.wording import length

SLOW_WALK_KMH = 3.5  # about the pace of people in their seventies
SHORT_WALK = dt.timedelta(minutes=10)  # for "not much walking"


def apply_wishes(message: Message, draft: Draft, remarks: Remarks) -> None:
    for item in message.all("=keep_order", "=any_order"):
        draft.keep_order = item.has("=keep_order")
    for item in message.all("=step_free", "=steps_ok"):
        draft.step_free = item.has("=step_free")
    for item in message.all("=taxi_ok", "=taxi_never"):
        draft.taxi = "ok" if item.has("=taxi_ok") else "never"
    if message.has("=step_free") and draft.step_free:
        remarks.note(say("reading.step_free"))
    if message.has("=taxi_ok") and draft.taxi == "ok":
        remarks.note(say("reading.taxi_ok"))
    if message.has("=slow_walk"):
        draft.walk_speed = SLOW_WALK_KMH
        remarks.note(say("reading.slow_walk", speed=SLOW_WALK_KMH))
    limits = [SHORT_WALK] * message.has("=short_walk") + [
        item.value.span for item in message.all("=max_walk")
    ]
    if limits:
        draft.max_walk = min(limits[-1], LONGEST_WALK)
        remarks.note(say("reading.max_walk", length=length(draft.max_walk)))
    if message.has("=sequence") and not draft.keep_order:
        remarks.note(say("reading.order_is_free"))
