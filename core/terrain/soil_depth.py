"""Soil depth that thins towards high or steep ground."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..grid import DerivedSource
from ..text import tr


class DepthModel(IntEnum):
    """What the depth follows: elevation (Z), the gradient (S), or the angle, exponentially."""

    Z = 0
    S = 1
    EXPONENTIAL = 2


@dataclass(frozen=True)
class DepthLaw:
    """A depth [m] that falls from `deepest` at `low` to `thinnest` at `high`, and stays there.

    `low` and `high` are elevations [m] for the Z-model, and slopes [°] for the others.

    >>> DepthLaw(DepthModel.Z, 1.0, 3.0, 400.0, 800.0).depth(np.array([400.0, 700.0])).tolist()
    [3.0, 1.5]
    """

    model: DepthModel
    thinnest: float
    deepest: float
    low: float
    high: float

    def __post_init__(self) -> None:
        if self.thinnest > self.deepest or self.deepest <= 0:
            raise InputError(
                tr(
                    "The greatest soil depth is {deepest:g} m, but must be above 0 and not below "
                    "the least, {thinnest:g} m.",
                    deepest=self.deepest,
                    thinnest=self.thinnest,
                )
            )
        if self.model == DepthModel.EXPONENTIAL and self.thinnest <= 0:
            raise InputError(tr("The exponential model needs a least soil depth above 0."))

    def describe(self) -> str:
        """Return the law's ends as a line for the log."""
        unit = " m" if self.model == DepthModel.Z else "°"
        return tr(
            "The soil thins from {deepest:g} m at {low} to {thinnest:g} m at {high}.",
            deepest=self.deepest,
            thinnest=self.thinnest,
            low=f"{self.low:.1f}{unit}",
            high=f"{self.high:.1f}{unit}",
        )

    def depth(self, values: Array) -> Array:
        """Return the depth at these elevations or slopes. With no range, it is the deepest."""
        values, ends = np.clip(values.astype(float), self.low, self.high), [self.low, self.high]
        if self.model == DepthModel.S:
            values, ends = np.tan(np.radians(values)), np.tan(np.radians(ends)).tolist()
        share = np.clip((values - ends[0]) / ((ends[1] - ends[0]) or np.inf), 0, 1)
        if self.model == DepthModel.EXPONENTIAL:
            return self.deepest * np.exp(share * np.log(self.thinnest / self.deepest))
        return self.deepest - share * (self.deepest - self.thinnest)


@dataclass(frozen=True, eq=False)
class DepthSource(DerivedSource):
    """The depth that a law gives for a source of elevations or slopes."""

    law: DepthLaw

    def derive(self, values: Array) -> Array:
        return self.law.depth(values).astype(np.float32)
