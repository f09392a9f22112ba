"""Draws the markers of one panel: a badge and a label for each stop, and a ring for each change."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from planner.views.map.page import DAY_COLOURS, FAINT, FRAME, INK, PAPER, Page, TextLine
from planner.views.map.panels import Box, Points
from planner.views.map.placement import Placer, leader

START, END = "★", "■"
BADGE, RING = 19.0, 7.0  # across
PADDING = np.array([7.0, 3.0])
LONGEST_NAME = 200
CHANGE_REACH, CHANGE_COST = 22, 24  # the most, for the label of a change
TOUCHING = 6  # a name further than this from its badge gets a leader line


class Marker(NamedTuple):
    at: Points
    badge: str  # empty for a change
    lines: tuple[TextLine, ...]
    day: int = 0


def draw_markers(page: Page, placer: Placer, markers: Sequence[Marker]) -> None:
    stops = [marker for marker in markers if marker.badge]
    badges = _badges(placer, stops)
    rings = [(marker, Box.around(marker.at, RING)) for marker in markers if not marker.badge]
    rings = [(marker, placer.take(ring)) for marker, ring in rings if placer.is_free(ring)]
    placer.marks = np.array([box.centre for box in (*badges, *(ring for _, ring in rings))]).reshape(-1, 2)
    crowding = {badge: sum(math.dist(badge[:2], b[:2]) < 4 * BADGE for b in badges) for badge in badges}
    named = sorted(zip(stops, badges, strict=True), key=lambda pair: -crowding[pair[1]])
    labels = [(_unmistakable(marker, badge, placer), badge) for marker, badge in named] + rings
    placed = [label for marker, anchor in labels if (label := _place(page, placer, marker, anchor))]

    for marker, badge in zip(stops, badges, strict=True):
        if math.dist(marker.at, badge.centre) > 1:
            page.strokes([np.array([marker.at, badge.centre])], INK, 1.2)
            page.disc(marker.at, 2.2, INK, PAPER, 0.6)
    for box, anchor, marker in placed:
        ends = leader(anchor, box)
        if marker.badge or math.dist(*ends) > anchor.size[0] / 2 + TOUCHING:
            page.strokes([ends], FAINT, 0.8)
    for box, _, marker in placed:
        if marker.badge:
            page.rectangle(box, PAPER, FRAME, linewidth=0.6)
        else:
            page.rectangle(box, PAPER, alpha=0.7)
        page.write(marker.lines, box.left + PADDING[0] / 2, box.top + PADDING[1] / 2, role="name")
    for marker, _ in rings:
        page.disc(marker.at, RING / 2, PAPER)
    for marker, badge in zip(stops, badges, strict=True):
        draw_badge(page, badge.centre, marker.badge, marker.day)


def badge_colour(text: str, day: int) -> str:
    return DAY_COLOURS[day % len(DAY_COLOURS)] if text.isdigit() else INK


def draw_badge(page: Page, centre: Points, text: str, day: int = 0, size: float = BADGE) -> None:
    numbered = text.isdigit()
    page.disc(centre, size / 2 - 0.6, badge_colour(text, day))
    line = TextLine(text, size * (0.58, 0.48, 0.36)[len(text) - 1], True, INK if numbered else PAPER)
    page.write([line], centre[0], centre[1] - 0.61 * line.size, "center", "badge")


def _badges(placer: Placer, stops: Sequence[Marker]) -> list[Box]:
    """The badges' boxes: on their stations, or else beside them."""
    boxes = [Box.around(marker.at, BADGE) for marker in stops]
    placed = [placer.take(box) if placer.is_free(box) else None for box in boxes]
    return [
        own or placer.beside(Box.around(box.centre, 8), box.size, max(placer.box.size)) or box
        for own, box in zip(placed, boxes, strict=True)
    ]


def _unmistakable(marker: Marker, badge: Box, placer: Placer) -> Marker:
    """Where a name could be taken for a neighbour's, it repeats its number."""
    neighbours = sum(math.dist(badge.centre, mark) < 1.5 * BADGE for mark in placer.marks) - 1
    if not (neighbours and marker.lines and marker.badge.isdigit()):
        return marker
    name, *details = marker.lines
    return marker._replace(lines=(name._replace(text=f"{marker.badge}. {name.text}"), *details))


def _place(page: Page, placer: Placer, marker: Marker, anchor: Box) -> tuple[Box, Box, Marker] | None:
    """Places a label: a stop's at any cost, but a change's only close by and clear of the tour."""
    lines = tuple(page.shortened(line, LONGEST_NAME) for line in marker.lines)
    limits = (max(placer.box.size), math.inf) if marker.badge else (CHANGE_REACH, CHANGE_COST)
    box = placer.beside(anchor, page.size(lines) + PADDING, *limits) if lines else None
    return (box, anchor, marker._replace(lines=lines)) if box else None
