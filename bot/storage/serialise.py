"""The stored JSON of each record. Keys are spelt out, so that renaming a field changes nothing on disk."""

import contextlib
import hashlib
import json
from dataclasses import replace
from typing import Any, TypeVar

from bot.exchange import Address, Incoming, Posted
from bot.storage.records import (
    Card,
    Command,
    Effect,
    Move,
    Plan,
    Restore,
    RiderSettings,
    Setting,
    SimulationRequest,
    Words,
    days_of,
)
from planner.formats.plan_file import days_from_json, plan_from_json
from planner.formats.plan_json import days_to_json, plan_to_json
from planner.formats.request_file import request_from_mapping, request_to_mapping
from planner.language.reading import Answer
from planner.model import Itinerary, MultiDayPlan, Request
from planner.phrases import Phrase

_Part = TypeVar("_Part", Itinerary, MultiDayPlan)
_EFFECTS: dict[str, Any] = {
    "words": Words,
    "command": Command,
    "setting": Setting,
    "move": Move,
    "restore": Restore,
}
_TAGS = {kind: tag for tag, kind in _EFFECTS.items()}


def dump_incoming(incoming: Incoming) -> str:
    sender = {"address": incoming.address, "user": incoming.user, "language": incoming.language}
    message = {"message": incoming.message, "sent": incoming.sent, "reply_to": incoming.reply_to}
    content = {"kind": incoming.kind, "text": incoming.text, "lat": incoming.lat, "lon": incoming.lon}
    return json.dumps(sender | message | content)


def load_incoming(stored: str) -> Incoming:
    body, rest = json.loads(stored), ("user", "message", "sent", "text", "language", "reply_to", "lat", "lon")
    return Incoming(body["kind"], Address(*body["address"]), *(body[key] for key in rest))


def dump_rider(rider: RiderSettings) -> str:
    chosen = {"language": rider.language, "network": rider.network, "stay_s": rider.stay_s}
    home = {"home": rider.home, "home_network": rider.home_network}
    lately = {"here": rider.here, "here_since": rider.here_since, "spoken": rider.spoken}
    return json.dumps({"id": rider.id} | chosen | home | lately)


def load_rider(stored: str) -> RiderSettings:
    body = {"here": None, "here_since": 0.0, "spoken": None} | json.loads(stored)
    keys = ("id", "language", "network", "stay_s", "home", "home_network", "here", "here_since", "spoken")
    return RiderSettings(*(body[key] for key in keys))


def dump_card(card: Card) -> str:
    """What has no column of its own."""
    return json.dumps(
        {"address": card.address, "network": card.network, "written": card.written, "ticket": card.ticket}
        | {"follows": card.follows, "original": card.original, "before": card.before, "safer": card.safer}
        | {"simulated": simulation_document(card.simulated), "warned": card.warned, "trip": card.trip}
        | {"choices": {mark: _tagged(effect) for mark, effect in card.choices.items()}}
        | {"taken": _tagged(card.taken), "pending": _tagged(card.pending)}
        | {"posted": card.posted, "revision": card.revision}
    )


def load_card(stored: str, chat: int, **columns: Any) -> Card:
    body = json.loads(stored)
    return Card(
        address=Address(chat, *body["address"][1:]),
        network=body["network"],
        written=body["written"],
        ticket=body["ticket"],
        follows=body["follows"],
        original=body.get("original"),
        trip=body.get("trip"),
        before=body.get("before"),
        safer=body["safer"],
        simulated=_load_simulation(body.get("simulated")),
        warned=tuple(body.get("warned", ())),
        choices={mark: _effect(effect) for mark, effect in body["choices"].items()},
        taken=body["taken"] and _effect(body["taken"]),
        pending=body["pending"] and _effect(body["pending"]),
        posted=tuple(Posted(*posted) for posted in body["posted"]),
        revision=body["revision"],
        **columns,
    )


def plan_document(plan: Plan) -> dict[str, Any]:
    return plan_to_json(plan) if isinstance(plan, Itinerary) else days_to_json(plan)


def dump_plan(plan: Plan) -> str:
    """The plan's usual JSON, and the key and values of each sentence, so that it can still be translated."""
    sentences = (
        text for part in (plan, *days_of(plan)) for text in (*part.notes, *(s.reason for s in part.skipped))
    )
    phrases = {text: _phrase_document(text) for text in sentences if isinstance(text, Phrase)}
    return json.dumps(plan_document(plan) | {"phrases": phrases})


def load_plan(stored: str) -> Plan:
    document = json.loads(stored)
    phrases = {}
    for text, phrase in document.pop("phrases", {}).items():
        with contextlib.suppress(KeyError):  # A later catalogue may lack it, and then the English stays.
            phrases[text] = _phrase(phrase)

    def restored(plan: _Part) -> _Part:
        skipped = tuple(replace(each, reason=phrases.get(each.reason, each.reason)) for each in plan.skipped)
        return replace(plan, notes=tuple(phrases.get(note, note) for note in plan.notes), skipped=skipped)

    if "days" not in document:
        return restored(plan_from_json(document))
    trip = days_from_json(document)
    return restored(replace(trip, days=tuple(map(restored, trip.days))))


def _phrase_document(value: object) -> object:
    if isinstance(value, Phrase):
        return [value.key, {name: _phrase_document(each) for name, each in value.values.items()}]
    return value if isinstance(value, int | float) else str(value)


def _phrase(stored: Any) -> Any:
    if not isinstance(stored, list):
        return stored
    return Phrase(stored[0], {name: _phrase(each) for name, each in stored[1].items()})


def simulation_document(asked: SimulationRequest) -> dict[str, Any] | None:
    if asked == SimulationRequest():
        return None
    delays = request_to_mapping(Request("-", delays=asked.what_ifs)).get("delays", [])
    return {"delays": delays, "runs": asked.runs, "seed": asked.seed}


def _load_simulation(body: dict[str, Any] | None) -> SimulationRequest:
    if body is None:
        return SimulationRequest()
    what_ifs = request_from_mapping({"start": "-", "end": "+", "delays": body["delays"]}).delays
    return SimulationRequest(what_ifs, body["runs"], body["seed"])


def upgrade_card(stored: str) -> str:
    """A card of schema 1, whose buttons and open question were texts to be taken as typed."""
    body = json.loads(stored)
    text = body.pop("unclear") or ""
    trip = Words(text.removeprefix("/simulate "), (), text.startswith("/simulate "))
    body["pending"] = _tagged(Command("home") if text == "/home " else trip if text else None)
    body["choices"] = {_digest(choice): _tagged(Words(choice)) for choice in body["choices"]}
    body["taken"] = body["taken"] and _tagged(Words(body["taken"]))
    return json.dumps(body)


def mark_of(effect: Effect) -> str:
    """The few characters by which a button names its effect."""
    return _digest(json.dumps(_tagged(effect)))


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()[:12]


def _tagged(effect: Effect | None) -> list[object] | None:
    return effect and [_TAGS[type(effect)], *effect]


def _effect(stored: list[Any]) -> Any:
    effect = _EFFECTS[stored[0]](*stored[1:])
    return (
        effect._replace(answers=tuple(map(Answer.load, effect.answers))) if stored[0] == "words" else effect
    )
