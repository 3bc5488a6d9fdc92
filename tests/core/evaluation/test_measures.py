import numpy as np
import pytest

from slopeform.core.errors import InputError
from slopeform.core.evaluation import auc, frequency_ratios
from slopeform.core.evaluation.lookup import Lookup
from slopeform.core.evaluation.measures import Confusion, ratio_shares


@pytest.mark.parametrize(
    ("counts", "printed"),
    [
        ((101, 4529, 471, 290), (0.26, 0.09, 0.86, 0.58, 0.18, 0.21, 0.75)),
        ((327, 2911, 2089, 64), (0.84, 0.42, 0.60, 0.71, 0.14, 0.23, 0.45)),
        ((283, 3718, 1282, 108), (0.72, 0.26, 0.74, 0.73, 0.18, 0.29, 0.38)),
        ((293, 3634, 1366, 98), (0.75, 0.27, 0.73, 0.74, 0.18, 0.29, 0.37)),
    ],
)
def test_table_7_of_the_fslam_form_paper(counts, printed):
    at = Confusion(*counts)
    found = at.tpr, at.fpr, at.accuracy, at.balanced_accuracy, at.precision, at.f1, at.distance
    assert found == pytest.approx(printed, abs=0.005)


@pytest.mark.parametrize(
    ("counts", "printed"),
    [
        ((284, 1577, 826, 81), (0.344, 0.778, 0.717, 0.672)),  # the paper misprints 0.717 as 0.622
        ((580, 1552, 742, 137), (0.323, 0.809, 0.743, 0.708)),
        ((2507, 1580, 739, 442), (0.319, 0.850, 0.766, 0.776)),
        ((5847, 1535, 722, 741), (0.320, 0.888, 0.784, 0.835)),
    ],
)
def test_table_3_of_the_prl_stim_paper(counts, printed):
    at = Confusion(*counts)
    assert (at.fpr, at.tpr, at.balanced_accuracy, at.accuracy) == pytest.approx(printed, abs=5e-4)


def assert_printed_ratios(landslides, area, printed):
    """The papers round both the shares and their ratios to two decimals."""
    ratios = frequency_ratios(landslides, area)
    rounding = 0.005 * (1 + ratios * (1 / np.array(landslides) + 1 / np.array(area)))
    assert np.all(np.abs(ratios - printed) <= rounding)
    return ratios


def test_table_4_of_the_prl_stim_paper():
    ratios = assert_printed_ratios([74.52, 25.48], [39.96, 60.04], [1.87, 0.42])
    assert ratio_shares(ratios) == pytest.approx([81.46, 18.54], abs=0.005)


def test_table_5_of_the_fslam_form_paper():
    assert_printed_ratios(
        [12.02, 6.39, 9.46, 13.55, 58.57],
        [54.39, 9.16, 9.41, 7.67, 19.36],
        [0.22, 0.70, 1.01, 1.77, 3.02],
    )


def test_a_class_without_area_has_no_ratio():
    ratios = frequency_ratios([1, 0, 3], [5, 0, 5])
    np.testing.assert_array_equal(ratios, [0.5, np.nan, 1.5])
    np.testing.assert_array_equal(ratio_shares(ratios), [25, np.nan, 75])


@pytest.mark.parametrize("seed", range(10))
def test_auc_is_the_weighted_share_of_pairs_won(seed):
    rng = np.random.default_rng(seed)
    scores, weights = rng.integers(0, 2 + 5 * seed, 80).astype(float), rng.random(80)
    failed = rng.random(80) < 0.3
    scores[:3] = np.nan
    wins = (np.sign(scores[failed, None] - scores[~failed]) + 1) / 2
    pairs = np.where(np.isnan(wins), 0, weights[failed, None] * weights[~failed])
    assert auc(scores, failed) == pytest.approx(np.nanmean(wins), abs=1e-12)
    assert auc(scores, failed, weights) == pytest.approx(np.nansum(wins * pairs) / pairs.sum())


@pytest.mark.parametrize(("failed", "message"), [(False, "No landslide"), (True, "No stable")])
def test_auc_needs_both_kinds(failed, message):
    with pytest.raises(InputError, match=message):
        auc(np.arange(3.0), np.full(3, failed))


@pytest.mark.parametrize("dtype", [np.float32, np.float64])
def test_lookup_agrees_with_numpy(dtype):
    rng = np.random.default_rng(0)
    wide = rng.choice([-1, 1], 3000) * 10 ** rng.uniform(-60, 18, 3000)
    values = np.r_[wide, 1 + rng.normal(0, 1e-7, 3000), 0.0, -0.0, 0.5].astype(dtype)
    cuts = np.unique(values[::2])
    values = np.r_[
        values, np.nextafter(values, dtype(np.inf)), np.nextafter(values, dtype(-np.inf))
    ]
    np.testing.assert_array_equal(Lookup(cuts).places(values), np.searchsorted(cuts, values))
