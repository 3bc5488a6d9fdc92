"""Line sampling: correct FORM for the curvature of the failure surface.

FORM replaces the surface by its tangent plane. Here a few lines run parallel to the design
direction, each meets the true surface at its own distance t, and the probability is the mean of
Φ(-t). A plane gives back FORM's answer exactly.
"""

from __future__ import annotations

from functools import lru_cache

import numpy as np
from scipy import special

from ..arrays import Array
from .problem import Problem, Solution
from .sampling import standard_draws

_LINES = 32
_LINES_AT_A_KINK = 96  # a corner needs more lines than a gentle curve
_SECANT_STEPS = 2
_LONGEST_STEP = 3.0
_VALUES_AT_ONCE = 1 << 15


@lru_cache(maxsize=16)
def _line_offsets(dimensions: int, count: int) -> Array:
    """Return mirrored draws whose covariance is exactly 1, so mild curvature has no noise."""
    half = standard_draws(dimensions, count // 2, 0)
    values, vectors = np.linalg.eigh(half @ half.T / half.shape[1])
    whitened = vectors / np.sqrt(values) @ vectors.T @ half
    return np.hstack([whitened, -whitened])


def correct_by_lines(problem: Problem, solution: Solution, limit: float) -> None:
    """Replace the index of each cell that FORM solved by the line-sampled one."""
    dimensions = len(problem.names)
    if dimensions < 2:
        return
    count = _LINES_AT_A_KINK if problem.expression.kinked else _LINES
    offsets = _line_offsets(dimensions, max(count, 4 * dimensions))
    draws = np.linalg.cholesky(problem.correlation) @ offsets
    cells = np.flatnonzero((np.abs(solution.index) < limit) & ~solution.fallback)
    stride = _VALUES_AT_ONCE // draws.shape[1]
    for start in range(0, cells.size, stride):
        part = cells[start : start + stride]
        index = solution.index[part]
        distance = _crossings(problem.take(part), index, solution.sensitivity[:, part], draws)
        # Average the rarer outcome, so that an index near -8 keeps its digits.
        side = np.where(index < 0, -1.0, 1.0)
        tail = special.ndtr(distance * -side).mean(axis=0)
        solution.index[part] = side * np.clip(-special.ndtri(tail), -limit, limit)


def _crossings(problem: Problem, index: Array, sensitivity: Array, draws: Array) -> Array:
    """Return how far along each line (rows) each cell (columns) meets the surface."""
    direction = problem.correlate(sensitivity)
    _, gradient = problem.linearise(-index * direction)
    fall = np.einsum("ij,ij->j", gradient, direction)
    level = np.einsum("ik,ij->kj", draws, sensitivity)

    def margin(distance: Array) -> Array:
        shift = level + distance
        return problem.margin([row[:, None] - shift * d for row, d in zip(draws, direction)])

    distance = np.broadcast_to(index, level.shape)
    value = margin(distance)
    step = np.clip(value / fall, -_LONGEST_STEP, _LONGEST_STEP)
    for _ in range(_SECANT_STEPS):
        distance, before = distance + step, value
        value = margin(distance)
        # A line that flattens out or turns back keeps moving the way its margin says.
        secant = np.fmax((before - value) / step, 1e-3 * fall)
        step = np.clip(value / secant, -_LONGEST_STEP, _LONGEST_STEP)
    return distance + step
