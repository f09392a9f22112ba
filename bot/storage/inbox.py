"""Messages that were received and not yet answered. They outlive the process."""

import hashlib
import sqlite3
from collections.abc import Callable

from bot.exchange import Incoming
from bot.storage.serialise import dump_incoming, load_incoming

KEPT_S = 2 * 86_400  # Telegram gives up on an update after one day, and lets a message be edited for two


class Inbox:
    def __init__(self, database: sqlite3.Connection, clock: Callable[[], float]) -> None:
        self._database = database
        self._clock = clock

    def add(self, incoming: Incoming, receipt: str | None) -> int | None:
        """The message's ticket, or None if it has come before, or is an edit that changes nothing."""
        expires = self._clock() + KEPT_S
        with self._database as database:
            if receipt is not None:
                added = database.execute(
                    "INSERT OR IGNORE INTO receipts VALUES (?, ?)", (_digest(receipt), expires)
                )
                if not added.rowcount:
                    return None
            if incoming.kind in ("text", "edit") and not self._is_new_text(incoming, expires):
                return None
            row = (incoming.user, dump_incoming(incoming), expires)
            return database.execute("INSERT INTO inbox (user, body, expires) VALUES (?, ?, ?)", row).lastrowid

    def _is_new_text(self, incoming: Incoming, expires: float) -> bool:
        """Notes the text. A reaction can arrive as an edit, even of a message too old to be known."""
        where = f"{incoming.address.chat} {incoming.message}"
        message, text = _digest(where), _digest(f"{where} {incoming.text}")
        known = self._database.execute("SELECT digest FROM texts WHERE message = ?", (message,)).fetchone()
        if incoming.kind == "edit" and (known is None or known[0] == text):
            return False
        self._database.execute("INSERT OR REPLACE INTO texts VALUES (?, ?, ?)", (message, text, expires))
        return True

    def unanswered(self) -> list[tuple[int, Incoming]]:
        rows = self._database.execute("SELECT id, body FROM inbox ORDER BY id")
        return [(ticket, load_incoming(body)) for ticket, body in rows]

    def try_again(self, ticket: int) -> int:
        """Counts an attempt after a restart, and returns how many there have been."""
        with self._database as database:
            database.execute("UPDATE inbox SET attempts = attempts + 1 WHERE id = ?", (ticket,))
            row = database.execute("SELECT attempts FROM inbox WHERE id = ?", (ticket,)).fetchone()
        return int(row[0]) if row else 1

    def answered(self, ticket: int) -> None:
        with self._database as database:
            database.execute("DELETE FROM inbox WHERE id = ?", (ticket,))


def _digest(text: str) -> bytes:
    return hashlib.sha256(text.encode(errors="replace")).digest()[:16]
