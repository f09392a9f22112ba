"""A Bot API server on loopback. It refuses what Telegram refuses, and fails when a test tells it to."""

import contextlib
import email.policy
import itertools
import json
import re
import threading
import time
from collections import defaultdict, deque
from dataclasses import dataclass, field
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl

from tests.bot.telegram import api_rules as rules
from tests.bot.telegram.api_rules import Refusal, bad_request

TOKEN = "123456789:AAH-made-up-for-these-tests_0123456789"
BOT = {"id": 123456789, "is_bot": True, "first_name": "Railbee", "username": "railbee_test_bot"}
PATIENCE_S = 240  # only a failing test waits this long; a cold start compiles
DROP = "drop"  # a fault: the connection is closed without an answer
QUERY_LIFE_S = 15


@dataclass(frozen=True)
class Sent:
    """Something that the bot put in a chat, or changed there."""

    method: str
    id: int
    text: str = ""
    spans: tuple = ()
    buttons: dict = field(default_factory=dict)
    topic: int | None = None
    quotes: int | None = None
    file: bytes = field(default=b"", repr=False)
    file_name: str | None = None
    forces_reply: bool = False
    at: float = field(default_factory=time.monotonic)


class ApiServer:
    def __init__(self):
        self.changed = threading.Condition()
        self.updates = []  # those not yet confirmed
        self.chats = defaultdict(list)  # everything Sent, in order
        self.messages = {}  # (chat, id): as it now stands
        self.topics = set()  # (chat, topic)
        self.queries = {}  # id: when it was made
        self.notices = {}  # query id: the answer's text
        self.commands = {}  # language: {name: description}
        self.webhook = None
        self.revoked = False  # the token
        self.statuses = {}  # (group, user): as getChatMember has it, where that is not "member"
        self.private_groups = set()  # those that keep from the bot what privacy mode keeps
        self.moved = {}  # group: its supergroup
        self.calls = defaultdict(list)  # chat, or None: the methods called
        self.refused = []  # requests that Telegram would never take
        self.throttled = 0
        self.unknown_methods = set()
        self.numbers = itertools.count(1)
        self._faults = []
        self._recent = defaultdict(deque)
        self._poll = None
        self._http = _Http(("127.0.0.1", 0), _Handler)
        self._http.api = self
        self.url = f"http://127.0.0.1:{self._http.server_port}"

    def __enter__(self):
        threading.Thread(target=self._http.serve_forever, args=(0.02,), daemon=True).start()
        return self

    def __exit__(self, *_error):
        self._http.shutdown()
        self._http.server_close()

    def push(self, **update):
        with self.changed:
            if "message" in update and not self._is_delivered(update["message"]):
                return update
            self.updates.append({"update_id": next(self.numbers), **update})
            self.changed.notify_all()
            return self.updates[-1]

    def _is_delivered(self, message):
        """In privacy mode, as if another bot had spoken last: a command that names this one, or a reply."""
        if not isinstance(chat := message["chat"], dict) or chat["id"] not in self.private_groups:
            return True
        named = re.match(rf"/\w+@{BOT['username']}", message.get("text", ""))
        return named or message.get("reply_to_message", {}).get("from") == BOT or "text" not in message

    def revoke(self):
        with self.changed:
            self.revoked = True
            self.changed.notify_all()

    def deliver(self, post):
        """Posts the updates to the webhook in order. One that gets no 200 stays, and holds up the rest."""
        while self.updates and post(json.dumps(self.updates[0])) == 200:
            del self.updates[0]

    def fail(self, method, *faults, chat=None):
        """The next calls of the method, in that chat, meet these faults: each a Refusal or DROP."""
        with self.changed:
            self._faults += [(method, chat, fault) for fault in faults]

    def mend(self):
        with self.changed:
            self._faults.clear()

    def wait_for(self, condition, explain=lambda: ""):
        with self.changed:
            found = self.changed.wait_for(condition, PATIENCE_S)
        assert found, f"It did not happen. {explain()}"
        return found

    def call(self, token, method, fields):
        with self.changed:
            try:
                return self._call(token, method, fields)
            finally:
                self.changed.notify_all()

    def _call(self, token, method, fields):
        if token != TOKEN or self.revoked:
            raise Refusal(401, "Unauthorized")
        chat = int(fields["chat_id"]) if "chat_id" in fields else None
        self.calls[chat].append(method)
        for entry in self._faults:
            if entry[:2] == (method, chat):
                self._faults.remove(entry)
                raise ConnectionAbortedError if entry[2] == DROP else entry[2]
        if method in self.unknown_methods or not hasattr(self, f"do_{method}"):
            raise Refusal(404, "Not Found")
        if chat in self.moved:
            upgraded = "Bad Request: group chat was upgraded to a supergroup chat"
            raise Refusal(400, upgraded, migrate_to_chat_id=self.moved[chat])
        if chat is not None and method != "getChatMember":
            self._throttle(chat)
        try:
            return getattr(self, f"do_{method}")(chat, fields)
        except Refusal as refusal:
            if refusal.code == 400 and not any(
                s in str(refusal) for s in ("not modified", "not found", "old", "be edited")
            ):
                self.refused.append((method, refusal.description))
            raise

    def _throttle(self, chat):
        now = time.monotonic()
        limits = [(None, 30, 1), (chat, 20, 60) if chat < 0 else (chat, 6, 5)]
        for key, most, period in limits:
            recent = self._recent[key]
            while recent and recent[0] <= now - period:
                recent.popleft()
            if len(recent) >= most:
                self.throttled += 1
                wait = int(recent[0] + period - now) + 1
                raise Refusal(429, f"Too Many Requests: retry after {wait}", retry_after=wait)
        for key, _, _ in limits:
            self._recent[key].append(now)

    def do_getMe(self, _chat, _fields):
        return BOT

    def do_getUpdates(self, _chat, fields):
        if self.webhook:
            raise Refusal(409, "Conflict: can't use getUpdates method while webhook is active")
        self._poll = poll = object()
        self.updates[:] = [u for u in self.updates if u["update_id"] >= int(fields.get("offset", 0))]
        self.changed.notify_all()
        patience = float(fields.get("timeout", 0))
        self.changed.wait_for(lambda: self.updates or self.revoked or self._poll is not poll, patience)
        if self._poll is not poll:
            raise Refusal(409, "Conflict: terminated by other getUpdates request")
        return self.updates[:100]

    def do_getChatMember(self, chat, fields):
        user = {"id": int(fields["user_id"]), "is_bot": False, "first_name": "A"}
        return {"status": self.statuses.get((chat, user["id"]), "member"), "user": user, "is_anonymous": True}

    def do_setWebhook(self, _chat, fields):
        self.webhook = fields
        return True

    def do_deleteWebhook(self, _chat, fields):
        self.webhook = None
        if fields.get("drop_pending_updates") == "true":
            self.updates.clear()
        return True

    def do_setMyCommands(self, _chat, fields):
        self.commands[fields.get("language_code")] = rules.checked_commands(fields["commands"])
        return True

    def do_answerCallbackQuery(self, _chat, fields):
        query = fields["callback_query_id"]
        if query in self.notices or time.monotonic() - self.queries[query] > QUERY_LIFE_S:
            raise bad_request("query is too old and response timeout expired or query ID is invalid")
        self.notices[query] = rules.checked_text(fields.get("text", ""), None, 200).plain
        return True

    def do_sendMessage(self, chat, fields):
        text = rules.checked_text(fields["text"], fields.get("parse_mode"))
        return self._post("sendMessage", chat, fields, text)

    def do_sendPhoto(self, chat, fields):
        rules.check_photo(fields["photo"][1])
        return self._upload("sendPhoto", chat, fields, *fields["photo"])

    def do_sendDocument(self, chat, fields):
        return self._upload("sendDocument", chat, fields, *fields["document"])

    def do_editMessageText(self, chat, fields):
        old = self._existing(chat, fields, "edit")
        if old.forces_reply:
            raise Refusal(400, "Bad Request: message can't be edited")
        text = rules.checked_text(fields["text"], fields.get("parse_mode"))
        buttons = rules.checked_keyboard(fields.get("reply_markup"))
        if (old.text, old.spans, old.buttons) == (*text, buttons):
            raise bad_request("message is not modified: specified new message content is exactly the same")
        return self._record(chat, Sent("editMessageText", old.id, *text, buttons, old.topic, old.quotes))

    def do_deleteMessage(self, chat, fields):
        old = self._existing(chat, fields, "delete")
        self._record(chat, Sent("deleteMessage", old.id))
        del self.messages[chat, old.id]
        return True

    def _existing(self, chat, fields, verb):
        if (old := self.messages.get((chat, int(fields["message_id"])))) is None:
            raise bad_request(f"message to {verb} not found")
        return old

    def _upload(self, method, chat, fields, name, content):
        caption = rules.checked_text(fields.get("caption", ""), fields.get("parse_mode"), 1024)
        return self._post(method, chat, fields, caption, content, name)

    def _post(self, method, chat, fields, text, *file):
        topic = int(fields["message_thread_id"]) if "message_thread_id" in fields else None
        if topic is not None and (chat, topic) not in self.topics:
            raise bad_request("message thread not found")
        quotes = json.loads(fields.get("reply_parameters", "{}")).get("message_id")
        forces = json.loads(fields.get("reply_markup", "{}")).get("force_reply", False)
        buttons = {} if forces else rules.checked_keyboard(fields.get("reply_markup"))
        sent = Sent(method, next(self.numbers), *text, buttons, topic, quotes, *file, forces_reply=forces)
        return self._record(chat, sent)

    def _record(self, chat, sent):
        self.chats[chat].append(sent)
        self.messages[chat, sent.id] = sent
        return {"message_id": sent.id, "date": int(time.time()), "chat": chat_object(chat), "text": sent.text}


