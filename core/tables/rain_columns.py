"""Which columns of a rain table hold the times and the rain, and in what unit."""

from __future__ import annotations

import re
from enum import IntEnum

from ..errors import InputError
from ..monitor import Monitor
from ..text import listing, tr
from .cells import key, split_unit, to_number
from .sheet import Sheet
from .table import Cells, Table, find_plain_table, find_table, is_value
from .times import hours_in, time_roles


class RainUnit(IntEnum):
    """The unit of depth. `AUTO` takes it from the table, else mm."""

    AUTO = 0
    MM = 1
    TENTH_MM = 2
    INCH = 3


class RainKind(IntEnum):
    """What a value measures. `AUTO` takes it from the table, else the depth in its step."""

    AUTO = 0
    PER_STEP = 1
    PER_HOUR = 2
    PER_DAY = 3
    CUMULATIVE = 4


_RAIN = re.compile(
    "rain|precip|prcp|lluvia|pluie|pluvio|chuva|pioggia|nieders|regen|intensi|雨|降水|осадки"
    r"|^(p|r|i|rr|rf|tp|pr|pp|ppt|pcp|prec|cum\w*)(mm\w{0,4}|in|inch(es)?)?$"
)
_MAYBE_RAIN = re.compile(r"(value|depth|amount|total|mean|valor)?(mm\w{0,4}|in|inch(es)?)?")
_NOT_RAIN = re.compile("flag|qual|qc|attrib|code|durat|^(lat|lon|system|station|elev|index|f?id$)")
_TOTAL = re.compile("[ck]umul|accum|^cum(?!b)|cum(mm|in)?$|running|累")
_FOOTER = re.compile("total|sum|mean|average|max|min")
_DEPTHS = {
    r"(?:0[.,]1|1/10|tenths?(?: of)?(?: an?)?) ?mm": 0.1,
    r"mm|毫米|мм|millimet(?:er|re)s?|kg[ /]?m\^?-?[2²]|l/m[2²]": 1.0,
    "cm": 10.0,
    r"inch(?:es)?|in(?![a-gi-z])": 25.4,
    r"m(?![a-z])": 1000.0,
}
_BEFORE_UNIT = r"(?i)^|[\s_,]+|(?=mm|inch)|(?<=rain|prcp|ecip)(?=in$)"
_MILLIMETRES = {RainUnit.MM: 1.0, RainUnit.TENTH_MM: 0.1, RainUnit.INCH: 25.4}
_PERIODS = {RainKind.PER_HOUR: 1.0, RainKind.PER_DAY: 24.0}


def find_series(
    sheet: Sheet, time_column: str | None, rain_column: str | None, monitor: Monitor
) -> tuple[Table, int, int]:
    """Return the table without its footer, its column of times and its column of rain."""
    table = _find_table(sheet, time_column, rain_column)
    roles = time_roles(table.header)
    time = _time_column(table, roles, time_column)
    rain = _rain_column(table, {time, *roles.values()}, rain_column, monitor)
    _drop_footer(table, time, rain, monitor)
    return table, time, rain


def _find_table(sheet: Sheet, time_column: str | None, rain_column: str | None) -> Table:
    def is_header(cells: Cells) -> bool:
        names = {key(text) for cell in cells for text in (cell, split_unit(cell)[0])} - {""}
        timed = time_roles(cells) or key(time_column or "") in names
        rainy = any(_RAIN.search(name) or _MAYBE_RAIN.fullmatch(name) for name in names)
        named = key(rain_column or "") in names
        return (
            bool(timed and (named or (rainy and not any(map(is_value, cells))))) and len(cells) > 1
        )

    return find_table(sheet, is_header) or find_plain_table(sheet)


def _named_column(table: Table, name: str) -> int:
    for spell in (str, key, lambda text: key(split_unit(text)[0])):
        found = [i for i, heading in enumerate(table.header) if spell(heading) == spell(name)]
        if len(found) == 1:
            return found[0]
    if name.isdecimal() and 1 <= int(name) <= len(table.header):
        return int(name) - 1
    raise InputError(
        tr(
            '{file} has no single column "{name}". Its columns are: {columns}.',
            file=table.name,
            name=name,
            columns=listing(map(table.title, range(len(table.header)))),
        )
    )


