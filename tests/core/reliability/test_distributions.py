import numpy as np
import pytest
from scipy import special, stats

from slopeform.core import reliability as r
from slopeform.core.errors import InputError
from slopeform.core.reliability.moments import with_moments
from support.form_cases import scipy_lognormal


def twins(seed):
    """Each of the ten distributions with random parameters, beside SciPy's."""
    generator = np.random.default_rng(seed)
    mean, low = generator.uniform(1, 40, 2)
    spread, width = mean * generator.uniform(0.02, 0.8), generator.uniform(0.1, 30)
    a, b = generator.uniform(0.5, 12, 2)
    peak, scale = generator.uniform(), spread * np.sqrt(6) / np.pi
    return [
        (r.Normal(mean, spread), stats.norm(mean, spread)),
        (r.Lognormal(mean, spread), scipy_lognormal(mean, spread)),
        (r.Gumbel(mean, spread), stats.gumbel_r(mean - np.euler_gamma * scale, scale)),
        (r.Uniform(low, low + width), stats.uniform(low, width)),
        (r.Exponential(mean), stats.expon(scale=mean)),
        (r.Gamma(a, b), stats.gamma(a, scale=b)),
        (r.Weibull(a, b), stats.weibull_min(a, scale=b)),
        (r.Triangular(low, low + peak * width, low + width), stats.triang(peak, low, width)),
        (r.Beta(a, b, low, low + width), stats.beta(a, b, low, width)),
        (
            r.Pert(low, low + peak * width, low + width),
            stats.beta(1 + 4 * peak, 5 - 4 * peak, low, width),
        ),
    ]


@pytest.mark.parametrize("seed", range(5))
def test_values_and_moments_match_scipy(seed):
    z = np.random.default_rng(seed).uniform(-5, 5, 200)
    for ours, theirs in twins(seed):
        assert (ours.mean, ours.deviation) == pytest.approx((theirs.mean(), theirs.std()))
        exact = theirs.ppf(special.ndtr(z))
        np.testing.assert_allclose(ours.value(z), exact, atol=1e-6 * theirs.std(), rtol=1e-7)


def test_equivalent_deviation_is_the_ratio_of_densities():
    z = np.linspace(-3, 3, 25)
    for ours, theirs in twins(7):
        x, spread = ours.linearise(z)
        np.testing.assert_allclose(spread, stats.norm.pdf(z) / theirs.pdf(x), rtol=2e-3)


def test_far_tails_are_finite_and_ordered():
    z = np.linspace(-12, 12, 97)
    for ours, theirs in twins(3):
        x = ours.value(z)
        assert np.isfinite(x).all()
        assert (np.diff(x) >= -1e-9).all()
        assert theirs.support()[0] - 1e-9 <= x[0] <= x[-1] <= theirs.support()[1] + 1e-9


def test_new_moments_keep_the_type():
    for ours, _ in [*twins(1), (r.TangentNormal(30, 40), None)]:
        changed = with_moments(ours, 30.0, 3.0)
        assert (changed.mean, changed.deviation) == pytest.approx((30, 3))
        assert type(changed) is (r.Gamma if isinstance(ours, r.Exponential) else type(ours))


def test_a_friction_range_is_normal_in_its_tangent():
    angles = r.TangentNormal(25, 45).value(np.array([-2.0, 0.0, 2.0]))
    middle = np.degrees(np.arctan((np.tan(np.radians(25)) + 1) / 2))
    np.testing.assert_allclose(angles, [25, middle, 45])


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: r.Normal(1, -1), "negative"),
        (lambda: r.Lognormal(0, 1), "above 0"),
        (lambda: r.Uniform(2, 1), "minimum"),
        (lambda: r.Pert(1, 5, 3), "order"),
        (lambda: r.Gamma(0, 1), "shape"),
    ],
)
def test_impossible_parameters_are_refused(make, message):
    with pytest.raises(InputError, match=message):
        make()
