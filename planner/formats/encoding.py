"""Which encoding a file is in. Only Unicode marks itself, so a code page is judged by the text it gives.

charset-normalizer needs longer texts: in a request with one foreign name, it takes GBK for Korean.
"""

import codecs
import logging
import re
from collections.abc import Callable
from typing import IO, NamedTuple

from planner.model import InputError

_SAMPLE_BYTES = 1 << 16
_EVERYDAY_SHARE = 0.8  # of the characters, for an East Asian code page to be believed
_FEWEST_HANGUL = 8  # different ones: Hangul shares its bytes with half of Chinese
_STRAY_WESTERN = "railbee-cp1252"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # before UTF-16, whose mark it begins with
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# What other scripts look like in the Western code page: rare signs, or words of accents alone.
_NOT_WESTERN = re.compile(r"[\ufffd¤¦¨¬¯¸¶ƒ†‡ˆ‰˜¢¹³±]|[À-ÿ]{4}|(?<![A-Za-zÀ-ÿ])[À-ÿ]{2,}(?![A-Za-zÀ-ÿ])")
_LATIN_BESIDE_CYRILLIC = re.compile(r"[A-Za-z][Ѐ-ӿ]|[Ѐ-ӿ][A-Za-z]")


class Encoding(NamedTuple):
    codec: str
    errors: str = "strict"


def detect_encoding(source: IO[bytes], name: str) -> Encoding:
    """The stream's encoding. It reads the stream in flat memory, and leaves it at its start."""
    head = source.read(1024)
    source.seek(0)
    if wide := _wide_codec(head):
        return Encoding(wide)
    if head and head.count(0) > len(head) // 8:
        raise InputError(f"{name} is not a text file.")
    line, sample = _lines_not_in_utf8(source)
    source.seek(0)
    if not sample:
        return Encoding("utf-8-sig")
    for title, encoding, looks_right in _CODE_PAGES:
        try:
            text = sample.decode(*encoding)
        except UnicodeDecodeError:
            continue
        if looks_right(text):
            logging.getLogger("railbee.files").warning("%s is not in UTF-8; it was read as %s.", name, title)
            return encoding
    raise InputError(
        f"{name}, line {line}: this is not UTF-8 text, and it is unclear which code page it is in. "
        "Save the file as UTF-8."
    )


def _wide_codec(head: bytes) -> str | None:
    for mark, codec in _MARKS:
        if head.startswith(mark):
            return codec
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) // 4 and min(even, odd) <= len(head) // 50:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _lines_not_in_utf8(source: IO[bytes]) -> tuple[int, bytes]:
    """The number of the first such line, and a sample of them."""
    decoder = codecs.getincrementaldecoder("utf-8")()
    first, number, sample = 0, 1, bytearray()
    while len(sample) < _SAMPLE_BYTES and (line := source.readline(_SAMPLE_BYTES)):
        try:
            decoder.decode(line, final=len(line) < _SAMPLE_BYTES)
        except UnicodeDecodeError:
            decoder.reset()
            first = first or number
            sample += line
        number += line.endswith(b"\n")
    return first, bytes(sample)


def _as_western(error: UnicodeError) -> tuple[str, int]:
    """Decodes stray bytes as Western, so that UTF-8 edited in a Western program reads whole."""
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


def _western(text: str) -> bool:
    # Other scripts' byte pairs can pass for UTF-8 by chance, and then stand right beside the stray bytes.
    chance = re.search(r"[¡-ÿ][\u0250-\u1fff\u3000-\U0010ffff]|[\u0250-\u1fff\u3000-\U0010ffff][¡-ÿ]", text)
    return not (chance or _NOT_WESTERN.search(text) or re.search(r"[¡-¿][¡-ÿ][¡-ÿ]|[À-ÿ][¡-¿][¡-ÿ]", text))


def _everyday(codec: str, first_lead: int, last_lead: int) -> Callable[[str], bool]:
    """A test that text is mostly the code page's everyday characters, which share a range of lead bytes."""

    def looks_right(text: str) -> bool:
        coded = [letter.encode(codec, "replace") for letter in text if not letter.isascii()]
        common = sum(len(pair) == 2 and first_lead <= pair[0] <= last_lead for pair in coded)
        return common >= _EVERYDAY_SHARE * len(coded)

    return looks_right


def _korean(text: str) -> bool:
    different = {letter for letter in text if not letter.isascii()}
    return len(different) >= _FEWEST_HANGUL and _everyday("euc_kr", 0xB0, 0xC8)(text)


def _cyrillic(text: str) -> bool:
    foreign = [letter for letter in text if not letter.isascii() and letter not in "«»–—№\xa0"]
    small = sum("а" <= letter <= "я" for letter in foreign)
    return small > len(foreign) / 2 and not _LATIN_BESIDE_CYRILLIC.search(text)


codecs.register_error(_STRAY_WESTERN, _as_western)

_CODE_PAGES: tuple[tuple[str, Encoding, Callable[[str], bool]], ...] = (
    ("Western (Windows-1252)", Encoding("utf-8-sig", _STRAY_WESTERN), _western),
    ("Korean (Windows-949)", Encoding("cp949"), _korean),
    ("Simplified Chinese (GBK)", Encoding("gbk"), _everyday("gb2312", 0xA1, 0xD7)),
    ("Traditional Chinese (Big5)", Encoding("cp950"), _everyday("cp950", 0xA1, 0xC6)),
    ("Japanese (Shift JIS)", Encoding("cp932"), _everyday("cp932", 0x81, 0x98)),
    ("Cyrillic (Windows-1251)", Encoding("cp1251"), _cyrillic),
)
