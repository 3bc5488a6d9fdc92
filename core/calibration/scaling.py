"""Multiply a table's parameter by a factor, keeping its type and coefficient of variation."""

from __future__ import annotations

from dataclasses import fields, replace

from ..reliability import Distribution

_SHAPES = ("shape", "alpha", "beta")


def scaled(law: Distribution, factor: float) -> Distribution:
    """Return a distribution that a table can hold, with its values multiplied by `factor`.

    >>> from slopeform.core.reliability import Gamma
    >>> scaled(Gamma(4.0, 1.5), 2.0)
    Gamma(shape=4.0, scale=3.0)
    """
    sizes = [field.name for field in fields(law) if field.name not in _SHAPES]
    return replace(law, **{name: getattr(law, name) * factor for name in sizes})


def top_of(law: Distribution) -> float:
    """Return a distribution's written maximum, or else its mean: what must stay possible."""
    return float(getattr(law, "high", law.mean))
