"""Slip circles, many at once, and their division into vertical slices."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..text import tr
from .section import Section


@dataclass(frozen=True, eq=False)
class Arcs:
    """The lower arcs of circles, each from `left` to `right` on the ground [m]."""

    centre_x: Array
    centre_z: Array
    radius: Array
    left: Array
    right: Array

    @classmethod
    def between(cls, section: Section, trials: Array) -> Arcs:
        """Return the arcs of `trials`: rows of two stations on the ground and a sag from 0 to 1.

        At a sag of 1 the arc touches the base or is vertical at its top, whichever comes first.
        """
        left, right = np.sort(section.x_at(trials[:, :2]), axis=1).T
        left_z, right_z = section.ground(left), section.ground(right)
        tilt = np.arctan2(right_z - left_z, right - left)
        half_chord = np.hypot(right_z - left_z, right - left) / 2
        middle_z = (left_z + right_z) / 2
        cosine, room = np.cos(tilt), (middle_z - section.base) / half_chord
        to_base = np.arctan2(room, cosine) + np.arccos(np.minimum(1 / np.hypot(room, cosine), 1))
        half_angle = trials[:, 2] * np.clip(to_base, 1e-9, np.pi / 2 - np.abs(tilt))
        offset = half_chord / np.tan(half_angle)
        return cls(
            (left + right) / 2 - offset * np.sin(tilt),
            middle_z + offset * cosine,
            half_chord / np.sin(half_angle),
            left,
            right,
        )

    @classmethod
    def of_circle(cls, section: Section, centre_x: float, centre_z: float, radius: float) -> Arcs:
        """Return the stretch of one circle that runs under the ground from its highest entry."""
        x, z = section.x[:-1] - centre_x, section.z[:-1] - centre_z
        run, rise = np.diff(section.x), np.diff(section.z)
        square, along = run**2 + rise**2, x * run + z * rise
        with np.errstate(invalid="ignore"):
            root = np.sqrt(along**2 - square * (x**2 + z**2 - radius**2))
        share = np.stack([-along - root, -along + root]) / square
        meets = (np.abs(share - 0.5) <= 0.5 + 1e-9) & (z + share * rise <= 1e-9 * radius)
        cuts = np.unique(np.round((section.x[:-1] + share * run)[meets], 9))
        one = np.ones(max(cuts.size - 1, 0))
        arcs = cls(centre_x * one, centre_z * one, radius * one, cuts[:-1], cuts[1:])
        middle = (arcs.left + arcs.right) / 2
        buried = arcs.elevation(middle) < section.ground(middle)
        buried &= arcs.elevation(np.clip(centre_x, arcs.left, arcs.right)) >= section.base - 1e-6
        if radius <= 0 or not buried.any():
            raise InputError(
                tr(
                    "CIRCLE is not a valid slip circle. Its lower half must enter and leave the "
                    "ground within the section, and stay above the base."
                )
            )
        top = np.maximum(section.ground(arcs.left), section.ground(arcs.right))
        return arcs.take(np.array([np.argmax(np.where(buried, top, -np.inf))]))

    def take(self, index: Array) -> Arcs:
        """Return some of the arcs."""
        return Arcs(*(getattr(self, name)[index] for name in self.__dataclass_fields__))

    def elevation(self, x: Array) -> Array:
        """Return z on the arcs. The last axis of `x` runs over the arcs."""
        return self.centre_z - np.sqrt(np.maximum(self.radius**2 - (x - self.centre_x) ** 2, 0.0))

    def depth(self, section: Section) -> Array:
        """Return each arc's greatest vertical depth [m], or -1 if it comes out of the ground."""
        x = self.left + np.linspace(0, 1, 25)[1:-1, None] * (self.right - self.left)
        corners = np.clip(section.x_at(section.corners)[:, None], self.left, self.right)
        x = np.r_[x, corners]
        depth = section.ground(x) - self.elevation(x)
        inside = (x > self.left) & (x < self.right)
        emerges = (inside & (depth < -1e-6 * section.relief)).any(axis=0)
        return np.where(emerges, -1.0, depth.max(axis=0))


@dataclass(frozen=True, eq=False)
class Slices:
    """Slices of equal width, with one row for each slice and one column for each arc.

    `x`, `z` and `length` [m] are of the slice's base, and `lever` is its distance from the centre
    in radii. `sine` is positive where the base dips the way that the mass slides.
    """

    x: Array
    z: Array
    length: Array
    sine: Array
    cosine: Array
    lever: Array
    area: Array

    @classmethod
    def of(cls, section: Section, arcs: Arcs, count: int) -> Slices:
        """Cut each arc into `count` slices."""
        width = (arcs.right - arcs.left) / count
        sides = arcs.left + np.arange(count + 1)[:, None] * width
        floor = arcs.elevation(sides)
        rise, z = np.diff(floor, axis=0), (floor[1:] + floor[:-1]) / 2
        length = np.sqrt(width**2 + rise**2)
        area = np.maximum(np.diff(section.area(sides), axis=0) - (z - section.base) * width, 0.0)
        lever = np.sqrt(np.maximum(1 - (length / (2 * arcs.radius)) ** 2, 0.0))
        sine = rise / length
        sine *= np.where((area * lever * sine).sum(axis=0) < 0, -1.0, 1.0)
        return cls(sides[1:] - width / 2, z, length, sine, width / length, lever, area)

    @property
    def height(self) -> Array:
        """The mean height of each slice [m]."""
        return self.area / (self.length * self.cosine)
