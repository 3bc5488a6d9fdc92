"""Normal variables that are known to lie above a limit."""

from __future__ import annotations

import math

import numpy as np
from scipy import special

from ..arrays import Array

IMPOSSIBLE = 4.7534
"""An outcome this many deviations away, less likely than one in a million, is not believed."""


def truncated(room: Array) -> tuple[Array, Array, Array]:
    """Return the mean, the loss of variance and the third cumulant of Z, given Z > -room.

    >>> [round(float(x), 3) for x in truncated(np.array(0.0))]
    [0.798, 0.637, 0.218]
    """
    mean = math.sqrt(2 / math.pi) / special.erfcx(-np.minimum(room, 30.0) / math.sqrt(2))
    loss = np.clip(mean * (mean + room), 0.0, 1 - 1e-9)
    return mean, loss, loss * (2 * mean + room) - mean


def index_with_skew(index: Array, skewness: Array) -> Array:
    """Return the reliability index of a skewed margin, whose mean is `index` deviations above 0.

    The margin is taken as a shifted gamma variable, by Wilson and Hilferty's cube root.
    """
    skewness = np.clip(skewness, -2.0, 2.0)
    root = np.cbrt(1 - skewness * index / 2)
    return 3 * index / (root * root + root + 1) - skewness / 6


def failure_given(index: Array, room: Array, correlation: Array) -> Array:
    """Return P(X < -index | Z > -room) for standard normals X and Z, by Owen's formula."""
    h, k = (np.where(np.abs(limit) < 1e-12, 1e-12, limit) for limit in (-index, room))
    r = np.clip(-correlation, -1 + 1e-12, 1 - 1e-12)
    root = np.sqrt(1 - r * r)
    both = (special.ndtr(h) + special.ndtr(k) - (h * k < 0)) / 2
    both -= special.owens_t(h, (k - r * h) / (h * root))
    both -= special.owens_t(k, (h - r * k) / (k * root))
    return np.clip(both / special.ndtr(k), 0.0, 1.0)
