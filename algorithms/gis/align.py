"""Lay any raster on the DEM's grid, and check that its values can be what they are said to be."""

from __future__ import annotations

import math
import os
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from osgeo import gdal

from ...core.errors import InputError
from ...core.grid import Grid, ShiftedSource, Source, Window
from ...core.text import tr
from .crs import needs_transform, transform_points
from .files import GeoTiffWriter
from .gdal_errors import checked
from .job import Job
from .layers import RasterInput
from .scan import Scan, is_sentinel, scan

_MARGIN = 3  # cells, for the resampling kernel


@dataclass(frozen=True)
class Quantity:
    """What a raster holds, the range that is possible, and a `hint` on its likely wrong unit.

    `name` and `hint` are marked with `later`. A highest value outside `usual` earns a warning.
    """

    name: str
    unit: str
    low: float = 0.0
    high: float = math.inf
    usual: tuple[float, float] = (0.0, math.inf)
    hint: str = ""

    def check(self, place: str, lowest: float, highest: float, job: Job) -> None:
        """Refuse an impossible range, and warn of an unusual one."""
        hint = " " + tr(self.hint) if self.hint else ""
        facts = {"place": place, "quantity": tr(self.name), "unit": self.unit}
        if lowest < self.low or highest > self.high:
            message = tr(
                "{place}: {quantity} reaches {value:.6g} {unit}, but must lie between {low:g} and "
                "{high:g}.",
                value=lowest if lowest < self.low else highest,
                low=self.low,
                high=self.high,
                **facts,
            )
            raise InputError(message + hint)
        if highest and not self.usual[0] <= highest <= self.usual[1]:
            message = tr(
                "{place}: the highest value of {quantity} is {value:.6g} {unit}, which is unusual.",
                value=highest,
                **facts,
            )
            job.monitor.warn(message + hint)


def quantity_source(raster: RasterInput, grid: Grid, quantity: Quantity, job: Job) -> Source:
    """Return a raster of a quantity on the grid, resampled bilinearly if it must be."""
    return scan_quantity(raster, grid, quantity, job).source


def scan_quantity(raster: RasterInput, grid: Grid, quantity: Quantity, job: Job) -> Scan:
    """Return `quantity_source` with its range."""

    def means_nodata(value: float) -> bool:
        return is_sentinel(value) and not (quantity.low <= value <= min(quantity.high, 1e19))

    found = align(raster, grid, job, means_nodata=means_nodata)
    quantity.check(raster.name, found.lowest, found.highest, job)
    return found


def align(
    raster: RasterInput,
    grid: Grid,
    job: Job,
    classes: bool = False,
    nearest: bool = False,
    means_nodata: Callable[[float], bool] = is_sentinel,
) -> Scan:
    """Return a raster on the grid with what it holds there. Classes take the nearest cell."""

    def look(source: Source, where: Grid) -> Scan:
        found = scan(source, where, raster.name, job.workers, job.quiet, classes, means_nodata)
        if math.isnan(found.lowest):
            raise no_overlap(raster.name)
        return found

    if raster.band_count > 1:
        job.monitor.note(tr("{file} has several bands; the first was used.", file=raster.name))
    reproject = needs_transform(raster.name, raster.grid.crs, grid.crs, job.monitor)
    offset = None if reproject else grid.offset_in(raster.grid)
    if offset is not None:
        if offset != (0, 0) or raster.grid.whole != grid.whole:
            job.monitor.note(
                tr("{file} has another extent, and was aligned to the grid.", file=raster.name)
            )
        return look(ShiftedSource(raster.source, *offset), grid)

    # Sentinels must go before resampling, which would blend them into their neighbours.
    window = _window_over(raster, grid, reproject)
    part = raster.grid.part(window)
    clean = look(ShiftedSource(raster.source, window.top, window.left), part).source
    if classes or nearest:
        job.monitor.note(
            tr("{file} was aligned to the grid by nearest neighbour.", file=raster.name)
        )
    else:
        job.monitor.note(
            tr("{file} was aligned to the grid by bilinear resampling.", file=raster.name)
        )
    kernel = "near" if classes or nearest else "bilinear"
    return look(_warp(clean, part, grid, kernel, reproject, raster.name, job), grid)


def no_overlap(name: str) -> InputError:
    """Return the error for a layer that has nothing on the grid."""
    return InputError(
        tr(
            "{file} does not overlap the study area, or has no data there. Check that it is the "
            "right layer and that its coordinate system is right.",
            file=name,
        )
    )


def _window_over(raster: RasterInput, grid: Grid, reproject: bool) -> Window:
    """Return the raster's cells that lie under the grid, with a margin."""
    west, south, east, north = grid.bounds
    x, y = np.meshgrid(
        np.linspace(west - grid.x_size, east + grid.x_size, 41),
        np.linspace(south - grid.y_size, north + grid.y_size, 41),
    )
    if reproject:
        x, y = transform_points(x, y, grid.crs, raster.grid.crs)
    if np.isnan(x).all():
        raise no_overlap(raster.name)
    around = raster.grid.window_around(np.nanmin(x), np.nanmin(y), np.nanmax(x), np.nanmax(y))
    window = around.grown(_MARGIN).overlap(raster.grid.whole)
    if window is None:
        raise no_overlap(raster.name)
    return window


def _warp(
    source: Source, own: Grid, grid: Grid, kernel: str, reproject: bool, name: str, job: Job
) -> Source:
    staged, warped = job.scratch_file(".tif"), job.scratch_file(".tif")
    dtype = source.read(Window(0, 1, 0, 1)).dtype.name
    writer = job.closing(GeoTiffWriter(staged, own, dtype=dtype, scratch=True))
    for window, values in job.workers.map(
        lambda w, _: source.read(w), job.workers.windows(own), job.quiet
    ):
        writer.write(window, values)
    writer.close()
    try:
        with checked(tr("{file} could not be aligned to the grid.", file=name)):
            gdal.Warp(
                os.fspath(warped),
                os.fspath(staged),
                # With a vertical CRS, GDAL would take the values for heights and convert them.
                options=["-novshiftgrid"],
                format="GTiff",
                outputBounds=grid.bounds,
                width=grid.columns,
                height=grid.rows,
                dstSRS=grid.crs if reproject else None,
                resampleAlg=kernel,
                errorThreshold=0.001,
                dstNodata=np.nan,
                creationOptions=["TILED=YES", "BIGTIFF=IF_SAFER"],
                callback=lambda *_: int(not job.feedback.isCanceled()),
            )
    finally:
        job.monitor.check()
    return job.scratch_source(warped)
