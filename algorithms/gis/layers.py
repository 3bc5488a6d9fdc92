"""What a run keeps of its input layers. It is taken on QGIS's main thread, and read on others."""

from __future__ import annotations

import os
import queue
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsProviderRegistry,
    QgsRectangle,
    QgsWkbTypes,
)

from ...core.arrays import Array
from ...core.errors import InputError, SlopeFormError
from ...core.grid import Grid, MaskedSource, Source, Window
from ...core.text import listing, tr
from .files import FileSource, as_floats

MAX_CELLS = 20_000_000_000
_READERS = 4
_NUMPY_TYPES = {
    getattr(Qgis.DataType, name): np.dtype("uint8" if name == "Byte" else name.lower())
    for name in ("Byte", "Int8", "UInt16", "Int16", "UInt32", "Int32", "Float32", "Float64")
    if hasattr(Qgis.DataType, name)
}
_RED, _ALPHA = 3, 6  # QgsRaster's colour interpretations, whose enum has moved between versions


def crs_wkt(crs: QgsCoordinateReferenceSystem) -> str:
    """Return a CRS as WKT for GDAL, or nothing if it is unknown."""
    if not crs.isValid():
        return ""
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL)


def open_layer(kind: Any, uri: str, name: str, provider: str) -> Any:
    """Open a raster or vector layer outside the project, with no style and no prompt for a CRS."""
    options = kind.LayerOptions()
    options.loadDefaultStyle, options.skipCrsValidation = False, True
    return kind(uri, name, provider, options)


def _file_of(layer: Any) -> Path | None:
    path = (
        QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path")
    )
    return Path(path) if path and Path(path).exists() else None


def _number(enum: Any) -> int:
    return int(getattr(enum, "value", enum))


class LayerSource(Source):
    """The first band of a QGIS raster layer, read in blocks through clones of its provider."""

    def __init__(self, provider: Any, grid: Grid, name: str, file: FileSource | None) -> None:
        self._grid, self._name, self._file = grid, name, file
        bands = range(2, provider.bandCount() + 1)
        self._alpha = [b for b in bands if _number(provider.colorInterpretation(b)) == _ALPHA]
        self._clones: queue.LifoQueue[Any] = queue.LifoQueue()
        for _ in range(_READERS):
            clone = provider.clone()
            clone.enableProviderResampling(False)
            self._clones.put(clone)

    @property
    def extent(self) -> Window:
        return self._grid.whole

    def read_inside(self, window: Window) -> Array:
        provider = self._clones.get()
        try:
            values = as_floats(*self._block(provider, 1, window))
            for band in self._alpha:
                values[self._block(provider, band, window)[0] == 0] = np.nan
        finally:
            self._clones.put(provider)
        return values

    def _block(self, provider: Any, band: int, window: Window) -> tuple[Array, float | None]:
        bounds = QgsRectangle(*self._grid.part(window).bounds)
        block = provider.block(band, bounds, *window.shape[::-1])
        if not block.isValid() or block.isEmpty():
            raise SlopeFormError(
                tr("{file} cannot be read. It may be damaged, or have moved.", file=self._name)
            )
        raw = np.frombuffer(bytes(block.data()), _NUMPY_TYPES[block.dataType()])
        return raw.reshape(window.shape), block.noDataValue() if block.hasNoDataValue() else None

    def portable(self, window: Window) -> Source:
        return self._file or super().portable(window)

    def close(self) -> None:
        """Let go of the file."""
        self._clones = queue.LifoQueue()


class _RotatedSource(LayerSource):
    """A rotated file as QGIS turns it north-up, without the zeros that fill its corners."""

    def __init__(self, provider: Any, grid: Grid, name: str, file: FileSource) -> None:
        super().__init__(provider, grid, name, None)
        self._to_cell, self._own = gdal.InvGeoTransform(file.transform), file.extent

    def read_inside(self, window: Window) -> Array:
        x, y = self._grid.centres(*np.ogrid[window.top : window.bottom, window.left : window.right])
        columns, rows = (a + b * x + c * y for a, b, c in (self._to_cell[:3], self._to_cell[3:]))
        return np.where(self._own.holds(rows, columns), super().read_inside(window), np.nan)


