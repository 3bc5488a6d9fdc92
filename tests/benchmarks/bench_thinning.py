"""bayesupdate: how far thinning moves a forecast, against answers that thin nothing."""

from unittest import mock

import numpy as np
from scipy import special

from benchmarks.bench_bayes import SCALES, model, update
from benchmarks.harness import BALAKOT, out, show
from slopeform.core.grid import Grid
from slopeform.core.models.susceptibility import susceptibility_class
from slopeform.core.updating import thinning
from slopeform.core.updating.evidence import Event, Records, Seen
from slopeform.core.updating.evidence_file import read_evidence
from support.gis import balakot_inputs, read_raster
from support.updating import alike, sampled, solve, unthinned

CROP = 64  # cells a side: as many as one matrix holds
CROPS = 4
CELL = 28.55  # m, of the Balakot DEM. `solve` and `alike` have cells of 10 m.


def compare(label, found, expected):
    difference = 100 * np.abs(found - expected)
    moved = 100 * np.mean(susceptibility_class(found) != susceptibility_class(expected))
    tail = np.percentile(difference, 99)
    show(
        f"  {label} (99% within {tail:.1f}; {moved:.1f}% change class)", difference.mean(), "points"
    )


def whole_map(run, quake, prior):
    known = ~np.isnan(prior)
    for rest, scale in ((0, 500), *((1, scale) for scale in SCALES)):
        parameters = {"RUN": run, "FORECAST_RUN": quake, "FAILED": BALAKOT / "landslides.shp"}
        parameters |= {"REST_SURVIVED": rest, "SCALE": scale}
        finest, slow = update({**parameters, "SPACING": 0})
        found, cost = update(parameters)
        print(f"  whole map, {'rest stood' if rest else 'polygons'}, {scale} m, against SPACING=0")
        compare("the prior", prior[known], finest[known])
        compare("default", found[known], finest[known])
        compare("SPACING=60", update({**parameters, "SPACING": 60})[0][known], finest[known])
        show("  time of SPACING=0 over the default's", slow.seconds / cost.seconds)


def margins(run):
    """Return the records of every cell in a run, with all landslides failed."""
    path = out("bayes_evidence.json")
    update({"RUN": run, "FAILED": BALAKOT / "landslides.shp", "REST_SURVIVED": 1, "EVIDENCE": path})
    return read_evidence(path)[0]


def loadings_of(event, records):
    return np.column_stack([weight[records] for weight in event.records.weights.values()])


def crops(storm, quake):
    """Thin seeded crops around landslides as coarsely as the whole map, and solve them whole."""
    random, shape = np.random.default_rng(0), (CROP, CROP)
    rows, columns = np.divmod(np.arange(CROP * CROP), CROP)
    corners = [
        np.clip(np.subtract(divmod(cell, storm.grid.columns), CROP // 2), 0, None)
        for cell in random.choice(storm.records.cells[storm.failed], CROPS)
    ]
    for scale in SCALES:
        results = []
        for top, left in corners:
            cells, records = storm.find(rows + top, columns + left)
            results.append(one_crop(storm, quake, shape, cells, records, scale * 10 / CELL))
        prior, found, expected = np.hstack(results)
        print(f"  {CROPS} crops, rest stood, {scale} m, against one matrix")
        compare("the prior", prior, expected)
        compare("default", found, expected)


def one_crop(storm, quake, shape, cells, records, scale):
    weights = {name: weight[records] for name, weight in storm.records.weights.items()}
    own = Records(cells, storm.records.seen[records], storm.records.index[records], weights)
    event = Event("storm", "", "", Grid(*shape, 0.0, 0.0, 10.0, 10.0), {}, {}, own)
    index, later = np.zeros(event.grid.size), np.zeros((event.grid.size, len(weights)))
    index[cells], later[cells] = quake.records.index[records], loadings_of(quake, records)
    learnt, posterior = solve([event], scale, index, dict(zip(weights, later.T)), "quake")

    # Cells that the model is certain of count here too. What was set aside stays so.
    used = event.usable & ~learnt.by_record(0, learnt.kriging.expected.rejected)
    cells, loadings = cells[used], loadings_of(event, used).astype(float)
    seen = own.index[used].astype(float), loadings, event.failed[used]
    expected = unthinned(alike(shape, cells, cells, scale), *seen, index[cells], later[cells])
    return np.array([special.ndtr(-index[cells]), posterior.probability[cells], expected])


def against_sampling():
    """Observe every cell of a synthetic grid, and forecast an event with β lower by 1.5."""
    grid, cells = Grid(36, 36, 0.0, 0.0, 10.0, 10.0), np.arange(36 * 36)
    for scale in (30, 100, 400):
        random = np.random.default_rng(3)
        angle, index = random.uniform(0.4, 1.1, cells.size), random.normal(2, 0.5, cells.size)
        weights = {"Cs": np.cos(angle), "phi": np.sin(angle)}
        covariance = alike((36, 36), cells, cells, scale) * np.cos(angle[:, None] - angle)
        f = np.linalg.cholesky(covariance) @ random.normal(size=cells.size)
        exact = sampled(covariance, index, f, index - 1.5, random, draws=2500)
        seen = np.where(index + f < 0, Seen.FAILED_POINT, Seen.REST).astype(np.uint8)
        event = Event("seen", "", "", grid, {}, {}, Records(cells, seen, index, weights))
        print(f"  synthetic, scale {scale // 10} cells, against exact sampling")
        compare("the prior", special.ndtr(1.5 - index), exact)
        for label, spacing in (("default", None), ("SPACING=0", 0)):
            posterior = solve([event], scale, index - 1.5, weights, "larger", spacing=spacing)[1]
            compare(label, posterior.probability, exact)


def main():
    inputs = balakot_inputs()
    run, _ = model("prior", inputs)
    ground = {name: value for name, value in inputs.items() if name not in ("RAIN", "RECHARGE")}
    quake, _ = model("quake", {**ground, "PGA": 0.25, "HW": 0.3}, algorithm="newmark")
    with mock.patch.object(thinning, "_MANY", 1):
        against_sampling()
        crops(margins(run), margins(quake))
    whole_map(run, quake, read_raster(out("bayes_quake.tif")))
