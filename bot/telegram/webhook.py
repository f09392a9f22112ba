"""Serves the webhook. The library's own server answers 200 before anything has stored the update."""

import contextlib
import hmac
import json
import logging
import sqlite3
from collections.abc import Awaitable, Callable, Iterator
from http import HTTPStatus

from tornado.httpserver import HTTPServer
from tornado.web import Application, RequestHandler

from bot.telegram.config import Webhook
from planner.model import InputError

log = logging.getLogger("railbee.bot")

_SECRET_HEADER = "X-Telegram-Bot-Api-Secret-Token"
_MOST_BYTES, _BODY_S, _IDLE_S = 1_000_000, 30, 300


@contextlib.contextmanager
def listening(webhook: Webhook, take: Callable[[object], Awaitable[None]]) -> Iterator[None]:
    """Serves on every path, because a proxy in front may rewrite it. The secret is the guard."""
    routes = Application([(r".*", _WebhookHandler, {"secret": webhook.secret, "take": take})])
    server = HTTPServer(
        routes, max_body_size=_MOST_BYTES, body_timeout=_BODY_S, idle_connection_timeout=_IDLE_S
    )
    try:
        server.listen(webhook.port, webhook.host)
    except OSError as error:
        raise InputError(f"Cannot listen on {webhook.host}:{webhook.port}: {error.strerror}.") from None
    try:
        yield
    finally:
        server.stop()


class _WebhookHandler(RequestHandler):
    def initialize(self, secret: str, take: Callable[[object], Awaitable[None]]) -> None:
        self._secret, self._take = secret, take

    async def post(self) -> None:
        self.set_status(await self._admit())

    async def _admit(self) -> HTTPStatus:
        offered = self.request.headers.get(_SECRET_HEADER, "")
        if not hmac.compare_digest(offered.encode(), self._secret.encode()):
            return HTTPStatus.FORBIDDEN
        try:
            update = json.loads(self.request.body)
        except (ValueError, RecursionError):
            return HTTPStatus.BAD_REQUEST
        if not isinstance(update, dict):
            return HTTPStatus.BAD_REQUEST
        try:
            await self._take(update)
        except sqlite3.Error as error:
            log.warning("Receiving failed (%s); Telegram will send the update again.", error)
            return HTTPStatus.SERVICE_UNAVAILABLE
        return HTTPStatus.OK  # also if it was passed over, or Telegram would repeat it and hold up its chat
