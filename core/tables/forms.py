"""The ways a table writes a distribution: from its numbers to the distribution, and back."""

from __future__ import annotations

import dataclasses
from collections.abc import Sequence

from .. import reliability as laws
from ..errors import InputError
from ..reliability.distributions import Constant, Distribution, Normal, TangentNormal
from ..text import tr
from .cells import key

RANGE = "range"
"""The form of a minimum and a maximum, two deviations from the mean."""

# Each form's class, how many of its leading numbers are shapes (which have no unit), and synonyms.
FORMS: dict[str, tuple[type[Distribution], int, str]] = {
    "Constant": (Constant, 0, "const fixed deterministic"),
    "Normal": (Normal, 0, "norm gauss gaussian"),
    "Lognormal": (laws.Lognormal, 0, "lognorm logn"),
    "ExtValue1": (laws.Gumbel, 0, "gumbel extremevalue1 ev1"),
    "Uniform": (laws.Uniform, 0, "unif"),
    "Exponential": (laws.Exponential, 0, "exp expon"),
    "Gamma": (laws.Gamma, 1, ""),
    "Weibull": (laws.Weibull, 1, ""),
    "Triangular": (laws.Triangular, 0, "triangle triang"),
    "PERTDist": (laws.Pert, 0, "pert"),
    "BetaDist": (laws.Beta, 2, "beta"),
}


def find_form(text: str) -> str | None:
    """Return the form that a `dist` cell names."""
    word = key(text).removesuffix("distribution")
    return next(
        (name for name, form in FORMS.items() if word in (key(name), *form[2].split())), None
    )


def count_numbers(form: str) -> int:
    """Return how many numbers a form takes."""
    return 2 if form == RANGE else len(dataclasses.fields(FORMS[form][0]))  # type: ignore[arg-type]


def _convert(form: str, numbers: Sequence[float], factor: float) -> list[float]:
    shapes = 0 if form == RANGE else FORMS[form][1]
    # Twelve digits drop the noise of the conversion, so 5500 Pa is exactly 5.5 kPa.
    scaled = [x if factor == 1 else float(f"{x * factor:.12g}") for x in numbers[shapes:]]
    return [*numbers[:shapes], *scaled]


def to_distribution(
    parameter: str, form: str, numbers: Sequence[float], factor: float
) -> tuple[Distribution, list[float]]:
    """Return the distribution, and the limits that were written for it, in standard units."""
    values = _convert(form, numbers, factor)
    law: Distribution
    if form == RANGE:
        low, high = values
        if low > high:
            raise InputError(tr("the minimum must not be above the maximum"))
        if low == high:
            return Constant(low), values
        law = (
            TangentNormal(low, high)
            if parameter == "phi"
            else Normal((low + high) / 2, (high - low) / 4)
        )
        return law, values
    if form == "Lognormal" and values[1] == 0:  # also at a mean of 0
        return Constant(values[0]), []
    law = FORMS[form][0](*values)
    limits = [getattr(law, name) for name in ("low", "high") if hasattr(law, name)]
    return (law if law.is_random else Constant(limits[0] if limits else law.mean)), limits


def form_of(law: Distribution) -> str:
    """Return the form that writes a distribution."""
    for name, form in FORMS.items():
        if type(law) is form[0]:
            return name
    raise ValueError(f"a table cannot name {law}")


def to_numbers(parameter: str, form: str, law: Distribution, factor: float) -> list[float]:
    """Return the numbers that `to_distribution` reads back as `law`."""
    values = [float(x) for x in dataclasses.astuple(law)]  # type: ignore[call-overload]
    if form == RANGE and isinstance(law, Constant):
        values *= 2
    elif form == RANGE and type(law) is (TangentNormal if parameter == "phi" else Normal):
        if isinstance(law, Normal):
            mean, reach = values[0], 2 * values[1]
            values = [0.0 if abs(mean - reach) < 1e-12 * reach else mean - reach, mean + reach]
    elif form == "Normal" and isinstance(law, Constant):
        values.append(0.0)
    elif form != form_of(law):
        raise ValueError(f"{parameter} is written as {form}, which cannot hold {law}")
    return [float(f"{x:.12g}") for x in _convert(form, values, 1 / factor)]
