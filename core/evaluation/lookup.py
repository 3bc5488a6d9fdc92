"""Find the places of millions of values among sorted cuts, several times faster than NumPy does."""

from __future__ import annotations

import numpy as np

from ..arrays import Array

_DROPPED_BITS = 12  # of a single-precision number; the other 20 choose its bucket
_CHUNK = 1 << 16  # values at a time, which fit in the processor's cache


class Lookup:
    """`numpy.searchsorted` for floats. A table gives a start, and a few halvings do the rest.

    >>> Lookup(np.array([-1.0, 0.0, 1e-9, 2.0])).places(np.array([0.0, 1e-12, 5.0])).tolist()
    [1, 2, 4]
    """

    def __init__(self, cuts: Array) -> None:
        first = np.arange(1 << (32 - _DROPPED_BITS), dtype=np.uint32) << _DROPPED_BITS
        ends = first.view(np.float32), (first | ((1 << _DROPPED_BITS) - 1)).view(np.float32)
        rounded = cuts.astype(np.float32)
        with np.errstate(invalid="ignore"):  # some buckets hold NaNs
            low, high = np.minimum(*ends), np.maximum(*ends)
        self._starts = np.searchsorted(rounded, low).astype(np.int32)
        fullest = int((np.searchsorted(rounded, high, "right") - self._starts).max())
        self._strides = [1 << power for power in reversed(range(fullest.bit_length()))]
        self._cuts = np.append(cuts, np.full(2 * fullest, np.inf, cuts.dtype))

    def places(self, values: Array) -> Array:
        """Return how many cuts lie below each of some finite values; all of them for NaN."""
        places = np.empty(values.size, np.intp)
        for start in range(0, values.size, _CHUNK):
            part, found = values[start : start + _CHUNK], places[start : start + _CHUNK]
            found[:] = self._starts.take(part.astype(np.float32).view(np.uint32) >> _DROPPED_BITS)
            for stride in self._strides:
                found += (self._cuts[stride - 1 :].take(found) < part) * stride
        return places
