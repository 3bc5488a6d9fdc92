"""Choose the observations that inform their neighbours.

Where the fields are nearly the same across a square, its least expected outcome all but implies
the others of its kind, so that one speaks for the square. The others still inform their own cells.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from .evidence import Event, Seen
from .normal import IMPOSSIBLE
from .places import Placement

FEW = 200
"""So few cells of one kind are never thinned."""
MOST = 10_000
"""Squares grow until no more than this many of one kind are left, over all events."""
_SQUARES_PER_SCALE = 8
_GROWTH = 1.1


@dataclass(frozen=True, eq=False)
class Selection:
    """An event's chosen `records`, ascending, and the side [m] of the widest squares; 0 if none."""

    records: Array
    spacing: float


def select(
    events: Sequence[Event],
    placements: Sequence[Placement],
    scale: float,
    spacing: float | None = None,
    widening: int = 1,
) -> list[Selection]:
    """Thin each event's failures and survivals, points and areas, each kind on its own.

    A `spacing` [m] for areas replaces the one that follows from the `scale` [m]. Squares of more
    than one cell are then made `widening` times as wide.
    """
    most = max(MOST // len(events), FEW)
    selections = []
    for event, placement in zip(events, placements):
        kept, widest, sides = [], 0.0, placement.cell_sides
        for records, is_area in _kinds(event):
            least, limit = 0.0, most
            if is_area and spacing is not None:
                least, limit = spacing, records.size
            elif is_area and records.size > FEW:
                least = scale / _SQUARES_PER_SCALE
            high, wide = _square(event, records, sides, least, limit)
            if records.size and high * wide > 1:
                high, wide = high * widening, wide * widening
                ranked = records[np.argsort(event.room[records], kind="stable")]
                records = ranked[
                    np.unique(_squares(event, ranked, high, wide), return_index=True)[1]
                ]
                widest = max(widest, high * sides[0], wide * sides[1])
            kept.append(records)
        selections.append(Selection(np.sort(np.concatenate(kept)), widest))
    return selections


def _kinds(event: Event) -> Iterator[tuple[Array, bool]]:
    """Yield the records of each kind whose outcome was in doubt, and whether they are areas."""
    telling = event.usable & (event.room < IMPOSSIBLE)
    point = event.has(Seen.FAILED_POINT | Seen.STOOD_POINT)
    for outcome in (event.failed, ~event.failed):
        yield np.flatnonzero(telling & outcome & point), False
        yield np.flatnonzero(telling & outcome & ~point), True


def _square(
    event: Event, records: Array, sides: tuple[float, float], least: float, most: int
) -> tuple[int, int]:
    """Return the rows and columns of squares `least` [m] or more wide, of which `most` are used."""
    spacing, tried = max(least, min(sides)), None
    while True:
        high, wide = (min(max(round(spacing / side), 1), event.grid.size) for side in sides)
        if records.size <= most:
            return high, wide
        if (high, wide) != tried and records.size <= most * high * wide:
            tried = high, wide
            if np.count_nonzero(np.bincount(_squares(event, records, high, wide))) <= most:
                return high, wide
        spacing *= _GROWTH


def _squares(event: Event, records: Array, high: int, wide: int) -> Array:
    """Return the number of the square that each record lies in."""
    rows, columns = np.divmod(event.records.cells[records], event.grid.columns)
    return rows // high * (event.grid.columns // wide + 1) + columns // wide