def _time_column(table: Table, roles: dict[str, int], name: str | None) -> int:
    first = table.rows[0][1]
    if name:
        return _named_column(table, name)
    if {"year", "month", "day"} <= roles.keys() and "date" not in roles:
        return roles["day"]
    order = ["date", "end", "start", "time", "hour", "minute", "day"]
    if {"day", "hour"} <= roles.keys() or {"day", "time"} <= roles.keys():
        order.insert(1, "day")
    named = [roles[role] for role in order if role in roles]
    filled = [column for column, cell in enumerate(first) if cell]
    dated = [c for c in filled if is_value(first[c]) and to_number(first[c]) is None]
    return (named or dated or filled)[0]


def _rain_column(table: Table, taken: set[int], name: str | None, monitor: Monitor) -> int:
    if name:
        return _named_column(table, name)
    names = {
        column: key(split_unit(heading)[0])
        for column, heading in enumerate(table.header)
        if column not in taken and not _NOT_RAIN.search(key(split_unit(heading)[0]))
    }
    named = [column for column, name in names.items() if _RAIN.search(name)]
    stepwise = [column for column in named if not _TOTAL.search(key(table.header[column]))]
    likely = [column for column, name in names.items() if name and _MAYBE_RAIN.fullmatch(name)]
    found = stepwise or named or likely
    if not found:
        found = [
            c for c in names if any(to_number(cells[c]) is not None for _, cells in table.rows)
        ]
        if len(found) == 1 and names[found[0]]:
            column = table.title(found[0])
            monitor.warn(
                tr("{file}: {column} was taken as the rain.", file=table.name, column=column)
            )
    if len(found) != 1:
        raise InputError(
            tr(
                "{file} needs a column of times and one of rain. Name them from: {columns}.",
                file=table.name,
                columns=listing(map(table.title, range(len(table.header)))),
            )
        )
    return found[0]


def _drop_footer(table: Table, time: int, rain: int, monitor: Monitor) -> None:
    while len(table.rows) > 1:
        row, cells = table.rows[-1]
        summary = any(_FOOTER.match(key(cell)) for cell in cells)
        if is_value(cells[time]) or (is_value(cells[rain]) and not summary):
            break
        table.rows.pop()
        table.note_skipped(row, monitor)


def _written_unit(text: str) -> tuple[float, float | None] | None:
    """Return the millimetres in a unit such as in/h or mm/10min, and its period [h], if any."""
    for form, millimetres in _DEPTHS.items():
        found = re.fullmatch(
            rf"(?:{form})(?:[\s/_.·]*(?:per[ _])?(\d*) ?(\D+?)(?:\^?-1|⁻¹)?)?", text.lower()
        )
        if found and (not found[2] or key(found[2]) in ("step", "timestep", "interval")):
            return millimetres, None
        if found and (period := hours_in(found[2])):
            return millimetres, period * (int(found[1] or 1) or 1)
    return None


def find_measure(
    table: Table, column: int, unit: RainUnit, kind: RainKind, monitor: Monitor
) -> tuple[float, float | None, bool]:
    """Return the millimetres per unit, the period of a rate [h], and whether values are totals."""
    heading, text = table.header[column], table.unit(column)
    endings = [heading[gap.end() :] for gap in re.finditer(_BEFORE_UNIT, heading)]
    written = next(filter(None, map(_written_unit, [text, *endings])), None)
    is_total = bool(_TOTAL.search(key(heading + text)))
    if written is None and key(text) and not _TOTAL.search(key(text)) and unit == RainUnit.AUTO:
        raise InputError(
            tr('{file}: "{unit}" is not a unit of rain. Set the unit.', file=table.name, unit=text)
        )
    millimetres, period = written or (1.0, None)
    if written is None and re.search("intensi|rate(?!d)", key(heading)):
        period = 1.0
    stated = (millimetres, None if is_total else period, is_total)
    chosen = (
        _MILLIMETRES.get(unit, millimetres),
        stated[1] if kind == RainKind.AUTO else _PERIODS.get(kind),
        is_total if kind == RainKind.AUTO else kind == RainKind.CUMULATIVE,
    )
    if (written and chosen[0] != stated[0]) or (any(stated[1:]) and chosen[1:] != stated[1:]):
        monitor.warn(
            tr(
                "{file}: the chosen unit was used, but {column} states another.",
                file=table.name,
                column=table.title(column),
            )
        )
    return chosen
