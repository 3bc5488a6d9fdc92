"""The stability of one section: its critical slip, the other method's answer, and the doubts."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Sequence
from dataclasses import dataclass

from ..arrays import Array
from ..errors import InputError
from ..text import later, tr
from .equilibrium import METHODS, Method
from .search import Search
from .slices import Arcs, Slices
from .strength import Material
from .water import Water

MOMENTS_ONLY = later(
    "No interslice forces balance the critical circle, as is common where the crest is in "
    "tension. Its factor of safety is from moment equilibrium (Bishop)."
)
_AGREEMENT = 0.05


@dataclass(frozen=True, eq=False)
class Slip:
    """One solved circle. `arc` holds a single arc; stresses [kPa] have one value for each slice."""

    arc: Arcs
    safety: float
    scale: float
    depth: float
    slices: Slices
    stress: Array
    pore: Array

    @property
    def area(self) -> float:
        """The cross-section of the sliding mass [m²]."""
        return float(self.slices.area.sum())


@dataclass(frozen=True, eq=False)
class Stability:
    """The slip by each method. A method that has no solution is missing, but never the search's."""

    search: Search
    material: Material
    water: Water
    slips: dict[Method, Slip]

    @property
    def slip(self) -> Slip:
        """The slip by the chosen method."""
        return self.slips[self.search.method]


def critical_slip(search: Search, material: Material, water: Water) -> Slip:
    """Return the circle with the least factor of safety."""
    trials, _ = search.minima(material, water)
    return solve_slip(search, Arcs.between(search.section, trials[:1]), material, water)


def solve_slip(search: Search, arc: Arcs, material: Material, water: Water) -> Slip:
    """Solve one arc with the search's method and number of slices."""
    slices = Slices.of(search.section, arc, search.slices)
    pore = water.pressure(slices.x, slices.z, material.unit_weight * slices.height)
    solved = search.method(slices, material, pore)
    if math.isinf(solved.safety[0]):
        raise InputError(
            tr(
                "The {method} method finds no admissible equilibrium on this circle. Choose "
                "another circle, or leave CIRCLE empty to search.",
                method=tr(METHODS[search.method]),
            )
        )
    depth = float(arc.depth(search.section)[0])
    safety, scale = float(solved.safety[0]), float(solved.scale[0])
    return Slip(arc, safety, scale, depth, slices, solved.stress[:, 0], pore[:, 0])


def analyse(
    search: Search,
    material: Material,
    water: Water,
    circle: Sequence[float] = (),
) -> Stability:
    """Search by both methods, or solve `circle` (centre x, z and radius), and warn of doubts."""
    arc = Arcs.of_circle(search.section, *circle) if circle else None
    slips = {}
    for method in METHODS:
        own = dataclasses.replace(search, method=method)
        try:
            slips[method] = (
                critical_slip(own, material, water)
                if arc is None
                else solve_slip(own, arc, material, water)
            )
        except InputError:
            if method is search.method:
                raise
            search.monitor.warn(
                tr("The {method} cross-check has no solution.", method=tr(METHODS[method]))
            )
    stability = Stability(search, material, water, slips)
    _warn_of_disagreement(stability)
    if math.isnan(stability.slip.scale):
        search.monitor.note(tr(MOMENTS_ONLY))
    if arc is None:
        _warn_of_limits(search, stability.slip)
    return stability


def _warn_of_disagreement(stability: Stability) -> None:
    method, lowest = min(stability.slips.items(), key=lambda item: item[1].safety)
    if stability.slip.safety - lowest.safety > max(_AGREEMENT * lowest.safety, 0.005):
        stability.search.monitor.warn(
            tr(
                "The {method} method gives a lower factor of safety: {other:.3f} against "
                "{safety:.3f}. To use the lower one, change SLICE_METHOD.",
                method=tr(METHODS[method]),
                other=lowest.safety,
                safety=stability.slip.safety,
            )
        )


def _warn_of_limits(search: Search, slip: Slip) -> None:
    section, arc, monitor = search.section, slip.arc, search.monitor
    reach = 1e-3 * (arc.right[0] - arc.left[0])
    if arc.left[0] - section.x[0] < reach or section.x[-1] - arc.right[0] < reach:
        monitor.warn(
            tr(
                "The critical circle reaches an end of the section. A longer section may give a "
                "lower factor of safety."
            )
        )
    if slip.slices.z.min() - section.base < 0.01 * section.relief:
        monitor.warn(
            tr(
                "The critical circle touches the base at {base:g} m. If there is no firm layer "
                "there, lower BASE.",
                base=section.base,
            )
        )
    if slip.depth < max(1.5 * search.min_depth, 0.01 * section.relief):
        monitor.note(
            tr(
                "The critical slip is only {depth:.2f} m deep. To look for deeper ones, raise "
                "MIN_DEPTH.",
                depth=slip.depth,
            )
        )
