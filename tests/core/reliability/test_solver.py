import numpy as np
import pytest
from scipy import optimize, special, stats

from slopeform.core.errors import Cancelled, InputError
from slopeform.core.monitor import Monitor
from slopeform.core.reliability import (
    Constant,
    Limited,
    Lognormal,
    Method,
    Normal,
    Problem,
    Solver,
    Triangular,
    Uniform,
    solve,
)
from support.form_cases import CASES, LIMIT_STATES, fslam, inputs_of, monte_carlo, scipy_lognormal

SITE = {"slope": 33.0, "D": 1.5, "cell": 10.0, "area": 300.0, "recharge": 1.0, "rain": 60.0}
SITE |= {"CN": 70.0, "n": 0.3, "rho_s": 2000.0, "Ks": 1e-5, "Cs": 3.0, "Cr": 1.0, "phi": 33.0}


def solved(case, method, limit_state=None):
    correlation = {("Cs", "phi"): case["rho_Cs_phi"]}
    return solve(limit_state or LIMIT_STATES[case["model"]], inputs_of(case), correlation, method)


def test_every_reference_case_has_its_index():
    solutions = [solved(case, Method.FORM) for case in CASES]
    errors = [solution.index[0] - case["beta"] for solution, case in zip(solutions, CASES)]
    assert np.abs(errors).max() < 2e-3
    assert not any(solution.fallback[0] for solution in solutions)


def test_a_limit_state_that_cannot_be_traced_gives_the_same_index():
    for case in CASES[::6]:
        margin = LIMIT_STATES[case["model"]]
        solution = solved(case, Method.FORM, lambda v, f=margin: np.asarray(f(v)))
        assert solution.index[0] == pytest.approx(case["beta"], abs=2e-3)


def test_corrected_form_matches_sampling_in_the_reference_cases():
    errors = [solved(c, Method.CORRECTED_FORM).probability[0] - c["pof_sampled"] for c in CASES]
    assert np.mean(np.abs(errors) < 0.01) >= 0.95


def test_sampling_matches_the_reference_cases():
    errors = [solved(case, Method.SAMPLING).probability[0] - case["pof_sampled"] for case in CASES]
    assert np.abs(errors).max() < 0.01


@pytest.mark.parametrize("method", [Method.FORM, Method.FOSM, Method.CORRECTED_FORM])
@pytest.mark.parametrize("seed", range(4))
def test_a_linear_margin_of_correlated_normals_has_its_closed_form(method, seed):
    generator = np.random.default_rng(seed)
    weights, spreads = generator.normal(size=4), generator.uniform(0.5, 2, 4)
    matrix = np.corrcoef(generator.normal(size=(4, 8)))
    offset = generator.uniform(-30, 30, 50)
    names = "abcd"
    solution = solve(
        lambda v: sum(w * v[name] for w, name in zip(weights, names)) + v["offset"],
        {"offset": offset, **{name: Normal(0.0, s) for name, s in zip(names, spreads)}},
        {(names[i], names[j]): matrix[i, j] for i in range(4) for j in range(i)},
        method,
    )
    gradient = weights * spreads
    expected = np.clip(offset / np.sqrt(gradient @ matrix @ gradient), -8, 8)
    np.testing.assert_allclose(solution.index, expected, atol=1e-6)
    np.testing.assert_allclose(solution.importance[:, 0], gradient**2 / (gradient**2).sum())


def test_sampling_finds_the_shares_of_the_variance():
    inputs = {"a": Normal(4.0, 3.0), "b": Normal(0.0, 4.0)}
    solution = solve(lambda v: v["a"] - v["b"], inputs, method=Method.SAMPLING)
    np.testing.assert_allclose(solution.sensitivity[:, 0], [0.6, -0.8], atol=0.02)


def test_fosm_is_taken_at_the_means():
    inputs = {"r": Lognormal(10.0, 2.0), "s": Uniform(2.0, 8.0)}
    index = solve(lambda v: v["r"] / v["s"] - 1, inputs, method=Method.FOSM).index[0]
    assert index == pytest.approx(1 / np.hypot(2 / 5, 10 / 25 * np.sqrt(3)))


