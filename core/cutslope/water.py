"""Pore pressure in a section."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ..arrays import Array
from ..constants import WATER_UNIT_WEIGHT
from ..errors import InputError
from ..text import tr
from .section import Section, ordered_line

_DRAWING_TOLERANCE = 0.005  # of the relief


class Water(Protocol):
    """A field of pore pressure."""

    def pressure(self, x: Array, z: Array, overburden: Array) -> Array:
        """Return the pore pressure [kPa] at points under a vertical total stress [kPa]."""

    def phreatic_surface(self) -> tuple[Array, Array] | None:
        """Return x and z of the water table [m], if there is one."""


@dataclass(frozen=True)
class PressureRatio:
    """Pore pressure as a share, ru, of the overburden."""

    ratio: float

    def __post_init__(self) -> None:
        if not 0 <= self.ratio < 1:
            raise InputError(
                tr("RU is {value:g}, but must be at least 0 and below 1.", value=self.ratio)
            )

    def pressure(self, x: Array, z: Array, overburden: Array) -> Array:
        return self.ratio * overburden

    def phreatic_surface(self) -> None:
        return None


DRY = PressureRatio(0.0)


@dataclass(frozen=True, eq=False)
class WaterLine:
    """Hydrostatic pressure under a piezometric line."""

    x: Array
    z: Array
    unit_weight: float = WATER_UNIT_WEIGHT

    @classmethod
    def from_points(
        cls,
        section: Section,
        x: Array,
        z: Array,
        unit_weight: float = WATER_UNIT_WEIGHT,
        name: str = "WATER_LINE",
    ) -> WaterLine:
        """Check that a line spans the section and stays in the ground."""
        x, z = ordered_line(x, z, name)
        slack = _DRAWING_TOLERANCE * section.relief
        if x[0] > section.x[0] + slack or x[-1] < section.x[-1] - slack:
            raise InputError(
                tr(
                    "{name}: the water line must span the section, from x = {left:g} to {right:g} "
                    "m. Extend it to both ends.",
                    name=name,
                    left=section.x[0],
                    right=section.x[-1],
                )
            )
        at = np.union1d(section.x, np.clip(x, section.x[0], section.x[-1]))
        level, ground = np.interp(at, x, z), section.ground(at)
        worst = np.argmax(level - ground)
        if level[worst] - ground[worst] > slack:
            raise InputError(
                tr(
                    "{name}: the water line is {height:.2f} m above the ground at x = {x:g} m. "
                    "Ponded water is not modelled: lower the line to the ground.",
                    name=name,
                    height=level[worst] - ground[worst],
                    x=at[worst],
                )
            )
        return cls(at, np.minimum(level, ground), unit_weight)

    def pressure(self, x: Array, z: Array, overburden: Array) -> Array:
        return self.unit_weight * np.maximum(np.interp(x, self.x, self.z) - z, 0.0)

    def phreatic_surface(self) -> tuple[Array, Array]:
        return self.x, self.z
