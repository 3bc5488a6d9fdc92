"""fslamform on 13 million cells: three correlated lognormals, D-infinity, FS, RI and POF."""

import json
import subprocess
import sys

from benchmarks.harness import GIB, balakot, gdaldem_seconds, out, process, show

CELLS = 13_000_000


def headline(cells=CELLS, **more):
    outputs = {name: out(f"{name}.tif") for name in ("FS", "RI", "POF")}
    options = {"RECHARGE": 1, "RAIN": 150, "DISTRIBUTION": 2, "COV": 0.2, "RHO": -0.5}
    return {**balakot(cells), **options, **outputs, **more}


def profiled(inputs):
    """Return the seconds in each stage of a run in a fresh process."""
    command = [sys.executable, "-m", "benchmarks.stages", json.dumps(inputs, default=str)]
    return json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)


def main():
    inputs = headline()
    yardstick = gdaldem_seconds(inputs["DEM"])
    cost = process("fslamform", inputs, repeats=3)
    show("gdaldem slope", yardstick, "s")
    show("fslamform through qgis_process", cost.seconds, "s")
    show("times gdaldem slope", cost.seconds / yardstick, at_most=40)
    show("peak memory", cost.peak / GIB, "GiB", at_most=1.5)
    reported = process("fslamform", inputs | {"REPORT": out("report.html")}, repeats=2)
    show("the same with the report", reported.seconds, "s")
    profile = profiled(inputs | {"REPORT": out("report.html"), "THREADS": 1})
    show(
        "the check against sampling, of that run",
        100 * profile["check"] / reported.seconds,
        "%",
        at_most=5,
    )
    for stage, seconds in profile.items():
        show(f"  on one thread: {stage}", seconds, "s")