@pytest.mark.parametrize("method", list(Method))
def test_zero_variance_gives_certainty(method):
    inputs = {"r": Normal(5.0, 0.0), "c": Constant(0.0), "s": np.array([4.0, 5.0, 6.0])}
    solution = solve(lambda v: v["r"] + v["c"] - v["s"], inputs, method=method)
    assert solution.index.tolist() == [8, 8, -8]
    assert solution.probability.tolist() == [0, 0, 1]


@pytest.mark.parametrize("method", [Method.FORM, Method.SAMPLING, Method.CORRECTED_FORM])
def test_bounded_variables_that_cannot_fail_or_must_fail(method):
    inputs = {"a": Uniform(1.0, 2.0), "b": Triangular(3.0, 4.0, 6.0)}
    loads = np.array([0.0, 3.9, 3.999, 8.001, 8.1, 50.0])
    solution = solve(lambda v: v["a"] + v["b"] - v["load"], {**inputs, "load": loads}, None, method)
    assert solution.probability.tolist() == [0, 0, 0, 1, 1, 1]


def test_bounded_variables_that_can_only_just_fail():
    """Two uniforms have their design point where each is half the load, by symmetry."""
    loads = np.array([1e-6, 1e-4, 1e-2, 0.3])
    inputs = {"a": Uniform(0.0, 1.0), "b": Uniform(0.0, 1.0), "load": loads}
    index = solve(lambda v: v["a"] + v["b"] - v["load"], inputs).index
    np.testing.assert_allclose(index, -np.sqrt(2) * special.ndtri(loads / 2), atol=2e-3)


def nearest_failure(margin, dimensions):
    """The signed distance to the surface, as the best of several SLSQP runs."""
    starts = np.random.default_rng(0).normal(size=(6, dimensions))
    constraint = {"type": "eq", "fun": margin}
    runs = [
        optimize.minimize(lambda u: u @ u, s, method="SLSQP", constraints=constraint)
        for s in starts
    ]
    return np.sign(margin(np.zeros(dimensions))) * min(np.sqrt(r.fun) for r in runs if r.success)


@pytest.mark.parametrize("slope", [12.0, 20.0, 30.0, 45.0, 60.0])
@pytest.mark.parametrize("law", ["normal", "lognormal"])
def test_a_coefficient_of_variation_of_a_half(slope, law):
    means = {"Cs": 5.0, "Cr": 3.0, "phi": 30.0}
    ours, theirs = (Normal, stats.norm) if law == "normal" else (Lognormal, scipy_lognormal)
    inputs = {name: ours(mean, mean / 2) for name, mean in means.items()}
    inputs["phi"] = Limited(inputs["phi"], -89.9, 89.9)
    laws = {name: theirs(mean, mean / 2) for name, mean in means.items()}

    def margin(u):
        values = {name: laws[name].ppf(special.ndtr(x)) for name, x in zip(laws, u.clip(-8, 8))}
        return fslam({**SITE, **values, "slope": slope, "phi": min(values["phi"], 89.0)})

    solution = solve(fslam, {**SITE, **inputs, "slope": slope})
    assert not solution.fallback[0]
    assert solution.index[0] == pytest.approx(nearest_failure(margin, 3), abs=2e-3)


def test_cells_at_the_cap_on_the_water_table_are_sampled_and_marked():
    """Where saturation alone nearly makes the soil fail, the design point is the kink."""
    site = {**SITE, "area": 1500.0}
    random = {"Ks": (1e-5, 2e-5), "Cs": (5.0, 1.0), "phi": (33.0, 2.0)}
    slopes = np.linspace(22, 40, 19)
    inputs = {**site, "slope": slopes, **{k: Lognormal(*v) for k, v in random.items()}}
    laws = {name: scipy_lognormal(*moments) for name, moments in random.items()}
    truth = np.array([monte_carlo(fslam, {**site, "slope": s}, laws, draws=50_000) for s in slopes])
    solution = solve(fslam, inputs)
    assert solution.fallback.any() and np.isfinite(solution.index).all()
    marked = solution.fallback
    np.testing.assert_allclose(solution.probability[marked], truth[marked], atol=0.01)
    corrected = solve(fslam, inputs, method=Method.CORRECTED_FORM)
    np.testing.assert_allclose(corrected.probability, truth, atol=0.02)


