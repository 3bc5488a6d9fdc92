"""The 180 reference cases (OpenTURNS 1.27), with limit states written apart from the plugin's."""

import json

import numpy as np
from scipy import special, stats

from slopeform.core import reliability
from support import ROOT

CASES = [
    json.loads(line) for line in (ROOT / "tests/data/form_cases.jsonl").read_text().splitlines()
]


def distribution(dist, stats):
    a, b, c, d = stats
    return {
        "Normal": lambda: reliability.Normal(a, b),
        "Lognormal": lambda: reliability.Lognormal(a, b),
        "ExtValue1": lambda: reliability.Gumbel(a, b),
        "Uniform": lambda: reliability.Uniform(c, d),
        "Exponential": lambda: reliability.Exponential(a),
        "Gamma": lambda: reliability.Gamma(a, b),
        "Weibull": lambda: reliability.Weibull(a, b),
        "Triangular": lambda: reliability.Triangular(a, b, c),
        "PERTDist": lambda: reliability.Pert(a, b, c),
        "BetaDist": lambda: reliability.Beta(a, b, c, d),
    }[dist]()


def scipy_lognormal(mean, deviation):
    variance = np.log(1 + (deviation / mean) ** 2)
    return stats.lognorm(np.sqrt(variance), scale=mean * np.exp(-variance / 2))


def monte_carlo(margin, fixed, random, rho=0.0, draws=200_000):
    """Plain Monte Carlo over SciPy distributions, with `rho` between Cs and phi."""
    generator = np.random.default_rng(1)
    z = {name: generator.standard_normal(draws) for name in random}
    if rho:
        z["phi"] = rho * z["Cs"] + np.sqrt(1 - rho**2) * z["phi"]
    values = {name: law.ppf(special.ndtr(z[name])) for name, law in random.items()}
    return np.mean(margin({**fixed, **values}) < 0)


def inputs_of(case):
    return {**case["fixed"], **{k: distribution(**v) for k, v in case["random"].items()}}


def fslam(v):
    slope = np.radians(v["slope"])
    sin_cos = np.sin(slope) * np.cos(slope)
    abstraction = 5080 / v["CN"] - 50.8
    runoff = np.maximum(v["rain"] - abstraction, 0) ** 2 / (v["rain"] + 4 * abstraction)
    lateral = v["area"] / v["cell"] * v["recharge"] / 86_400_000 / (v["Ks"] * sin_cos)
    water = np.minimum(v["D"], lateral + (v["rain"] - runoff) / 1000 / v["n"])
    cohesion = 1000 * (v["Cs"] + v["Cr"]) / (9.81 * v["rho_s"] * v["D"] * sin_cos)
    friction = np.tan(np.radians(v["phi"])) / np.tan(slope)
    return cohesion + (1 - water / v["D"] * 1000 / v["rho_s"]) * friction - 1


def hammond(v):
    slope, wet = np.radians(v["slope"]), v["Hw"] * v["D"]
    weight = v["qt"] + v["gamma_m"] * (v["D"] - wet) + v["gamma_s"] * wet
    friction = (weight - 9.81 * wet) * np.cos(slope) ** 2 * np.tan(np.radians(v["phi"]))
    return (v["Cs"] + v["Cr"] + friction) / (weight * np.sin(slope) * np.cos(slope)) - 1


def seismic(v):
    return hammond(v) * np.sin(np.radians(v["slope"])) - v["pga"]


LIMIT_STATES = {"fslam": fslam, "hammond": hammond, "seismic": seismic}
