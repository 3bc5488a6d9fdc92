"""Expectation propagation: replace each inequality by the Gaussian factor that acts most like it.

Each observation says room + f > 0, where f = loadings · u is standard normal. Observations are
solved in small clusters, each with a halo of its neighbours, so the work grows linearly.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..monitor import Monitor
from .fields import REACH, Fields
from .normal import IMPOSSIBLE, truncated
from .places import distances

JITTER = 1e-5
"""Variance added to each observed margin, which keeps identical ones from being singular."""
_CLUSTER = 48
_HALO = 112
_NEAREST = 48
_RIVALS = 8
_DAMPING = 0.7
_TOLERANCE = 1e-3  # in deviations of the posterior
_SETTLING_SWEEPS = 3
_STEADY_SWEEPS = 30
_MOST_SWEEPS = 200


class Observations(NamedTuple):
    """Inequalities room + f > 0, a row for each, where f is standard normal.

    f is loadings · u averaged within a `radius` [m] of a position [m], plus noise. A single cell
    has neither radius nor noise.
    """

    positions: Array
    radius: Array
    loadings: Array
    room: Array

    def distances(self, chosen: Array, positions: Array | None = None) -> Array:
        """Return the distances [m] to some of them, from cells' `positions` or from each other.

        Adding the radii in this way keeps covariances positive definite.
        """
        radius = self.radius[chosen]
        distance = distances(
            self.positions[chosen] if positions is None else positions, self.positions[chosen]
        )
        if radius.any():
            distance *= distance
            distance += radius**2 + (radius[:, None] ** 2 if positions is None else 0.0)
            np.sqrt(distance, out=distance)
        return distance

    def covariance(self, fields: Fields, chosen: Array) -> Array:
        """Return the prior covariance of some of them."""
        loadings, distance = self.loadings[chosen], self.distances(chosen)
        matrix = fields.covariance(loadings, loadings, distance, fields.correlation(distance))
        matrix.flat[:: chosen.size + 1] = 1 + JITTER
        return matrix


@dataclass(eq=False)
class Factors:
    """A factor exp(shift f - precision f² / 2) for each observation.

    Attributes:
        mean, variance: of f given all the other observations.
        rejected: true where those make it impossible. Such an observation has no factor.
        settled: false if the iteration ran out before the factors stopped changing.
    """

    precision: Array
    shift: Array
    mean: Array
    variance: Array
    rejected: Array
    settled: bool = False

    def room(self, observations: Observations) -> Array:
        """Return by how many deviations the other observations lead one to expect each."""
        return (observations.room + self.mean) / np.sqrt(self.variance)

    def scaled(self, chosen: Array) -> tuple[Array, Array]:
        """Return the root of some factors' precision, and their shift divided by it."""
        root = np.sqrt(self.precision[chosen])
        return root, self.shift[chosen] / np.maximum(root, 1e-150)


@dataclass(frozen=True, eq=False)
class _Cluster:
    """Observations whose first `size` are the cluster's own, and their prior covariance."""

    members: Array
    size: int
    covariance: Array


