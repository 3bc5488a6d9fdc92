"""bayesupdate on Balakot: cost, held-out AUC, and stability under thinning."""

import json

import numpy as np
from osgeo import gdal, ogr

from benchmarks.harness import BALAKOT, GIB, balakot, out, process, show, startup
from slopeform.core.evaluation import auc
from slopeform.core.grid import Grid
from slopeform.core.models.analysis import Assessment
from slopeform.core.models.susceptibility import susceptibility_class
from slopeform.core.monitor import Monitor
from slopeform.core.updating.evidence import Event, Records, Seen
from slopeform.core.updating.places import Placement
from slopeform.core.updating.update import Forecast, learn
from support.gis import balakot_inputs, read_raster

DEM = str(BALAKOT / "AW3D30.tif")
SCALES = (100, 500, 2000)
BLOCK = 100  # cells a side
CROP = (400, 500, 200, 200)  # left, top, width and height: small enough not to thin


def write_shapes(name, shapes):
    path = out(f"bayes_{name}.geojson")
    features = [{"type": "Feature", "geometry": json.loads(s.ExportToJson())} for s in shapes]
    crs = {"type": "name", "properties": {"name": gdal.Open(DEM).GetProjection()}}
    path.write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}))
    return path


def cells_under(path, touched=False):
    """The cells whose centres are in polygons, or all that the polygons touch."""
    canvas = gdal.Translate("", DEM, format="MEM")
    canvas.GetRasterBand(1).Fill(0)
    gdal.Rasterize(canvas, str(path), burnValues=[1], allTouched=touched)
    return canvas.ReadAsArray() == 1


def landslides():
    source = ogr.Open(str(BALAKOT / "landslides.shp"))
    return [feature.GetGeometryRef().Clone() for feature in source.GetLayer()]


def model(name, inputs, repeats=1, algorithm="fslamform"):
    outputs = {"POF": out(f"bayes_{name}.tif"), "RUN": out(f"bayes_{name}.json")}
    return outputs["RUN"], process(algorithm, {**inputs, **outputs}, repeats)


def update(parameters, repeats=1):
    path = out("bayes_posterior.tif")
    cost = process("bayesupdate", {**parameters, "POF": path}, repeats)
    return read_raster(path), cost


def costs(run, prior, failed):
    forecast, _ = model("forecast", {**balakot_inputs(), "RECHARGE": 2, "RAIN": 300})
    cases = {f"scale {scale} m": {"SCALE": scale} for scale in (100, 2000)}
    cases["scale 500 m, with report"] = {"SCALE": 500, "REPORT": out("bayes.html")}
    cases["rest stood, forecast"] = {"SCALE": 500, "REST_SURVIVED": 1, "FORECAST_RUN": forecast}
    show("prior run", prior.seconds, "s")
    for label, more in cases.items():
        _, cost = update({"RUN": run, "FAILED": failed, **more})
        show(f"{label}: times the prior run", cost.seconds / prior.seconds, at_most=20)
        show(f"{label}: peak memory", cost.peak / GIB, "GiB", at_most=2)

    per_cell = []
    for cells in (800_000, 3_200_000):
        larger, _ = model("larger", {**balakot(cells), "RECHARGE": 1, "RAIN": 150})
        _, cost = update({"RUN": larger, "FAILED": failed, "SCALE": 500})
        per_cell.append((cost.seconds - startup().seconds) / cells)
    show("time per cell on 4 times the cells, relative", per_cell[1] / per_cell[0], at_most=1.25)


def held_out(label, run, failed, held, scored, cases):
    """Score cells of held-out landslides against stable ones, without any that were observed."""
    scored = scored & ~cells_under(failed, touched=True)
    is_landslide = cells_under(held)[scored]
    before = read_raster(out("bayes_prior.tif"))[scored]
    show(f"{label}: AUC before", 100 * auc(before, is_landslide), "%")
    for case, more in cases.items():
        for scale in SCALES:
            after, _ = update({"RUN": run, "FAILED": failed, "SCALE": scale, **more})
            show(f"  {case}, scale {scale} m", 100 * auc(after[scored], is_landslide), "%")


