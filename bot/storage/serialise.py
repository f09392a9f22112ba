"""The stored JSON of each record. Keys are spelt out, so that renaming a field changes nothing on disk."""

import hashlib
import json
from typing import Any

from bot.exchange import Address, Incoming, Posted
from bot.storage.records import Card, Command, Effect, Move, RiderSettings, Setting, Words
from planner.language.reading import Answer

_EFFECTS: dict[str, Any] = {"words": Words, "command": Command, "setting": Setting, "move": Move}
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
    return json.dumps({"id": rider.id, **chosen, **home, "here": rider.here, "here_since": rider.here_since})


def load_rider(stored: str) -> RiderSettings:
    body = {"here": None, "here_since": 0.0} | json.loads(stored)  # which are erased after an hour
    keys = ("id", "language", "network", "stay_s", "home", "home_network", "here", "here_since")
    return RiderSettings(*(body[key] for key in keys))


def dump_card(card: Card) -> str:
    """What has no column of its own."""
    return json.dumps(
        {"address": card.address, "network": card.network, "written": card.written, "ticket": card.ticket}
        | {"follows": card.follows, "original": card.original, "safer": card.safer}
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
        safer=body["safer"],
        choices={mark: _effect(effect) for mark, effect in body["choices"].items()},
        taken=body["taken"] and _effect(body["taken"]),
        pending=body["pending"] and _effect(body["pending"]),
        posted=tuple(Posted(*posted) for posted in body["posted"]),
        revision=body["revision"],
        **columns,
    )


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
