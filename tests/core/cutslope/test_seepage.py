"""Steady seepage against exact solutions."""

import numpy as np
import pytest

from slopeform.core.cutslope.section import Section
from slopeform.core.cutslope.seepage import SeepageModel
from slopeform.core.errors import InputError

SLOPE = Section.from_points([0, 20, 30, 60], [0, 0, 15, 25], -10)


def test_a_rectangular_dam():
    """Charny's discharge is exact, and Polubarinova-Kochina's seepage face ends at 0.6624 H."""
    dam = Section.from_points([0, 0, 5], [0, 10, 10], 0)
    block = Section.from_points([0, 5], [7, 12], 0)
    assert SeepageModel(dam, 30).solve(10).discharge == pytest.approx(10**2 / (2 * 5), rel=0.005)
    flow = SeepageModel(block, 100).solve(10, 5)
    assert flow.discharge == pytest.approx((10**2 - 5**2) / (2 * 5), rel=0.005)
    assert flow.phreatic_surface()[1][1] == pytest.approx(6.624, abs=0.15)


def test_still_water_is_hydrostatic():
    flow = SeepageModel(SLOPE).solve(-2.3)
    x, z = np.array([3.0, 25.0, 59.0, 40.0]), np.array([-9.0, -4.4, -6.0, 5.0])
    assert flow.pressure(x, z, 0 * x) == pytest.approx(9.81 * np.maximum(-2.3 - z, 0), abs=1e-6)
    assert flow.phreatic_surface()[1] == pytest.approx(-2.3)


def test_pressure_fades_to_nothing_at_rough_ground():
    x = np.linspace(0, 300, 400)
    rough = Section.from_points(x, 0.5 * x + np.sin(x))
    flow = SeepageModel(rough, 20).solve(rough.z[-1])
    at = np.linspace(1, 299, 1000)
    pressure = flow.pressure(at, rough.ground(at) - 0.05, 0 * at)
    assert np.median(pressure) > 0.2 * 9.81 * 0.05
    assert pressure.max() < 3 * 9.81 * 0.05


def test_the_order_of_heads_does_not_matter():
    used = SeepageModel(SLOPE, 40)
    used.solve(25)
    fresh = SeepageModel(SLOPE, 40).solve(8)
    assert used.solve(8).pressure_head == pytest.approx(fresh.pressure_head, abs=1e-6)


@pytest.mark.parametrize("seed", range(8))
def test_pressure_rises_with_the_head_and_stays_within_it(seed):
    random = np.random.default_rng(seed)
    runs = random.uniform(0, 15, 15) * (random.random(15) > 0.15)
    rises = np.where(runs > 0, random.uniform(-4, 9, 15), 4.0)
    ground = Section.from_points((-1) ** seed * np.cumsum(runs), np.cumsum(rises))
    model, before = SeepageModel(ground, 40), 0.0
    for head in np.linspace(ground.base, ground.z[ground.upper_end], 5):
        flow = model.solve(head)
        total = flow.pressure_head + flow.levels
        assert (total[flow.pressure_head > 1e-6] <= head + 1e-3).all()
        assert (flow.pressure_head >= before - 1e-3).all()
        before = flow.pressure_head


@pytest.mark.parametrize(
    ("heads", "message"),
    [
        ((25.1, None), "HEAD is 25.1 m, above the ground"),
        ((-11, None), "below the base"),
        ((20, 1), "TAIL_HEAD is 1 m, above the ground"),
    ],
)
def test_impossible_heads_are_errors(heads, message):
    with pytest.raises(InputError, match=message):
        SeepageModel(SLOPE, 20).solve(*heads)
