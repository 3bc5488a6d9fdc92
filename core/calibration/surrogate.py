"""A quick stand-in for the solver while fitting: FORM's first step, for all classes at once."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..models.analysis import Analysis, Cells, Group
from ..reliability import Distribution, Normal, Problem
from ..reliability.problem import dot

_STABLE_INDEX = 100.0
_LEAST_SPREAD = 0.02  # of the factor of safety, so that fixed parameters still have a gradient


@dataclass(frozen=True)
class _Batch:
    """Cells whose classes give the same inputs: their medians, and the spreads of random ones."""

    positions: Array
    medians: dict[str, Array]
    spreads: dict[str, Array]


class Surrogate:
    """The reliability index of some cells, as their parameters are multiplied by factors."""

    def __init__(self, analysis: Analysis, cells: Cells) -> None:
        self._analysis, self.size = analysis, cells.size
        alike: dict[frozenset[str], list[Group]] = {}
        for group in analysis.split(cells)[1]:
            alike.setdefault(frozenset(group.inputs), []).append(group)
        self._batches = [_batch(groups) for groups in alike.values()]

    def index(self, factors: Mapping[str, Array]) -> Array:
        """Return the index, given a factor for each cell by the name of the parameter."""
        model, correlation = self._analysis.model, self._analysis.ground.correlation
        index = np.full(self.size, _STABLE_INDEX)
        for batch in self._batches:
            medians, spreads = dict(batch.medians), dict(batch.spreads)
            for name, values in factors.items():
                factor = values[batch.positions]
                for moments in (medians, spreads):
                    if name in moments:
                        moments[name] = moments[name] * factor
            laws = {name: Normal(medians[name], spread) for name, spread in spreads.items()}
            problem = Problem.of(
                model.margin, {**medians, **laws}, correlation, batch.positions.size
            )
            with np.errstate(all="ignore"):
                margin, gradient = problem.linearise_at(
                    [medians[name] for name in problem.names],
                    [spreads[name] for name in problem.names],
                )
                variance = dot(gradient, problem.correlate(gradient)) + _LEAST_SPREAD**2
                index[batch.positions] = margin / np.sqrt(variance)
        return np.nan_to_num(index, nan=_STABLE_INDEX).clip(-_STABLE_INDEX, _STABLE_INDEX)


def _batch(groups: Sequence[Group]) -> _Batch:
    medians, spreads = {}, {}
    for name in groups[0].inputs:
        medians[name], spread = np.hstack([_at_median(group, name) for group in groups])
        if spread.any():
            spreads[name] = spread
    return _Batch(np.concatenate([group.positions for group in groups]), medians, spreads)


def _at_median(group: Group, name: str) -> Array:
    """Return an input's median and its equivalent normal deviation there, as two rows."""
    value, moments = group.inputs[name], np.zeros((2, group.positions.size))
    if isinstance(value, Distribution):
        moments[0], moments[1] = value.linearise(np.zeros(1))
    else:
        moments[0] = value
    return moments