class RasterInput:
    """A raster layer: its grid, its values, and where it came from."""

    def __init__(self, layer: Any) -> None:
        provider = layer.dataProvider()
        self.path = _file_of(layer)
        self.name: str = self.path.name if self.path else layer.name()
        self.title: str = layer.name()
        self.uri: str = layer.source()
        self.provider: str = layer.providerType()
        self._refuse_pictures(layer)
        self.use_nodata = bool(provider.useSourceNoDataValue(1))
        self.nodata_ranges = tuple(
            (-np.inf if np.isnan(r.min()) else r.min(), np.inf if np.isnan(r.max()) else r.max())
            for r in provider.userNoDataValues(1)
        )
        self.packing: tuple[float, float] = (provider.bandScale(1), provider.bandOffset(1))
        self.band_count: int = layer.bandCount()
        whole_path = (
            os.fspath(Path(self.uri).absolute()) if self.path == Path(self.uri) else self.uri
        )
        self.file = FileSource(whole_path, self.use_nodata) if self.provider == "gdal" else None
        self.parts = self.file.parts if self.file else []
        self.grid, reader = self._open(layer)
        self._readers = [reader, self.file]
        self.source: Source = MaskedSource(reader, self.nodata_ranges)
        if self.grid.size > MAX_CELLS:
            raise InputError(
                tr(
                    "{file} has {cells:,} cells; the limit is {limit:,}. Clip it to the study "
                    "area.",
                    file=self.name,
                    cells=self.grid.size,
                    limit=MAX_CELLS,
                )
            )

    def _refuse_pictures(self, layer: Any) -> None:
        provider = layer.dataProvider()
        if (
            layer.width() == 0
            or provider.dataType(1) not in _NUMPY_TYPES
            or _number(provider.colorInterpretation(1)) == _RED
            or (layer.bandCount() >= 3 and provider.sourceDataType(1) == Qgis.DataType.Byte)
        ):
            raise InputError(
                tr(
                    "{file} is a colour image or a basemap, not a grid of values. Choose a raster "
                    "with one band of numbers.",
                    file=self.name,
                )
            )

    def _open(self, layer: Any) -> tuple[Grid, Any]:
        crs, provider = crs_wkt(layer.crs()), layer.dataProvider()
        transform = self.file.transform if self.file else None
        self.is_rotated = bool(transform and (transform[2] or transform[4] or transform[1] < 0))
        if self.file and transform and transform[5] > 0 and not self.is_rotated:
            # QGIS would warp a south-up raster onto square cells; turning it over loses nothing.
            west, x_size, _, south, _, y_size = transform
            rows, columns = self.file.extent.shape
            return Grid(rows, columns, west, south + rows * y_size, x_size, y_size, crs), self.file
        box, rows, columns = provider.extent(), provider.ySize(), provider.xSize()
        sizes = box.width() / columns, box.height() / rows
        grid = Grid(rows, columns, box.xMinimum(), box.yMaximum(), *sizes, crs)
        if self.file and self.is_rotated:
            return grid, _RotatedSource(provider, grid, self.name, self.file)
        if transform:  # the same cells, without the division's rounding
            grid = Grid(rows, columns, transform[0], transform[3], transform[1], -transform[5], crs)
        # Another machine may read the file itself only if GDAL gives the same values as QGIS.
        shareable = self.file if transform and self.packing == (1, 0) else None
        return grid, LayerSource(provider, grid, self.name, shareable)

    @property
    def metadata(self) -> dict[str, str]:
        """The file's metadata items, in which our own maps say what they are."""
        return self.file.metadata if self.file else {}

    def close(self) -> None:
        """Let go of the file."""
        for reader in filter(None, self._readers):
            reader.close()


@dataclass(frozen=True)
class Feature:
    """A geometry in two dimensions and straight segments, as WKB, with its attributes."""

    wkb: bytes
    attributes: tuple[float | str | None, ...]


@dataclass
class VectorInput:
    """A vector layer's features, as filtered or selected.

    `uri` is empty if opening the layer again would not give the same features.
    """

    name: str
    crs: str
    field_names: tuple[str, ...]
    _features: Any = field(repr=False)
    path: Path | None = None
    uri: str = ""

    @classmethod
    def of(cls, source: Any, layer: Any, is_whole: bool) -> VectorInput:
        """Wrap a Processing feature source, which is safe to read on another thread."""
        path = _file_of(layer) if layer else None
        reopens = is_whole and path and layer.providerType() == "ogr" and not layer.isModified()
        names = tuple(source.fields().names())
        if reopens and names != tuple(layer.dataProvider().fields().names()):
            reopens = False  # joined and virtual fields live in the project
        name = path.name if path else source.sourceName()
        uri = layer.source() if reopens else ""
        return cls(name, crs_wkt(source.sourceCrs()), names, source, path, uri)

    @cached_property
    def features(self) -> Sequence[Feature]:
        """Every feature that has a geometry, valid or not."""
        if isinstance(self._features, Sequence):
            return self._features
        return list(self._read())

    def _read(self) -> Iterator[Feature]:
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        for feature in self._features.getFeatures(QgsFeatureRequest(), unchecked):
            geometry = feature.geometry()
            if geometry.isEmpty():
                continue
            if QgsWkbTypes.isCurvedType(geometry.wkbType()):  # GDAL would not burn it
                geometry = QgsGeometry(geometry.constGet().segmentize())
            geometry.get().dropZValue()
            geometry.get().dropMValue()
            values = [v if isinstance(v, (int, float, str)) else None for v in feature.attributes()]
            yield Feature(bytes(geometry.asWkb()), tuple(values))

    def values(self, field_name: str) -> list[float | str | None]:
        """Return a field's value for each of `features`. The name may be in any letter case."""
        names = self.field_names
        alike = [name for name in names if name.casefold() == field_name.strip().casefold()]
        if not alike:
            raise InputError(
                tr(
                    "{file} has no field {field}. Choose one of: {fields}.",
                    file=self.name,
                    field=field_name,
                    fields=listing(names),
                )
            )
        place = names.index(field_name if field_name in alike else alike[0])
        return [feature.attributes[place] for feature in self.features]
