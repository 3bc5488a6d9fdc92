"""From the times of a series' rows to the span of each step, and the gaps between steps."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..monitor import Monitor
from ..text import listing, tr
from .times import Times

SECOND = 1 / 3600
_SAME_STEP = 0.15  # allows for rounded times, clock changes and the lengths of months
_GAP = 1.5


def name_rows(rows: Array) -> str:
    """Return the first of these row numbers, for a message."""
    return listing(rows.tolist(), 20)


def check_order(file: str, rows: Array, hours: Array) -> None:
    """Refuse times that repeat or go back."""
    steps = np.diff(hours)
    repeated, back = rows[1:][np.abs(steps) < SECOND / 100], rows[1:][steps < 0]
    if repeated.size:
        raise InputError(
            tr(
                "{file}: a time is repeated in rows {rows}. Keep one row for each time.",
                file=file,
                rows=name_rows(repeated),
            )
        )
    if back.size:
        raise InputError(
            tr(
                "{file}: time goes back in rows {rows}. Sort the rows, earliest first.",
                file=file,
                rows=name_rows(back),
            )
        )


def find_spans(
    file: str, times: Times, opens: bool, is_total: bool, monitor: Monitor
) -> tuple[Array, Array]:
    """Return when each row's step begins and ends [h]. A gap lies between two steps.

    A row's time ends its step, unless it `opens` it. Running totals (`is_total`) have no gaps.
    """
    hours, elapsed = times.hours, times.origin is None
    between = np.diff(hours)
    if not between.size:
        length = hours[0] if elapsed else 24.0 * opens
        if length <= 0:
            raise InputError(tr("{file}: one row does not show how long a step is.", file=file))
        return (hours, hours + length) if opens else (hours - length, hours)
    lengths, counts = np.unique(np.round(between / SECOND, 2), return_counts=True)
    step = between[np.argmin(np.abs(between - lengths[counts.argmax()] * SECOND))]
    regular = np.abs(between / step - 1) <= _SAME_STEP
    gaps = (between > _GAP * step) & ~_sustained(between)
    # Where no step prevails the times are meant as they are, unless dates merely skip dry steps.
    skips = not elapsed and np.allclose(between / step, np.round(between / step), atol=1e-3)
    if is_total or (regular.mean() < 0.5 and not skips):
        gaps[:] = False
    lengths = np.where(gaps, step, between)
    uneven = not (regular | gaps).all()
    if uneven and opens:
        monitor.warn(tr("{file}: the steps are uneven. Each begins at its row's time.", file=file))
    elif uneven:
        monitor.warn(tr("{file}: the steps are uneven. Each ends at its row's time.", file=file))
    if opens:
        return hours, hours + np.append(lengths, lengths[-1])
    # An elapsed series starts at 0, unless it is an even stretch of a longer one.
    from_zero = elapsed and hours[0] > 0 and (uneven or between.size == 1 or hours[0] < _GAP * step)
    return hours - np.append(hours[0] if from_zero else lengths[0], lengths), hours


def _sustained(between: Array) -> Array:
    """Mark runs of three or more equal steps: a change of step, not three gaps."""
    run = np.append(0, np.cumsum(np.abs(np.diff(between)) > SECOND))
    return np.bincount(run)[run] >= 3