def propagate(observations: Observations, fields: Fields, monitor: Monitor) -> Factors:
    """Return the factors, rejecting the observations that their neighbours make impossible."""
    count = observations.room.size
    precision, shift, mean = np.zeros((3, count))
    factors = Factors(precision, shift, mean, np.ones(count), np.zeros(count, bool), count == 0)
    if factors.settled:
        return factors
    nearest = _nearest(observations.positions, REACH * fields.scale)
    clusters = []
    for own in _split(observations.positions, np.arange(count)):
        monitor.check()
        members = np.concatenate([own, _halo(own, nearest)])
        covariance = observations.covariance(fields, members).astype(np.float32)
        clusters.append(_Cluster(members, own.size, covariance))

    moving = np.ones(count, bool)
    for sweep in range(_MOST_SWEEPS):
        damping = _DAMPING / (1 + sweep // _STEADY_SWEEPS)
        for cluster in clusters:
            if moving[cluster.members].any():
                monitor.check()
                change = _refine(cluster, observations.room, factors, damping)
                moving[cluster.members[: cluster.size]] = change > _TOLERANCE
        surprise = np.where(factors.rejected, 0.0, -factors.room(observations))
        doubtful = np.flatnonzero(surprise > IMPOSSIBLE)
        moving[doubtful] = True
        if sweep >= _SETTLING_SWEEPS:
            # One bad observation makes its neighbours look bad too, so the worst goes first.
            rivals = surprise[nearest[doubtful, :_RIVALS]].max(axis=1)
            worst = doubtful[surprise[doubtful] >= rivals]
            factors.rejected[worst] = True
            factors.precision[worst] = factors.shift[worst] = 0.0
        monitor.progress(1 - 0.9**sweep)
        if not moving.any():
            factors.settled = True
            break
    return factors


def _nearest(positions: Array, reach: float) -> Array:
    """Return each position's nearest ones, in order; itself in place of any out of reach."""
    from scipy.spatial import cKDTree  # slow to import, and only updating needs it

    count = len(positions)
    ranks = np.arange(min(count, _NEAREST)) + 1
    nearest = cKDTree(positions).query(positions, ranks, distance_upper_bound=reach)[1]
    return np.where(nearest < count, nearest, np.arange(count)[:, None])


def _split(positions: Array, chosen: Array) -> Iterator[Array]:
    """Halve a set along its longest side until the parts are small. A small whole stays whole."""
    if chosen.size <= _CLUSTER or len(positions) <= _CLUSTER + _HALO:
        yield chosen
        return
    own = positions[chosen]
    order = np.argsort(own[:, np.ptp(own, axis=0).argmax()], kind="stable")
    for half in np.array_split(chosen[order], 2):
        yield from _split(positions, half)


def _halo(own: Array, nearest: Array) -> Array:
    """Return the members' nearest neighbours, then their second nearest, and so on."""
    by_rank = nearest[own].T.ravel()
    by_rank = by_rank[~np.isin(by_rank, own)]
    return by_rank[np.sort(np.unique(by_rank, return_index=True)[1])[:_HALO]]


def whitener(covariance: Array, root: Array) -> Array:
    """Return the lower Cholesky factor of I + S K S, where S holds the factors' root precisions."""
    matrix = covariance * root * root[:, None]
    matrix.flat[:: root.size + 1] += 1
    return np.linalg.cholesky(matrix)


def _refine(cluster: _Cluster, room: Array, factors: Factors, damping: float) -> Array:
    """Move a cluster's own factors towards their targets, and return how far off each was."""
    from scipy.linalg import solve_triangular

    own = cluster.members[: cluster.size]
    root, pull = factors.scaled(cluster.members)
    right = np.column_stack([cluster.covariance[:, : cluster.size] * root[:, None], pull])
    lower = whitener(cluster.covariance, root)
    solved = solve_triangular(lower, right, lower=True, check_finite=False)
    gain = solved[:, :-1]
    mean = np.einsum("ij,i->j", gain, solved[:, -1])
    variance = cluster.covariance.diagonal()[: cluster.size] - np.einsum("ij,ij->j", gain, gain)

    precision, shift = factors.precision[own], factors.shift[own]
    factors.variance[own] = others = 1 / np.maximum(1 / variance - precision, 0.5)
    factors.mean[own] = centre = others * (mean / variance - shift)
    spread = np.sqrt(others)
    rise, loss, _ = truncated((room[own] + centre) / spread)
    believed = ~factors.rejected[own]
    target = believed * loss / (1 - loss) / others
    target_shift = believed * (target * centre + rise / (1 - loss) / spread)
    factors.precision[own] += damping * (target - precision)
    factors.shift[own] += damping * (target_shift - shift)
    off_mean = np.abs(centre + rise * spread - mean) / np.sqrt(variance)
    return believed * np.maximum(off_mean, np.abs(others * (1 - loss) / variance - 1) / 2)
