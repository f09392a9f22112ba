"""Logging that cannot leak the token."""

import logging
import re
import sys
from collections.abc import Iterable

_TOKEN = re.compile(r"\d{5,}(?::|%3A)[\w-]{20,}", re.IGNORECASE)


class RedactingFormatter(logging.Formatter):
    """Blanks secrets in the finished line, and so in arguments, tracebacks and other libraries' lines too."""

    def __init__(self, secrets: Iterable[str]) -> None:
        super().__init__("%(asctime)s %(levelname)s %(message)s")
        self._secrets = sorted(filter(None, secrets), key=len, reverse=True)  # one may hold another

    def format(self, record: logging.LogRecord) -> str:
        return self.redact(super().format(record))

    def redact(self, text: str) -> str:
        text = _TOKEN.sub("[secret]", text)
        for secret in self._secrets:
            text = text.replace(secret, "[secret]")
        return text


def configure_logging(secrets: Iterable[str], verbose: bool) -> None:
    handler = logging.StreamHandler(sys.stderr)
    handler.setFormatter(RedactingFormatter(secrets))
    logging.basicConfig(handlers=[handler], level=logging.WARNING, force=True)
    logging.captureWarnings(True)
    logging.getLogger("railbee.bot").setLevel(logging.DEBUG if verbose else logging.INFO)
    # Its lines may hold riders' messages, and whatever fails there is raised and logged by us.
    logging.getLogger("telegram").setLevel(logging.CRITICAL)
    logging.getLogger("httpx").setLevel(logging.INFO if verbose else logging.WARNING)
