"""An infinite slope in an earthquake: it slides once shaking passes its critical acceleration."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Number
from ..reliability import Distribution, Lognormal, Scaled
from ..reliability.expression import Values
from .base import tangent
from .infinite_slope import InfiniteSlope


@dataclass(frozen=True)
class Newmark(InfiniteSlope):
    """The limit state a_c < PGA. The factor of safety stays the static one.

    Fields: the median `pga` [g] and, if `uncertain_pga`, `pga_deviation`, that of its logarithm.
    """

    uncertain_pga: bool = False

    @property
    def fields(self) -> tuple[str, ...]:
        return (*super().fields, "pga", *(("pga_deviation",) if self.uncertain_pga else ()))

    @property
    def random_fields(self) -> tuple[str, ...]:
        return ("pga",) if self.uncertain_pga else ()

    @property
    def triggers(self) -> tuple[str, ...]:
        return ("pga",)

    def without_trigger(self) -> InfiniteSlope:
        return InfiniteSlope(self.equation, self.depth_normal, self.wetness_given)

    def field_inputs(self, fields: Mapping[str, Number]) -> dict[str, Distribution | Number]:
        inputs = super().field_inputs(fields)
        if self.uncertain_pga:
            variance = fields["pga_deviation"] ** 2
            mean = np.exp(variance / 2)  # of a lognormal whose median is 1
            spread = Lognormal(mean, mean * np.sqrt(np.expm1(variance)))
            inputs["pga"] = Scaled(spread, fields["pga"])
        return inputs

    def required_safety(self, values: Values) -> Any:
        return 1 + values["pga"] / np.sin(values["slope"] * (np.pi / 180))

    def critical_acceleration(self, values: Values) -> Any:
        """Return (FS − 1) sin θ: the acceleration [g] that starts sliding. It may be negative.

        It is multiplied out, so that draws of the soil meet the cells' slopes only at the end.
        """
        angle = values["slope"] * (np.pi / 180)
        cosine = np.cos(angle)
        weight, effective = self._loads(values, 1 / cosine if self.depth_normal else None)
        friction = effective / weight * tangent(values["phi"])
        cohesion = (values["Cs"] + values["Cr"]) / weight
        return cohesion / cosine + friction * cosine - np.sin(angle)
