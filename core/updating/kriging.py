"""Carry what the observations say out to every cell.

The grid is cut into patches, smaller where observations are dense. Each is kriged from the
observations in and around it, and overlapping patches are blended, so no seam shows. The patches
depend on the grid and the observations alone, never on the window that is asked for.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Array
from ..grid import Window
from ..monitor import Monitor
from .fields import REACH, Fields
from .normal import truncated
from .places import Placement, distances
from .propagation import Factors, Observations, whitener

_LARGEST_PATCH, _SMALLEST_PATCH = 64, 4
_OVERLAP = 8  # a patch reaches an eighth of its side into its neighbours
_INSIDE = 48
_AROUND = 64
_MOST_NEIGHBOURS = 400
_LEAST_EFFECT = 1e-4
_CELLS_AT_ONCE = 1024


@dataclass(frozen=True, eq=False)
class Moments:
    """What the observations do to some linear forms of the fields: a row a form, a column a cell.

    Attributes:
        mean: the posterior mean; the prior's is 0.
        loss: the fall in variance.
        shared_loss: the fall in covariance with the last form.
        third: the third cumulant of the first form, which has one row.
    """

    mean: Array
    loss: Array
    shared_loss: Array
    third: Array


@dataclass(frozen=True, eq=False)
class Lattice:
    """Every `stride`-th row and column of a grid. Windows on it count only those."""

    placement: Placement
    stride: int = 1

    def cells(self, window: Window) -> tuple[Array, Array]:
        """Return the grid's rows and columns for a window, row by row."""
        rows, columns = np.mgrid[window.top : window.bottom, window.left : window.right]
        return rows.ravel() * self.stride, columns.ravel() * self.stride

    @property
    def whole(self) -> Window:
        """The window of all its cells."""
        grid = self.placement.grid
        return Window(0, -(-grid.rows // self.stride), 0, -(-grid.columns // self.stride))

    def circle(self, window: Window) -> tuple[Array, float]:
        """Return the centre and the radius [m] of a circle around a window."""
        rows = np.array([window.top, window.bottom - 1]).repeat(2)
        columns = np.array([window.left, window.right - 1] * 2)
        corners = self.placement.at(rows * self.stride, columns * self.stride)
        centre = corners.mean(axis=0)
        return centre, float(np.linalg.norm(corners - centre, axis=1).max())


@dataclass(frozen=True, eq=False)
class Kriging:
    """The posterior of the fields, given observations and their factors."""

    fields: Fields
    observations: Observations
    factors: Factors

    @cached_property
    def _active(self) -> Array:
        return np.flatnonzero(self.factors.precision * self.factors.variance > _LEAST_EFFECT)

    @cached_property
    def _tree(self) -> Any:
        from scipy.spatial import cKDTree  # slow to import, and only updating needs it

        return cKDTree(self.observations.positions[self._active])

    @cached_property
    def _skew(self) -> Array:
        """Each observation's third cumulant, over the cube of its variance and root precision."""
        _, loss, third = truncated(self.factors.room(self.observations))
        unit = np.sqrt(self.factors.variance * self.factors.precision) * (1 - loss)
        return third / np.maximum(unit, 1e-30) ** 3

    def moments(
        self, lattice: Lattice, window: Window, forms: Sequence[Array], monitor: Monitor
    ) -> Moments:
        """Return the moments in a window. Each form has a row of loadings for each of its cells."""
        count = len(forms)
        sums = np.zeros((3 * count + 1, forms[0].shape[0]))
        if self._active.size:
            positions = lattice.placement.at(*lattice.cells(window))
            wanted = np.any([form.any(axis=1) for form in forms], axis=0)
            numbers = np.arange(wanted.size).reshape(window.shape)
            total = np.zeros(wanted.size)
            for patch, overlap, near in self._patches(lattice, window):
                monitor.check()
                part = patch.overlap(window) or window
                cells = numbers[part.within(window)].ravel()
                weight = _feather(patch, overlap)[part.within(patch)].ravel()
                total[cells] += weight
                cells, weight = cells[wanted[cells]], weight[wanted[cells]]
                if near.size and cells.size:
                    own = [form[cells] for form in forms]
                    sums[:, cells] += weight * self._krige(near, positions[cells], own)
            sums /= total
        return Moments(*np.split(sums[:-1], 3), sums[-1])

    def _patches(self, lattice: Lattice, window: Window) -> Iterator[tuple[Window, int, Array]]:
        """Yield the patches that touch a window, each with its overlap and its observations."""
        side = _LARGEST_PATCH
        around = window.grown(side // _OVERLAP).overlap(lattice.whole) or window
        for top in range(around.top // side * side, around.bottom, side):
            for left in range(around.left // side * side, around.right, side):
                yield from self._quartered(lattice, window, top, left, side)

    def _quartered(
        self, lattice: Lattice, window: Window, top: int, left: int, side: int
    ) -> Iterator[tuple[Window, int, Array]]:
        overlap = max(side // _OVERLAP, 1)
        core = Window(top, top + side, left, left + side)
        patch = core.grown(overlap)
        if not (core.overlap(lattice.whole) and patch.overlap(window)):
            return
        centre, radius = lattice.circle(patch.overlap(lattice.whole) or patch)
        inside = int(self._tree.query_ball_point(centre, radius, return_length=True))
        if inside > _INSIDE and side > _SMALLEST_PATCH:
            half = side // 2
            for down, across in ((0, 0), (0, half), (half, 0), (half, half)):
                yield from self._quartered(lattice, window, top + down, left + across, half)
            return
        _, near = self._tree.query(
            centre,
            min(inside + _AROUND, _MOST_NEIGHBOURS),
            distance_upper_bound=radius + REACH * self.fields.scale,
        )
        yield patch, overlap, self._active[near[near < self._active.size]]

    def _krige(self, near: Array, positions: Array, forms: Sequence[Array]) -> Array:
        """Return the rows of `Moments`, one under another, from some observations alone."""
        from scipy.linalg import cho_solve

        root, pull = self.factors.scaled(near)
        lower = whitener(self.observations.covariance(self.fields, near), root)
        inverse = cho_solve((lower, True), np.eye(near.size), check_finite=False)
        loadings = self.observations.loadings[near] * root[:, None]
        sources, skew, count = self.observations.positions[near], self._skew[near], len(forms)
        rows = np.empty((3 * count + 1, len(positions)))
        for start in range(0, len(positions), _CELLS_AT_ONCE):
            cells = slice(start, start + _CELLS_AT_ONCE)
            distance = distances(positions[cells], sources)
            alike = self.fields.correlation(distance)
            links = [self.fields.covariance(f[cells], loadings, distance, alike) for f in forms]
            for row, link in enumerate(links):
                gain = link @ inverse
                rows[row, cells] = np.einsum("ij,j->i", gain, pull)
                rows[count + row, cells] = np.einsum("ij,ij->i", gain, link)
                rows[2 * count + row, cells] = np.einsum("ij,ij->i", gain, links[-1])
                if row == 0:
                    rows[-1, cells] = np.einsum("ij,ij->i", gain * gain, gain * skew)
        return rows


def _feather(patch: Window, overlap: int) -> Array:
    """Return a square patch's weights, which rise from its edges across the shared strip."""
    steps = np.arange(patch.shape[0]) + 0.5
    ramp = np.minimum(np.minimum(steps, steps[::-1]) / (2 * overlap), 1.0)
    return np.outer(ramp, ramp)
