"""Whether Telegram takes a picture as a photo. One that it would refuse goes as a file."""

import struct

_MOST_BYTES, _MOST_SIDES, _MOST_RATIO = 10_000_000, 10_000, 20


def fits_as_photo(png: bytes) -> bool:
    sides: tuple[int, int] = struct.unpack_from(">II", png, 16)  # the header chunk always comes first
    return len(png) <= _MOST_BYTES and sum(sides) <= _MOST_SIDES and max(sides) <= _MOST_RATIO * min(sides)
