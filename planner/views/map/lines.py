"""Draws the lines of one panel: the network faint, and the tour over it."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import count, pairwise

import numpy as np

from planner.model import Ride, Walk
from planner.network.model import Network
from planner.places.streets.graph import Point
from planner.views.map.features import STREET_COLOUR, LegPath
from planner.views.map.page import INK, LAND, PAPER, Page, contrasting, tint, visible
from planner.views.map.panels import Box, Panel, Points
from planner.views.map.placement import sampled
from planner.views.map.shapes import line_shapes

RIDE_WIDTH, WALK_WIDTH, NETWORK_WIDTH = 4.5, 2.2, 1.8
LANE = RIDE_WIDTH + 0.7
MOST_LANES = 3
WALK_DOTS = (0, (0.01, 1.9))
TAXI_DASHES = (0, (3, 2.2))
ARROW_EVERY = 70
ARROW = np.array([[-1.2, -1.5], [0.8, 0], [-1.2, 1.5]])  # along the track, and across it
NETWORK_TINT = 0.3
DOT_SPACING = 9  # closer stations get no dots


def draw_network(page: Page, panel: Panel, network: Network) -> None:
    stations, rails = panel.on_paper([(s.lat, s.lon) for s in network.stations]), line_shapes(network).rails
    paths = [stations[[origin, target]] for _, origin, target in rails]
    colours = [tint(visible(colour), NETWORK_TINT) for colour, _, _ in rails]
    page.strokes(paths, colours, NETWORK_WIDTH, panel.box)
    if paths and np.median([math.dist(*path) for path in paths]) > DOT_SPACING:
        x, y = stations[panel.box.holds(stations, 2)].T
        page.axes.scatter(x, y, 3.6**2, LAND, edgecolors="#b9bcc2", linewidths=0.7, zorder=1)


def draw_tour(page: Page, panel: Panel, legs: Sequence[LegPath]) -> Points:
    """Draws the legs, and returns points along them."""
    drawn = [np.empty((0, 2))]
    for leg, lane in zip(legs, _lanes(legs), strict=True):
        path = panel.on_paper(leg.points)
        path = path[np.diff(path, axis=0, prepend=np.inf).any(axis=1)]
        if len(path) < 2:
            continue
        if isinstance(leg.leg, Walk) or leg.is_taxi:
            draw_street_leg(page, path, leg.is_taxi, panel.box)
        else:
            path = _shifted(path, lane * LANE)
            draw_rails(page, path, leg.colour, leg.main_line, panel.box)
            page.strokes(list(_arrows(path)), contrasting(visible(leg.colour)), 1, panel.box)
        drawn.append(sampled(path))
    return np.vstack(drawn)


def draw_street_leg(page: Page, path: Points, taxi: bool, within: Box | None = None) -> None:
    """Draws a walk in dots, or a taxi in dashes. The casing hides an earlier leg on the same street."""
    page.strokes([path], PAPER, WALK_WIDTH + 1.6, within)
    page.strokes([path], STREET_COLOUR, WALK_WIDTH, within, linestyles=[TAXI_DASHES if taxi else WALK_DOTS])


def draw_rails(page: Page, path: Points, colour: str, main_line: bool, within: Box | None = None) -> None:
    """Draws a ride. A main line has a dark casing, since operators' colours clash."""
    page.strokes([path], INK if main_line else PAPER, RIDE_WIDTH + 1.6, within)
    page.strokes([path], visible(colour), RIDE_WIDTH - 0.4 * main_line, within)


def _lanes(legs: Sequence[LegPath]) -> Iterator[float]:
    """How far left of the centre each leg runs, so that rides over the same ground all show."""
    hops = [list(pairwise(leg.points)) if isinstance(leg.leg, Ride) else [] for leg in legs]
    ridden = {hop for each in hops for hop in each}
    colours: defaultdict[tuple[Point, Point], dict[int, str]] = defaultdict(dict)  # [hop][lane]
    for leg, own in zip(legs, hops, strict=True):
        lane = next(n for n in count() if all(colours[h].get(n, leg.colour) == leg.colour for h in own))
        for hop in own:
            colours[hop][lane] = leg.colour
        yield lane % MOST_LANES + 0.5 * any((target, origin) in ridden for origin, target in own)


def _shifted(path: Points, distance: float) -> Points:
    ahead = np.diff(path, axis=0)
    left = ahead[:, ::-1] * [1, -1] / np.hypot(*ahead.T)[:, None]
    mean = (np.vstack([left[:1], left]) + np.vstack([left, left[-1:]])) / 2
    # At a bend the corner moves further than the sides do, but not without bound where a train reverses.
    return np.asarray(path + distance * mean / np.maximum((mean**2).sum(axis=1), 0.5)[:, None])


def _arrows(path: Points) -> Iterator[Points]:
    points = sampled(path, spacing=2)
    arrows = max(1, 2 * len(points) // ARROW_EVERY) if len(points) > 12 else 0
    for number in range(arrows):  # off centre, so that those of the way back stand apart
        middle = int((number + 0.35) * len(points) / arrows)
        x, y = (points[middle + 1] - points[middle - 1]) / 4
        yield points[middle] + ARROW @ [[x, y], [-y, x]]
