"""A check of the blocks of an .osm.pbf file, which refuses one that is cut off or too large."""

import os
from typing import IO

from planner.formats.text import MEGABYTE
from planner.model import InputError

LARGEST_EXTRACT = 200 * MEGABYTE
LARGEST_UNPACKED = 500 * MEGABYTE
_LARGEST_HEADER = 65_536  # as the format has it
_DATA_SIZE, _RAW_SIZE = 3, 2  # the numbers of those fields in a BlobHeader and a Blob


def check_blocks(source: IO[bytes], name: str) -> None:
    size = source.seek(0, os.SEEK_END)
    source.seek(0)
    if b"OSMHeader" not in (start := source.read(64)):
        raise InputError(f"{name} is {_other_form(start)}. Give an OpenStreetMap extract, an .osm.pbf file.")
    at = unpacked = 0
    while at < size:
        source.seek(at)
        length = int.from_bytes(source.read(4))
        packed = _number(source.read(min(length, _LARGEST_HEADER)), _DATA_SIZE)
        at += 4 + length + packed
        if at > size or not packed:
            raise InputError(f"{name} is cut off or damaged: its last block is not whole. Download it again.")
        unpacked += max(packed, _number(source.read(16), _RAW_SIZE))
        if unpacked > LARGEST_UNPACKED:
            raise InputError(
                f"{name} is too large: the limit is {LARGEST_UNPACKED // MEGABYTE} MB unpacked. "
                "Cut out the city first, as `osmium extract` does."
            )


def _other_form(start: bytes) -> str:
    if not start:
        return "empty"
    if b"<osm" in start or b"<?xml" in start:
        return "XML, which `osmium cat FILE -o city.osm.pbf` converts"
    return "an archive: unpack it" if start.startswith((b"PK", b"\x1f\x8b", b"BZh")) else "not in PBF format"


def _number(message: bytes, field: int) -> int:
    """An integer field of a protocol buffer, or 0 if this much of it has none."""
    at = 0
    while at < len(message):
        key, at = _varint(message, at)
        value, at = _varint(message, at)
        if key == field << 3:
            return value
        at += value * (key & 7 == 2)  # a length, before bytes
    return 0


def _varint(data: bytes, at: int) -> tuple[int, int]:
    value = 0
    for place, byte in enumerate(data[at : at + 10]):
        value |= (byte & 0x7F) << 7 * place
        if byte < 0x80:
            return value, at + place + 1
    return 0, len(data)
