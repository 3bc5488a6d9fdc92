"""Pool the cells of a square that had the same outcome into one observation.

Each cell's margin is the square's average G plus a part of its own, so the chance that all had
their outcome is a product that rises with G. One noisy inequality on G stands in for it.
"""

from __future__ import annotations

import math

import numpy as np
from scipy import special

from ..arrays import Array
from ..monitor import Monitor
from .evidence import Event
from .fields import Fields
from .normal import truncated
from .places import Placement
from .propagation import JITTER, Observations
from .thinning import Selection

_CELLS_AT_ONCE = 1 << 17
_HALVINGS = 12
_SEARCHED = 8.0  # deviations of G each way
_LOWEST_LEVEL = special.ndtr(-2.0)
_REDUNDANCY_POWER = 4  # empirical: brings pooled solutions closest to unpooled ones
_MEAN_DISTANCE = 0.52  # between two points of a unit square


def pooled(
    event: Event, placement: Placement, selection: Selection, fields: Fields, monitor: Monitor
) -> Observations:
    """Return an observation for each of a selection's groups."""
    records, sizes = selection.records, selection.sizes
    found = _cells(event, placement, records, fields)
    shared = np.flatnonzero(sizes > 1)
    batch = np.cumsum(sizes[shared]) // _CELLS_AT_ONCE
    for groups in np.split(shared, np.flatnonzero(np.diff(batch)) + 1) if shared.size else ():
        monitor.check()
        cells = _cells(event, placement, selection.members_of(groups), fields)
        pools = _pools(cells, sizes[groups], min(placement.cell_sides), fields)
        for whole, part in zip(found, pools):
            whole[groups] = part
    return found


def _cells(event: Event, placement: Placement, records: Array, fields: Fields) -> Observations:
    return Observations(
        placement.at(*np.divmod(event.records.cells[records], event.grid.columns)),
        np.zeros(records.size),
        fields.columns(event.loadings(records), records.size),
        event.room[records].astype(float),
    )


def _pools(cells: Observations, sizes: Array, cell_side: float, fields: Fields) -> Observations:
    """Pool runs of cells of these `sizes`, each of which starts with its least expected."""
    starts, pool = np.cumsum(sizes) - sizes, np.repeat(np.arange(sizes.size), sizes)

    def total(values: Array) -> Array:
        return np.add.reduceat(values, starts)

    # The average leans to the cells that came nearest to the other outcome.
    apart = _MEAN_DISTANCE * cell_side * np.sqrt(sizes)
    contrast = np.sqrt(1 + JITTER - fields.correlation(apart))
    weight = np.exp(-2 * (cells.room - cells.room[starts][pool]) / contrast[pool])
    weight /= total(weight)[pool]
    centre = total(weight[:, None] * cells.positions)
    offset2 = ((cells.positions - centre[pool]) ** 2).sum(axis=1)
    radius = np.minimum(np.sqrt(total(weight * offset2)), fields.scale)
    direction = total(weight[:, None] * cells.loadings)
    if fields.unshared is not None:
        direction[:, fields.unshared] = 0.0
    variance = fields.correlation(math.sqrt(2) * radius) * (direction**2).sum(axis=1)
    direction /= np.sqrt(np.maximum(variance, 1e-12))[:, None]

    share = fields.correlation(np.sqrt(offset2 + radius[pool] ** 2))
    share = np.clip(share * (cells.loadings * direction[pool]).sum(axis=1), 0.0, 1.0)
    own = np.sqrt(1 + JITTER - share**2)
    # Neighbours' own parts are still alike, so together they count as fewer cells.
    alike = np.clip(1 - (1 - fields.correlation(np.full(1, cell_side))) / own**2, 0.0, 1.0)
    count = 1 - alike**_REDUNDANCY_POWER
    count[starts] = 1.0
    level, slope = cells.room / own, share / own

    def chance(average: Array) -> tuple[Array, Array]:
        """The logarithm of the chance of all outcomes given G, and its derivative."""
        room = np.clip(level + slope * average[pool], -30.0, 30.0)
        each = special.ndtr(room)
        rise = np.exp(-room * room / 2) / math.sqrt(2 * math.pi) / each
        return total(count * np.log(each)), total(count * slope * rise)

    # Match the two where the chance is a half, or at the likeliest G if that is lower.
    average = np.zeros(sizes.size)
    for halving in range(1, _HALVINGS + 1):
        logarithm, rise = chance(average)
        is_low = (logarithm < math.log(0.5)) & (rise > average)
        average += np.where(is_low, _SEARCHED, -_SEARCHED) / 2**halving
    logarithm, rise = chance(average)
    room = special.ndtri(np.clip(np.exp(logarithm), _LOWEST_LEVEL, 1 - 1e-12))
    steepness = rise / truncated(room)[0]
    length = np.sqrt(1 + steepness**2)
    loadings = direction * (steepness / length)[:, None]
    return Observations(centre, radius, loadings, (room - steepness * average) / length)
