"""Measures of how well scores tell landslides from stable ground."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, Number
from ..errors import InputError
from ..text import tr


def auc(scores: Array, is_landslide: Array, weights: Array | None = None) -> float:
    """Return the chance that a landslide scores higher than a stable cell, a tie counting half.

    This is the area under the ROC curve. Cells whose score is NaN are left out.

    >>> auc(np.array([0.1, 0.4, 0.4, 0.8]), np.array([False, False, True, True]))
    0.875
    """
    scores, failed = np.ravel(scores), np.ravel(is_landslide).astype(bool)
    weight = np.ones(scores.size) if weights is None else np.ravel(weights).astype(float)
    known = ~np.isnan(scores)
    levels, level = np.unique(scores[known], return_inverse=True)
    landslides = np.bincount(level, (weight * failed)[known], levels.size)
    stable = np.bincount(level, (weight * ~failed)[known], levels.size)
    require_both(landslides.sum(), stable.sum())
    return float(auc_of_counts(landslides, stable))


def auc_of_counts(landslides: Array, stable: Array) -> Array:
    """Return the AUC from the weight at each score, with scores rising along the last axis."""
    beaten = np.cumsum(stable, axis=-1) - stable / 2
    return (landslides * beaten).sum(axis=-1) / landslides.sum(axis=-1) / stable.sum(axis=-1)


def require_both(landslides: float, stable: float) -> None:
    """Refuse to score a map that has no landslide or no stable ground."""
    if not landslides > 0:
        raise InputError(
            tr(
                "No landslide lies on a cell that has a value. Check that the inventory covers "
                "the map and the study area, and that its coordinate system and labels are right."
            )
        )
    if not stable > 0:
        raise InputError(
            tr(
                "No stable cell is left to compare the landslides with. Use a smaller buffer or a "
                "larger study area. With a label field, label some features 0, or leave the field "
                "empty."
            )
        )


def frequency_ratios(landslides_by_class: Array, area_by_class: Array) -> Array:
    """Return each class's share of the landslides over its share of the area; NaN if it has none.

    >>> frequency_ratios(np.array([1, 3]), np.array([50.0, 50.0])).tolist()
    [0.5, 1.5]
    """
    landslides, area = np.asarray(landslides_by_class, float), np.asarray(area_by_class, float)
    return ratio(ratio(landslides, landslides.sum()), ratio(area, area.sum()))


def ratio_shares(ratios: Array) -> Array:
    """Return %LR: each class's frequency ratio as a percentage of the sum of them all."""
    return 100 * ratios / np.nansum(ratios)


def ratio(part: Number, whole: Number) -> Array:
    """Return a quotient, which is NaN where `whole` is 0."""
    return part / np.where(whole == 0, np.nan, whole)


@dataclass(frozen=True)
class Confusion:
    """True and false positives and negatives at one threshold, or at each of many."""

    tp: Number
    tn: Number
    fp: Number
    fn: Number

    @property
    def tpr(self) -> Array:
        """The share of landslides that were predicted: recall, or probability of detection."""
        return ratio(self.tp, self.tp + self.fn)

    @property
    def fpr(self) -> Array:
        """The share of stable ground that was predicted to fail."""
        return ratio(self.fp, self.fp + self.tn)

    @property
    def tnr(self) -> Array:
        """The share of stable ground that was predicted to stand."""
        return ratio(self.tn, self.fp + self.tn)

    @property
    def accuracy(self) -> Array:
        """The share of all predictions that were right."""
        return ratio(self.tp + self.tn, self.tp + self.tn + self.fp + self.fn)

    @property
    def balanced_accuracy(self) -> Array:
        """The mean of TPR and TNR."""
        return (self.tpr + self.tnr) / 2

    @property
    def precision(self) -> Array:
        """The share of predicted failures that are landslides; NaN if none is predicted."""
        return ratio(self.tp, self.tp + self.fp)

    @property
    def f1(self) -> Array:
        """The harmonic mean of precision and recall."""
        return ratio(2 * self.tp, 2 * self.tp + self.fp + self.fn)

    @property
    def distance(self) -> Array:
        """How far the point on the ROC curve is from the perfect classifier."""
        return np.hypot(1 - self.tpr, self.fpr)
