"""Time the peers. This runs in their own environment, on the arrays that bench_peers saves."""

import sys
import time
import warnings

import numpy as np


def timed(function):
    start = time.perf_counter()
    result = function()
    return {"seconds": time.perf_counter() - start, "result": result}


def openturns(data):
    import openturns as ot

    marginals = [ot.LogNormalMuSigma(*moments).getDistribution() for moments in data["moments"]]
    copula = ot.NormalCopula(ot.CorrelationMatrix(3, data["correlation"].ravel().tolist()))
    joint = ot.JointDistribution(marginals, copula)

    def index(a, b):
        margin = ot.SymbolicFunction(["cs", "cr", "phi"], [f"{a}*(cs+cr)+{b}*tan(phi*pi_/180)-1"])
        vector = ot.CompositeRandomVector(margin, ot.RandomVector(joint))
        solver = ot.AbdoRackwitz()
        solver.setStartingPoint(joint.getMean())
        form = ot.FORM(solver, ot.ThresholdEvent(vector, ot.Less(), 0.0))
        form.run()
        return form.getResult().getGeneralisedReliabilityIndex()

    return timed(lambda: [index(a, b) for a, b in data["factors"]])


def pystra(data):
    """Pystra takes the correlation as that of the variables, so its β differs a little."""
    import pystra as ra

    model = ra.StochasticModel()
    for name, moments in zip(("cs", "cr", "phi"), data["moments"]):
        model.addVariable(ra.Lognormal(name, *moments))
    model.setCorrelation(ra.CorrelationMatrix(data["correlation"]))

    def index(a, b):
        margin = ra.LimitState(lambda cs, cr, phi: a * (cs + cr) + b * np.tan(np.radians(phi)) - 1)
        form = ra.Form(stochastic_model=model, limit_state=margin)
        form.run()
        return form.getBeta()

    return timed(lambda: [index(a, b) for a, b in data["factors"]])


def pyflwdir(data):
    import pyflwdir

    def accumulate(elevation):
        return pyflwdir.from_dem(elevation, outlets="edge").upstream_area().max()

    elevation = data["elevation"]
    accumulate(elevation[:50, :50].copy())  # compiling is not counted
    return timed(lambda: accumulate(elevation))


def landlab(data):
    from landlab import RasterModelGrid
    from landlab.components import LandslideProbability

    grid = RasterModelGrid(data["gradient"].shape)
    fields = {
        "topographic__slope": data["gradient"].ravel(),
        "topographic__specific_contributing_area": data["area"].ravel(),
        "soil__transmissivity": 10.0,
        "soil__saturated_hydraulic_conductivity": 0.0,
        "soil__minimum_total_cohesion": 2000.0,
        "soil__mode_total_cohesion": 5000.0,
        "soil__maximum_total_cohesion": 9000.0,
        "soil__internal_friction_angle": 33.0,
        "soil__density": 2000.0,
        "soil__thickness": 1.5,
    }
    for name, values in fields.items():
        grid.at_node[name] = np.zeros(grid.number_of_nodes) + values
    component = LandslideProbability(grid, number_of_iterations=int(data["draws"]))
    cost = timed(component.calculate_landslide_probability)
    return cost | {"result": grid.at_node["landslide__probability_of_failure"][grid.core_nodes]}


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    peer, given, answer = sys.argv[1:]
    np.savez(answer, **globals()[peer](dict(np.load(given))))
