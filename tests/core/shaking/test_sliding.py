import csv

import numpy as np
import pytest

from slopeform.core.sample import earthquake
from slopeform.core.shaking.displacement import Integration, Regression, displacement_class
from slopeform.core.shaking.records import Record, read_record
from slopeform.core.shaking.sliding import Polarity, slide
from support import shared


def stepped(acceleration, step, critical, parts=200):
    """Newmark's block in many small Euler steps, and on until it rests [cm]."""
    speed = distance = 0.0
    for value in np.repeat(acceleration, parts).tolist():
        speed = max(speed + (value - critical) * step / parts, 0.0)
        distance += speed * step / parts
    return 981 * (distance + speed**2 / (2 * critical))


@pytest.mark.parametrize("quiet", [0, 7, 3000])
@pytest.mark.parametrize("critical", [0.013, 0.1, 0.37])
def test_a_rectangular_pulse_equals_the_closed_form(critical, quiet):
    height, duration = 0.4, 0.5
    pulse = np.concatenate([np.zeros(quiet), np.full(50, height), np.zeros(quiet)])
    speed = height * 981 * duration
    newmark = speed**2 / (2 * 981 * critical) * (1 - critical / height)
    assert slide(pulse, 0.01, [critical])[0] == pytest.approx(newmark, rel=1e-9)
    assert slide(-pulse, 0.01, [critical])[0] == 0


@pytest.mark.parametrize("seed", range(4))
def test_rough_records_match_small_steps(seed):
    shaking = np.random.default_rng(seed).normal(0, 0.2, 150)
    levels = [0.01, 0.1, 0.3]
    expected = [stepped(shaking, 0.02, level) for level in levels]
    assert slide(shaking, 0.02, levels) == pytest.approx(expected, rel=2e-3)


def test_the_mapped_curve_matches_slammer():
    with shared("reference/slammer_rigid.csv").open() as file:
        rows = list(csv.DictReader(file))
    assert len(rows) == 30
    for name in {row["record"] for row in rows}:
        record = read_record(shared(f"data/shaking/records/{name}"))
        cases = [row for row in rows if row["record"] == name]
        critical, pga = (np.array([float(c[key]) for c in cases]) for key in ("ky_g", "pga_g"))
        for polarity, key in (Polarity.AS_RECORDED, "normal_cm"), (Polarity.INVERSE, "inverse_cm"):
            found = Integration.of(record, polarity).displacement(critical, pga)
            assert found == pytest.approx([float(c[key]) for c in cases], rel=0.02, abs=0.05)


@pytest.mark.parametrize("polarity", Polarity)
def test_one_curve_serves_every_scale(polarity):
    record = Record("synthetic", 0.01, earthquake.accelerogram())
    generator = np.random.default_rng(1)
    pga = generator.uniform(0.05, 2, 60)
    critical = pga * 10 ** generator.uniform(-4, 0.1, 60)
    both = [
        [slide(sign * record.acceleration * p / record.peak, 0.01, [c])[0] for sign in (1, -1)]
        for c, p in zip(critical, pga)
    ]
    expected = [np.max(both, 1), *np.transpose(both), np.mean(both, 1)][polarity]
    found = Integration.of(record, polarity).displacement(critical, pga)
    assert found == pytest.approx(expected, rel=2e-3, abs=2e-3)


def test_the_regression_is_jibsons():
    logarithm = 0.215 + 2.341 * np.log10(0.75) - 1.438 * np.log10(0.25)
    assert Regression().displacement(np.array([0.1]), 0.4) == pytest.approx(10**logarithm)


def test_unstable_cells_have_no_displacement_and_the_top_class():
    critical = np.array([-0.2, 0.0, 0.5, 0.1, np.nan, 0.1])
    pga = np.array([0.3, 0.3, 0.3, 0.0, 0.3, np.nan])
    displacement = Regression().displacement(critical, pga)
    np.testing.assert_array_equal(displacement, [np.nan, np.nan, 0, 0, np.nan, np.nan])
    assert displacement_class(displacement, critical <= 0).tolist() == [4, 4, 1, 1, 0, 0]


def test_a_break_belongs_to_the_higher_class():
    displacement = np.array([4.99, 5, 14.99, 15, 29.99, 30])
    assert displacement_class(displacement, np.zeros(6, bool)).tolist() == [1, 2, 2, 3, 3, 4]
