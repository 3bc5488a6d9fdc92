"""calibrate: its cost on Balakot, and the held-out AUC there and on FSLAM's points."""

import re

import numpy as np

from benchmarks.harness import BALAKOT, out, process, show, startup
from support import SHARED
from support.gis import balakot_inputs, write_features, write_raster

POINTS = SHARED / "data" / "fslam_points"
SEEDS = 5
_CELL = 5.0


def points_inputs():
    """Lay the table's cells on rasters at their true places; return the inputs and the points."""
    table = np.genfromtxt(POINTS / "points_sample.csv", delimiter=",", names=True)
    west, north = table["x"].min() - _CELL / 2, table["y"].max() + _CELL / 2
    rows = ((north - table["y"]) // _CELL).astype(int)
    columns = ((table["x"] - west) // _CELL).astype(int)
    layers = {
        "DEM": np.zeros(table.size),
        "SLOPE": np.degrees(table["slope"]),
        "AREA": table["area"],
        "SOIL": table["soil"],
        "LANDUSE": table["lucl"],
        "RECHARGE_RASTER": table["Pa"],
        "RAIN_RASTER": table["Pe"],
    }
    inputs = {"SOIL_TABLE": POINTS / "soil.csv", "LANDUSE_TABLE": POINTS / "hmtu.csv"}
    for name, values in layers.items():
        grid = np.full((rows.max() + 1, columns.max() + 1), -9999, np.float32)
        grid[rows, columns] = values
        place = (west, _CELL, 0, north, 0, -_CELL)
        inputs[name] = write_raster(out(f"points_{name}.tif"), grid, nodata=-9999, transform=place)
    features = [
        ({"type": "Point", "coordinates": [x, y]}, {"des": int(label)})
        for x, y, label in zip(table["x"], table["y"], table["des"])
    ]
    return inputs, write_features(out("points.geojson"), features)


def held_out(run, inventory, **options):
    """Return the held-out AUC of slope alone, before and after, as the report states them."""
    report = out("calibrate.html")
    process("calibrate", {"RUN": run, "INVENTORY": inventory, "REPORT": report, **options})
    row = re.search(r"All folds</td>(.*?)</tr>", report.read_text(encoding="utf-8"))[1]
    return [float(figure) for figure in re.findall(r"\d\.\d+", row)]


def show_accuracy(name, target, run, inventory, **options):
    slope, before, after = np.array(
        [held_out(run, inventory, SEED=seed, **options) for seed in range(SEEDS)]
    ).T
    for label, figures in (("slope alone", slope), ("before", before), ("after", after)):
        span = f"{figures.min():.3f} to {figures.max():.3f}"
        goal = 100 * target if label == "after" else None
        show(f"{name}, held-out AUC {label} ({span})", 100 * figures.mean(), "%", at_least=goal)


def main():
    inputs, run = balakot_inputs(), out("balakot.json")
    inventory = BALAKOT / "landslides.shp"
    tables = {f"{name}_TABLE_OUT": out(f"{name}.csv") for name in ("SOIL", "LANDUSE")}
    model = process("fslamform", {**inputs, "POF": out("POF.tif"), "RUN": run}, 3).seconds
    fit = process("calibrate", {"RUN": run, "INVENTORY": inventory, **tables}, 3).seconds
    idle = startup().seconds
    show("calibrating Balakot, in model runs", fit / model, at_most=20)
    show("the same without QGIS's start-up", (fit - idle) / (model - idle), at_most=20)
    show_accuracy("Balakot", 0.76, run, inventory)

    (inputs, points), run = points_inputs(), out("points.json")
    process("fslamform", {**inputs, "RUN": run})
    show_accuracy("FSLAM points", 0.70, run, points, LABEL_FIELD="des")
    show_accuracy("the same in 1 km blocks", 0.70, run, points, LABEL_FIELD="des", BLOCK_SIZE=1000)
