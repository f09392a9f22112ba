"""Penalties on the nodes, which lengthen every tour alike but show which edges a good tour is likely to use.

They come from a relaxation, which also gives a length that no tour can beat: the 1-trees of Held and Karp
(1970) on a symmetric matrix, and the assignment problem on any other.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from planner.compiled import kernel, step
from planner.solvers.incumbent import Incumbent
from planner.solvers.timing import Longs

FAR = 1 << 60
TREES = 100
TREE_WORK = 300_000_000  # edges looked at over all trees, which allows a large matrix fewer
TIME_SHARE = 0.2  # of a time limit
FIRST_STEP = 0.2  # of a typical edge
LAST_STEP = 0.02  # of the first
MOMENTUM = 0.3  # the share of the last direction in the next


class Penalties(NamedTuple):
    leaving: Longs  # [node]
    entering: Longs  # [node]
    bound: int  # on a tour's length, without the penalties


class Tree(NamedTuple):
    order: Longs  # parents before their children
    parents: Longs  # [node]
    lengths: Longs  # [node]: of the edge to the parent


def tree_penalties(costs: Longs, incumbent: Incumbent) -> Penalties:
    """Penalties by subgradient ascent: a node with more than two edges gets dearer. O(n²) for each tree."""
    nodes = len(costs)
    penalties, drift = np.zeros(nodes, np.int64), np.zeros(nodes)
    best, stride = Penalties(penalties, penalties, -FAR), 0.0
    trees = max(1, min(TREES, nodes**2 // 50, TREE_WORK // nodes**2))
    for count in range(trees):
        tree = spanning_tree(costs, penalties)
        # The tree leaves out node 0, which then gets its two cheapest edges.
        from_start = costs[0, 1:] + penalties[0] + penalties[1:]
        ends = np.argpartition(from_start, 1)[:2]
        bound = int(tree.lengths.sum() + from_start[ends].sum() - 2 * penalties.sum())
        if bound > best.bound:
            best = Penalties(penalties, penalties, bound)
        joined = np.concatenate((tree.order[1:], tree.parents[tree.order[1:]], ends + 1, [0, 0]))
        excess = np.bincount(joined, minlength=nodes) - 2
        if not excess.any() or incumbent.should_stop(TIME_SHARE):
            break
        stride = stride or FIRST_STEP * float(np.median(tree.lengths) + 1)
        drift = (1 - MOMENTUM) * excess + MOMENTUM * drift
        penalties = penalties + (stride * LAST_STEP ** (count / trees) * drift).astype(np.int64)
    return best


def spanning_tree(costs: Longs, penalties: Longs) -> Tree:
    """The minimum spanning tree over all nodes but 0."""
    nodes = len(costs)
    tree = Tree(np.arange(1, nodes), np.ones(nodes, np.int64), np.full(nodes, FAR))
    tree.lengths[:2] = 0
    _grow(costs, penalties, tree)
    return tree


@kernel
def _grow(costs: Longs, penalties: Longs, tree: Tree) -> None:
    """Prim's method."""
    order, parents, lengths = tree
    for size in range(1, len(order)):
        newest, nearest, shortest = order[size - 1], size, FAR
        for index in range(size, len(order)):
            node = np.uint64(order[index])
            length = costs[newest, node] + penalties[newest] + penalties[node]
            if length < lengths[node]:
                lengths[node], parents[node] = length, newest
            if lengths[node] < shortest:
                nearest, shortest = index, lengths[node]
        order[size], order[nearest] = order[nearest], order[size]


def alpha_nearness(costs: Longs) -> Longs:
    """[node, node]: how much longer the 1-tree gets if it must have this edge (Helsgaun's α, 2000)."""
    tree = spanning_tree(costs, np.zeros(len(costs), np.int64))
    longest = np.full_like(costs, -FAR)
    _find_longest_edges(tree, longest)
    longest[0] = longest[:, 0] = np.partition(costs[0, 1:], 1)[1]
    return np.maximum(np.subtract(costs, longest, out=longest), 0, out=longest)


@kernel
def _find_longest_edges(tree: Tree, longest: Longs) -> None:
    """Finds the longest edge on the way through the tree between each two nodes."""
    for size in range(1, len(tree.order)):
        node = tree.order[size]
        for index in range(size):
            other = tree.order[index]
            edge = max(longest[tree.parents[node], other], tree.lengths[node])
            longest[node, other] = longest[other, node] = edge


class Matching(NamedTuple):
    """The Hungarian method's state. Columns have one more position, in which the search for a row begins."""

    leaving: Longs  # [row]
    entering: Longs  # [column]
    rows: Longs  # [column]: its row, or -1
    slack: Longs  # [column]
    back: Longs  # [column]: the one before it on the cheapest way
    reached: NDArray[np.bool_]  # [column]


def assignment_penalties(costs: Longs, incumbent: Incumbent) -> Penalties:
    """The Hungarian method's dual values, O(n³). The bound holds even if time runs out first."""
    nodes = len(costs)
    leaving, entering, slack, back = np.zeros((4, nodes + 1), np.int64)
    matching = Matching(leaving, entering, np.full(nodes + 1, -1), slack, back, np.zeros(nodes + 1, np.bool_))
    for row in range(nodes):
        slack[:], matching.reached[:] = FAR, False
        _assign(costs, matching, row)
        if incumbent.should_stop(TIME_SHARE):
            break
    return Penalties(leaving[:nodes], entering[:nodes], -int(leaving[:nodes].sum() + entering[:nodes].sum()))


@kernel
def _assign(costs: Longs, matching: Matching, row: int) -> None:
    rows, column = matching.rows, len(costs)
    rows[column] = row
    while rows[column] >= 0:
        column = _reach_further(costs, matching, column)
    while column < len(costs):
        rows[column] = rows[matching.back[column]]
        column = matching.back[column]


@step
def _reach_further(costs: Longs, matching: Matching, column: int) -> int:
    leaving, entering, rows, slack, back, reached = matching
    reached[column] = True
    row, nearest, least = rows[column], 0, FAR
    for other in range(len(costs)):
        if not reached[other]:
            penalised = costs[row, other] + leaving[row] + entering[other]
            if penalised < slack[other] and other != row:
                slack[other], back[other] = penalised, column
            if slack[other] < least or (slack[other] == least and rows[other] < 0):
                nearest, least = other, slack[other]
    for other in range(len(rows)):
        if reached[other]:
            leaving[rows[other]] -= least
            entering[other] += least
        else:
            slack[other] -= least
    return nearest
