"""The tiles in which observations are solved, and which of them need solving again."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from .squares import Boxes, Squares

_MOST = 256  # observations in a tile
_AROUND = 8


class Tiles:
    """The largest squares that hold few enough observations to be solved together.

    A tile rests until an observation in it moves, or one that it reads on its own, or until a tile
    beside it has drifted.
    """

    def __init__(self, levels: list[Squares], tolerance: float) -> None:
        from scipy.spatial import cKDTree  # slow to import, and only updating needs it

        self._starts, self.boxes = _largest(levels)
        self._tolerance, count = tolerance, len(self.boxes.low)
        self.moving = np.ones(self._starts[-1], bool)
        self._read = [np.zeros(0, np.intp)] * count
        centres = (self.boxes.low + self.boxes.high) / 2
        self._around = cKDTree(centres).query(centres, np.arange(min(count, _AROUND + 1)) + 1)[1]
        self._drift = np.zeros(count)
        self._drift_seen = np.zeros(self._around.shape)

    def wake(self) -> tuple[Array, Array]:
        """Return the tiles to solve next, and their observations."""
        drift = self._drift[self._around]
        is_awake = (drift - self._drift_seen > self._tolerance).any(axis=1)
        is_awake |= np.logical_or.reduceat(self.moving, self._starts[:-1])
        is_awake |= np.array([self.moving[each].any() for each in self._read])
        self._drift_seen[is_awake] = drift[is_awake]
        return np.flatnonzero(is_awake), np.flatnonzero(np.repeat(is_awake, np.diff(self._starts)))

    def own(self, tile: int) -> slice:
        """Return a tile's observations."""
        return slice(*self._starts[tile : tile + 2])

    def record(self, tile: int, sources: Array, steps: Array) -> None:
        """Note the `sources` of a tile's readings, and how far [deviations] its means stepped."""
        own = self.own(tile)
        self._read[tile] = sources[(sources >= own.stop) | ((sources >= 0) & (sources < own.start))]
        self.moving[own] = steps > self._tolerance
        self._drift[tile] += steps.mean()


def _largest(levels: list[Squares]) -> tuple[Array, Boxes]:
    """Return where each tile starts among the observations and the last ends, and their boxes."""
    found, squares = [], np.zeros(1, np.intp)
    for level in reversed(levels):
        fits = (level.members[squares + 1] - level.members[squares] <= _MOST) | (level is levels[0])
        found.append((level.members[squares[fits]], *level.boxes.take(squares[fits])))
        squares = level.parts_of(squares[~fits])[1]
    starts, low, high = map(np.concatenate, zip(*found))
    order = np.argsort(starts)
    return np.append(starts[order], levels[0].members[-1]), Boxes(low, high).take(order)
