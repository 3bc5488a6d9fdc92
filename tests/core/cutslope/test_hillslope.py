"""The hillslope model against its steady state, its water balance and another integrator."""

import dataclasses

import numpy as np
import pytest
from scipy.integrate import solve_ivp

from slopeform.core.cutslope.hillslope import DAY, Hillslope, fit_widths, simulate
from slopeform.core.errors import InputError

PAPER = Hillslope(length=1457, width=1619.9, shape=-0.0008, bed_angle=15, porosity=0.075)


def storms(days, seed=0):
    random = np.random.default_rng(seed)
    return random.exponential(25, days) * (random.random(days) < 0.3)


def test_steady_heights():
    rain = np.full(1000, 2000 / 365.25)
    run = simulate(PAPER, np.array([1.7e-6, 4.123e-6, 1e-5]), rain, 159.2, spin_ups=7)
    assert run.height[-1] == pytest.approx([74.85, 40.05, 19.25], rel=0.01)


def test_a_level_bed_gives_dupuits_ellipse():
    level = Hillslope(100, 10, 0, 0, 0.05)
    run = simulate(level, np.array([1e-4]), np.full(300, 5.0), 40)
    expected = np.sqrt(0.005 / DAY / 1e-4 * 40 * (2 * 100 - 40))
    assert run.height[-1, 0] == pytest.approx(expected, rel=0.002)


@pytest.mark.parametrize("shape", [-0.002, 0, 0.002])
@pytest.mark.parametrize("thickness", [3, np.inf])
def test_water_is_conserved(shape, thickness):
    hillslope = dataclasses.replace(PAPER, shape=shape, thickness=thickness)
    rain = storms(150)
    run = simulate(hillslope, np.geomspace(1e-9, 1e-2, 8), rain, 159.2, spin_ups=0)
    area = 1619.9 * (np.expm1(shape * 1457) / shape if shape else 1457)
    found = run.discharge + run.overflow + run.storage_change
    assert found == pytest.approx(rain.sum() / 1000 * area, rel=0.001)
    assert run.imbalance < 1e-9
    assert run.height.min() > -1e-6
    assert run.height.max() <= thickness


def test_storms_match_an_adaptive_integration_of_the_storage_equation():
    hillslope, k = Hillslope(200, 50, 0.004, 10, 0.1), 2e-5
    rain = np.repeat([30.0, 0.0, 10.0, 0.0], 30)
    x = np.linspace(0, 200, 201)
    width, face_width = 50 * np.exp(0.004 * x[1:]), 50 * np.exp(0.004 * (x[1:] - 0.5))
    size = np.r_[np.ones(199), 0.5]
    cosine, sine = np.cos(np.radians(10)), np.sin(np.radians(10))

    def rise(_, h, millimetres):
        flow = k * DAY * face_width * h * (cosine * np.diff(h, prepend=0) + sine)
        return (np.diff(flow, append=0) / (width * size) + millimetres / 1000) / 0.1

    h, expected = np.zeros(200), []
    for millimetres in rain[::30]:
        h = solve_ivp(rise, (0, 30), h, "LSODA", args=(millimetres,), lband=1, uband=1).y[:, -1]
        expected.append(h[59])
    run = simulate(hillslope, np.array([k]), rain, 60, spin_ups=0)
    assert run.height[29::30, 0] == pytest.approx(expected, rel=0.02)


def test_conductivities_do_not_affect_each_other():
    together = simulate(PAPER, np.array([1e-6, 3e-6, 1e-5]), storms(100), 159.2)
    alone = simulate(PAPER, np.array([3e-6]), storms(100), 159.2)
    assert together.height[:, 1] == pytest.approx(alone.height[:, 0])


def test_spin_up_is_the_record_run_before():
    rain, k = storms(100), np.array([1e-5])
    twice = simulate(PAPER, k, np.tile(rain, 2), 1457, spin_ups=0)
    assert simulate(PAPER, k, rain, 1457).height == pytest.approx(twice.height[100:])


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: dataclasses.replace(PAPER, porosity=7.5), "write 0.075"),
        (lambda: dataclasses.replace(PAPER, shape=0.8), "shape factor of 0.8"),
        (lambda: dataclasses.replace(PAPER, length=0), "above 0"),
        (lambda: simulate(PAPER, np.array([1e-5]), storms(9), 1500), "river to the ridge"),
        (lambda: fit_widths([0, 1, 2], [5, 0, 3]), "widths above 0"),
        (lambda: fit_widths([0, 1], [5, 4, 3]), "distance for each"),
    ],
)
def test_bad_input_is_an_error(call, message):
    with pytest.raises(InputError, match=message):
        call()
