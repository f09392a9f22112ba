"""Cuts plain rows into columns with NumPy. A Python string for each cell would take most of an import."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

_WORD = 8  # bytes
_WIDEST_CELL = 16 * _WORD
_SLOT_BITS = 16
# [length, word]: keeps a cell's own bytes.
_MASKS = (np.tri(_WIDEST_CELL + 1, _WIDEST_CELL, -1, np.uint8) * np.uint8(255)).view(np.uint64)
# Fibonacci hashing: powers of 2^64 over the golden ratio.
_MIXERS = np.cumprod(np.full(_WIDEST_CELL // _WORD, 0x9E3779B97F4A7C15, np.uint64))


class Column(NamedTuple):
    """Row r holds texts[picks[r]]. Texts may repeat, and are not yet stripped."""

    texts: Sequence[str]
    picks: NDArray[np.intp]


def plain_columns(block: str, delimiter: str, width: int, wanted: Sequence[int]) -> list[Column] | None:
    """The wanted columns; None if a row is short or blank, or quotes do more than wrap whole cells."""
    if not block or "\0" in block:
        return None
    data = np.frombuffer(block.encode() + bytes(_WIDEST_CELL), np.uint8)
    line_ends = data == ord("\n")
    marks = np.flatnonzero(line_ends | (data == ord(delimiter)))
    if len(marks) > (cells := np.count_nonzero(line_ends) * width):
        # A delimiter after an odd number of quotation marks is part of its cell.
        marks = marks[line_ends[marks] | (np.searchsorted(np.flatnonzero(data == ord('"')), marks) % 2 == 0)]
    if len(marks) != cells or not line_ends[marks[width - 1 :: width]].all():
        return None
    starts, ends = np.concatenate([[0], marks[:-1] + 1]), marks
    if '"' in block:
        wrapped = (data[starts] == ord('"')) & (data[ends - 1] == ord('"')) & (ends - starts > 1)
        if 2 * np.count_nonzero(wrapped) != block.count('"'):
            return None
        starts, ends = starts + wrapped, ends - wrapped
    lengths = [ends[at::width] - starts[at::width] for at in wanted]
    if max(length.max() for length in lengths) > _WIDEST_CELL or not np.all(sum(lengths)):
        return None
    return [_column(data, starts[at::width], length) for at, length in zip(wanted, lengths, strict=True)]


def _column(data: NDArray[np.uint8], starts: NDArray[np.intp], lengths: NDArray[np.intp]) -> Column:
    """Those cells, with equal ones shared by hashing, in O(n). One that collides stays apart."""
    count = max(1, -(-int(lengths.max()) // _WORD))
    windows = np.ndarray(len(data) - _WIDEST_CELL, f"V{count * _WORD}", data, strides=(1,))
    words = windows[starts].view(np.uint64).reshape(-1, count) & _MASKS[:, :count].take(lengths, axis=0)
    slots = (words @ _MIXERS[:count] >> np.uint64(64 - _SLOT_BITS)).astype(np.intp)
    rows, table = np.arange(len(starts)), np.empty(1 << _SLOT_BITS, np.int32)
    table[slots] = rows
    twins = table[slots]
    differing = np.flatnonzero(words != words.take(twins, axis=0)) // count
    twins[differing] = differing
    first = twins == rows
    texts = words[first].view(f"S{count * _WORD}").ravel().tolist()
    return Column(b"\n".join(texts).decode().split("\n"), (np.cumsum(first) - 1)[twins])
