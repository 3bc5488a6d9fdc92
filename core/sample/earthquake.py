"""A synthetic earthquake for the sample: an accelerogram and a map of peak acceleration."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ..arrays import Array
from ..grid import Grid
from ..tables import write_csv

PEAK = 0.35  # g
_STEP, _SAMPLES = 0.01, 2000  # s, and their number


def accelerogram() -> Array:
    """Return accelerations [g]: seeded noise with a firm soil's spectrum, that swells and fades."""
    time, frequency = np.arange(_SAMPLES) * _STEP, np.fft.rfftfreq(_SAMPLES, _STEP)
    soil = 1 / np.hypot(1 - (frequency / 2.5) ** 2, 1.2 * frequency / 2.5)
    noise = np.fft.irfft(np.fft.rfft(np.random.default_rng(0).standard_normal(_SAMPLES)) * soil)
    shaking = noise * time**2 * np.exp(-time / 2)
    # Without long periods, the ground comes back to rest.
    short_periods = frequency**4 / (frequency**4 + 0.4**4)
    shaking = np.fft.irfft(np.fft.rfft(shaking) * short_periods)
    return shaking * (PEAK / np.abs(shaking).max())


def write_record(folder: Path) -> Path:
    """Write the accelerogram as record.csv in a folder, and return its path."""
    path = Path(folder) / "record.csv"
    rows = [(f"{n * _STEP:.2f}", f"{value:.5f}") for n, value in enumerate(accelerogram())]
    write_csv(path, [("# Synthetic accelerogram",), ("Time (s)", "Acceleration (g)"), *rows])
    return path


def pga(grid: Grid) -> Array:
    """Return peak accelerations [g] that fall away from a source near the south-west corner."""
    rows, columns = np.ogrid[: grid.rows, : grid.columns]
    distance = np.hypot(rows / grid.rows - 0.85, columns / grid.columns - 0.15)
    return (0.45 / np.hypot(1.0, 2.5 * distance)).astype(np.float32)
