"""Limit equilibrium against published answers, closed forms and statics."""

import numpy as np
import pytest

from slopeform.core.cutslope.equilibrium import bishop, morgenstern_price
from slopeform.core.cutslope.search import Search
from slopeform.core.cutslope.section import Section
from slopeform.core.cutslope.seepage import SeepageModel
from slopeform.core.cutslope.slices import Arcs, Slices
from slopeform.core.cutslope.stability import analyse, critical_slip
from slopeform.core.cutslope.strength import HoekBrown, MohrCoulomb
from slopeform.core.cutslope.water import DRY, PressureRatio, WaterLine
from slopeform.core.errors import Cancelled, InputError
from slopeform.core.monitor import Monitor


def section(points, base=None):
    return Section.from_points(*np.array(points, dtype=float).T, base)


ACADS = section([(20, 25), (30, 25), (50, 35), (70, 35)], 20)
FREDLUND = section([(0, 60), (60, 60), (140, 20), (180, 20)], 0)
CUTTING = section([(0, 0), (25.12, 15), (32.12, 15), (41.22, 40), (153.76, 92.48)], -20)
SOIL = MohrCoulomb(20, 3, 19.6)


def least(ground, material, water=DRY, **options):
    return critical_slip(Search(ground, **options), material, water).safety


@pytest.mark.parametrize("method", [morgenstern_price, bishop])
def test_acads_1a(method):
    assert least(ACADS, SOIL, method=method) == pytest.approx(0.987, rel=0.01)


def test_hammah():
    ground = section([(0, 5), (20, 5), (30, 15), (50, 15)], 0)
    assert least(ground, HoekBrown(25, 30, 5, 2)) == pytest.approx(1.152, rel=0.01)


@pytest.mark.parametrize(
    ("water", "published"),
    [
        (DRY, 2.076),
        (PressureRatio(0.25), 1.764),
        (WaterLine.from_points(FREDLUND, [0, 140, 180], [40, 20, 20], 62.4), 1.832),
    ],
)
def test_fredlund_and_krahn(water, published):
    result = analyse(Search(FREDLUND), MohrCoulomb(120, 600, 20), water, (120, 90, 80))
    assert result.slip.safety == pytest.approx(published, rel=0.01)
    assert result.slip.scale > 0.2
    assert result.slips[bishop].safety == pytest.approx(published, rel=0.01)


@pytest.mark.parametrize(
    ("head", "expected", "tolerance"),
    [
        (None, (1.072, 1.362, 1.727), 0.02),
        (45, (1.072, 1.362, 1.727), 0.02),
        (68.74, (0.92, 1.17, 1.53), 0.05),
        (92.48, (0.57, 0.84, 1.17), 0.05),
    ],
)
def test_the_papers_cutting(head, expected, tolerance):
    water = DRY if head is None else SeepageModel(CUTTING).solve(head)
    found = [least(CUTTING, HoekBrown(24, 25, gsi, 7), water) for gsi in (15, 22, 30)]
    assert found == pytest.approx(expected, rel=tolerance)


def test_a_steep_face_needs_a_large_scale():
    assert critical_slip(Search(CUTTING), HoekBrown(24, 25, 15, 7), DRY).scale > 1.6


@pytest.mark.parametrize(("angle", "number"), [(90, 0.261), (75, 0.219), (60, 0.191)])
def test_taylors_stability_numbers(angle, number):
    run = round(10 / np.tan(np.radians(angle)), 6)
    ground = section([(-20, 0), (0, 0), (run, 10), (40, 10)], -1)
    assert least(ground, MohrCoulomb(20, 50, 0)) == pytest.approx(50 / (200 * number), rel=0.005)


@pytest.mark.parametrize("ratio", [0.0, 0.3])
def test_sand_fails_as_an_infinite_slope(ratio):
    cosine, sine = 2 / np.sqrt(5), 1 / np.sqrt(5)
    expected = (cosine**2 - ratio) * np.tan(np.radians(35)) / (sine * cosine)
    found = least(ACADS, MohrCoulomb(20, 0, 35), PressureRatio(ratio), min_depth=0)
    assert found == pytest.approx(expected, rel=0.003)


@pytest.mark.parametrize("material", [MohrCoulomb(24, 20, 35), HoekBrown(24, 25, 15, 7)])
def test_the_solution_satisfies_statics(material):
    slip = critical_slip(Search(ACADS, slices=40), material, PressureRatio(0.2))
    s = slip.slices
    x, z, sine, cosine, length = (a[:, 0] for a in (s.x, s.z, s.sine, s.cosine, s.length))
    normal = (slip.stress + slip.pore) * length
    shear = material.envelope(slip.stress)[0] * length / slip.safety
    across = shear * cosine - normal * sine
    up = shear * sine + normal * cosine - 24 * s.area[:, 0]
    weight = 24 * slip.area
    assert abs(np.sum(x * up - z * across)) < 1e-4 * weight  # about the origin, not the centre
    shape = np.sin(np.pi * np.arange(1, 41) / 40)
    assert np.cumsum(up) == pytest.approx(slip.scale * shape * np.cumsum(across), abs=1e-5 * weight)
    assert abs(across.sum()) < 1e-5 * weight


