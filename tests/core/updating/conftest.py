import numpy as np
import pytest

from slopeform.core.grid import Grid
from slopeform.core.updating.evidence import Event, Records


@pytest.fixture
def make_event():
    def make(shape, cells, seen, index, weights, correlation=None, key="storm"):
        """An event on a grid of 10 m cells. `seen`, `index` and `weights` may be single values."""

        def column(values, dtype):
            return np.broadcast_to(values, np.shape(cells)).astype(dtype)

        records = Records(
            np.asarray(cells, np.int64),
            column(seen, np.uint8),
            column(index, np.float32),
            {name: column(values, np.float16) for name, values in weights.items()},
        )
        grid, strengths = Grid(*shape, 0.0, 0.0, 10.0, 10.0), {"Till": {"Cs": [5.0, 1.0]}}
        return Event(key, f"{key}.json", "fslamform", grid, correlation or {}, strengths, records)

    return make
