"""A rainfall series, in any unit and with any time step."""

from __future__ import annotations

import re
from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import IntEnum

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..monitor import Monitor
from ..text import listing, tr
from .cells import is_missing, key, split_unit, to_number
from .sheet import Sheet, check_size
from .steps import SECOND, check_order, find_spans, name_rows
from .table import Cells, Table, find_plain_table, find_table, is_value
from .times import Times, hours_in, read_times, time_roles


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


@dataclass(frozen=True, eq=False)
class RainSeries:
    """Steps that follow one another with no gap. `start` is None for elapsed time."""

    hours: Array
    """The end of each step [h] after the start of the series."""
    depths: Array
    """The rain in each step [mm]."""
    durations: Array
    """The length of each step [h]."""
    start: datetime | None = None
    name: str = ""


_RAIN = re.compile(
    "rain|precip|prcp|lluvia|pluie|pluvio|chuva|pioggia|nieders|regen|intensi|雨|降水|осадки"
    r"|^(p|r|i|rr|rf|tp|pr|pp|ppt|pcp|prec|cum\w*)(mm\w{0,4}|in|inch(es)?)?$"
)
_MAYBE_RAIN = re.compile(r"(value|depth|amount|total|mean|valor)?(mm\w{0,4}|in|inch(es)?)?")
_NOT_RAIN = re.compile("flag|qual|qc|attrib|code|durat|^(lat|lon|system|station|elev|index|f?id$)")
_TOTAL = re.compile("cum|累|kumul|running")
_FOOTER = re.compile("total|sum|mean|average|max|min")
_NO_DATA = re.compile(r"-9{2,}(\.[09]*)?|9{4,}(\.[09]*)?|999\.9+|-?3276[78](\.0)?|-8888(\.0)?")
_DEPTHS = {
    r"(?:0[.,]1|1/10|tenths?(?: of)?(?: an?)?) ?mm": 0.1,
    r"mm|毫米|мм|millimet(?:er|re)s?|kg[ /]?m\^?-?[2²]|l/m[2²]": 1.0,
    "cm": 10.0,
    "inch(?:es)?|in": 25.4,
    "m": 1000.0,
}
_MILLIMETRES = {RainUnit.MM: 1.0, RainUnit.TENTH_MM: 0.1, RainUnit.INCH: 25.4}
_PERIODS = {RainKind.PER_HOUR: 1.0, RainKind.PER_DAY: 24.0}


def read_rain(
    sheet: Sheet,
    time_column: str | None = None,
    rain_column: str | None = None,
    unit: RainUnit = RainUnit.AUTO,
    kind: RainKind = RainKind.AUTO,
    day_first: bool | None = None,
    monitor: Monitor | None = None,
    fill_gaps: bool = False,
) -> RainSeries:
    """Read a rain series. Columns are named by heading, or by number from 1.

    Gaps and missing values are errors, or with `fill_gaps` dry steps and a warning.
    """
    monitor = monitor or Monitor()
    table = _find_series(sheet, time_column, rain_column)
    roles = time_roles(table.header)
    time = _time_column(table, roles, time_column)
    rain = _rain_column(table, {time, *roles.values()}, rain_column, monitor)
    _drop_footer(table, time, rain, monitor)
    millimetres, period, is_total = _measure(table, rain, unit, kind, monitor)
    rows = np.array([row for row, _ in table.rows])
    times = read_times(table, time, day_first, monitor)
    check_order(table.name, rows, times.hours)
    values = _read_values(table, rain, fill_gaps, monitor) * millimetres
    if is_total:
        values = _increments(table.name, rows, values, times, monitor)
    elif kind == RainKind.AUTO and np.unique(values).size > 5 and (np.diff(values) >= 0).all():
        monitor.warn(tr("{file}: the rain never falls off. Is it cumulative?", file=table.name))
    values = np.nan_to_num(values)

    if time == roles.get("end") and "start" in roles:
        begins, ends = _given_spans(table, roles["start"], times, day_first, monitor)
    else:
        at_zero = times.origin is None and times.hours[0] == 0
        whole_days = times.origin is not None and not (times.hours % 24).any()
        opens = time == roles.get("start") or (
            time != roles.get("end") and (whole_days or (at_zero and values[0] > 0))
        )
        begins, ends = find_spans(table.name, times, opens, is_total, monitor)
        if at_zero and not opens:  # a dry row at time 0 only marks the start
            rows, values, begins, ends = rows[1:], values[1:], begins[1:], ends[1:]
    depths = values * ((ends - begins) / period) if period else values
    _check_depths(table.name, rows, depths, ends - begins, monitor)
    hours, depths = _close_gaps(table.name, rows, begins, ends, depths, fill_gaps, monitor)
    start = None
    if times.origin is not None:
        start = times.origin + timedelta(seconds=round(begins[0] / SECOND))
    elif abs(begins[0]) > SECOND:
        monitor.warn(
            tr(
                "{file}: the series starts at hour {hour}. Times are counted from there.",
                file=table.name,
                hour=f"{begins[0]:g}",
            )
        )
    monitor.note(
        tr(
            "{file}: {column} holds {depth} mm in {hours} h.",
            file=table.name,
            column=table.title(rain),
            depth=f"{depths.sum():.1f}",
            hours=f"{hours[-1]:g}",
        )
    )
    return RainSeries(hours, depths, np.diff(hours, prepend=0.0), start, table.name)