def test_a_variable_hidden_by_the_cap_is_not_taken_for_certainty():
    """At the median conductivity the soil is saturated and fails, and the gradient is zero."""
    site = {**SITE, "area": 8000.0}
    solution = solve(fslam, {**site, "Ks": Lognormal(1e-5, 2e-5)})
    truth = monte_carlo(fslam, site, {"Ks": scipy_lognormal(1e-5, 2e-5)})
    assert 0.6 < truth < 0.99
    assert solution.probability[0] == pytest.approx(truth, abs=0.005)


def test_a_margin_that_levels_off_just_short_of_failure_never_fails():
    inputs = {"a": Lognormal(1.0, 1.0), "load": np.linspace(0.2, 0.7, 400)}
    solution = solve(lambda v: 1.001 - np.minimum(v["load"] / v["a"], 1.0), inputs)
    assert not solution.probability.any()


def test_a_much_nearer_design_point_beyond_a_kink_is_found():
    inputs = {"a": Normal(0.0, 1.0), "b": Normal(0.0, 1.0)}
    solution = solve(lambda v: np.minimum(5 - v["a"], 8 - 4 * v["b"]), inputs)
    assert solution.index[0] == pytest.approx(2.0, abs=1e-6)


def test_the_fallback_reaches_into_the_tail():
    inputs = {"a": Normal(0.0, 1.0), "b": Normal(0.0, 1.0)}
    solution = solve(lambda v: 2.5 - np.minimum(v["a"], v["b"]), inputs)
    assert solution.fallback[0]
    assert solution.index[0] == pytest.approx(-special.ndtri(special.ndtr(-2.5) ** 2), abs=0.1)


@pytest.mark.parametrize("method", list(Method))
def test_a_cell_does_not_depend_on_its_company(method):
    generator = np.random.default_rng(5)
    cells = {"slope": generator.uniform(5, 60, 300), "area": 10 ** generator.uniform(2, 4, 300)}
    random = {"Cs": Uniform(1, 8), "phi": Lognormal(33, 4), "Ks": Lognormal(1e-5, 1e-5)}

    def index(part):
        inputs = {**SITE, **random, **{name: values[part] for name, values in cells.items()}}
        return solve(fslam, inputs, {("Cs", "phi"): -0.5}, method, samples=512).index

    parts = np.concatenate([index(part) for part in np.split(np.arange(300), [1, 8, 133])])
    np.testing.assert_array_equal(parts.astype(np.float32), index(slice(None)).astype(np.float32))


def test_the_seed_decides_the_draws():
    def probability(seed):
        inputs = {"a": Normal(1.0, 1.0), "b": Normal(0.0, 1.0), "c": np.linspace(0, 2, 20)}
        return solve(lambda v: v["a"] - v["b"] * v["c"], inputs, None, 2, 256, seed).probability

    assert np.array_equal(probability(1), probability(1))
    assert not np.array_equal(probability(1), probability(2))


@pytest.mark.parametrize("method", list(Method))
def test_a_missing_value_never_reads_as_safe(method):
    inputs = {"r": Normal(5.0, 1.0), "s": np.array([np.nan, 4.0])}
    probability = solve(lambda v: v["r"] - v["s"], inputs, method=method).probability
    assert np.isnan(probability[0])
    assert probability[1] == pytest.approx(special.ndtr(-1), abs=1e-3)


def test_an_impossible_correlation_is_refused():
    inputs = {name: Normal(1.0, 1.0) for name in "abc"}
    correlation = {("a", "b"): 0.9, ("b", "c"): 0.9, ("a", "c"): -0.9}
    with pytest.raises(InputError, match="not positive definite"):
        solve(lambda v: v["a"] + v["b"] + v["c"], inputs, correlation)


@pytest.mark.parametrize("method", list(Method))
def test_solving_can_be_cancelled(method):
    problem = Problem.of(lambda v: v["a"], {"a": Normal(1.0, 1.0)})
    with pytest.raises(Cancelled):
        Solver(method).solve(problem, Monitor(is_cancelled=lambda: True))
