import threading
import time

import numpy as np
import pytest

from slopeform.core.errors import Cancelled
from slopeform.core.grid import ArraySource, Grid, ShiftedSource, Window
from slopeform.core.monitor import Monitor
from slopeform.core.workers import Workers


@pytest.mark.parametrize("seed", range(20))
def test_windows_cover_each_cell_once_and_keep_to_their_size(seed):
    generator = np.random.default_rng(seed)
    grid = Grid(*map(int, generator.integers(1, 900, 2)), 0.0, 0.0, 1.0, 1.0)
    cells = int(2 ** generator.uniform(8, 21))
    visits = np.zeros((grid.rows, grid.columns), int)
    for window in grid.windows(cells):
        visits[window.within(grid.whole)] += 1
        assert 0 < np.prod(window.shape) <= cells
    assert (visits == 1).all()


def test_a_shifted_source_has_no_data_outside_its_base():
    source = ShiftedSource(ArraySource(np.array([[1.0, 2.0], [3.0, 4.0]])), 1, -1)
    np.testing.assert_array_equal(source.read(Window(0, 2, 0, 2)), [[np.nan, 3], [np.nan, np.nan]])
    assert source.portable(Window(0, 1, 1, 3)).read(Window(0, 1, 1, 3)).tolist() == [[3, 4]]


def test_grids_share_cells_only_if_they_line_up():
    grid = Grid(100, 100, 1000.0, 5000.0, 10.0, 10.0)
    assert grid.offset_in(Grid(9, 9, 970.00004, 5020.0, 10.0, 10.0)) == (2, 3)
    assert grid.offset_in(Grid(9, 9, 995.0, 5000.0, 10.0, 10.0)) is None
    assert grid.offset_in(Grid(9, 9, 1000.0, 5000.0, 10.01, 10.0)) is None


def test_workers_keep_order_and_stay_close_to_the_caller():
    started = []

    def work(item, _):
        started.append(item)
        time.sleep(0.002 * (item % 3))
        return -item

    for place, (item, result) in enumerate(Workers(3).map(work, range(30), Monitor())):
        assert (item, result) == (place, -place)
        assert max(started) <= place + 4


def test_a_failure_in_one_block_stops_the_others():
    running, stopped = threading.Event(), []

    def work(item, monitor):
        if item == 0:
            running.wait(5)
            raise ZeroDivisionError
        running.set()
        try:
            for _ in range(5000):
                monitor.check()
                time.sleep(0.001)
        except Cancelled:
            stopped.append(item)

    with pytest.raises(ZeroDivisionError):
        list(Workers(2).map(work, range(9), Monitor()))
    assert 1 in stopped
