"""newmark on 3.45 million cells with six random variables, and its accuracy against references."""

import csv

import numpy as np

from benchmarks.harness import GIB, balakot, gdaldem_seconds, out, process, show, startup
from slopeform.core.shaking.displacement import Integration
from slopeform.core.shaking.records import read_record
from slopeform.core.shaking.sliding import Polarity
from support import SHARED

CELLS = 3_450_000
RECORDS = SHARED / "data/shaking/records"
MAPS = ("FS", "RI", "POF", "AC", "DISPLACEMENT")
GEOLOGY, COVERS = (2, 3, 6, 7, 8, 10, 18, 19, 20), (1, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12)


def table(name, rows):
    header = "Unit,param,dist,stat1,stat2,stat3,stat4"
    out(name).write_text("\n".join([header, *rows]) + "\n")
    return out(name)


def inputs(cells=CELLS, maps=MAPS):
    """Balakot's terrain and classes, with made-up Cs, phi, D, gamma_s, Hw and Cr, all random."""
    soil = [
        f"{unit},{row}"
        for step, unit in enumerate(GEOLOGY)
        for row in (
            f"Cs,Lognormal,{5 + step},{1.5 + 0.3 * step},,",
            f"phi,Lognormal,{38 - step},3,,",
            "D,Lognormal,2,0.4,,",
            "gamma_s,Normal,20,1,,",
            "gamma_m,Constant,17,,,",
            "Hw,BetaDist,2,5,0,1",
        )
    ]
    roots = [f"{unit},Cr,Lognormal,{1 + unit % 4},0.6,," for unit in COVERS]
    return {
        **balakot(cells),
        "SOIL_TABLE": table("seismic_soil.csv", soil),
        "LANDUSE_TABLE": table("seismic_landuse.csv", roots),
        "RHO": -0.5,
        "PGA": 0.4,
        **{name: out(f"{name}.tif") for name in maps},
    }


def slammer_misfits():
    """Return each difference from SLAMMER as a share of 2% or 0.05 cm, whichever is more."""
    with (SHARED / "reference/slammer_rigid.csv").open() as file:
        rows = list(csv.DictReader(file))
    records = {name: read_record(RECORDS / name) for name in {row["record"] for row in rows}}
    for polarity, column in (Polarity.AS_RECORDED, "normal_cm"), (Polarity.INVERSE, "inverse_cm"):
        laws = {name: Integration.of(record, polarity) for name, record in records.items()}
        for row in rows:
            critical, expected = np.array([float(row["ky_g"])]), float(row[column])
            found = laws[row["record"]].displacement(critical, float(row["pga_g"]))[0]
            yield abs(found - expected) / max(0.02 * expected, 0.05)


def main():
    misfits = np.array([*slammer_misfits()])
    show("within 2% or 0.05 cm of SLAMMER", 100 * np.mean(misfits <= 1), "%", at_least=95)
    show("largest difference, as a share of that tolerance", misfits.max())

    plain = inputs()
    recorded = {**plain, "RECORD": RECORDS / "RSN753_LOMAP_CLS000.AT2"}
    yardstick, start = gdaldem_seconds(plain["DEM"]), startup().seconds
    # Taking turns lets both see the same load on the machine.
    turns = [[process("newmark", each) for each in (plain, recorded)] for _ in range(3)]
    regression, integration = (min(costs).seconds - start for costs in zip(*turns))
    peak = max(cost.peak for costs in turns for cost in costs)
    show("gdaldem slope", yardstick, "s")
    show("newmark, without QGIS's start-up", regression, "s")
    show("times gdaldem slope", regression / yardstick, at_most=100)
    show("integration adds", 100 * (integration / regression - 1), "%", at_most=20)
    show("peak memory", peak / GIB, "GiB", at_most=1)
    larger = process("newmark", inputs(4 * CELLS))
    show("peak memory on four times the cells, as a ratio", larger.peak / peak, at_most=1.2)
    full = process("newmark", inputs(maps=(*MAPS, "POF_DISPLACEMENT")))
    show("with POF_DISPLACEMENT too: times gdaldem slope", (full.seconds - start) / yardstick)
