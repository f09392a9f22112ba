"""Settings, tours, cards and reminders. What belongs to a user is only ever looked up by that user."""

import json
import sqlite3
from collections.abc import Callable, Iterable
from dataclasses import replace

from bot.exchange import Address
from bot.storage.records import Card, Plan, Reminder, RiderSettings, SavedTour, SimulationRequest, new_id
from bot.storage.serialise import (
    dump_card,
    dump_plan,
    dump_rider,
    load_card,
    load_plan,
    load_rider,
    simulation_document,
)
from planner.formats.request_file import request_from_mapping, request_to_mapping
from planner.model import DAY_S

CARD_KEPT_S = 7 * DAY_S  # after its last change, or the end of its tour
RIDER_KEPT_S = 365 * DAY_S  # after the last message
HERE_KEPT_S = 3600
MOST_CARDS = 100  # for each user, not counting those with reminders
MOST_VERSIONS = 30  # for each user: plans that were replaced in place, or only offered
_PLANS_AT_HAND = 256
_QUICK_REBUILD_BYTES = 16_000_000


class Store:
    def __init__(self, database: sqlite3.Connection, clock: Callable[[], float]) -> None:
        self._database = database
        self._clock = clock
        self._rebuild_due = False
        self._plans: dict[str, Plan] = {}  # the latest that were written, by their JSON

    def rider(self, user: int) -> RiderSettings:
        """A rider's settings. Looking them up counts as use, and puts off the day that they are erased."""
        expires = self._clock() + RIDER_KEPT_S
        with self._database as database:
            row = database.execute("SELECT body, expires FROM riders WHERE user = ?", (user,)).fetchone()
            if row and row[1] < expires - DAY_S:
                database.execute("UPDATE riders SET expires = ? WHERE user = ?", (expires, user))
        return load_rider(row[0]) if row else RiderSettings(user)

    def save_rider(self, rider: RiderSettings) -> None:
        self._write(
            "INSERT INTO riders VALUES (?, ?, ?) ON CONFLICT (user) DO UPDATE SET body = excluded.body",
            rider.id,
            dump_rider(rider),
            self._clock() + RIDER_KEPT_S,
        )

    def tours(self, user: int) -> list[SavedTour]:
        query = "SELECT name, network, request FROM tours WHERE user = ? ORDER BY folded_name"
        rows = self._database.execute(query, (user,))
        return [SavedTour(name, net, request_from_mapping(json.loads(body))) for name, net, body in rows]

    def save_tour(self, rider: RiderSettings, tour: SavedTour) -> None:
        self.save_rider(rider)
        request = json.dumps(request_to_mapping(tour.request))
        row = (rider.id, tour.name.casefold(), tour.name, tour.network, request)
        self._write("INSERT OR REPLACE INTO tours VALUES (?, ?, ?, ?, ?)", *row)

    def drop_tour(self, user: int, name: str) -> None:
        self._write("DELETE FROM tours WHERE user = ? AND folded_name = ?", user, name.casefold())

    def add_card(self, card: Card) -> None:
        row = (card.id, card.user, card.address.chat, card.source)
        with self._database as database:
            database.execute("INSERT INTO cards VALUES (?, ?, ?, ?, 0, 0, '', NULL)", row)
            self._fill_card(card)
            database.execute(
                "DELETE FROM cards WHERE id IN (SELECT id FROM cards WHERE user = ? AND turn > 0"
                " AND id NOT IN (SELECT card FROM reminders) ORDER BY turn DESC LIMIT -1 OFFSET ?)",
                (card.user, MOST_CARDS),
            )

    def add_version(self, card: Card) -> str:
        """Keeps a copy of a card's plan that is shown nowhere, and returns its id. Its turn is below zero."""
        copy = replace(card, id=new_id(), source=None, posted=(), choices={}, taken=None, pending=None)
        copy = replace(copy, original=card.tour)
        with self._database as database:
            row = (copy.id, copy.user, copy.address.chat)
            database.execute("INSERT INTO cards VALUES (?, ?, ?, NULL, 0, 0, '', NULL)", row)
            self._fill_card(copy, turn="min(turn) - 1")
            database.execute(
                "DELETE FROM cards WHERE id IN"
                " (SELECT id FROM cards WHERE user = ? AND turn < 0 ORDER BY turn LIMIT -1 OFFSET ?)",
                (card.user, MOST_VERSIONS),
            )
        return copy.id

    def update_card(self, card: Card) -> None:
        """Rewrites a card. One that was forgotten in the meantime stays forgotten."""
        with self._database:
            self._fill_card(card)

    def update_posted(self, card: Card) -> None:
        """Records where a card is shown, without making it the latest."""
        self._set(card, "posted", card.posted)

    def note_simulation(self, card: Card, asked: SimulationRequest) -> None:
        self._set(card, "simulated", simulation_document(asked))

    def note_warning(self, card: Card) -> None:
        self._set(card, "warned", card.warned)

    def card(self, user: int, chat: int, card_id: str) -> Card | None:
        return self._find_card(user, chat, "id = ?", card_id)

    def card_answering(self, user: int, chat: int, message: int) -> Card | None:
        return self._find_card(user, chat, "source = ?", message)

    def plan_shown_in(self, user: int, chat: int, message: int) -> Card | None:
        shown = "SELECT json_extract(value, '$[0]') FROM json_each(body, '$.posted')"
        return self._find_card(user, chat, f"itinerary IS NOT NULL AND ? IN ({shown})", message)

    def latest_question(self, user: int, chat: int) -> Card | None:
        """The latest card, if it asks something."""
        latest = "SELECT id FROM cards WHERE user = ? AND chat = ? ORDER BY turn DESC LIMIT 1"
        asking = f"id = ({latest}) AND json_extract(body, '$.pending') IS NOT NULL"
        return self._find_card(user, chat, asking, user, chat)

    def latest_plan(self, user: int, chat: int) -> Card | None:
        return self._find_card(user, chat, "itinerary IS NOT NULL AND turn > 0")

    def latest_plan_id(self, user: int, chat: int) -> str | None:
        query = (
            "SELECT id FROM cards WHERE user = ? AND chat = ? AND itinerary IS NOT NULL ORDER BY turn DESC"
        )
        row = self._database.execute(query, (user, chat)).fetchone()
        return str(row[0]) if row else None

    def is_current(self, card: Card) -> bool:
        query = "SELECT 1 FROM cards WHERE id = ? AND json_extract(body, '$.revision') = ?"
        return self._database.execute(query, (card.id, card.revision)).fetchone() is not None

    def owner_of(self, chat: int, card_id: str) -> int | None:
        query = "SELECT user FROM cards WHERE id = ? AND chat = ?"
        row = self._database.execute(query, (card_id, chat)).fetchone()
        return int(row[0]) if row else None

    def set_reminders(self, card: Card, reminders: Iterable[tuple[float, str]], language: str) -> None:
        with self._database as database:
            database.execute("DELETE FROM reminders WHERE card = ?", (card.id,))
            database.executemany(
                "INSERT INTO reminders SELECT NULL, id, ?, ?, ? FROM cards WHERE id = ?",
                ((due, text, language, card.id) for due, text in reminders),
            )

    def drop_reminders(self, card_id: str) -> bool:
        return self._write("DELETE FROM reminders WHERE card = ?", card_id) > 0

    def drop_reminders_until(self, card: Card, due: float) -> None:
        self._write("DELETE FROM reminders WHERE card = ? AND due <= ?", card.id, due)

    def drop_tour_reminders(self, card: Card) -> bool:
        """Drops the reminders of every version of the card's plan."""
        versions = "? IN (id, json_extract(body, '$.original'))"
        return self._drop_reminders(f"user = ? AND {versions}", card.user, card.tour)

    def drop_all_reminders(self, user: int, chat: int) -> bool:
        return self._drop_reminders("user = ? AND chat = ?", user, chat)

    def has_reminders(self, card_id: str) -> bool:
        return bool(self._database.execute("SELECT 1 FROM reminders WHERE card = ?", (card_id,)).fetchone())

    def plans_with_reminders(self, user: int) -> int:
        query = "SELECT count(*) FROM cards WHERE user = ? AND id IN (SELECT card FROM reminders)"
        return int(self._database.execute(query, (user,)).fetchone()[0])

    def cards_with_reminders(self, due_by: float) -> list[tuple[int, int, str]]:
        """The user, chat and id of those whose next reminder is due by then."""
        query = "SELECT user, chat, id FROM cards WHERE id IN (SELECT card FROM reminders WHERE due <= ?)"
        return self._database.execute(query, (due_by,)).fetchall()

    def language_for(self, card: Card) -> str:
        """That of the card's reminders."""
        row = self._database.execute("SELECT language FROM reminders WHERE card = ?", (card.id,)).fetchone()
        return str(row[0]) if row else ""

    def due_reminders(self) -> list[Reminder]:
        rows = self._database.execute(
            "SELECT reminders.id, chat, json_extract(body, '$.address'), due, text, language FROM reminders"
            " JOIN cards ON cards.id = card WHERE due <= ? ORDER BY due",
            (self._clock(),),
        )
        return [Reminder(n, Address(chat, *json.loads(to)[1:]), *rest) for n, chat, to, *rest in rows]

    def is_wanted(self, reminder: Reminder) -> bool:
        return bool(self._database.execute("SELECT 1 FROM reminders WHERE id = ?", (reminder.id,)).fetchone())

    def reminded(self, reminder: Reminder) -> None:
        self._write("DELETE FROM reminders WHERE id = ?", reminder.id)

    def silence(self, chat: int) -> None:
        self._drop_reminders("chat = ?", chat)

    def move_chat(self, old: int, new: int) -> None:
        """Moves the cards to a chat's new id, where messages are numbered afresh and none is posted."""
        unposted = "json_set(body, '$.posted', json('[]'))"
        self._write(f"UPDATE cards SET chat = ?, source = NULL, body = {unposted} WHERE chat = ?", new, old)
        self._write("INSERT OR IGNORE INTO moved_chats VALUES (?, ?)", new, old)

    def former_id(self, chat: int) -> int | None:
        """The id that a supergroup had as a group."""
        row = self._database.execute("SELECT former FROM moved_chats WHERE chat = ?", (chat,)).fetchone()
        return int(row[0]) if row else None

    def forget(self, user: int, ticket: int) -> None:
        """Erases a user. Messages after the one with this ticket are still to be answered."""
        with self._database as database:
            database.execute("DELETE FROM inbox WHERE user = ? AND id <= ?", (user, ticket))
            for table in ("riders", "cards"):  # tours and reminders go with them
                database.execute(f"DELETE FROM {table} WHERE user = ?", (user,))
        self._plans.clear()
        self._rebuild_due = True
        query = "SELECT page_count * page_size FROM pragma_page_count, pragma_page_size"
        self._scrub(rebuild=self._database.execute(query).fetchone()[0] < _QUICK_REBUILD_BYTES)

    def sweep(self) -> None:
        """Erases what has been kept for as long as the manual says."""
        now = self._clock()
        with self._database as database:
            for table in ("inbox", "receipts", "texts", "riders", "cards"):
                database.execute(f"DELETE FROM {table} WHERE expires <= ?", (now,))
            database.execute(
                "UPDATE riders SET body = json_remove(body, '$.here', '$.here_since')"
                " WHERE json_extract(body, '$.here_since') <= ?",
                (now - HERE_KEPT_S,),
            )
        self._scrub(rebuild=self._rebuild_due)

    def _scrub(self, rebuild: bool) -> None:
        """Wipes the copies of deleted rows that secure_delete leaves in the log and in reshuffled pages."""
        if rebuild:
            self._database.execute("VACUUM")
            self._rebuild_due = False
        self._database.execute("PRAGMA wal_checkpoint(TRUNCATE)")

    def _drop_reminders(self, which_cards: str, *values: object) -> bool:
        cards = f"SELECT id FROM cards WHERE {which_cards}"
        return self._write(f"DELETE FROM reminders WHERE card IN ({cards})", *values) > 0

    def _set(self, card: Card, key: str, value: object) -> None:
        statement = "UPDATE cards SET body = json_set(body, ?, json(?)) WHERE id = ?"
        self._write(statement, f"$.{key}", json.dumps(value), card.id)

    def _write(self, statement: str, *values: object) -> int:
        with self._database as database:
            return database.execute(statement, values).rowcount

    def _fill_card(self, card: Card, turn: str = "max(turn) + 1") -> None:
        last_needed = max([self._clock(), *(day.finish.timestamp() for day in card.days)])
        itinerary = self._dumped(card.plan) if card.plan else None
        self._database.execute(
            f"UPDATE cards SET turn = (SELECT {turn} FROM cards WHERE user = ?),"
            " expires = ?, body = ?, itinerary = ? WHERE id = ?",
            (card.user, last_needed + CARD_KEPT_S, dump_card(card), itinerary, card.id),
        )

    def _dumped(self, plan: Plan) -> str:
        """A plan's JSON. The plan is kept at hand, since the chat's next message is read against it."""
        self._plans[stored := dump_plan(plan)] = plan
        if len(self._plans) > _PLANS_AT_HAND:
            del self._plans[next(iter(self._plans))]
        return stored

    def _find_card(self, user: int, chat: int, condition: str, *values: object) -> Card | None:
        row = self._database.execute(
            f"SELECT id, source, body, itinerary FROM cards WHERE user = ? AND chat = ? AND {condition}"
            " ORDER BY turn DESC LIMIT 1",
            (user, chat, *values),
        ).fetchone()
        if row is None:
            return None
        return load_card(
            row[2],
            chat,
            id=row[0],
            user=user,
            source=row[1],
            plan=(self._plans.get(row[3]) or load_plan(row[3])) if row[3] else None,
        )
