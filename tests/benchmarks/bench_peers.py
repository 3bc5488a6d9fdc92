"""FORM, routing and sampling against other programs, each on one core."""

import subprocess
from pathlib import Path

import numpy as np
from osgeo import gdal

from benchmarks.bench_solver import CORRELATION, LOGNORMALS, factors, margin
from benchmarks.harness import BALAKOT, best_time, enlarged, out, show
from slopeform.core import terrain
from slopeform.core.reliability import Method, Triangular, Uniform, solve
from slopeform.core.reliability.problem import correlation_matrix
from support import ROOT


def peer(name, **data):
    """Return a peer's time and result."""
    given, answer = out("given.npz"), out("answer.npz")
    np.savez(given, **data)
    python, script = ROOT / ".venv/peers/bin/python", Path(__file__).with_name("peers.py")
    subprocess.run([python, script, name, given, answer], check=True, stdout=subprocess.DEVNULL)
    with np.load(answer) as loaded:
        return float(loaded["seconds"]), loaded["result"]


def form():
    cells = factors(1_000_000)
    ours = best_time(lambda: solve(margin, LOGNORMALS | cells, CORRELATION)) / cells["a"].size
    show("FORM, solved cell by cell with no table", ours * 1e9, "ns")
    index = solve(margin, LOGNORMALS | cells, CORRELATION).index
    some = np.flatnonzero(np.abs(index) < 4.5)[:200]
    data = {
        "moments": [(each.mean, each.deviation) for each in LOGNORMALS.values()],
        "correlation": correlation_matrix(list(LOGNORMALS), CORRELATION),
        "factors": np.column_stack([cells["a"][some], cells["b"][some]]),
    }
    for name in ("openturns", "pystra"):
        seconds, theirs = peer(name, **data)
        show(f"times faster than {name}", seconds / some.size / ours, at_least=1000)
        show("  largest difference in β", np.abs(theirs - index[some]).max() * 1000, "e-3")


def routing():
    real = gdal.Open(str(enlarged(BALAKOT / "AW3D30.tif", 13_000_000))).ReadAsArray()
    real[real < -1e30] = real.max()
    pits = real + np.random.default_rng(0).normal(0, 20, real.shape).astype(np.float32)
    dems = {"real": real, "full of pits": pits, "with large flats": np.rint(real / 100) * 100}
    for name, dem in dems.items():

        def accumulate(dem=dem):
            return terrain.route(
                dem, terrain.CellSize(7.0, 7.0), terrain.Routing.D8
            ).drainage_area()

        seconds, _ = peer("pyflwdir", elevation=dem)
        show(
            f"filling and D8, DEM {name}: times faster than pyflwdir",
            seconds / best_time(accumulate, 2),
            at_least=1,
        )


def landlab_margin(v):
    """The limit state of Landlab's component."""
    slope = np.arctan(v["gradient"])
    wetness = np.minimum(v["recharge"] / v["transmissivity"] * (v["area"] / np.sin(slope)), 1)
    cohesion = v["cohesion"] / (v["depth"] * 2000 * 9.80665) / np.sin(slope)
    return cohesion + np.tan(np.radians(v["phi"])) * (1 - wetness / 2) / v["gradient"] - 1


def sampling(draws=1024):
    generator = np.random.default_rng(0)
    cells = {
        "gradient": generator.uniform(0.2, 1.2, (102, 102)),
        "area": generator.uniform(10, 200, (102, 102)),
    }
    seconds, theirs = peer("landlab", draws=draws, **cells)
    inputs = {name: values[1:-1, 1:-1].ravel() for name, values in cells.items()} | {
        "cohesion": Triangular(2000, 5000, 9000),
        "phi": Triangular(33 * 0.82, 33, 33 * 1.32),
        "depth": Triangular(1.05, 1.5, 1.65),
        "transmissivity": Triangular(7, 10, 11),
        "recharge": Uniform(0.02, 0.12),
    }

    def ours():
        return solve(landlab_margin, inputs, None, Method.SAMPLING, draws).probability

    show(
        f"sampling, {draws} draws: times faster than Landlab", seconds / best_time(ours), at_least=1
    )
    show("  mean difference in probability", np.abs(ours() - theirs).mean() * 1000, "e-3")


def main():
    subprocess.run([ROOT / "tools/setup.sh", "peers"], check=True)
    form()
    routing()
    sampling()