def _find_series(sheet: Sheet, time_column: str | None, rain_column: str | None) -> Table:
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
        monitor.note(tr("{file}: row {row} was skipped.", file=table.name, row=row))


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


def _measure(
    table: Table, column: int, unit: RainUnit, kind: RainKind, monitor: Monitor
) -> tuple[float, float | None, bool]:
    """Return the millimetres per unit, the period of a rate [h], and whether values are totals."""
    heading, text = table.header[column], table.unit(column)
    endings = [heading[gap.end() :] for gap in re.finditer(r"^|[\s_,]+|(?=mm)", heading)]
    written = next(filter(None, map(_written_unit, [text, *endings])), None)
    is_total = bool(_TOTAL.search(key(heading + text)))
    if written is None and key(text) and not is_total and unit == RainUnit.AUTO:
        raise InputError(
            tr('{file}: "{unit}" is not a unit of rain. Set the unit.', file=table.name, unit=text)
        )
    millimetres, period = written or (1.0, None)
    if period is None and re.search("intensi|rate", key(heading)):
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


def _read_values(table: Table, column: int, fill_gaps: bool, monitor: Monitor) -> Array:
    """Return the column's numbers, with NaN where one is missing and may be."""
    known: dict[str, float] = {}
    for row, cells in table.rows:
        text = cells[column]
        if text in known:
            continue
        if (
            is_missing(text)
            or key(text) in ("m", "missing")
            or _NO_DATA.fullmatch(text.replace(",", "."))
        ):
            known[text] = np.nan
        elif key(text) in ("t", "tr", "trace"):
            known[text] = 0.0
            monitor.note(tr("{file}: traces of rain were taken as 0.", file=table.name))
        else:
            known[text] = table.number(text, row, column)
    values = np.array([known[cells[column]] for _, cells in table.rows])
    rows = np.array([row for row, _ in table.rows])
    missing = np.isnan(values)
    if (values < 0).any():
        raise InputError(
            tr(
                "{file}: rain is negative in rows {rows}. Correct or empty those cells.",
                file=table.name,
                rows=name_rows(rows[values < 0]),
            )
        )
    if missing.all() or (missing.any() and not fill_gaps):
        raise InputError(
            tr(
                "{file}: rain is missing or a no-data code ({codes}) in rows {rows}. Fill it in, or "
                "choose to take gaps as dry.",
                file=table.name,
                codes=listing(f'"{text}"' for text, value in known.items() if np.isnan(value)),
                rows=name_rows(rows[missing]),
            )
        )
    if missing.any():
        monitor.warn(
            tr(
                "{file}: {count} missing values were taken as dry, in rows {rows}.",
                file=table.name,
                count=missing.sum(),
                rows=name_rows(rows[missing]),
            )
        )
    return values


