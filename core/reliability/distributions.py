"""Probability distributions, each as a map from a standard normal variable to its values.

The parameters are numbers. Those of `Constant`, `Normal` and `Lognormal`, and the factor of
`Scaled`, may also be arrays with one value for each cell.
"""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import Any, ClassVar

import numpy as np
from scipy import special

from ..arrays import Array, Number
from ..errors import InputError
from ..text import tr

_TABLE_REACH = 9.0  # standard deviations; the index is limited to 8


@dataclass(frozen=True)
class Distribution(ABC):
    """A random variable x = F⁻¹(Φ(z)) of a standard normal z."""

    @property
    @abstractmethod
    def mean(self) -> Number:
        """The expected value."""

    @property
    @abstractmethod
    def deviation(self) -> Number:
        """The standard deviation."""

    @abstractmethod
    def linearise(self, z: Array) -> tuple[Array, Number]:
        """Return x(z) and dx/dz, the Rackwitz-Fiessler equivalent normal deviation."""

    def value(self, z: Array) -> Array:
        """Return x(z)."""
        return self.linearise(z)[0]

    def quantile(self, probability: float) -> Number:
        """Return the value that is not exceeded with this probability."""
        x = self.value(np.array([special.ndtri(probability)]))
        return x if self.varies_by_cell else float(x[0])

    @property
    def is_random(self) -> bool:
        """Whether there is any spread."""
        return bool(np.any(np.asarray(self.deviation) > 0))

    @cached_property
    def _by_cell(self) -> dict[str, Any]:
        parameters = {field.name: getattr(self, field.name) for field in fields(self)}
        return {
            name: value
            for name, value in parameters.items()
            if (value.varies_by_cell if isinstance(value, Distribution) else np.ndim(value))
        }

    @property
    def varies_by_cell(self) -> bool:
        """Whether a parameter is an array."""
        return bool(self._by_cell)

    def select(self, pick: Callable[[Array], Array]) -> Distribution:
        """Return the distribution with `pick` applied to each parameter that is an array."""
        picked = {
            name: value.select(pick) if isinstance(value, Distribution) else pick(value)
            for name, value in self._by_cell.items()
        }
        return replace(self, **picked) if picked else self


def _require(condition: object, message: str) -> None:
    if not np.all(np.asarray(condition)):
        raise InputError(message)


def _require_range(low: float, high: float) -> None:
    _require(low <= high, tr("the minimum must not be above the maximum"))


def _require_mode(low: float, mode: float, high: float) -> None:
    _require(low <= mode <= high, tr("the values must be in the order minimum, mode, maximum"))


def _require_deviation(sigma: Number) -> None:
    _require(sigma >= 0, tr("the standard deviation must not be negative"))


def _require_shape_and_scale(shape: float, scale: float) -> None:
    _require(shape > 0 and scale > 0, tr("the shape and the scale must be above 0"))


@dataclass(frozen=True)
class Constant(Distribution):
    """A value that is known exactly."""

    constant: Number

    @property
    def mean(self) -> Number:
        return self.constant

    @property
    def deviation(self) -> Number:
        return 0.0

    def linearise(self, z: Array) -> tuple[Array, Number]:
        return self.constant + np.zeros_like(z), 0.0


@dataclass(frozen=True)
class _ByMoments(Distribution):
    """A distribution given by its own mean and standard deviation."""

    mu: Number
    sigma: Number

    def __post_init__(self) -> None:
        _require_deviation(self.sigma)

    @property
    def mean(self) -> Number:
        return self.mu

    @property
    def deviation(self) -> Number:
        return self.sigma


@dataclass(frozen=True)
class Normal(_ByMoments):
    """Normal(mean, standard deviation), not truncated."""

    def linearise(self, z: Array) -> tuple[Array, Number]:
        return self.mu + self.sigma * z, self.sigma


@dataclass(frozen=True)
class Lognormal(_ByMoments):
    """Lognormal(mean, standard deviation): the moments of the variable, not of its logarithm.

    >>> round(Lognormal(10.0, 3.0).quantile(0.5), 3)
    9.578
    """

    def __post_init__(self) -> None:
        super().__post_init__()
        _require(self.mu > 0, tr("a lognormal variable needs a mean above 0"))

    @cached_property
    def _log_moments(self) -> tuple[Number, Number]:
        variance = np.log1p((self.sigma / self.mu) ** 2)
        return np.log(self.mu) - variance / 2, np.sqrt(variance)

    def value(self, z: Array) -> Array:
        centre, spread = self._log_moments
        return np.exp(centre + spread * z)

    def linearise(self, z: Array) -> tuple[Array, Number]:
        x = self.value(z)
        return x, self._log_moments[1] * x


