"""prlstim on 711,000 cells of many classes, with runoff: one map, 18 maps, and a longer series."""

import csv

import numpy as np

from benchmarks.harness import BALAKOT, balakot, gdaldem_seconds, out, process, show, startup
from slopeform.core.sample.storm import write_storm

CELLS = 711_000
MIB = 1 << 20


def soil_table():
    """Balakot's soils with saturations, and conductivities that make most steps run off."""
    with (BALAKOT / "soil.csv").open(encoding="utf-8-sig") as file:
        rows = [row for row in csv.DictReader(file) if row["index"].isdigit()]
    with out("storm_soil.csv").open("w", newline="") as file:
        writer = csv.DictWriter(file, [*rows[0], "S0", "Sf"])
        writer.writeheader()
        for row, conductivity in zip(rows, np.geomspace(5e-7, 2e-5, len(rows))):
            writer.writerow({**row, "Ks": conductivity, "S0": 0.6, "Sf": 1})
    return out("storm_soil.csv")


def long_rain(steps):
    depths = np.random.default_rng(0).gamma(1.0, 2.0, steps)
    rows = "".join(f"{(step + 1) / 4},{depth:.3f}\n" for step, depth in enumerate(depths))
    out("storm_long.csv").write_text("hours,rain [mm]\n" + rows)
    return out("storm_long.csv")


def main():
    rain = out("rain_hourly.csv")
    write_storm(rain.parent)
    options = {"DISTRIBUTION": 2, "COV": 0.3, "RHO": -0.5, "DEPTH_MIN": 0.1, "DEPTH_MAX": 3}
    inputs = {**balakot(CELLS), "SOIL_TABLE": soil_table(), "RAIN_TABLE": rain, **options}
    series = {**inputs, "POF_SERIES": out("storm_series.tif")}
    yardstick = gdaldem_seconds(inputs["DEM"])
    one = process("prlstim", {**inputs, "POF": out("storm_pof.tif")}, repeats=3)
    every = process("prlstim", series, repeats=3)
    longer = process("prlstim", {**series, "RAIN_TABLE": long_rain(72)})
    one_map, all_maps = (cost.seconds - startup().seconds for cost in (one, every))
    show("gdaldem slope", yardstick, "s")
    show("18 steps, one FORM map, without start-up", one_map, "s")
    show("times gdaldem slope", one_map / yardstick, at_most=60)
    show("all 18 maps, without start-up", all_maps, "s")
    show("times the one map", all_maps / one_map, at_most=5)
    show("times gdaldem slope", all_maps / yardstick, at_most=300)
    show("peak memory, 18 maps", every.peak / MIB, "MiB")
    show("peak memory of 72 maps over that of 18", longer.peak / every.peak, at_most=1.1)
