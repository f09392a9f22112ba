"""Chains of moves in the manner of Lin and Kernighan (1973), each link the best 3-opt move (Helsgaun, 2000).

As in those papers, a move drops the edges t1-t2, t3-t4 and t5-t6, and adds t3-t2, t5-t4 and t1-t6.
On an asymmetric matrix only SWAP is used, which reverses no stretch.
"""

from typing import NamedTuple

from planner.compiled import step
from planner.solvers.timing import Longs
from planner.solvers.tsp.array_tour import LOG_ROOM, LOGGED, ArrayTour, after, flip, steps, undo
from planner.solvers.tsp.candidates import Edges, cost

LINKS = 10  # in one chain, at most
NO_MOVE, ONE_FLIP, TWO_FLIPS, TURN_BOTH, SWAP = range(5)


class OptMove(NamedTuple):
    kind: int
    t3: int
    t4: int
    t5: int
    t6: int
    gain: int  # of the chain so far, before the edge t1-t6 closes the tour


@step
def chain_from(edges: Edges, tour: ArrayTour, t1: int, way: int, added: Longs) -> int:
    """Makes moves until the tour is shorter, and returns by how much; or takes them back and returns 0.

    `added` is room for the edges of one chain, which may not be dropped again.
    """
    logged, t2 = tour.state[LOGGED], after(tour, t1, way)
    gain = cost(edges, t1, t2, way)
    for link in range(min(LINKS, (LOG_ROOM - logged) // 6)):
        move = _best_move(edges, tour, t1, way, gain, added[: 2 * link])
        if move.kind == NO_MOVE:
            break
        _make(tour, t2, way, move)
        added[2 * link], added[2 * link + 1] = _edge(move.t3, t2), _edge(move.t5, move.t4)
        t2, gain = move.t6, move.gain
        if gain > cost(edges, t1, t2, way):
            return gain - cost(edges, t1, t2, way)
    undo(tour, logged)
    return 0


@step
def _best_move(edges: Edges, tour: ArrayTour, t1: int, way: int, gain: int, added: Longs) -> OptMove:
    """The first that shortens the tour; failing that, the one that leaves the most gain to go on with."""
    t2, near = after(tour, t1, way), edges.near[int(way < 0)]
    best = OptMove(NO_MOVE, 0, 0, 0, 0, 0)
    for rank in range(near.shape[1]):
        t3, opened = near[t2, rank, 0], gain - near[t2, rank, 1]
        if opened <= 0:
            break
        for side in range(2 if edges.symmetric else 1):
            t4 = after(tour, t3, -way if side else way)
            if t3 == t1 or t4 == t2 or _is_in(added, _edge(t3, t4)):
                continue
            begun = OptMove(ONE_FLIP if side else SWAP, t3, t4, t3, t4, opened + cost(edges, t3, t4, way))
            if side and begun.gain > cost(edges, t1, t4, way):
                return begun
            move = _best_ending(edges, tour, t1, way, begun, added)
            if move.kind != NO_MOVE and move.gain > cost(edges, t1, move.t6, way):
                return move
            if move.gain > best.gain:
                best = move
    return best


@step
def _best_ending(edges: Edges, tour: ArrayTour, t1: int, way: int, begun: OptMove, added: Longs) -> OptMove:
    t3, t4, near = begun.t3, begun.t4, edges.near[int(way < 0)]
    best, reach = OptMove(NO_MOVE, 0, 0, 0, 0, 0), steps(tour, t1, t3, way)
    for rank in range(near.shape[1]):
        t5, opened = near[t4, rank, 0], begun.gain - near[t4, rank, 1]
        if opened <= 0:
            break
        pos = steps(tour, t1, t5, way)
        inside = pos < reach
        if pos in (0, reach) or (begun.kind == SWAP and not inside):
            continue
        for turn in range(2 if begun.kind == SWAP and edges.symmetric and pos > 1 else 1):
            kind = TURN_BOTH if turn else SWAP if begun.kind == SWAP else TWO_FLIPS
            t6 = after(tour, t5, way if inside and not turn else -way)
            gain = opened + cost(edges, t5, t6, way)
            closes = gain > cost(edges, t1, t6, way)
            if t6 != t4 and (closes or (gain > best.gain and not _is_in(added, _edge(t5, t6)))):
                best = OptMove(kind, t3, t4, t5, t6, gain)
                if closes:
                    return best
    return best


@step
def _make(tour: ArrayTour, t2: int, way: int, move: OptMove) -> None:
    kind, t3, t4, t5, t6, _ = move
    if kind == SWAP:
        flip(tour, t2, t3, way)
        flip(tour, t3, t6, way)
        flip(tour, t5, t2, way)
    elif kind == TURN_BOTH:
        flip(tour, t2, t6, way)
        flip(tour, t5, t3, way)
    else:
        flip(tour, t2, t4, way)
        if kind == TWO_FLIPS:
            flip(tour, t4, t6, way)


@step
def _edge(one: int, other: int) -> int:
    return min(one, other) << 32 | max(one, other)


@step
def _is_in(added: Longs, edge: int) -> bool:
    found = False
    for index in range(len(added)):
        found |= added[index] == edge
    return found