@dataclass(frozen=True)
class TangentNormal(Distribution):
    """An angle [°] whose tangent is normal, with `low` and `high` two deviations from its mean.

    This is how FSLAM reads a range of friction angles. `mean` and `deviation` are those of the
    tangent carried to degrees, so that results at the means are FSLAM's.
    """

    low: float
    high: float

    def __post_init__(self) -> None:
        _require_range(self.low, self.high)

    @cached_property
    def _tangent(self) -> Normal:
        low, high = math.tan(math.radians(self.low)), math.tan(math.radians(self.high))
        return Normal((low + high) / 2, (high - low) / 4)

    @property
    def mean(self) -> Number:
        return math.degrees(math.atan(self._tangent.mu))

    @property
    def deviation(self) -> Number:
        return math.degrees(self._tangent.sigma / (1 + self._tangent.mu**2))

    def linearise(self, z: Array) -> tuple[Array, Number]:
        tangent, spread = self._tangent.linearise(z)
        return np.arctan(tangent) * (180 / math.pi), math.degrees(spread) / (1 + tangent * tangent)


@dataclass(frozen=True)
class Scaled(Distribution):
    """Another distribution times a factor: the same shape and coefficient of variation."""

    base: Distribution
    factor: Number

    @property
    def mean(self) -> Number:
        return self.base.mean * self.factor

    @property
    def deviation(self) -> Number:
        return self.base.deviation * self.factor

    def linearise(self, z: Array) -> tuple[Array, Number]:
        x, spread = self.base.linearise(z)
        return x * self.factor, spread * self.factor


@dataclass(frozen=True)
class Limited(Distribution):
    """Another distribution held at limits past which an equation would have no meaning.

    `mean` and `deviation` stay those of the distribution as it was given.
    """

    base: Distribution
    low: float
    high: float

    @property
    def mean(self) -> Number:
        return self.base.mean

    @property
    def deviation(self) -> Number:
        return self.base.deviation

    def value(self, z: Array) -> Array:
        return np.clip(self.base.value(z), self.low, self.high)

    def linearise(self, z: Array) -> tuple[Array, Number]:
        x, spread = self.base.linearise(z)
        held = np.clip(x, self.low, self.high)
        return held, spread * (held == x)


class _Tabulated(Distribution):
    """A distribution whose quantile function is too slow to call for every cell.

    x(z) is smooth even where F⁻¹ is steep, so parabolas through exact values stand in for it,
    to within 1e-6 of a standard deviation.
    """

    _steps: ClassVar[int] = 1024

    @abstractmethod
    def _exact(self, below: Array, above: Array) -> Array:
        """Return the quantile, given both tail probabilities so that neither loses digits."""

    @cached_property
    def _parabolas(self) -> tuple[Array, Array, Array]:
        z = np.linspace(-_TABLE_REACH, _TABLE_REACH, 2 * self._steps + 1)
        x = self._exact(special.ndtr(z), special.ndtr(-z))
        left, middle, right = x[:-1:2], x[1::2], x[2::2]
        bend = 2 * (left - 2 * middle + right)
        return left.copy(), right - left - bend, bend

    def linearise(self, z: Array) -> tuple[Array, Number]:
        start, rise, bend = self._parabolas
        density = self._steps / (2 * _TABLE_REACH)
        place = z * density
        place += self._steps / 2
        np.clip(place, 0.0, self._steps - 1e-3, out=place)
        step = place.astype(np.intp)
        place -= step
        curve = bend.take(step, mode="clip")
        curve *= place
        chord = rise.take(step, mode="clip")
        chord += curve
        curve += chord
        curve *= density
        chord *= place
        chord += start.take(step, mode="clip")
        return chord, curve


def _cumulative_hazard(below: Array, above: Array) -> Array:
    """Return -ln(1 - F), from whichever tail is the smaller."""
    return np.where(below < 0.5, -np.log1p(-np.minimum(below, 0.5)), -np.log(above))


@dataclass(frozen=True)
class Gumbel(_ByMoments, _Tabulated):
    """Largest extreme value of type 1, by mean and standard deviation."""

    def _exact(self, below: Array, above: Array) -> Array:
        scale = self.sigma * math.sqrt(6) / math.pi
        return self.mu - scale * (np.euler_gamma + np.log(_cumulative_hazard(above, below)))


@dataclass(frozen=True)
class Exponential(_Tabulated):
    """Exponential(mean)."""

    mu: float

    def __post_init__(self) -> None:
        _require(self.mu > 0, tr("an exponential variable needs a mean above 0"))

    @property
    def mean(self) -> Number:
        return self.mu

    @property
    def deviation(self) -> Number:
        return self.mu

    def _exact(self, below: Array, above: Array) -> Array:
        return self.mu * _cumulative_hazard(below, above)


