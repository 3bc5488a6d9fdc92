"""roc on 13 million cells with Balakot's 3,820 polygons, and its memory on four times as many."""

from benchmarks.harness import (
    BALAKOT,
    GIB,
    balakot,
    enlarged,
    gdaldem_seconds,
    out,
    process,
    show,
)

CELLS = 13_000_000


def probability_map():
    path = out("roc_pof.tif")
    if not path.exists():
        process("fslamform", {**balakot(CELLS), "RECHARGE": 1, "RAIN": 150, "POF": path})
    return path


def main():
    dem, pof = balakot(CELLS)["DEM"], probability_map()
    inputs = {"INPUT": pof, "INVENTORY": BALAKOT / "landslides.shp", "TABLE": out("roc.csv")}
    report = {**inputs, "REPORT": out("roc.html")}
    yardstick = gdaldem_seconds(dem)
    show("gdaldem slope", yardstick, "s")
    for label, parameters in (
        ("scores", inputs),
        ("scores and report", report),
        ("scores, slope baseline, terrain plots and report", {**report, "DEM": dem}),
    ):
        cost = process("roc", parameters, repeats=2)
        show(f"{label}: times gdaldem slope", cost.seconds / yardstick, at_most=20)
    small, large = (
        process("roc", {**report, "INPUT": path}).peak
        for path in (pof, enlarged(pof, 4 * CELLS, "bilinear"))
    )
    show("peak memory", small / GIB, "GiB")
    show("peak memory on four times the cells, as a multiple", large / small, at_most=1.2)
