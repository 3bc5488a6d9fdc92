import subprocess
import sys

FIRST_USE_ON_THREADS = """
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier
import scipy.stats.qmc
from slopeform.core.reliability.sampling import standard_draws

barrier = Barrier(6)

def spread(seed):
    barrier.wait()
    return abs(standard_draws(4, 1024, seed).std(axis=1) - 1).max()

print(max(ThreadPoolExecutor(6).map(spread, range(6))))
"""


def test_threads_that_draw_for_the_first_time_together_get_standard_normals():
    """This needs a process of its own, as SciPy sets Sobol's sequence up only once."""
    done = subprocess.run(
        [sys.executable, "-c", FIRST_USE_ON_THREADS], capture_output=True, text=True
    )
    assert float(done.stdout) < 0.02 and "Exception" not in done.stderr