@dataclass(frozen=True)
class Gamma(_Tabulated):
    """Gamma(shape, scale)."""

    shape: float
    scale: float

    def __post_init__(self) -> None:
        _require_shape_and_scale(self.shape, self.scale)

    @property
    def mean(self) -> Number:
        return self.shape * self.scale

    @property
    def deviation(self) -> Number:
        return math.sqrt(self.shape) * self.scale

    def _exact(self, below: Array, above: Array) -> Array:
        lower = special.gammaincinv(self.shape, below[below < 0.5])
        upper = special.gammainccinv(self.shape, above[below >= 0.5])
        return self.scale * np.concatenate([lower, upper])


@dataclass(frozen=True)
class Weibull(_Tabulated):
    """Weibull(shape, scale)."""

    shape: float
    scale: float

    def __post_init__(self) -> None:
        _require_shape_and_scale(self.shape, self.scale)

    @property
    def mean(self) -> Number:
        return self.scale * float(special.gamma(1 + 1 / self.shape))

    @property
    def deviation(self) -> Number:
        first, second = special.gamma([1 + 1 / self.shape, 1 + 2 / self.shape])
        return self.scale * math.sqrt(max(second - first**2, 0.0))

    def _exact(self, below: Array, above: Array) -> Array:
        return self.scale * _cumulative_hazard(below, above) ** (1 / self.shape)


@dataclass(frozen=True)
class Uniform(_Tabulated):
    """Uniform(minimum, maximum)."""

    low: float
    high: float

    def __post_init__(self) -> None:
        _require_range(self.low, self.high)

    @property
    def mean(self) -> Number:
        return (self.low + self.high) / 2

    @property
    def deviation(self) -> Number:
        return (self.high - self.low) / math.sqrt(12)

    def _exact(self, below: Array, above: Array) -> Array:
        return self.low + (self.high - self.low) * below


@dataclass(frozen=True)
class Triangular(_Tabulated):
    """Triangular(minimum, mode, maximum)."""

    _steps: ClassVar[int] = 8192  # its curvature jumps at the mode

    low: float
    mode: float
    high: float

    def __post_init__(self) -> None:
        _require_mode(self.low, self.mode, self.high)

    @property
    def mean(self) -> Number:
        return (self.low + self.mode + self.high) / 3

    @property
    def deviation(self) -> Number:
        left, width = self.mode - self.low, self.high - self.low
        return math.sqrt((left**2 + width**2 - left * width) / 18)

    def _exact(self, below: Array, above: Array) -> Array:
        left, right, width = self.mode - self.low, self.high - self.mode, self.high - self.low
        rising = self.low + np.sqrt(below * width * left)
        return np.where(below * width < left, rising, self.high - np.sqrt(above * width * right))


def _beta_quantile(alpha: float, beta: float, below: Array, above: Array) -> Array:
    # Beyond 1e-15 old SciPy releases return NaN, and the value has reached its bound anyway.
    lower = special.betaincinv(alpha, beta, np.maximum(below[below < 0.5], 1e-15))
    upper = 1 - special.betaincinv(beta, alpha, np.maximum(above[below >= 0.5], 1e-15))
    return np.concatenate([lower, upper])


@dataclass(frozen=True)
class Beta(_Tabulated):
    """Beta(α, β, minimum, maximum)."""

    alpha: float
    beta: float
    low: float
    high: float

    def __post_init__(self) -> None:
        _require(self.alpha > 0 and self.beta > 0, tr("α and β must be above 0"))
        _require_range(self.low, self.high)

    @property
    def mean(self) -> Number:
        return self.low + (self.high - self.low) * self.alpha / (self.alpha + self.beta)

    @property
    def deviation(self) -> Number:
        total = self.alpha + self.beta
        return (self.high - self.low) / total * math.sqrt(self.alpha * self.beta / (total + 1))

    def _exact(self, below: Array, above: Array) -> Array:
        share = _beta_quantile(self.alpha, self.beta, below, above)
        return self.low + (self.high - self.low) * share


@dataclass(frozen=True)
class Pert(_Tabulated):
    """PERT(minimum, mode, maximum): the beta distribution with mean (min + 4 mode + max) / 6."""

    low: float
    mode: float
    high: float

    def __post_init__(self) -> None:
        _require_mode(self.low, self.mode, self.high)

    @property
    def _beta(self) -> Beta:
        share = (self.mode - self.low) / (self.high - self.low) if self.high > self.low else 0.5
        return Beta(1 + 4 * share, 5 - 4 * share, self.low, self.high)

    @property
    def mean(self) -> Number:
        return self._beta.mean

    @property
    def deviation(self) -> Number:
        return self._beta.deviation

    def _exact(self, below: Array, above: Array) -> Array:
        return self._beta._exact(below, above)
