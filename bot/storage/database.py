"""The bot's SQLite file: its schema, and opening or upgrading it."""

import contextlib
import sqlite3
from collections.abc import Iterator
from pathlib import Path

from bot.storage.serialise import upgrade_card
from planner.model import InputError

SCHEMA_VERSION = 2

_SCHEMA = f"""
BEGIN IMMEDIATE;
CREATE TABLE IF NOT EXISTS inbox (
    id INTEGER PRIMARY KEY AUTOINCREMENT, user INTEGER NOT NULL, body TEXT NOT NULL,
    attempts INTEGER NOT NULL DEFAULT 0, expires REAL NOT NULL);
CREATE TABLE IF NOT EXISTS receipts (digest BLOB PRIMARY KEY, expires REAL NOT NULL) WITHOUT ROWID;
CREATE TABLE IF NOT EXISTS texts (
    message BLOB PRIMARY KEY, digest BLOB NOT NULL, expires REAL NOT NULL) WITHOUT ROWID;
CREATE TABLE IF NOT EXISTS moved_chats (chat INTEGER PRIMARY KEY, former INTEGER NOT NULL);
CREATE TABLE IF NOT EXISTS riders (user INTEGER PRIMARY KEY, body TEXT NOT NULL, expires REAL NOT NULL);
CREATE TABLE IF NOT EXISTS tours (
    user INTEGER NOT NULL REFERENCES riders ON DELETE CASCADE, folded_name TEXT NOT NULL, name TEXT NOT NULL,
    network TEXT NOT NULL, request TEXT NOT NULL, PRIMARY KEY (user, folded_name));
CREATE TABLE IF NOT EXISTS cards (
    id TEXT PRIMARY KEY, user INTEGER NOT NULL, chat INTEGER NOT NULL, source INTEGER,
    turn INTEGER NOT NULL, expires REAL NOT NULL, body TEXT NOT NULL, itinerary TEXT);
CREATE INDEX IF NOT EXISTS cards_by_user ON cards (user, turn);
CREATE TABLE IF NOT EXISTS reminders (
    id INTEGER PRIMARY KEY AUTOINCREMENT, card TEXT NOT NULL REFERENCES cards ON DELETE CASCADE,
    due REAL NOT NULL, text TEXT NOT NULL, language TEXT NOT NULL);
CREATE INDEX IF NOT EXISTS reminders_by_time ON reminders (due);
CREATE INDEX IF NOT EXISTS reminders_by_card ON reminders (card);
UPDATE cards SET body = upgrade_card(body) WHERE json_type(body, '$.choices') = 'array';
PRAGMA user_version = {SCHEMA_VERSION};
COMMIT;
"""

# A commit outlives the process without waiting for the disk, which would stall the event loop.
_PRAGMAS = ("journal_mode = WAL", "synchronous = NORMAL", "secure_delete = ON", "foreign_keys = ON")


def connect(path: Path | None) -> sqlite3.Connection:
    """The database at `path`, made if need be. With None it lives in memory."""
    try:
        database = sqlite3.connect(_private_file(path) if path else ":memory:", timeout=2)
        try:
            _prepare(database, path)
        except BaseException:
            database.close()
            raise
    except (OSError, sqlite3.OperationalError) as error:
        raise _unusable(path, error) from None
    except sqlite3.DatabaseError as error:
        raise InputError(f"{path} is damaged ({error}). Restore a backup, or move it away.") from None
    return database


@contextlib.contextmanager
def sole_use(path: Path) -> Iterator[None]:
    """Keeps a second bot off the same database. The system drops the lock when its holder dies."""
    try:
        lock = sqlite3.connect(_private_file(path.with_suffix(".lock")), timeout=2)
    except (OSError, sqlite3.Error) as error:
        raise _unusable(path, error) from None
    with contextlib.closing(lock):
        try:
            lock.execute("BEGIN EXCLUSIVE")
        except sqlite3.Error:
            raise InputError(f"Another bot is using {path}. Stop it, or set RAILBEE_HOME.") from None
        yield


def _prepare(database: sqlite3.Connection, path: Path | None) -> None:
    (version,) = database.execute("PRAGMA user_version").fetchone()
    if version > SCHEMA_VERSION:
        raise InputError(f"{path} was written by a newer Railbee (schema {version}). Upgrade Railbee.")
    for pragma in _PRAGMAS:
        database.execute(f"PRAGMA {pragma}")
    if version < SCHEMA_VERSION:
        database.create_function("upgrade_card", 1, upgrade_card)
        database.executescript(_SCHEMA)


def _private_file(path: Path) -> Path:
    path.parent.mkdir(parents=True, exist_ok=True)
    if not path.exists():
        path.touch(mode=0o600)
    return path


class Unwritable(InputError):
    """The folder or the disk will not take the database."""


def _unusable(path: Path | None, error: Exception) -> Unwritable:
    cause = error.strerror if isinstance(error, OSError) else error
    return Unwritable(f"Cannot write to {path}: {cause}. Set RAILBEE_HOME to a folder that can be written.")
