"""Draws the rails of one panel: the network faint, and the tour over it."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import count, pairwise

import numpy as np
from matplotlib.collections import EllipseCollection

from planner.model.itinerary import Walk
from planner.views.map.labels import sampled
from planner.views.map.panels import Box, Panel, Points, Projection
from planner.views.map.sheet import GROUND, INK, PAPER, Page, contrasting, tint, visible
from planner.views.map.tour import Atlas, LegPath

RIDE_WIDTH, WALK_WIDTH, NETWORK_WIDTH = 4.5, 2.2, 1.8
LANE = RIDE_WIDTH + 0.7
MOST_LANES = 3
WALK_DOTS = (0, (0.01, 1.9))
ARROW_EVERY = 70
ARROW = np.array([[-1.2, -1.5], [0.8, 0], [-1.2, 1.5]])  # along the track, and across it
FAINTNESS = 0.3
FAR_ENOUGH = 9  # between stations, to show each as a dot


def draw_network(sheet: Page, panel: Panel, atlas: Atlas, project: Projection) -> None:
    stations = panel.on_paper(project(atlas.network.stations))
    paths = [stations[[origin, target]] for _, origin, target in atlas.rails]
    colours = [tint(visible(colour), FAINTNESS) for colour, _, _ in atlas.rails]
    sheet.strokes(paths, colours, NETWORK_WIDTH, panel.box)
    if paths and np.median([math.dist(*path) for path in paths]) > FAR_ENOUGH:
        centres = stations[panel.box.holds(stations, 2)]
        style = {"facecolors": GROUND, "edgecolors": "#b9bcc2", "linewidths": 0.7}
        transform = sheet.axes.transData
        sheet.add(
            EllipseCollection(3.6, 3.6, 0, units="xy", offsets=centres, offset_transform=transform, **style)
        )


def draw_tour(sheet: Page, panel: Panel, tracks: Sequence[LegPath], project: Projection) -> Points:
    """Returns points along all that it drew."""
    drawn = [np.empty((0, 2))]
    for track, lane in zip(tracks, _lanes(tracks), strict=True):
        path = _without_repeats(panel.on_paper(project(track.stations)))
        if len(path) < 2:
            continue
        if isinstance(track.leg, Walk):
            sheet.strokes([path], track.colour, WALK_WIDTH, panel.box, linestyles=[WALK_DOTS])
        else:
            path = _shifted(path, lane * LANE)
            draw_rails(sheet, path, track.colour, track.main_line, panel.box)
            sheet.strokes(list(_arrows(path)), contrasting(visible(track.colour)), 1, panel.box)
        drawn.append(sampled(path))
    return np.vstack(drawn)


def draw_rails(sheet: Page, path: Points, colour: str, main_line: bool, within: Box | None = None) -> None:
    """A main line has a dark edge, since operators choose their colours without regard to each other's."""
    sheet.strokes([path], INK if main_line else PAPER, RIDE_WIDTH + 1.6, within)
    sheet.strokes([path], visible(colour), RIDE_WIDTH - 0.4 * main_line, within)


def _lanes(tracks: Sequence[LegPath]) -> Iterator[float]:
    """How far left of the centre each track runs, so that rides over the same ground all show."""
    hops = [list(pairwise(station.id for station in track.stations)) for track in tracks]
    ridden = {hop for each in hops for hop in each}
    colours: defaultdict[tuple[str, str], dict[int, str]] = defaultdict(dict)  # [hop][lane]
    for track, own in zip(tracks, hops, strict=True):
        lane = next(n for n in count() if all(colours[h].get(n, track.colour) == track.colour for h in own))
        for hop in own:
            colours[hop][lane] = track.colour
        yield lane % MOST_LANES + 0.5 * any((target, origin) in ridden for origin, target in own)


def _without_repeats(path: Points) -> Points:
    return path[np.concatenate([[True], np.diff(path, axis=0).any(axis=1)])]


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
