"""The solver alone, with no table: threads, distributions and methods."""

import numpy as np

from benchmarks.harness import best_time, show
from slopeform.core.monitor import Monitor
from slopeform.core.reliability import Beta, Gamma, Lognormal, Method, Pert, Weibull, solve
from slopeform.core.reliability.moments import with_moments
from slopeform.core.workers import Workers

LOGNORMALS = {"Cs": Lognormal(5, 1), "Cr": Lognormal(3, 0.6), "phi": Lognormal(33, 3.3)}
CORRELATION = {("Cs", "phi"): -0.5}


def margin(v):
    return v["a"] * (v["Cs"] + v["Cr"]) + v["b"] * np.tan(np.radians(v["phi"])) - 1


def factors(count):
    """Cells of 5° to 60° in 1.5 m of soil, from dry to saturated."""
    generator = np.random.default_rng(0)
    gradient = np.tan(np.radians(generator.uniform(5, 60, count)))
    return {"a": (gradient + 1 / gradient) / 30, "b": generator.uniform(0.5, 1, count) / gradient}


def main():
    cells = factors(1_000_000)

    def cost(variables, method=Method.FORM):
        return best_time(lambda: solve(margin, variables | cells, CORRELATION, method))

    def threaded(threads):
        def work(*_):
            solve(margin, LOGNORMALS | cells, CORRELATION)

        return best_time(lambda: list(Workers(threads).map(work, range(8), Monitor())))

    base = cost(LOGNORMALS)
    show("FORM, three correlated lognormals", 1 / base, "M/s")
    show("two threads over one", threaded(1) / threaded(2), at_least=1.6)
    for shape in (Gamma(1, 1), Beta(4, 6, 0, 1), Pert(0, 0.4, 1), Weibull(1, 1)):
        variables = {k: with_moments(shape, v.mean, v.deviation) for k, v in LOGNORMALS.items()}
        show(f"{type(shape).__name__} over lognormal", cost(variables) / base, at_most=2)
    show("corrected FORM over FORM", cost(LOGNORMALS, Method.CORRECTED_FORM) / base, at_most=10)
