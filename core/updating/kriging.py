"""Carry what the observations say out to every cell.

The grid is cut into patches, smaller where observations are dense. Each is kriged from the
observations in and around it, and overlapping patches are blended, so no seam shows. The patches
depend on the grid and the observations alone, never on the window that is asked for.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Array
from ..grid import Window
from ..monitor import Monitor
from .anchors import Anchors
from .fields import SAME_CELL, Fields
from .normal import truncated
from .places import Placement
from .propagation import JITTER, Factors, Observations, propagate, whitener

_LARGEST_PATCH, _SMALLEST_PATCH = 64, 4
_OVERLAP = 4  # a patch reaches a quarter of its side into its neighbours
_INSIDE = 56
_GROUP = 16
_GROUPS_AT_ONCE = 32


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
    anchors: Anchors

    @classmethod
    def of(cls, fields: Fields, observations: Observations, monitor: Monitor) -> Kriging:
        """Solve the observations."""
        factors = propagate(observations, fields, monitor)
        return cls(
            fields, observations, factors, Anchors.of(observations, factors, fields, monitor)
        )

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
        if self.anchors.levels:
            positions = lattice.placement.at(*lattice.cells(window))
            wanted = np.any([form.any(axis=1) for form in forms], axis=0)
            numbers = np.arange(wanted.size).reshape(window.shape)
            total = np.zeros(wanted.size)
            for patch, overlap, near in self._patches(lattice, window):
                monitor.check()
                part = patch.overlap(window) or window
                cells = numbers[part.within(window)].ravel()
                slots = (
                    np.arange(patch.shape[0] ** 2).reshape(patch.shape)[part.within(patch)].ravel()
                )
                weight = _feather(patch, overlap).ravel()
                total[cells] += weight[slots]
                cells, slots = cells[wanted[cells]], slots[wanted[cells]]
                if near.size and cells.size:
                    groups, places = _grouped(cells, slots)
                    found = self._krige(near, positions[groups], [form[groups] for form in forms])
                    sums[:, cells] += weight[slots] * found.reshape(len(sums), -1)[:, places]
            sums /= total
        mean, loss, shared_loss = np.split(sums[:-1], 3)
        return Moments(mean, loss, shared_loss, sums[-1])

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
        overlap = side // _OVERLAP
        core = Window(top, top + side, left, left + side)
        patch = core.grown(overlap)
        if not (core.overlap(lattice.whole) and patch.overlap(window)):
            return
        centre, radius = lattice.circle(patch.overlap(lattice.whole) or patch)
        if side > _SMALLEST_PATCH and self.anchors.count(centre, radius) > _INSIDE:
            half = side // 2
            for down, across in ((0, 0), (0, half), (half, 0), (half, half)):
                yield from self._quartered(lattice, window, top + down, left + across, half)
        else:
            yield patch, overlap, self.anchors.near(centre, radius)

    def _krige(self, near: Array, positions: Array, forms: Sequence[Array]) -> Array:
        """Return the rows of `Moments`, one under another, for groups of cells."""
        from scipy.linalg import cho_solve

        root, _ = self.factors.scaled(near)
        lower = whitener(self.observations.covariance(self.fields, near), root)
        inverse = cho_solve((lower, True), np.eye(near.size), check_finite=False)
        loadings = self.observations.loadings[near] * root[:, None]
        skew, count = self._skew[near], len(forms)
        means, unshared = self.anchors.means[near], self.fields.unshared
        spatial = self.fields.correlation(self.observations.distances(near)).astype(float)
        spatial.flat[:: near.size + 1] *= 1 + JITTER
        weights = cho_solve((np.linalg.cholesky(spatial), True), means, check_finite=False)
        rows = np.empty((3 * count + 1, *positions.shape[:2]))
        for start in range(0, len(positions), _GROUPS_AT_ONCE):
            cells = slice(start, start + _GROUPS_AT_ONCE)
            distance = self.observations.distances(near, positions[cells])
            alike = self.fields.correlation(distance)
            mean = alike @ weights
            if unshared is not None:
                same = np.nonzero(distance < SAME_CELL)
                mean[..., unshared] = 0.0
                mean[(*same[:-1], unshared)] = means[same[-1], unshared]
            links = [self.fields.covariance(f[cells], loadings, distance, alike) for f in forms]
            for row, link in enumerate(links):
                gain = link @ inverse
                rows[row, cells] = (forms[row][cells] * mean).sum(axis=-1)
                rows[count + row, cells] = np.einsum("gij,gij->gi", gain, link)
                rows[2 * count + row, cells] = np.einsum("gij,gij->gi", gain, links[-1])
                if row == 0:
                    rows[-1, cells] = np.einsum("gij,gij->gi", gain * gain, gain * skew)
        return rows


def _grouped(cells: Array, slots: Array) -> tuple[Array, Array]:
    """Return cells in padded rows, fixed by their `slots` in a patch, and their flat places there.

    BLAS rounds by a matrix's shape and a row's place in it, and neither may depend on the window.
    """
    group, within = np.divmod(slots, _GROUP)
    row = np.cumsum(np.diff(group, prepend=group[0]) > 0)
    groups = np.full((row[-1] + 1, _GROUP), cells[0])
    groups[row, within] = cells
    return groups, row * _GROUP + within


def _feather(patch: Window, overlap: int) -> Array:
    """Return a square patch's weights, which rise from its edges across the shared strip."""
    steps = np.arange(patch.shape[0]) + 0.5
    ramp = np.minimum(np.minimum(steps, steps[::-1]) / (2 * overlap), 1.0)
    return np.outer(ramp, ramp)
