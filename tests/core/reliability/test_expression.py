import numpy as np
import pytest

from slopeform.core.reliability.expression import trace


def everything(v):
    a, b, c = v["a"], v["b"], v["c"]
    shared = np.sin(a) * np.cos(b) / c
    wave = np.tan(np.radians(a * b)) - np.exp(-shared) + np.sqrt(a) * np.log(b)
    return wave + shared * shared + np.minimum(a, b) ** 3 - np.maximum(a, c) + 2.0**b


def test_the_gradient_matches_differences():
    a, b, c = np.random.default_rng(0).uniform(0.5, 3, (3, 100))
    value, gradient = trace(everything, ["a", "b"], {"c": c}).gradient([a, b], [1.0, 1.0])
    np.testing.assert_allclose(value, everything({"a": a, "b": b, "c": c}))
    for slope, (da, db) in zip(gradient, 1e-6 * np.eye(2)):
        above, below = (everything({"a": a + s * da, "b": b + s * db, "c": c}) for s in (1, -1))
        np.testing.assert_allclose(slope, (above - below) / 2e-6, rtol=1e-5, atol=1e-7)


def test_unused_variables_drop_out_and_kinks_are_known():
    margin = trace(lambda v: np.minimum(v["a"], 1.0) + v["b"], ["a", "b", "unused"], {})
    assert margin.names == ("a", "b")
    assert margin.kinked == {"a"}


def test_a_branch_is_never_traced_one_way_only():
    margin = trace(lambda v: np.where(v["a"] > 0, v["a"], -2 * v["a"]), ["a"], {})
    value, (slope,) = margin.gradient([np.array([-1.0, 3.0])], [1.0])
    assert value.tolist() == [2, 3]
    assert slope == pytest.approx([-2, 1])
