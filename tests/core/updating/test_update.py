import numpy as np
import pytest
from scipy import special, stats

from slopeform.core.grid import Window
from slopeform.core.updating.evidence import Seen
from slopeform.core.updating.fields import loadings
from slopeform.core.updating.normal import failure_given, truncated
from support.updating import alike, solve


def outcome(failed):
    return np.where(failed, Seen.FAILED_POINT, Seen.STOOD_POINT)


def test_truncated_moments_and_conditional_failure_match_scipy():
    room = np.linspace(-5, 5, 21)
    mean, variance, skew = stats.truncnorm.stats(-room, np.inf, moments="mvs")
    expected = np.array([mean, 1 - variance, skew * variance**1.5])
    assert np.array(truncated(room)) == pytest.approx(expected, abs=1e-6)
    for index, room, r in [(0, 0, 0.5), (1, -4.5, -0.3), (-1, 2, 0.9), (2, 0, -0.99), (0, 1, 0)]:
        z = np.linspace(-room, 10, 200_001)
        given = stats.norm.cdf((-index - r * z) / np.sqrt(1 - r * r))
        expected = np.average(given, weights=stats.norm.pdf(z))
        assert failure_given(*np.array([index, room, r], float)) == pytest.approx(
            expected, abs=1e-4
        )


def test_loadings_keep_the_correlation_and_the_ground_lasts():
    correlation = {("Cs", "phi"): -0.5, ("Hw", "Ks"): -0.6, ("Cs", "Ks"): 0.2}
    names = ["Cs", "phi", "Ks", "Hw"]
    found = loadings(dict(zip(names, np.eye(4))), correlation, "storm")
    matrix = np.array(list(found.values()))
    expected = [[1, -0.5, 0.2, 0], [-0.5, 1, 0, 0], [0.2, 0, 1, -0.6], [0, 0, -0.6, 1]]
    assert matrix.T @ matrix == pytest.approx(np.array(expected))
    assert found["Hw", "storm"][:3].tolist() == [0, 0, 0]


@pytest.mark.parametrize("seed", range(6))
def test_a_forecast_from_two_events_matches_rejection_sampling(make_event, seed):
    random, shape, cells = np.random.default_rng(seed), (3, 3), np.arange(9)
    scale, rho = [20, 60, 400][seed % 3], random.uniform(-0.7, 0.3)
    spatial = np.linalg.cholesky(alike(shape, cells, cells, scale))
    u = random.standard_normal((4, 150_000, 9)) @ spatial.T
    cohesion, friction = u[0], rho * u[0] + np.sqrt(1 - rho**2) * u[1]

    def margins(water):
        c, f, w = random.uniform([[0.3], [0.3], [-0.5]], [[1], [1], [0]], (3, 9))
        c, f, w = np.array([c, f, w * np.any(water)]) / np.sqrt(
            c * c + f * f + 2 * rho * c * f + w * w * np.any(water)
        )
        index = random.uniform(0, 1, 9)
        return index, {"Cs": c, "phi": f, "Hw": w}, index + c * cohesion + f * friction + w * water

    events, kept, correlation = [], True, {("Cs", "phi"): rho}
    for key, water in (("a", u[2]), ("b", u[3])):
        index, weights, margin = margins(water)
        seen = np.sort(random.choice(9, 2, replace=False))
        failed = margin[0, seen] < 0
        kept &= np.all((margin[:, seen] < 0) == failed, axis=1)
        own = {name: weight[seen] for name, weight in weights.items()}
        events.append(make_event(shape, seen, outcome(failed), index[seen], own, correlation, key))
    index, weights, margin = margins(0.0)
    _, posterior = solve(events, scale, index, weights, "c", correlation)
    assert posterior.probability == pytest.approx((margin[kept] < 0).mean(axis=0), abs=0.03)
    assert posterior.means["Cs"] == pytest.approx(cohesion[kept].mean(axis=0), abs=0.05)
    assert posterior.deviations["Cs"] == pytest.approx(cohesion[kept].std(axis=0), abs=0.05)


def gibbs(covariance, index, failed, random, chains=200, sweeps=60):
    """Draw the observed margins, less their index, from the whole truncated Gaussian."""
    precision, sign = np.linalg.inv(covariance), np.where(failed, -1, 1)
    spread = 1 / np.sqrt(precision.diagonal())
    f, draws = np.tile((0.3 * sign - index)[:, None], chains), []
    for sweep in range(sweeps):
        for n in range(index.size):
            centre = f[n] - precision[n] @ f * spread[n] ** 2
            inside = special.ndtr(sign[n] * (index[n] + centre) / spread[n])
            f[n] = centre - sign[n] * spread[n] * special.ndtri(inside * random.random(chains))
        if sweep >= sweeps // 2 and sweep % 5 == 0:
            draws.append(f.copy())
    return np.hstack(draws)


