"""What the Bot API refuses, written from its documentation and sharing no code with the bot."""

import json
import re
import struct
from typing import NamedTuple

TAGS = {"b", "strong", "i", "em", "u", "ins", "s", "strike", "del", "code", "pre", "a", "blockquote"}
ENTITIES = {"&lt;": "<", "&gt;": ">", "&amp;": "&", "&quot;": '"'}
PIECE = re.compile(r'<(/?)([a-z]+)(?: [a-z]+="[^"<>]*")?>|&(?:lt|gt|amp|quot);|&#(\d+);|[^<>&]+')


class Refusal(Exception):
    def __init__(self, code, description, **parameters):
        super().__init__(description)
        self.code, self.description, self.parameters = code, description, parameters


def bad_request(reason):
    return Refusal(400, f"Bad Request: {reason}")


class Text(NamedTuple):
    plain: str
    spans: tuple  # the tag and the text of each formatted span


def parse_html(html):
    plain, spans, unclosed, position = "", [], [], 0
    while position < len(html):
        piece = PIECE.match(html, position)
        if piece is None or (piece[2] and piece[2] not in TAGS):
            raise bad_request(f"can't parse entities: unexpected character at byte offset {position}")
        if piece[2] and not piece[1]:
            unclosed.append((piece[2], len(plain)))
        elif piece[2]:
            if not unclosed or unclosed[-1][0] != piece[2]:
                raise bad_request(f"can't parse entities: unmatched end tag at byte offset {position}")
            tag, start = unclosed.pop()
            spans.append((tag, plain[start:]))
        else:
            plain += chr(int(piece[3])) if piece[3] else ENTITIES.get(piece[0], piece[0])
        position = piece.end()
    if unclosed:
        raise bad_request(f"can't parse entities: can't find end tag corresponding to {unclosed[-1][0]}")
    return Text(plain, tuple(spans))


def checked_text(raw, parse_mode, most=4096):
    if parse_mode not in (None, "HTML"):
        raise bad_request("unsupported parse_mode")
    text = parse_html(raw) if parse_mode else Text(raw, ())
    if sum(2 if ord(letter) > 0xFFFF else 1 for letter in text.plain) > most:
        raise bad_request("message is too long")
    if len(text.spans) > 100:  # Telegram drops the rest in silence, which no test would see.
        raise bad_request("too many entities")
    if most == 4096 and not text.plain.strip():
        raise bad_request("message text is empty")
    return text


def checked_keyboard(markup):
    rows = json.loads(markup)["inline_keyboard"] if markup else []
    buttons = [button for row in rows for button in row]
    if len(buttons) > 100 or any(len(row) > 8 for row in rows):
        raise bad_request("reply markup is too long")
    if not all(button["text"].strip() for button in buttons):
        raise bad_request("text buttons are unallowed in the inline keyboard")
    if not all(1 <= len(button["callback_data"].encode()) <= 64 for button in buttons):
        raise bad_request("BUTTON_DATA_INVALID")
    return {button["text"]: button["callback_data"] for button in buttons}


def check_photo(content):
    if not content.startswith(b"\x89PNG\r\n\x1a\n"):
        raise bad_request("IMAGE_PROCESS_FAILED")
    width, height = struct.unpack(">II", content[16:24])
    if len(content) > 10 * 2**20:
        raise bad_request("file is too big for a photo")
    if width + height > 10_000 or max(width / height, height / width) > 20:
        raise bad_request("PHOTO_INVALID_DIMENSIONS")


def checked_commands(listed):
    commands = {command["command"]: command["description"] for command in json.loads(listed)}
    if not all(re.fullmatch(r"[a-z0-9_]{1,32}", name) and 0 < len(d) <= 256 for name, d in commands.items()):
        raise bad_request("BOT_COMMAND_INVALID")
    return commands
