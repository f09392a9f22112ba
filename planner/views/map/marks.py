"""Draws the stops of one panel: a badge and a name for each, and small names where the rider changes."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from planner.views.map.labels import Room, nearest_point
from planner.views.map.panels import Box, Points
from planner.views.map.sheet import FAINT, FRAME, HONEY, INK, PAPER, Page, Words

BADGE = 19.0
RING = 7.0
PADDING = np.array([7.0, 3.0])
LONGEST_NAME = 200
CHANGE_REACH, CHANGE_COST = 22, 24
TOUCHING = 6  # a name further than this from its badge gets a line to it


class Sign(NamedTuple):
    at: Points
    badge: str | None  # None: a change of trains
    lines: tuple[Words, ...]


def draw_signs(sheet: Page, room: Room, signs: Sequence[Sign]) -> None:
    stops = [sign for sign in signs if sign.badge]
    badges = _badges(room, stops)
    rings = [(sign, Box.around(sign.at, RING)) for sign in signs if not sign.badge]
    rings = [(sign, room.take(ring)) for sign, ring in rings if room.is_free(ring)]
    room.marks = np.array([box.centre for box in (*badges, *(ring for _, ring in rings))]).reshape(-1, 2)
    # The most hemmed in choose first.
    named = sorted(zip(stops, badges, strict=True), key=lambda pair: -_crowding(pair[1], badges))
    labels = [_label(sheet, room, _unmistakable(sign, badge, room), badge) for sign, badge in named]
    labels += [_label(sheet, room, sign, ring) for sign, ring in rings]

    for sign, badge in zip(stops, badges, strict=True):
        if math.dist(sign.at, badge.centre) > 1:
            sheet.strokes([np.array([sign.at, badge.centre])], INK, 1.2)
            sheet.disc(sign.at, 2.2, INK, PAPER, 0.6)
    for label in filter(None, labels):
        _draw_leader(sheet, label)
    for label in filter(None, labels):
        _draw_label(sheet, label)
    for sign, _ in rings:
        sheet.disc(sign.at, RING / 2, PAPER)
    for sign, badge in zip(stops, badges, strict=True):
        draw_badge(sheet, badge.centre, sign.badge or "")


def draw_badge(sheet: Page, centre: Points, text: str, size: float = BADGE) -> None:
    numbered = text.isdigit()
    sheet.disc(centre, size / 2 - 0.6, HONEY if numbered else INK)
    words = Words(text, size * (0.58, 0.48, 0.36)[len(text) - 1], True, INK if numbered else PAPER)
    sheet.write([words], centre[0], centre[1] - 0.61 * words.size, "center", "badge")


def _badges(room: Room, stops: Sequence[Sign]) -> list[Box]:
    """On its station where there is room; the others then stand aside."""
    boxes = [Box.around(sign.at, BADGE) for sign in stops]
    placed = [room.take(box) if room.is_free(box) else None for box in boxes]
    return [
        own or room.beside(Box.around(box.centre, 8), box.size, max(room.box.size)) or box
        for own, box in zip(placed, boxes, strict=True)
    ]


def _crowding(badge: Box, badges: Sequence[Box]) -> int:
    return sum(math.dist(badge[:2], other[:2]) < 4 * BADGE for other in badges)


def _unmistakable(sign: Sign, badge: Box, room: Room) -> Sign:
    """Where a name could be taken for a neighbour's, it repeats its number."""
    neighbours = sum(math.dist(badge.centre, mark) < 1.5 * BADGE for mark in room.marks) - 1
    if not (neighbours and sign.lines and sign.badge and sign.badge.isdigit()):
        return sign
    name, *details = sign.lines
    return sign._replace(lines=(name._replace(text=f"{sign.badge}. {name.text}"), *details))


class _MapLabel(NamedTuple):
    box: Box
    anchor: Box
    lines: list[Words]
    framed: bool


def _label(sheet: Page, room: Room, sign: Sign, anchor: Box) -> _MapLabel | None:
    """A stop is named at any cost, but a change only close by and clear of the tour."""
    lines = [sheet.shortened(words, LONGEST_NAME) for words in sign.lines]
    limits = (max(room.box.size), math.inf) if sign.badge else (CHANGE_REACH, CHANGE_COST)
    box = room.beside(anchor, sheet.size(lines) + PADDING, *limits) if lines else None
    return _MapLabel(box, anchor, lines, sign.badge is not None) if box else None


def _draw_leader(sheet: Page, label: _MapLabel) -> None:
    ends = np.array([label.anchor.centre, nearest_point(label.box, label.anchor)])
    if label.framed or math.dist(*ends) > label.anchor.size[0] / 2 + TOUCHING:
        sheet.strokes([ends], FAINT, 0.8)


def _draw_label(sheet: Page, label: _MapLabel) -> None:
    if label.framed:
        sheet.plate(label.box, PAPER, FRAME, linewidth=0.6)
    else:
        sheet.plate(label.box, PAPER, alpha=0.7)
    left, top = label.box[:2] + PADDING / 2
    sheet.write(label.lines, left, top, role="name")
