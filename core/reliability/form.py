"""The first-order reliability method, for many cells at once.

The recursion is HLRF-x (Ji and Kodikara 2015), run in the space of correlated standard normals
so that no variable can leave its support.
"""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array
from .problem import INDEX_LIMIT, Problem, Solution, dot

_OVERREACH = 0.5  # how far past the limit of the index the search may go
_STEP_TOLERANCE = 0.01  # at small β, and in proportion at large; the error is about its square
_MARGIN_TOLERANCE = 0.01  # of the margin at the medians: beside a pole, steps are short too
_KINKED_TOLERANCE = 1e-5  # a margin may level off at a kink just short of 0
_MOST_ITERATIONS = 60
_RETREAT = 0.7
_FAR_INDEX = 3.0
_UNDAMPED_ITERATIONS = 2
_LEAST_DAMPING = 1 / 32  # a search that needs less than this is cycling at a kink
_PROBE_ANGLES = (math.pi / 6, math.pi / 3, math.pi / 2)
_PROBE_INSET = 0.3  # a smaller gain in β is within FORM's own error beside a kink


def form(problem: Problem, limit: float = INDEX_LIMIT) -> Solution:
    """Find each cell's design point. The index is NaN where the search did not converge."""
    origin = np.zeros((len(problem.names), 1))
    margin, gradient = problem.linearise(origin)
    solution = _search(problem, margin, origin, (margin, gradient), limit)
    if problem.expression.kinked:
        _look_past_kinks(problem, margin, solution, limit)
    return solution


def fosm(problem: Problem) -> Solution:
    """Return the first-order second-moment index: mean over deviation of the linearised margin."""
    margin, gradient = problem.linearise_at(
        [variable.mean for variable in problem.variables],
        [variable.deviation for variable in problem.variables],
    )
    spread = np.sqrt(dot(gradient, problem.correlate(gradient)))
    index = np.where((spread == 0) & (margin == 0), INDEX_LIMIT, margin / spread)
    return Solution(
        problem.names,
        np.clip(index, -INDEX_LIMIT, INDEX_LIMIT),
        gradient / np.where(spread > 0, spread, 1.0),
        np.zeros(problem.size, bool),
    )


