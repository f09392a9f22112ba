"""A user of the loopback server, and the real bot as a process of its own."""

import itertools
import os
import subprocess
import sys
import time
from pathlib import Path

from tests.bot.telegram.api_server import BOT, PATIENCE_S, TOKEN, chat_object

ROOT = Path(__file__).resolve().parents[3]
FORECAST = "\n\n🎲 "

_users = itertools.count(7_000_001)


class BotProcess:
    def __init__(self, server, home, *arguments, first="", **environment):
        """`first` is Python to run before the command, such as a shorter interval."""
        start = ["-c", f"{first}; from railbee.cli.app import main; main()"] if first else ["-m", "railbee"]
        self.server, self.home = server, home
        home.mkdir(parents=True, exist_ok=True)
        self._log = home.parent / f"bot-{next(server.numbers)}.log"
        inherited = {k: v for k, v in os.environ.items() if not k.lower().endswith("_proxy")}
        own = {"TELEGRAM_BOT_TOKEN": TOKEN, "TELEGRAM_API_URL": server.url, "RAILBEE_HOME": str(home)}
        with self._log.open("wb") as log:
            self.process = subprocess.Popen(
                [sys.executable, *start, "bot", *map(str, arguments)],
                cwd=ROOT,
                env=inherited | own | environment,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
            )

    def __enter__(self):
        return self

    def __exit__(self, *_error):
        self.kill()

    @property
    def log(self):
        return self._log.read_text(encoding="utf-8")

    def logged(self, text):
        return self.until(lambda: text in self.log)

    def until(self, condition):
        deadline = time.monotonic() + PATIENCE_S
        while not condition():
            assert self.process.poll() is None and time.monotonic() < deadline, self.log
            time.sleep(0.02)
        return self

    def ready(self):
        return self.logged(f"@{BOT['username']} is ")

    def kill(self):
        self.process.kill()
        self.process.wait()


class Phone:
    """One user in one chat. Each phone has a user of its own, so that tests can share a bot."""

    def __init__(self, server, chat=None, user=None, language="en", topic=None):
        self.server, self.topic = server, topic
        self.user = {
            "id": user or next(_users),
            "is_bot": False,
            "first_name": "A",
            "language_code": language,
        }
        self.chat = chat or self.user["id"]
        self._seen = len(server.chats[self.chat])
        if topic:
            server.topics.add((self.chat, topic))

    def message(self, number=None, **content):
        forum = {"message_thread_id": self.topic, "is_topic_message": True} if self.topic else {}
        if self.topic:  # There, a message that answers none is said to answer the topic's first.
            opening = {"message_id": self.topic, "date": 1, "chat": chat_object(self.chat)}
            forum["reply_to_message"] = opening | {"forum_topic_created": {"name": "A", "icon_color": 0}}
        number = number or next(self.server.numbers)
        envelope = {"message_id": number, "date": int(time.time()), "chat": chat_object(self.chat)}
        return envelope | {"from": self.user} | forum | content

    def send(self, text=None, replying_to=None, **content):
        """Returns the message's number."""
        if text is not None:
            content["text"] = text
        if replying_to:
            content["reply_to_message"] = self.message(replying_to.id) | {"from": BOT}
        return self.server.push(message=self.message(**content))["message"]["message_id"]

    def edit(self, number, text=None, days_later=0, **content):
        """A reaction arrives in the same way, with the text unchanged."""
        content |= {"text": text} if text else {}
        edited = int(time.time()) + 86_400 * days_later
        self.server.push(edited_message=self.message(number, edit_date=edited, **content))

    def press(self, sent, label=None, data=None, age_s=0, inaccessible=False):
        """Returns the query's id. Of an old message Telegram gives the chat and the number alone."""
        data = data or next(data for text, data in sent.buttons.items() if label in text)
        query = str(next(self.server.numbers))
        self.server.queries[query] = time.monotonic() - age_s
        tap = {"id": query, "from": self.user, "chat_instance": "1", "data": data}
        stub = {"message_id": sent.id, "date": 0, "chat": chat_object(self.chat)}
        message = stub if inaccessible else self.message(sent.id) | {"from": BOT}
        self.server.push(callback_query=tap | {"message": message})
        return query

    def notice(self, query):
        self.server.wait_for(lambda: query in self.server.notices)
        return self.server.notices[query]

    def ask(self, text=None, **content):
        self.send(text, **content)
        return self.next()

    def tap(self, sent, label):
        self.press(sent, label)
        return self.next()

    def next(self):
        """What the bot does next in this chat, apart from editing a forecast in."""
        done = self.server.chats[self.chat]
        while True:
            self.server.wait_for(lambda: len(done) > self._seen, lambda: f"So far: {done}")
            self._seen += 1
            if FORECAST not in done[self._seen - 1].text:
                return done[self._seen - 1]

    def whole_plan(self):
        """Its messages, up to the one with the buttons."""
        pages = [self.next()]
        while not pages[-1].buttons:
            pages.append(self.next())
        return pages

    def forecast(self, sent):
        self.server.wait_for(lambda: FORECAST in self.server.messages[self.chat, sent.id].text)
        return self.server.messages[self.chat, sent.id]

    def got_nothing_more(self):
        """A chat is answered in order, so whatever was still to come would come before this answer."""
        return "no command /nothing" in self.ask(f"/nothing@{BOT['username']}").text