@pytest.mark.parametrize("rock", [HoekBrown(25, 30, 5, 2), HoekBrown(26, 120, 80, 25, 0.7)])
def test_the_envelope_touches_the_mohr_circles(rock):
    intact = 1000 * rock.sigma_ci
    minor = np.geomspace(1e-6, 1e5, 400_000) - rock.s * intact / rock.mb
    radius = intact * (rock.mb * minor / intact + rock.s) ** rock.a / 2
    stress = np.array([0.0, 10.0, 300.0, 5000.0])
    highest = np.sqrt((radius**2 - (stress[:, None] - minor - radius) ** 2).max(axis=1))
    assert rock.envelope(stress)[0] == pytest.approx(highest, rel=1e-4)
    assert rock.envelope(np.array([-1.01 * rock.tensile_strength]))[0] == pytest.approx(
        0, abs=1e-12
    )


def test_facing_and_position_do_not_matter():
    rock = HoekBrown(24, 25, 22, 7)
    turned = Section.from_points(500_000 - CUTTING.x, CUTTING.z + 2000, 1980)
    expected = least(CUTTING, rock, SeepageModel(CUTTING).solve(60))
    assert least(turned, rock, SeepageModel(turned).solve(2060)) == pytest.approx(expected, 1e-3)


def test_both_sides_of_a_ridge_are_searched():
    ridge = section([(-80, 20), (20, 25), (50, 35), (70, 35), (90, 25), (100, 25)], 20)
    assert least(ridge, SOIL) == pytest.approx(0.987, rel=0.01)


def test_a_small_cutting_is_found_in_a_long_section():
    long = section([(-900, 20), (20, 25), (30, 25), (50, 35), (70, 35), (1500, 200)], 20)
    assert least(long, SOIL) == pytest.approx(0.987, rel=0.01)


@pytest.mark.parametrize("seed", range(4))
def test_no_random_circle_beats_the_search(seed):
    random = np.random.default_rng(seed)
    ground = Section.from_points(
        np.cumsum(random.uniform(2, 15, 12)), np.cumsum(random.uniform(-3, 9, 12))
    )
    soil, water = MohrCoulomb(19, random.uniform(3, 30), random.uniform(15, 35)), PressureRatio(0.2)
    ends = np.sort(random.uniform(0, ground.ground_length, (3000, 2)), axis=1)
    arcs = Arcs.between(ground, np.c_[ends, random.uniform(0.05, 1, 3000)])
    slices = Slices.of(ground, arcs.take(arcs.depth(ground) > 0.1), 50)
    tried = morgenstern_price(slices, soil, 0.2 * 19 * slices.height).safety
    assert least(ground, soil, water) <= tried.min() * 1.002


def test_the_least_depth_is_kept():
    slip = critical_slip(Search(ACADS, min_depth=3), MohrCoulomb(20, 0, 35), DRY)
    assert 3 <= slip.depth < 3.1


def test_limits_of_the_section_are_warned_of():
    monitor = Monitor()
    analyse(Search(ACADS, monitor=monitor), MohrCoulomb(20, 30, 0), DRY)
    assert any("touches the base" in text for text in monitor.warnings)
    analyse(Search(section([(0, 0), (20, 10)]), monitor=monitor), SOIL, DRY)
    assert any("reaches an end" in text for text in monitor.warnings)


def test_the_search_can_be_cancelled():
    with pytest.raises(Cancelled):
        least(ACADS, SOIL, monitor=Monitor(is_cancelled=lambda: True))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: section([(0, 0), (10, 0), (8, 9), (30, 9)]), "overhangs at point 3"),
        (lambda: section([(30, 9), (8, 9), (10, 0), (0, 0)]), "overhangs at point 3"),
        (lambda: section([(0, 0), (5, 0), (5, 9), (5, 4), (9, 4)]), "overhangs at point 4"),
        (lambda: section([(0, 0)]), "at least two points"),
        (lambda: section([(0, 0), (1, np.nan)]), "needs a number"),
        (lambda: section([(0, 5), (10, 5)]), "level"),
        (lambda: section([(0, 0), (10, 5)], 2), "above the lowest ground"),
        (lambda: least(ACADS, SOIL, min_depth=50), "no valid slip circle"),
        (lambda: Arcs.of_circle(ACADS, 40, 90, 10), "not a valid slip circle"),
        (lambda: Arcs.of_circle(ACADS, 40, 37, 18), "not a valid slip circle"),
        (lambda: WaterLine.from_points(ACADS, [20, 70], [25, 35]), "2.00 m above .* x = 30"),
        (lambda: WaterLine.from_points(ACADS, [30, 70], [25, 30]), "must span"),
        (lambda: PressureRatio(25), "RU is 25"),
        (lambda: MohrCoulomb(20000, 5, 30), "Unit weight .* is 20000"),
        (lambda: MohrCoulomb(20, 0, 0), "both 0"),
        (lambda: HoekBrown(24, 25000, 22, 7), "Intact strength .* is 25000"),
    ],
)
def test_bad_input_is_an_error(call, message):
    with pytest.raises(InputError, match=message):
        call()
