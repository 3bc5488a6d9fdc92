"""Join a class map, raster or polygons, to the rows of its table."""

from __future__ import annotations

import numpy as np

from ...core.errors import InputError
from ...core.grid import Source, Window
from ...core.models.site import ClassMap, ClassSource, Dem
from ...core.monitor import Monitor
from ...core.tables import ParameterTable
from ...core.text import tr
from .align import align, no_overlap
from .job import Job
from .layers import RasterInput, VectorInput
from .scan import is_sentinel, scan
from .vectors import rasterise

DEFAULT_FIELD = "Unit"


def open_class_map(
    layer: RasterInput | VectorInput | None,
    field_name: str | None,
    table: ParameterTable,
    dem: Dem,
    job: Job,
) -> ClassMap:
    """Return each cell's place in the table. A class on the DEM with no row is an error."""
    if layer is None:
        if len(table.units) > 1:
            raise InputError(
                tr(
                    "{table} has {count} classes, so it needs a map of them. Choose the map, or "
                    "use a table with one class.",
                    table=table.name,
                    count=len(table.units),
                )
            )
        return ClassMap()

    labels: dict[float, str | float]
    if isinstance(layer, RasterInput):
        found = align(
            layer,
            dem.grid,
            job,
            classes=True,
            means_nodata=lambda code: is_sentinel(code) and table.find(code) is None,
        )
        labels = {code: code for code in found.classes}
    else:
        values = layer.values(field_name or DEFAULT_FIELD)
        distinct = list(dict.fromkeys(v for v in values if v is not None and str(v).strip()))
        codes = {value: float(code) for code, value in enumerate(distinct)}
        source = rasterise(
            layer, [codes.get(v) if v is not None else None for v in values], dem.grid, job
        )
        found = scan(source, dem.grid, layer.name, job.workers, job.quiet, classes=True)
        labels = {code: distinct[int(code)] for code in found.classes}

    unknown = [code for code, label in labels.items() if table.find(label) is None]
    if unknown:  # a background code that lies only where the DEM has no data does no harm
        for code in set(unknown) - _codes_on_dem(found.source, dem, job):
            del labels[code]
    if not labels:
        raise no_overlap(layer.name)
    places = table.match(list(labels.values()), layer.name)
    joined = ClassSource(found.source, tuple(labels), tuple(places))
    return ClassMap(joined, tuple(sorted(set(places))))


def _codes_on_dem(source: Source, dem: Dem, job: Job) -> set[float]:
    def look(window: Window, _: Monitor) -> list[float]:
        codes = source.read(window)
        return np.unique(codes[~np.isnan(codes + dem.elevation.read(window))]).tolist()

    blocks = job.workers.map(look, job.workers.windows(dem.grid), job.quiet)
    return {code for _, codes in blocks for code in codes}
