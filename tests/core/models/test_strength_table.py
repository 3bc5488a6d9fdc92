import numpy as np
import pytest

from slopeform.core.models.base import tangent
from slopeform.core.models.strength_table import StrengthTable
from slopeform.core.reliability import (
    Beta,
    Constant,
    Gamma,
    Limited,
    Lognormal,
    Method,
    Normal,
    Pert,
    Solver,
    TangentNormal,
    Uniform,
    Weibull,
    solve,
)

STRENGTHS = {
    "lognormal": (Lognormal(5, 1.5), Lognormal(3, 1), Lognormal(33, 3.3)),
    "wide": (Lognormal(5, 2.5), Lognormal(3, 1.5), Limited(Lognormal(30, 15), -89.9, 89.9)),
    "ranges": (Normal(5, 1.5), Normal(2, 0.5), TangentNormal(30, 40)),
    "skewed": (Gamma(4, 1.2), Weibull(2, 3), Beta(2, 3, 25, 45)),
    "bounded": (Uniform(2, 8), Constant(0.0), Pert(25, 33, 38)),
    "friction alone": (Constant(0.0), Constant(0.0), Lognormal(33, 3.3)),
    "cohesion alone": (Gamma(9, 0.5), Constant(1.0), Constant(30.0)),
}
CORRELATION = {("Cs", "phi"): -0.5, ("Cs", "Cr"): 0.3}


def factors(count=4000):
    generator = np.random.default_rng(0)
    gradient = tangent(generator.uniform(2, 70, count))
    a = (gradient + 1 / gradient) / generator.uniform(15, 60, count)
    return a, generator.uniform(0.5, 1, count) / gradient, generator.uniform(1, 1.5, count)


def table(kind, method=Method.FORM):
    return StrengthTable(
        dict(zip(("Cs", "Cr", "phi"), STRENGTHS[kind])), CORRELATION, Solver(method)
    )


@pytest.mark.parametrize(
    ("kind", "method"), [*((k, Method.FORM) for k in STRENGTHS), ("skewed", Method.CORRECTED_FORM)]
)
def test_a_table_gives_what_the_solver_does(kind, method):
    a, b, required = factors()
    with np.errstate(all="ignore"):
        found = table(kind, method).look_up(a, b, required, None)
    inputs = {
        "a": a,
        "b": b,
        "required": required,
        **dict(zip(("Cs", "Cr", "phi"), STRENGTHS[kind])),
    }
    solved = solve(
        lambda v: v["a"] * (v["Cs"] + v["Cr"])
        + v["b"] * np.tan(np.radians(v["phi"]))
        - v["required"],
        inputs,
        CORRELATION,
        method,
    )
    known = ~np.isnan(found)
    assert known.mean() > 0.6
    np.testing.assert_allclose(found[known], solved.index[known], atol=1e-2)
    usual = known & (np.abs(solved.index) < 5)
    np.testing.assert_allclose(found[usual], solved.index[usual], atol=2e-3)


def test_the_order_of_cells_does_not_matter():
    a, b, required = factors()
    at_once, piecemeal = table("skewed").look_up(a, b, required, None), table("skewed")
    parts = [
        piecemeal.look_up(a[p], b[p], required[p], None)
        for p in np.split(np.arange(4000), 40)[::-1]
    ]
    np.testing.assert_array_equal(np.concatenate(parts[::-1]), at_once)


def test_factors_outside_the_table_are_left_to_the_solver():
    a, b = np.array([0.1, np.nan, 0.1, 0.0]), np.array([-0.5, 1.0, np.inf, 0.0])
    with np.errstate(all="ignore"):
        assert np.isnan(table("lognormal").look_up(a, b, 1.0, None)).all()
