"""The observations that kriging starts from, and the fields' posterior means at them.

A factor is a noisy reading of one mixture of the fields, so hundreds of them bear on any cell. The
means at the observations hold all of that, and a few of those then fix the mean anywhere else.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Array
from ..monitor import Monitor
from .fields import REACH, SAME_CELL, Fields
from .propagation import Factors, Observations, whitener

_LEAST_EFFECT = 1e-4
_SOLVED_WHOLE = 2000
_SOLVED_TOGETHER = 600
_ENOUGH_WEIGHT = 0.4
_AROUND = 48
_MOST_NEAR = 400
_LEVELS = 3.0 ** -np.arange(5)  # sides of cubes, in scales of fluctuation
_FROM_EACH_LEVEL = 16


@dataclass(frozen=True, eq=False)
class Anchors:
    """The observations that have an effect.

    Attributes:
        means: a row of the fields' means for every observation; 0 for those with no effect.
        levels: search trees with the observations in them: all, then ever more even samples.
    """

    means: Array
    levels: list[tuple[Any, Array]]
    reach: float

    @classmethod
    def of(
        cls, observations: Observations, factors: Factors, fields: Fields, monitor: Monitor
    ) -> Anchors:
        """Find the anchors of solved observations."""
        from scipy.spatial import cKDTree  # slow to import, and only updating needs it

        active = np.flatnonzero(factors.precision * factors.variance > _LEAST_EFFECT)
        anchors = cls(np.zeros_like(observations.loadings), [], REACH * fields.scale)
        if active.size == 0:
            return anchors
        strongest = active[np.argsort(-factors.precision[active], kind="stable")]
        samples = [active]
        for side in _LEVELS * fields.scale:
            cubes = np.floor(observations.positions[strongest] / side)
            samples.append(strongest[np.unique(cubes, axis=0, return_index=True)[1]])
        anchors.levels.extend((cKDTree(observations.positions[each]), each) for each in samples)

        # Solve overlapping sets, and trust each most at its centre.
        count = active.size if active.size <= _SOLVED_WHOLE else _SOLVED_TOGETHER
        trust = np.ones(count) if count == active.size else (1 - np.arange(count) / count) ** 4
        total = np.zeros(len(anchors.means))
        for centre in active:
            if total[centre] < _ENOUGH_WEIGHT:
                monitor.check()
                nearest = anchors.levels[0][0].query(observations.positions[centre], count)[1]
                chosen = active[np.atleast_1d(nearest)]
                anchors.means[chosen] += trust[:, None] * _means(
                    observations, factors, fields, chosen
                )
                total[chosen] += trust
        anchors.means[active] /= total[active, None]
        return anchors

    def count(self, centre: Array, radius: float) -> int:
        """Return how many lie in a circle [m]."""
        return int(self.levels[0][0].query_ball_point(centre, radius, return_length=True))

    def near(self, centre: Array, radius: float) -> Array:
        """Return those in and around a circle [m], and a sample of the others within reach.

        The sample keeps one dense cluster from hiding all that lies in other directions.
        """
        nearest = min(self.count(centre, radius) + _AROUND, _MOST_NEAR)
        found = []
        for (tree, members), count in zip(
            self.levels, [nearest] + [_FROM_EACH_LEVEL] * len(_LEVELS)
        ):
            places = tree.query(centre, count, distance_upper_bound=radius + self.reach)[1]
            found.append(members[places[places < members.size]])
        return np.unique(np.concatenate(found))


def _means(observations: Observations, factors: Factors, fields: Fields, chosen: Array) -> Array:
    """Return the fields' means at some observations, given those alone."""
    from scipy.linalg import cho_solve

    loadings = observations.loadings[chosen]
    root, pull = factors.scaled(chosen)
    lower = whitener(observations.covariance(fields, chosen), root)
    forces = loadings * (root * cho_solve((lower, True), pull, check_finite=False))[:, None]
    distance = observations.distances(chosen)
    means = fields.correlation(distance) @ forces
    if fields.unshared is not None:
        means[:, fields.unshared] = (distance < SAME_CELL) @ forces[:, fields.unshared]
    return means
