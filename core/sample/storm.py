"""A synthetic storm of 18 hours and 150 mm."""

from __future__ import annotations

from datetime import datetime, timedelta
from pathlib import Path

from ..tables import write_csv

_START = datetime(2020, 10, 1, 12)
_RAIN = (1, 2, 2, 4, 6, 9, 14, 22, 31, 19, 11, 7, 4, 6, 5, 4, 2, 1)  # mm in each hour


def write_storm(folder: Path) -> None:
    """Write `rain_hourly.csv` into `folder`. Each row's time is the end of its hour."""
    rows = [
        (f"{_START + timedelta(hours=hour):%Y-%m-%d %H:%M}", depth)
        for hour, depth in enumerate(_RAIN, 1)
    ]
    write_csv(folder / "rain_hourly.csv", [("time", "rain [mm]"), *rows])
