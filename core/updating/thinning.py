"""Group observed cells by squares, so that no more observations are left than can be solved."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Array
from ..evaluation.runs import spread
from ..terrain.grid import STEPS
from .evidence import Event, Seen
from .normal import IMPOSSIBLE
from .places import Placement

FEW = 200
"""So few cells of one kind are never thinned."""
MOST = 10_000
"""Squares grow until no more than this many of one kind are left, over all events."""
_SQUARES_PER_SCALE = 16
_GROWTH = 1.1


@dataclass(frozen=True, eq=False)
class Selection:
    """An event's records in groups, each of which becomes one observation.

    Attributes:
        members: the records, group after group. Each group starts with its least expected outcome.
        sizes: the number in each group.
        spacing: the side [m] of the widest squares; 0 if nothing was grouped.
    """

    members: Array
    sizes: Array
    spacing: float

    @cached_property
    def _starts(self) -> Array:
        return np.cumsum(self.sizes) - self.sizes

    @cached_property
    def records(self) -> Array:
        """The first record of each group."""
        return self.members[self._starts]

    def members_of(self, groups: Array) -> Array:
        """Return the records of some groups, one group after another."""
        starts = self._starts[groups]
        return self.members[spread(starts, starts + self.sizes[groups])[1]]

    def single(self, records: Array) -> Array:
        """Return the group that each record has to itself, or -1."""
        groups = np.flatnonzero(self.sizes == 1)
        if groups.size == 0:
            return np.full(records.size, -1)
        groups = groups[np.argsort(self.records[groups])]
        found = groups[np.searchsorted(self.records[groups], records).clip(max=groups.size - 1)]
        return np.where(self.records[found] == records, found, -1)


def select(
    events: Sequence[Event],
    placements: Sequence[Placement],
    scale: float,
    spacing: float | None = None,
    widening: int = 1,
) -> list[Selection]:
    """Group each event's records, each of the `_kinds` on its own.

    A `spacing` [m] for areas replaces the one that follows from the `scale` [m]. Squares of more
    than one cell are then made `widening` times as wide.
    """
    most = max(MOST // len(events), FEW)
    selections = []
    for event, placement in zip(events, placements):
        members, sizes, widest, sides = [], [], 0.0, placement.cell_sides
        for records, is_area in _kinds(event):
            least, limit = 0.0, most
            if is_area and spacing is not None:
                least, limit = spacing, records.size
            elif is_area and records.size > FEW:
                least = scale / _SQUARES_PER_SCALE
            high, wide = _square(event, records, sides, least, limit)
            counts = np.ones(records.size, np.int64)
            if records.size and high * wide > 1:
                high, wide = high * widening, wide * widening
                squares = _squares(event, records, high, wide)
                records = records[np.lexsort((event.room[records], squares))]
                counts = np.bincount(squares)
                widest = max(widest, high * sides[0], wide * sides[1])
            members.append(records)
            sizes.append(counts[counts > 0])
        selections.append(Selection(np.concatenate(members), np.concatenate(sizes), widest))
    return selections


def _kinds(event: Event) -> Iterator[tuple[Array, bool]]:
    """Yield the records of each kind whose outcome was in doubt, and whether they are areas."""
    telling = event.usable & (event.room < IMPOSSIBLE)
    point = event.has(Seen.FAILED_POINT | Seen.STOOD_POINT)
    for outcome in (event.failed, ~event.failed):
        yield np.flatnonzero(telling & outcome & point), False
    area, rim = telling & ~point, _beside_failures(event)
    for kind in (event.failed, ~event.failed & rim, ~event.failed & ~rim):
        yield np.flatnonzero(area & kind), True


def _beside_failures(event: Event) -> Array:
    """Return which records touch a failure: they say how far its weak ground reaches."""
    rows, columns = np.divmod(event.records.cells[event.failed], event.grid.columns)
    beside = np.zeros(event.records.cells.size, bool)
    for down, across in STEPS:
        beside[event.find(rows + down, columns + across)[1]] = True
    return beside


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
