"""fslamform on 13 million cells: three correlated lognormals, D-infinity, FS, RI and POF."""

from benchmarks.harness import GIB, balakot, gdaldem_seconds, out, process, show

CELLS = 13_000_000


def headline(cells=CELLS, **more):
    outputs = {name: out(f"{name}.tif") for name in ("FS", "RI", "POF")}
    options = {"RECHARGE": 1, "RAIN": 150, "DISTRIBUTION": 2, "COV": 0.2, "RHO": -0.5}
    return {**balakot(cells), **options, **outputs, **more}


def main():
    inputs = headline()
    yardstick = gdaldem_seconds(inputs["DEM"])
    cost = process("fslamform", inputs, repeats=3)
    show("gdaldem slope", yardstick, "s")
    show("fslamform through qgis_process", cost.seconds, "s")
    show("times gdaldem slope", cost.seconds / yardstick, at_most=40)
    show("peak memory", cost.peak / GIB, "GiB", at_most=1.5)
