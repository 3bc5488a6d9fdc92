"""The EVIDENCE file. Every later release must read format 1 as it is read here."""

from __future__ import annotations

import base64
import json
import math
import zlib
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np

from .. import __version__
from ..arrays import Array
from ..errors import InputError
from ..grid import Grid
from ..reliability import INDEX_LIMIT
from ..reliability.problem import correlation_matrix
from ..text import tr
from .evidence import Event, Records, Seen, joined

FORMAT = 1
_KIND = "slopeform evidence"
_LONGEST_LIST = 20_000  # longer columns are packed
_STEPS, _SEEN, _INDEX, _WEIGHT = "<i8", "u1", "<f4", "<f2"


def write_evidence(path: Path, events: Sequence[Event]) -> None:
    """Write all that was seen in these events."""
    content = {
        "format": FORMAT,
        "kind": _KIND,
        "version": __version__,
        "events": [_described(event) for event in events],
    }
    path.write_text(json.dumps(content, ensure_ascii=False, indent=1) + "\n", encoding="utf-8")


def _described(event: Event) -> dict[str, Any]:
    records = event.records
    return {
        "key": event.key,
        "name": event.name,
        "algorithm": event.algorithm,
        "grid": asdict(event.grid),
        "correlation": sorted([*pair, rho] for pair, rho in event.correlation.items()),
        "strengths": event.strengths,
        "count": records.cells.size,
        "steps": _packed(np.diff(records.cells, prepend=0), _STEPS),
        "seen": _packed(records.seen, _SEEN),
        "index": _packed(records.index, _INDEX),
        "weights": {name: _packed(weight, _WEIGHT) for name, weight in records.weights.items()},
    }


def _packed(values: Array, dtype: str) -> list[Any] | str:
    values = values.astype(dtype, copy=False)
    if values.size > _LONGEST_LIST:
        return base64.b64encode(zlib.compress(values.tobytes(), 1)).decode("ascii")
    # NumPy's text is the shortest that gives the same number back in its own precision.
    return (values.astype(str).astype(float) if values.dtype.kind == "f" else values).tolist()


def read_evidence(path: Path) -> tuple[Event, ...]:
    """Return the events of a file, or raise if it is not whole and sound."""
    try:
        content = json.loads(path.read_bytes())
        if content["kind"] != _KIND:
            raise ValueError(content["kind"])
        if content["format"] <= FORMAT:
            return joined([_event(entry) for entry in content["events"]])
    except (
        OSError,
        ValueError,
        LookupError,
        TypeError,
        AttributeError,
        ArithmeticError,
        InputError,
        zlib.error,
    ) as error:
        raise InputError(
            tr(
                "{file} is missing, damaged or not an evidence file. Choose the file that an "
                "earlier update wrote as its evidence.",
                file=path,
            )
        ) from error
    raise InputError(
        tr("{file} was written by a newer SlopeFORM. Update the plugin.", file=path.name)
    )


def _event(entry: dict[str, Any]) -> Event:
    shape, count = entry["grid"], int(entry["count"])
    lengths = [float(shape[name]) for name in ("west", "north", "x_size", "y_size")]
    west, north, x_size, y_size = lengths
    grid = Grid(
        int(shape["rows"]), int(shape["columns"]), west, north, x_size, y_size, shape["crs"]
    )
    steps = _unpacked(entry["steps"], _STEPS, count, 0, grid.size)
    records = Records(
        np.cumsum(steps),
        _unpacked(entry["seen"], _SEEN, count, 1, sum(Seen)),
        _unpacked(entry["index"], _INDEX, count, -INDEX_LIMIT, INDEX_LIMIT),
        {name: _unpacked(w, _WEIGHT, count, -65504, 65504) for name, w in entry["weights"].items()},
    )
    placed = all(map(math.isfinite, lengths)) and min(grid.rows, grid.columns, x_size, y_size) > 0
    if not (placed and isinstance(grid.crs, str) and steps[1:].all() and steps.sum() < grid.size):
        raise ValueError("The cells do not lie on the grid.")
    correlation = {(str(a), str(b)): float(rho) for a, b, rho in entry["correlation"]}
    correlation_matrix(sorted({name for pair in correlation for name in pair}), correlation)
    strengths = {
        unit: {name: [float(mean), float(spread)] for name, (mean, spread) in moments.items()}
        for unit, moments in entry["strengths"].items()
    }
    key, name, algorithm = (str(entry[label]) for label in ("key", "name", "algorithm"))
    return Event(key, name, algorithm, grid, correlation, strengths, records)


def _unpacked(stored: Any, dtype: str, count: int, low: float, high: float) -> Array:
    if isinstance(stored, str):
        packed, size = base64.b64decode(stored), count * np.dtype(dtype).itemsize
        stream = zlib.decompressobj()
        values = np.frombuffer(stream.decompress(packed, size + 1), dtype)
        if not stream.eof:
            raise ValueError("A column is cut short, or too long.")
    else:
        values = np.array(stored, float)
    if values.shape != (count,) or not np.all((values >= low) & (values <= high)):
        raise ValueError("A column has the wrong length, or a value out of range.")
    return values.astype(dtype)
