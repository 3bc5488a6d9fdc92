"""Plain columns of numbers: ground profiles, water lines and accelerograms."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..monitor import Monitor
from ..text import tr
from .cells import key, split_unit, to_number
from .quantities import LENGTH, unit_factor
from .sheet import Sheet
from .table import Cells, Table, find_plain_table, find_table, is_value

_AXES = {
    "distance": "dist(ance|ancia|anz)?|chainage|station|offset|horizontal(distance)?|距离",
    "x": "x|xcoord(inate)?|easting",
    "y": "y|ycoord(inate)?|northing",
    "z": "z|zcoord(inate)?|(ground|water)?(elev(ation)?|level)|height|alt(itude)?|rl|cota|高程",
}
_AXIS = {
    axis: re.compile(f"(?:{names})(?P<unit>m|cm|mm|km|ft|feet)?") for axis, names in _AXES.items()
}


@dataclass(frozen=True, eq=False)
class Column:
    """A column's heading and unit as written (empty where it has none), and its numbers."""

    name: str
    unit: str
    values: Array
    rows: Array
    """The user's row number of each value."""


def read_numeric_columns(sheet: Sheet, monitor: Monitor | None = None) -> list[Column]:
    """Return the columns that hold numbers, left to right. A hole in one is an error."""
    table = _without_footer(find_plain_table(sheet), monitor or Monitor())
    return [_column(table, index) for index in _numeric(table)]


def read_profile(sheet: Sheet, monitor: Monitor | None = None) -> tuple[Array, Array]:
    """Return the horizontal distance and the height [m] of each point, in the file's order."""
    monitor = monitor or Monitor()
    named = find_table(sheet, lambda cells: len(_axes(cells)) > 1)
    table = _without_footer(named or find_plain_table(sheet), monitor)
    axes = _axes(table.header)
    along, up = axes.get("distance", axes.get("x")), axes.get("z", axes.get("y"))
    if along is None or up is None:
        others = [index for index in _numeric(table) if index not in (along, up)]
        if len(others) != (along, up).count(None):
            raise InputError(
                tr("{file}: name the columns of distance and height x and z.", file=sheet.name)
            )
        along = others.pop(0) if along is None else along
        up = others.pop(0) if up is None else up
    x, z = _metres(table, along), _metres(table, up)
    if axes.keys() == {"x", "y", "z"} and np.ptp(y := _metres(table, axes["y"])) > 0:
        monitor.note(
            tr(
                "{file}: distance is measured along the path of the points in plan.",
                file=sheet.name,
            )
        )
        x = np.concatenate([[0.0], np.cumsum(np.hypot(np.diff(x), np.diff(y)))])
    return x, z


def _axes(header: Cells) -> dict[str, int]:
    names = [key(split_unit(heading)[0]) for heading in header]
    return {
        axis: index
        for index, name in reversed(list(enumerate(names)))
        for axis, form in _AXIS.items()
        if form.fullmatch(name)
    }


def _metres(table: Table, index: int) -> Array:
    column = _column(table, index)
    named = filter(None, (form.fullmatch(key(column.name)) for form in _AXIS.values()))
    unit = column.unit or next((found["unit"] for found in named), None) or "m"
    return column.values * unit_factor(unit, LENGTH, table.name, table.title(index))


def _without_footer(table: Table, monitor: Monitor) -> Table:
    while len(table.rows) > 1 and not any(map(is_value, table.rows[-1][1])):
        table.note_skipped(table.rows.pop()[0], monitor)
    return table


def _numeric(table: Table) -> list[int]:
    return [
        index
        for index in range(len(table.header))
        if any(to_number(cells[index]) is not None for _, cells in table.rows)
    ]


def _column(table: Table, index: int) -> Column:
    values = np.array([table.number(cells[index], row, index) for row, cells in table.rows])
    rows = np.array([row for row, _ in table.rows])
    return Column(split_unit(table.header[index])[0], table.unit(index), values, rows)
