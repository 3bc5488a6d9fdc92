"""The solver alone, with no table: threads, distributions and methods."""

from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from functools import cache

import numpy as np

from benchmarks.harness import best_time, show
from slopeform.core.reliability import Beta, Gamma, Lognormal, Method, Pert, Weibull, solve
from slopeform.core.reliability.moments import with_moments

LOGNORMALS = {"Cs": Lognormal(5, 1), "Cr": Lognormal(3, 0.6), "phi": Lognormal(33, 3.3)}
CORRELATION = {("Cs", "phi"): -0.5}
GROUP = 1 << 17  # the most cells of one class that a block hands to the solver


def margin(v):
    return v["a"] * (v["Cs"] + v["Cr"]) + v["b"] * np.tan(np.radians(v["phi"])) - 1


def factors(count):
    """Cells of 5° to 60° in 1.5 m of soil, from dry to saturated."""
    generator = np.random.default_rng(0)
    gradient = np.tan(np.radians(generator.uniform(5, 60, count)))
    return {"a": (gradient + 1 / gradient) / 30, "b": generator.uniform(0.5, 1, count) / gradient}


@cache
def group():
    return factors(GROUP)


def solve_group(_):
    solve(margin, LOGNORMALS | group(), CORRELATION)


def main():
    cells = factors(1_000_000)

    def cost(variables, method=Method.FORM):
        return best_time(lambda: solve(margin, variables | cells, CORRELATION, method))

    def pooled(kind, workers):
        with kind(workers) as pool:
            return best_time(lambda: list(pool.map(solve_group, range(56))), 5)

    base = cost(LOGNORMALS)
    show("FORM, three correlated lognormals", 1 / base, "M/s")
    alone = pooled(ThreadPoolExecutor, 1)
    show("two threads over one", alone / pooled(ThreadPoolExecutor, 2), at_least=1.6)
    show(
        "  two processes over one: what the machine allows", alone / pooled(ProcessPoolExecutor, 2)
    )
    for shape in (Gamma(1, 1), Beta(4, 6, 0, 1), Pert(0, 0.4, 1), Weibull(1, 1)):
        variables = {k: with_moments(shape, v.mean, v.deviation) for k, v in LOGNORMALS.items()}
        show(f"{type(shape).__name__} over lognormal", cost(variables) / base, at_most=2)
    show("corrected FORM over FORM", cost(LOGNORMALS, Method.CORRECTED_FORM) / base, at_most=10)
