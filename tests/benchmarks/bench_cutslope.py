"""cutslope at the paper's size: 1,000 strengths, 25 heads, 2,000 conductivities, 11 years."""

from datetime import date, timedelta

from benchmarks.harness import GIB, best_time, out, process, show, startup
from slopeform.core.cutslope.search import Search
from slopeform.core.cutslope.section import Section
from slopeform.core.cutslope.seepage import SeepageModel
from slopeform.core.cutslope.stability import critical_slip
from slopeform.core.cutslope.strength import HoekBrown
from slopeform.core.cutslope.water import DRY
from slopeform.core.tables import read_rain, read_sheet, write_csv
from support import SHARED

X, Z = (0, 25.12, 32.12, 41.22, 153.76), (0, 15, 15, 40, 92.48)
DAYS = 4017


def search(head=None):
    section = Section.from_points(X, Z, -20)
    water = DRY if head is None else SeepageModel(section).solve(head)
    return critical_slip(Search(section), HoekBrown(24, 25, 22, 7), water)


def paper_inputs():
    """Pokhara's record ends in March 2023, so that year is completed with the days of 2022."""
    depths = read_rain(read_sheet(SHARED / "data/rain/pokhara_daily.csv")).depths.tolist()
    depths += depths[-365:]
    days = [date(2013, 1, 1) + timedelta(days=day) for day in range(DAYS)]
    write_csv(out("pokhara_11_years.csv"), [("date", "rain [mm]"), *zip(days, depths)])
    write_csv(out("cutting.csv"), [("x", "z"), *zip(X, Z)])
    return {
        **{"PROFILE": out("cutting.csv"), "BASE": -20, "RAIN_TABLE": out("pokhara_11_years.csv")},
        **{"STRENGTH": 1, "UNIT_WEIGHT": 24, "SIGMA_CI": 25, "MI": 7, "GSI": 22},
        **{"GSI_MIN": 15, "GSI_MAX": 30, "HILLSLOPE_LENGTH": 1457, "HILLSLOPE_WIDTH": 1619.9},
        **{"SHAPE_FACTOR": -0.0008, "TABLE": out("cutslope.csv"), "REPORT": out("cutslope.html")},
    }


def main():
    inputs = paper_inputs()
    show("one dry Hoek-Brown search", best_time(search), "s", at_most=1)
    single = best_time(lambda: search(68.74))
    show("one Hoek-Brown search with seepage", single, "s")
    cost = process("cutslope", inputs, repeats=2)
    show("cutslope through qgis_process, with its report", cost.seconds, "s")
    show(
        "in searches, less QGIS's start-up",
        (cost.seconds - startup().seconds) / single,
        at_most=100,
    )
    show("peak memory", cost.peak / GIB, "GiB", at_most=1)