@pytest.mark.parametrize("scale", [60, 600])
def test_many_observations_match_gibbs_sampling_without_seams(make_event, scale):
    random, shape = np.random.default_rng(1), (80, 140)
    cells = np.sort(random.choice(shape[0] * shape[1], 400, replace=False))
    covariance = alike(shape, cells, cells, scale)
    index = random.uniform(-0.5, 1.5, cells.size)
    failed = index + np.linalg.cholesky(covariance) @ random.standard_normal(cells.size) < 0
    event = make_event(shape, cells, outcome(failed), index, {"Cs": 1})
    learnt, posterior = solve([event], scale, 0.5, {"Cs": 1})
    assert learnt.kriging.expected.settled and not learnt.kriging.expected.rejected.any()

    # Two rows of cells that cross the edges of patches.
    line = np.setdiff1d(np.r_[63 * 140 : 65 * 140], cells)
    links = alike(shape, line, cells, scale)
    gain = np.linalg.solve(covariance, links.T).T
    means = gain @ gibbs(covariance, index, failed, random)
    left = np.sqrt(1 - (gain * links).sum(axis=1))
    error = posterior.probability[line] - special.ndtr(-(0.5 + means) / left[:, None]).mean(axis=1)
    assert np.abs(error).max() < 0.03 and np.abs(error).mean() < 0.01
    assert np.abs(np.diff(error)[np.diff(line) == 1]).max() < 0.015

    window = Window(59, 70, 61, 133)
    _, part = solve([event], scale, 0.5, {"Cs": 1}, window=window)
    whole = posterior.probability.reshape(shape)[window.within(event.grid.whole)]
    assert np.array_equal(part.probability, whole.ravel())


def test_patches_agree_with_kriging_from_all_observations_at_a_large_scale(make_event):
    random, shape, scale = np.random.default_rng(2), (200, 200), 3000
    cells = np.sort(random.choice(40_000, 1000, replace=False))
    angle, index = random.uniform(0.2, 1.2, cells.size), random.normal(0.5, 1, cells.size)
    weights = {"Cs": np.cos(angle), "phi": np.sin(angle)}
    spatial = alike(shape, cells, cells, scale)
    truth = np.linalg.cholesky(spatial) @ random.standard_normal((cells.size, 2))
    failed = index + weights["Cs"] * truth[:, 0] + weights["phi"] * truth[:, 1] < 0
    event = make_event(shape, cells, outcome(failed), index, weights)
    learnt, posterior = solve([event], scale, 0, {"Cs": 1}, window=Window(95, 97, 0, 200))

    factors = learnt.kriging.pyramid
    loads, cells = factors.observations.loadings, cells[np.argsort(learnt.numbers[0])]
    spatial = alike(shape, cells, cells, scale)
    system = np.eye(cells.size) + factors.precision[:, None] * spatial * (loads @ loads.T)
    links = alike(shape, np.r_[95 * 200 : 97 * 200], cells, scale) * loads[:, 0]
    gain = np.linalg.solve(system.T, links.T).T
    deviation = np.sqrt(1 - (gain * factors.precision * links).sum(axis=1))
    assert posterior.means["Cs"] == pytest.approx(gain @ factors.shift, abs=0.02)
    assert posterior.deviations["Cs"] == pytest.approx(deviation, abs=0.03)


def test_a_failure_that_its_neighbours_rule_out_is_set_aside(make_event):
    cells = np.array([44, 45, 46, 54, 55, 56, 64, 65, 66])
    failed, weights = cells == 55, {"Cs": 0.8, "phi": 0.6}
    event = make_event((10, 10), cells, outcome(failed), np.where(failed, 3, -1), weights)
    learnt, posterior = solve([event], 5000, 0.0, weights, "later")
    without = make_event((10, 10), cells[~failed], Seen.STOOD_POINT, -1, weights)
    assert cells[learnt.by_record(0, learnt.kriging.expected.rejected)].tolist() == [55]
    _, expected = solve([without], 5000, 0.0, weights, "later")
    assert posterior.means["Cs"] == pytest.approx(expected.means["Cs"], abs=0.02)