def blocks(run, slides):
    dem = gdal.Open(DEM)
    west, x_size, _, north, _, y_size = dem.GetGeoTransform()
    shape = -(-dem.RasterYSize // BLOCK), -(-dem.RasterXSize // BLOCK)
    count = shape[0] * shape[1]
    seen = (np.random.default_rng(0).permutation(count) < count // 2).reshape(shape)
    squares = []
    for row, column in np.argwhere(seen):
        x, y = west + column * BLOCK * x_size, north + row * BLOCK * y_size
        right, low = x + BLOCK * x_size, y + BLOCK * y_size
        ring = f"{x} {y}, {right} {y}, {right} {low}, {x} {low}, {x} {y}"
        squares.append(ogr.CreateGeometryFromWkt(f"POLYGON (({ring}))"))
    halves = {True: [], False: []}
    for slide in slides:
        left, _, _, top = slide.GetEnvelope()
        place = int((top - north) / y_size) // BLOCK, int((left - west) / x_size) // BLOCK
        halves[bool(seen[place])].append(slide)
    area = write_shapes("area", squares)
    cases = {
        "failures": {},
        "rest of their blocks stood": {"REST_SURVIVED": 1, "MAPPED_AREA": area},
    }
    failed, held = write_shapes("blocks", halves[True]), write_shapes("other_blocks", halves[False])
    held_out("blocks", run, failed, held, ~cells_under(area), cases)


def thinning(failed):
    """Compare thinned forecasts of an earthquake with one that uses every cell, on a crop."""
    inputs = {**balakot_inputs(), "DEM": out("bayes_crop_dem.tif")}
    gdal.Translate(str(inputs["DEM"]), DEM, srcWin=CROP)
    run, _ = model("crop", inputs)
    ground = {name: value for name, value in inputs.items() if name not in ("RAIN", "RECHARGE")}
    forecast, _ = model("crop_forecast", {**ground, "PGA": 0.25, "HW": 0.3}, algorithm="newmark")
    prior = read_raster(out("bayes_crop_forecast.tif"))
    known = ~np.isnan(prior)

    def compare(label, found, whole):
        show(f"  {label}: mean difference", 100 * np.abs(found - whole)[known].mean(), "points")
        moved = susceptibility_class(found) != susceptibility_class(whole)
        show(f"  {label}: cells in another class", 100 * moved[known].mean(), "%")

    for label, rest, scale in (
        ("polygons", 0, 500),
        ("rest stood", 1, 100),
        ("rest stood", 1, 500),
        ("rest stood", 1, 2000),
    ):
        parameters = {"RUN": run, "FORECAST_RUN": forecast, "FAILED": failed}
        parameters |= {"REST_SURVIVED": rest, "SCALE": scale}
        whole, _ = update({**parameters, "SPACING": 0})
        print(f"  {label}, scale {scale} m, against no thinning")
        compare("the prior", prior, whole)
        for spacing in (60, 120, 240):
            compare(f"{spacing} m squares", update({**parameters, "SPACING": spacing})[0], whole)


def exact_forecast(covariance, index, f, random, draws=2500):
    """Sample f given the signs of index + f by exact Hamiltonian Monte Carlo; count f < 1.5 - β."""
    root, sign, failures = np.linalg.cholesky(covariance), np.sign(index + f), 0
    for _ in range(draws):
        speed, left = root @ random.normal(size=f.size), np.pi / 2
        while left > 0:
            reach = np.hypot(f, speed)
            walls = np.flatnonzero(reach > np.abs(index))
            phase = np.arctan2(sign * speed, sign * f)[walls]
            times = (phase + np.arccos(-(sign * index)[walls] / reach[walls])) % (2 * np.pi)
            time, wall = min(times.min(), left), walls[times.argmin()]
            f, speed = (
                f * np.cos(time) + speed * np.sin(time),
                speed * np.cos(time) - f * np.sin(time),
            )
            speed -= 2 * speed[wall] * covariance[wall]
            left -= time
        failures += index - 1.5 + f < 0
    return failures / draws


def against_sampling():
    """Observe every cell of a synthetic grid, and forecast an event with β lower by 1.5."""
    grid, cells = Grid(36, 36, 0.0, 0.0, 10.0, 10.0), np.arange(36 * 36)
    place, (rows, columns) = Placement.flat(grid), np.divmod(cells, 36)
    distance = 10 * np.hypot(rows[:, None] - rows, columns[:, None] - columns)
    for scale in (30, 100, 400):
        random = np.random.default_rng(3)
        angle, index = random.uniform(0.4, 1.1, cells.size), random.normal(2, 0.5, cells.size)
        weights = {"Cs": np.cos(angle), "phi": np.sin(angle)}
        covariance = np.exp(-2 * distance / scale) * np.cos(angle[:, None] - angle)
        f = np.linalg.cholesky(covariance) @ random.normal(size=cells.size)
        exact = exact_forecast(covariance, index, f, random)
        seen = np.where(index + f < 0, Seen.FAILED_POINT, Seen.REST).astype(np.uint8)
        event = Event("seen", "", "", grid, {}, {}, Records(cells, seen, index, weights))
        prior = Assessment(seen, index, index - 1.5, weights)
        print(f"  synthetic, scale {scale} m, mean difference from exact sampling")
        show("  the prior", 100 * np.abs(prior.probability - exact).mean(), "points")
        for spacing in (10, 20, 40, 90):
            learnt = learn([event], [place], scale, spacing, Monitor())
            forecast = Forecast(learnt, "larger", {}, place, [(0, 0)])
            found = forecast.posterior(grid.whole, prior, Monitor()).probability
            show(f"  {spacing} m squares", 100 * np.abs(found - exact).mean(), "points")


def main():
    slides = landslides()
    order = np.random.default_rng(0).permutation(len(slides))
    failed, held = (
        write_shapes(name, [slides[n] for n in half])
        for name, half in zip(("half", "other_half"), np.array_split(order, 2))
    )
    run, prior = model("prior", balakot_inputs(), repeats=3)
    costs(run, prior, failed)
    cases = {"failures": {}, "weakest cells only": {"RUNOUT": 1}}
    held_out("random half", run, failed, held, True, cases)
    blocks(run, slides)
    thinning(write_shapes("all", slides))
    against_sampling()
