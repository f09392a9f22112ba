"""How the bot reaches Telegram, read from the environment and checked before anything is sent."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from urllib.parse import urlsplit

from planner.model import InputError

TOKEN, SECRET, API_URL = "TELEGRAM_BOT_TOKEN", "TELEGRAM_WEBHOOK_SECRET", "TELEGRAM_API_URL"
_TELEGRAM = "https://api.telegram.org"


@dataclass(frozen=True)
class Webhook:
    url: str
    host: str
    port: int
    secret: str = field(repr=False)


@dataclass(frozen=True)
class BotConfig:
    token: str = field(repr=False)
    api_url: str
    webhook: Webhook | None = None

    @property
    def secrets(self) -> tuple[str, ...]:
        return (self.token, self.webhook.secret) if self.webhook else (self.token,)


def token_error(what: str) -> InputError:
    return InputError(f"{what}\nGet a token from @BotFather (/newbot or /token) and put it in {TOKEN}.")


def read_config(environment: Mapping[str, str], webhook_url: str | None, listen: str) -> BotConfig:
    token = environment.get(TOKEN, "").strip()
    if not token:
        raise token_error(f"{TOKEN} is not set. (`railbee chat` runs the bot here without one.)")
    if not re.fullmatch(r"\d+:[\w-]+", token, re.ASCII):
        raise token_error(f"{TOKEN} is not a token, which is digits, a colon and then letters.")
    api_url = _checked_url(API_URL, environment.get(API_URL, "").strip() or _TELEGRAM).rstrip("/")
    webhook = _webhook(webhook_url, listen, environment.get(SECRET, "").strip()) if webhook_url else None
    return BotConfig(token, api_url, webhook)


def read_allowed(entries: list[str]) -> frozenset[int] | None:
    if not entries:
        return None
    words = " ".join(entries).replace(",", " ").split()
    if not words or not all(re.fullmatch(r"-?[0-9]{1,19}", word) for word in words):
        raise InputError("--allow: give the numeric ids of users or groups, such as 12345,-1006789.")
    return frozenset(map(int, words))


def _webhook(url: str, listen: str, secret: str) -> Webhook:
    if not re.fullmatch(r"[\w-]{1,256}", secret, re.ASCII):
        raise InputError(
            f"A webhook needs a secret, or anyone could send it messages.\n"
            f"Set {SECRET} to some 30 random letters, digits, _ or - (at most 256)."
        )
    host, _, port = listen.rpartition(":")
    if not re.fullmatch(r"[0-9]{1,5}", port) or not 0 < int(port) < 65_536:
        raise InputError(f"--listen: {listen!r} is not HOST:PORT, such as 127.0.0.1:8080.")
    return Webhook(_checked_url("--webhook", url), host.strip("[]") or "127.0.0.1", int(port), secret)


def _checked_url(name: str, url: str) -> str:
    try:
        parts = urlsplit(url)
        usable = parts.scheme in ("http", "https") and bool(parts.hostname) and parts.port != 0
    except ValueError:
        usable = False
    if not usable:
        raise InputError(f"{name} must be an address with a scheme and a host, such as https://example.org.")
    return url
