"""bayesupdate on Balakot: cost and held-out AUC."""

import json

import numpy as np
from osgeo import gdal, ogr

from benchmarks.harness import BALAKOT, GIB, balakot, out, process, show, startup
from slopeform.core.evaluation import auc
from support.gis import balakot_inputs, read_raster

DEM = str(BALAKOT / "AW3D30.tif")
SCALES = (100, 500, 2000)
BLOCK = 100  # cells a side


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
    for scale in (100, 500):
        rest = {"SCALE": scale, "REST_SURVIVED": 1, "FORECAST_RUN": forecast}
        cases[f"rest stood, forecast, scale {scale} m"] = rest
    show("prior run", prior.seconds, "s")
    for label, more in cases.items():
        _, cost = update({"RUN": run, "FAILED": failed, **more})
        show(f"{label}: times the prior run", cost.seconds / prior.seconds, at_most=20)
        show(f"{label}: peak memory", cost.peak / GIB, "GiB", at_most=2)

    for label, scale, rest in (("landslides", 500, 0), ("rest stood", 100, 1)):
        per_cell = []
        for cells in (800_000, 3_200_000):
            larger, _ = model("larger", {**balakot(cells), "RECHARGE": 1, "RAIN": 150})
            _, cost = update(
                {"RUN": larger, "FAILED": failed, "SCALE": scale, "REST_SURVIVED": rest}
            )
            per_cell.append((cost.seconds - startup().seconds) / cells)
        growth = per_cell[1] / per_cell[0]
        show(f"{label}: time per cell on 4 times the cells, relative", growth, at_most=1.25)
        show(f"{label}: peak memory there", cost.peak / GIB, "GiB", at_most=2)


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
