"""Repeat an update on a sample of cells, to show how much the scale and the thinning matter."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy import special

from ..arrays import Array
from ..models.study import Study
from ..monitor import Monitor
from ..text import tr
from ..workers import Workers
from .forecast import Forecast
from .kriging import Lattice
from .learning import Learnt
from .maps import STRENGTH_MAPS, strength
from .normal import IMPOSSIBLE

_SCALE_FACTORS = (0.25, 0.5, 1.0, 2.0, 4.0)
_MANY = 5000  # observations, past which only the middle three scales are tried
_VERY_MANY = 50_000  # past which the scales are tried with the coarser thinning
_SAMPLE_CELLS = 5000
_TOLERATED_DIFFERENCE = 0.05


@dataclass(frozen=True, eq=False)
class Trial:
    """The sample's probabilities at one `scale` [m].

    Attributes:
        fit: the geometric mean of the probability that the other observations give to each;
            NaN if there are none.
        rejected: how many observations their neighbours make impossible.
    """

    scale: float
    probability: Array
    fit: float
    rejected: int


@dataclass(frozen=True, eq=False)
class Trials:
    """Results on those cells of a regular sample that have a probability.

    Attributes:
        soil: each cell's place in the soil table.
        strengths: by variable, the posterior means and deviations.
        probability: as in the map.
        coarser: the same with thinning twice as coarse; None if nothing was thinned.
    """

    prior: Array
    soil: Array
    strengths: dict[str, Array]
    by_scale: list[Trial]
    probability: Array
    coarser: Array | None

    @property
    def chosen(self) -> Trial:
        """The trial at the scale of the map."""
        return self.by_scale[len(self.by_scale) // 2]


def run_trials(study: Study, forecast: Forecast, workers: Workers, monitor: Monitor) -> Trials:
    """Update the sample at smaller and larger scales, and with coarser thinning."""
    stride = math.ceil(math.sqrt(study.site.grid.size / _SAMPLE_CELLS))
    lattice, learnt = Lattice(forecast.placement, stride), forecast.learnt
    quiet = monitor.stage(0, 0)
    cells = study.site.cells_at(*lattice.cells(lattice.whole), workers, quiet)
    prior = study.analysis.assess(cells, quiet, sensitivity=True)
    known = ~np.isnan(prior.index)

    def probability(other: Learnt) -> Array:
        posterior = replace(forecast, learnt=other).posterior(
            lattice.whole, prior, quiet, (), stride
        )
        return posterior.probability[known]

    posterior = forecast.posterior(lattice.whole, prior, quiet, list(STRENGTH_MAPS), stride)
    mapped, count = posterior.probability[known], learnt.kriging.pooled.size
    factors = _SCALE_FACTORS[1:-1] if count > _MANY else _SCALE_FACTORS
    shares = np.linspace(0, 1, len(factors) + 2)
    stages = map(monitor.stage, shares, shares[1:])

    middle, coarser = learnt, None
    if learnt.kriging.thinning.detail:
        other = learnt.again(learnt.fields.scale, learnt.kriging.thinning.coarser(2), next(stages))
        middle, coarser = other if count > _VERY_MANY else learnt, probability(other)
        if np.abs(coarser - mapped).sum() > _TOLERATED_DIFFERENCE * mapped.size:
            monitor.warn(
                tr(
                    "The result depends on the thinning. Choose a smaller thinning distance or a "
                    "smaller scale of fluctuation."
                )
            )
    by_scale = []
    for factor, stage in zip(factors, stages):
        scale = factor * learnt.fields.scale
        other = middle if factor == 1 else middle.again(scale, middle.kriging.thinning, stage)
        rejected = int(other.kriging.expected.rejected.sum())
        by_scale.append(Trial(scale, probability(other), _fit(other), rejected))

    ground = study.analysis.ground
    strengths = {n: strength(n, ground, cells, known, posterior)[:, known] for n in STRENGTH_MAPS}
    soil = np.broadcast_to(cells.soil, known.shape)[known]
    return Trials(prior.probability[known], soil, strengths, by_scale, mapped, coarser)


def _fit(learnt: Learnt) -> float:
    room = learnt.kriging.expected.room()
    if room.size == 0:
        return math.nan
    return math.exp(special.log_ndtr(np.maximum(room, -IMPOSSIBLE)).mean())