def _increments(file: str, rows: Array, totals: Array, times: Times, monitor: Monitor) -> Array:
    known = ~np.isnan(totals)
    rises = np.zeros_like(totals)
    rises[known] = np.diff(totals[known], prepend=0.0)
    if (rises < 0).any():
        raise InputError(
            tr(
                "{file}: cumulative rain falls in rows {rows}. Is it rain per step?",
                file=file,
                rows=name_rows(rows[rises < 0]),
            )
        )
    first = int(known.argmax())
    if rises[first] and (times.origin is not None or times.hours[first] == 0):
        # A gauge's counter may start anywhere, and a running sum starts with its first step.
        depth = f"{rises[first]:g}"
        if times.origin is None or rises[first] > rises[first + 1 :].max(initial=0.0):
            rises[first] = 0.0
            monitor.warn(
                tr(
                    "{file}: the first total, {depth} mm, was taken as earlier rain.",
                    file=file,
                    depth=depth,
                )
            )
        else:
            monitor.warn(
                tr(
                    "{file}: the first total, {depth} mm, was taken as the first step's rain.",
                    file=file,
                    depth=depth,
                )
            )
    return rises


def _given_spans(
    table: Table, column: int, ends: Times, day_first: bool | None, monitor: Monitor
) -> tuple[Array, Array]:
    starts = read_times(table, column, day_first, monitor)
    begins = starts.hours
    if starts.origin and ends.origin:
        begins = begins + (starts.origin - ends.origin) / timedelta(hours=1)
    wrong = (begins >= ends.hours) | (begins < np.append(-np.inf, ends.hours[:-1]) - SECOND)
    if wrong.any():
        problem = tr("a step must start before it ends, and after the one above has ended.")
        raise table.error(table.rows[int(wrong.argmax())][0], problem)
    return begins, ends.hours


def _check_depths(
    file: str, rows: Array, depths: Array, durations: Array, monitor: Monitor
) -> None:
    record = 422.0 * durations**0.475  # mm; the envelope of the world's greatest falls
    if (depths > 3 * record).any():
        raise InputError(
            tr(
                "{file}: the rain in rows {rows} is far above any on record. Check the unit and no-data codes.",
                file=file,
                rows=name_rows(rows[depths > 3 * record]),
            )
        )
    if (depths > record / 2).any():
        monitor.warn(
            tr(
                "{file}: the rain in rows {rows} is extreme. Is it in tenths of mm, or cumulative?",
                file=file,
                rows=name_rows(rows[depths > record / 2]),
            )
        )


def _close_gaps(
    file: str,
    rows: Array,
    begins: Array,
    ends: Array,
    depths: Array,
    fill_gaps: bool,
    monitor: Monitor,
) -> tuple[Array, Array]:
    """Return the end of each step from the start of the series, and its rain, with gaps dry."""
    gaps = np.append(0.0, begins[1:] - ends[:-1])
    after = np.flatnonzero(gaps > SECOND)
    if after.size and not fill_gaps:
        raise InputError(
            tr(
                "{file}: time is missing before rows {rows}. Add the rows, or choose to take gaps as "
                "dry. If uneven steps are meant, give columns start and end.",
                file=file,
                rows=name_rows(rows[after]),
            )
        )
    if after.size:
        counts = np.maximum(np.round(gaps[after] / (ends - begins)[after]), 1)
        check_size(file, rows=int(counts.sum()) + len(rows))
        dry = [np.linspace(ends[i - 1], begins[i], int(n) + 1)[1:] for i, n in zip(after, counts)]
        places = np.repeat(after, counts.astype(int))
        ends, depths = np.insert(ends, places, np.concatenate(dry)), np.insert(depths, places, 0.0)
        monitor.warn(
            tr(
                "{file}: {count} missing steps were taken as dry, before rows {rows}.",
                file=file,
                count=len(places),
                rows=name_rows(rows[after]),
            )
        )
    return np.round(ends - begins[0], 9), depths