def _search(
    problem: Problem, central: Array, z: Array, tangent: tuple[Array, Array], limit: float
) -> Solution:
    """Iterate from z, where the margin and gradient are `tangent`; `central` is the margin at 0.

    Lengths are those of independent normals. They follow from `radius2`, the squared length of
    z, and the inner products at hand, so the correlation matrix is never inverted.
    """
    solution, reach = Solution.blank(problem), limit + _OVERREACH
    margin, gradient = tangent
    least_damping = _LEAST_DAMPING if problem.expression.kinked else 0.0
    tolerance = _KINKED_TOLERANCE if problem.expression.kinked else _MARGIN_TOLERANCE
    cells: Array = np.arange(problem.size)
    radius2 = dot(z, np.linalg.solve(problem.correlation, z)) + np.zeros(problem.size)
    z = np.broadcast_to(z, gradient.shape)
    damping: Array = np.ones(problem.size)
    last_aside = z

    for iteration in range(_MOST_ITERATIONS):
        pull = problem.correlate(gradient)
        spread = np.sqrt(dot(gradient, pull))
        along = dot(gradient, z) / spread
        index = _within(margin / spread - along, reach)
        index2, aside2 = index * index, radius2 - along * along
        step2 = (index + along) ** 2 + aside2
        remaining = margin / central

        found = step2 < (2 + index2) * (_STEP_TOLERANCE**2 / 2)
        found &= (np.abs(remaining) <= tolerance) | (index2 < 1e-20)
        if iteration:
            # At the edge of the search, with failure neither here nor in reach along the tangent.
            found |= (radius2 >= limit**2) & (remaining > 0) & (index2 >= limit**2)
        found &= index * central >= 0
        flat = ~(spread > 0)
        if flat.any():
            stranded = (spread == 0) & (radius2 >= limit**2) & (remaining > 0)
            index[stranded], found = np.copysign(limit, central[stranded]), found | stranded

        if iteration == _UNDAMPED_ITERATIONS and any(v.is_bounded for v in problem.variables):
            (far,) = (~found & (index2 > _FAR_INDEX**2)).nonzero()
            side = np.sign(central.take(far))
            certain = _never_crosses(problem.take(far), side, gradient.take(far, axis=1), reach)
            index[far[certain]], found[far[certain]] = limit * side[certain], True

        (done,) = found.nonzero()
        if done.size:
            place = cells.take(done)
            solution.index[place] = _within(index.take(done), limit)
            scale = 1 / np.maximum(spread.take(done), 1e-300)
            for row, slopes in zip(solution.sensitivity, gradient):
                row[place] = slopes.take(done) * scale

        active = ~found
        following, following2 = pull * (-index / spread), index2
        if iteration >= _UNDAMPED_ITERATIONS - 1:
            aside = z - pull * (along / spread)  # the part of z along the tangent plane
            if iteration >= _UNDAMPED_ITERATIONS:
                # Aitken's relaxation: the share of the sideways step that cancels its oscillation.
                contraction = dot(aside, last_aside) / (dot(last_aside, last_aside) + 1e-8)
                damping = np.minimum(damping / np.fmin(np.fmax(1 - contraction, 0.7), 4.0), 1.0)
                active &= damping >= least_damping
                following += (1 - damping) * aside
                following2 = index2 + (1 - damping) ** 2 * aside2
            last_aside = aside
        # Far past the surface, or on a plateau, the tangent is no guide: back towards the medians.
        # "Far" doubles each time, or a retreat and the overshoot after it could repeat for ever.
        (lost,) = (flat | ((remaining < -(2.0**iteration)) & (step2 < radius2))).nonzero()
        if lost.size:
            following[:, lost], following2[lost] = (
                _RETREAT * z[:, lost],
                _RETREAT**2 * radius2[lost],
            )
            active[lost] &= radius2[lost] > _STEP_TOLERANCE**2
        z, radius2 = following, following2

        (left,) = active.nonzero()
        if left.size == 0:
            break
        if left.size < cells.size:
            problem = problem.take(left)
            cells, central, radius2, damping = (
                values.take(left) for values in (cells, central, radius2, damping)
            )
            z, last_aside = z.take(left, axis=1), last_aside.take(left, axis=1)
        margin, gradient = problem.linearise(z)
    return solution


def _never_crosses(problem: Problem, side: Array, gradient: Array, reach: float) -> Array:
    """Return which cells keep their margin's sign even with every variable at its extreme.

    Bounded variables that cannot fail, or must, would otherwise creep towards their bounds.
    """
    corner = -reach * side * np.sign(gradient)
    margin, slopes = problem.linearise(corner)
    is_extreme = ((slopes * gradient > 0) | (slopes == 0)).all(axis=0)
    return is_extreme & (margin * side > 0)


def _within(values: Array, limit: float) -> Array:
    """Clip to ±limit. `np.clip` itself is slow to start on old NumPy."""
    return np.minimum(np.maximum(values, -limit), limit)


def _look_past_kinks(problem: Problem, central: Array, solution: Solution, limit: float) -> None:
    """Search again wherever the surface is much nearer on the far side of a kink.

    A capped quantity hides its variables from the gradient, so the first search can settle on a
    design point that is only the nearest on its own side. Probes inside its radius, turned
    towards each such variable, show that.
    """
    for name in sorted(problem.expression.kinked):
        axis = problem.correlation[:, [problem.names.index(name)]]
        for angle in (*_PROBE_ANGLES, *(-angle for angle in _PROBE_ANGLES)):
            design = problem.correlate(solution.sensitivity) * -np.sign(solution.index)
            cosine, sine = math.cos(angle), math.sin(angle)
            length2 = 1 + 2 * cosine * sine * design[problem.names.index(name)]
            radius = np.maximum(np.abs(solution.index) - _PROBE_INSET, 0.0)
            probe = (cosine * design + sine * axis) * (radius / np.sqrt(length2))
            nearer = np.flatnonzero(problem.margin(probe) * central < 0)
            if nearer.size:
                part, start = problem.take(nearer), probe[:, nearer]
                again = _search(part, central[nearer], start, part.linearise(start), limit)
                again.index[np.abs(again.index) > radius[nearer] + _PROBE_INSET / 2] = np.nan
                solution.put(nearer, again)