def chat_object(chat):
    return {"id": chat, "type": "supergroup" if chat < 0 else "private"}


class _Http(ThreadingHTTPServer):
    request_queue_size = 128

    def handle_error(self, request, client_address):
        """A bot that is killed leaves its connections broken."""


class _Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def do_POST(self):
        token, _, method = self.path.removeprefix("/bot").partition("/")
        try:
            status, answer = 200, {"ok": True, "result": self.server.api.call(token, method, self._fields())}
        except Refusal as refusal:
            status = refusal.code
            answer = {"ok": False, "error_code": status, "description": refusal.description}
            answer |= {"parameters": refusal.parameters} if refusal.parameters else {}
        except ConnectionAbortedError:
            self.close_connection = True
            return
        # A gateway's error page is not JSON.
        body = b"<html>Bad Gateway</html>" if status == 502 else json.dumps(answer).encode()
        with contextlib.suppress(ConnectionError):
            self.send_response(status)
            self.send_header("Content-Length", str(len(body)))
            self.end_headers()
            self.wfile.write(body)

    def _fields(self):
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        kind = self.headers.get("Content-Type", "")
        if not kind.startswith("multipart/"):
            return dict(parse_qsl(body.decode()))
        head = f"Content-Type: {kind}\r\n\r\n".encode()
        fields = {}
        for part in email.message_from_bytes(head + body, policy=email.policy.HTTP).iter_parts():
            name, content = (
                part.get_param("name", header="content-disposition"),
                part.get_payload(decode=True),
            )
            fields[name] = (part.get_filename(), content) if part.get_filename() else content.decode()
        return fields

    def log_message(self, *_arguments):
        pass
