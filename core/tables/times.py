"""The time of each row of a series: dates in their usual spellings, or time elapsed."""

from __future__ import annotations

import re
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from functools import lru_cache

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..monitor import Monitor
from ..text import tr
from .cells import key, split_unit, to_number
from .table import Cells, Table

_ROLES = {
    "start": "(start|begin|from)(time|date)?|(time|date)(start|from)",
    "end": "(end|to|until)(time|date)?|(time|date)(end|to)",
    "date": "(obs|local|mess)?(date|datum)(and)?(time)?(utc|local)?|timestamp|fecha(hora)?|data"
    "|systemtimestart|yyyymmdd(hh)?|日期|дата",
    "year": "year|yr|yyyy|ano|annee|jahr|年",
    "month": "month|mo|mon|mes|mois|monat|月",
    "day": "days?|dd|dy|dia|jour|tag|日",
    "time": "(elapsed|valid|local)?(time|t)(utc|local|elapsed)?|elapsed|tiempo|temps|tempo"
    "|(uhr)?zeit|hhmm|时间|время",
    "hour": "hours?|hrs?|hh?|horas?|heures?|stunde|时",
    "minute": "minutes?|mins?|分",
}
_HOURS_IN = {
    "s|secs?|seconds?": 1 / 3600,
    "mins?|minutes?|分钟?": 1 / 60,
    "hh?|hrs?|hours?|horas?|heures?|stunden?|小?时": 1.0,
    "d|days?|dias?|jours?|tage?|天|日": 24.0,
}
_MONTHS = (
    "jan|ene|gen", "feb|fev", "mar|mrz", "apr|abr|avr", "may|mai|mag", "jun|juin|giu",
    "jul|juil|lug", "aug|ago|aou", "sep|set", "oct|okt|out|ott", "nov", "dec|dez|dic",
)  # fmt: skip
_CLOCK = re.compile(
    r"(?:^|[\sT_,]+)(\d{1,2})(?:[:h](\d\d)(?::(\d\d(?:[.,]\d+)?))?|(?=\s*[ap]\.?m))"
    r"\s*(?:([ap])\.?m\.?)?\s*(?:Z|UTC|GMT)?\s*(?:([-+])(\d\d?):?(\d\d)?)?$",
    re.IGNORECASE,
)
_COMPACT = re.compile(r"((?:18|19|20|21)\d\d)([01]\d)([0-3]\d)(?:[T ]?([0-2]\d)(\d\d)?(\d\d)?Z?)?")
_STOPWATCH = re.compile(r"(\d+):([0-5]\d)(?::([0-5]\d))?")
_WEEKDAY = re.compile(r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+", re.IGNORECASE)
_SPREADSHEET_EPOCH, _UNIX_EPOCH = datetime(1899, 12, 30), datetime(1970, 1, 1)


@dataclass(frozen=True, eq=False)
class Times:
    """Hours after `origin`, which is None for elapsed time."""

    hours: Array
    origin: datetime | None


def hours_in(unit: str) -> float | None:
    """Return the length of a unit of time."""
    return next((hours for form, hours in _HOURS_IN.items() if re.fullmatch(form, key(unit))), None)


def _role(heading: str) -> tuple[str, str]:
    """Return the part of a time that a heading names, and a unit that is joined to the name."""
    name = key(split_unit(heading)[0])
    for ending in ("", f"(?:in)?(?P<unit>{'|'.join(_HOURS_IN)})"):
        for role, form in _ROLES.items():
            if found := re.fullmatch(f"(?:{form}){ending}", name):
                return role, found.groupdict().get("unit", "")
    return "", ""


def time_roles(header: Cells) -> dict[str, int]:
    """Return the first column of each part of a time that the header names."""
    roles = [(_role(heading)[0], column) for column, heading in enumerate(header)]
    return {role: column for role, column in reversed(roles) if role}


def read_times(table: Table, column: int, day_first: bool | None, monitor: Monitor) -> Times:
    """Read the times in a column, with the columns that complete it (month, hour and so on)."""
    roles = time_roles(table.header)

    def texts(index: int) -> list[str]:
        return [cells[index] for _, cells in table.rows]

    if column == roles.get("time") and "date" in roles and _CLOCK.fullmatch(texts(column)[0]):
        column = roles["date"]
    stamps = texts(column)
    calendar = [roles.get(role) for role in ("year", "month", "day")]
    if column in calendar and None not in calendar:
        parts = (texts(index) for index in calendar if index is not None)
        stamps = ["-".join(re.sub(r"\.0+$", "", part) for part in day) for day in zip(*parts)]
    elif _STOPWATCH.fullmatch(stamps[0]):
        return Times(np.array(_stopwatch(table, stamps)), None)
    elif to_number(stamps[0]) is not None and not _COMPACT.fullmatch(stamps[0]):
        return _numbered(table, column, monitor)
    clock = roles.get("time", roles.get("hour"))
    if clock is not None and clock != column and not _has_clock(stamps):
        minutes = texts(roles["minute"]) if "minute" in roles else ["0"] * len(stamps)
        clocks = _clocks(texts(clock), minutes)
        stamps = [f"{_CLOCK.sub('', day)} {time}" for day, time in zip(stamps, clocks)]
    return _dated(table, stamps, day_first, monitor)


def _has_clock(stamps: list[str]) -> bool:
    return any(parts and parts[3] for parts in map(_parse, stamps[:100]))


def _clocks(hours: list[str], minutes: list[str]) -> list[str]:
    """Return clock times from cells such as 9, 930 or 09:30."""
    hours = [re.sub(r"\.0+$", "", hour) for hour in hours]
    if all(hour.isdecimal() for hour in hours) and max(map(len, hours)) > 2:
        return [f"{hour[:-2] or 0}:{hour[-2:]:0>2}" for hour in hours]
    return [f"{h}:{m:0>2}" if h.isdecimal() else h for h, m in zip(hours, minutes)]


def _not_a_time(table: Table, row: int, text: str) -> InputError:
    problem = tr('"{text}" is not a time. Write it like 2024-07-31 14:00, or as hours.', text=text)
    return table.error(row, problem)


def _stopwatch(table: Table, stamps: list[str]) -> list[float]:
    hours = []
    for (row, _), text in zip(table.rows, stamps):
        found = _STOPWATCH.fullmatch(text)
        if not found:
            raise _not_a_time(table, row, text)
        hours.append(int(found[1]) + int(found[2]) / 60 + int(found[3] or 0) / 3600)
    return hours


def _numbered(table: Table, column: int, monitor: Monitor) -> Times:
    values = np.array([table.number(cells[column], row, column) for row, cells in table.rows])
    heading, written = table.header[column], table.unit(column).partition(" since ")[0]
    role, joined = _role(heading)
    length = hours_in(written or joined or split_unit(heading)[0])
    if length is None and 20_000 < values[0] < 80_000:  # days, as a spreadsheet counts them
        return Times(np.round(values * 86400) / 3600, _SPREADSHEET_EPOCH)
    if length is None and 1e8 < values[0] < 5e12:  # Unix seconds or milliseconds
        return Times(values / (3600 if values[0] < 5e9 else 3.6e6), _UNIX_EPOCH)
    if length is None and (key(written) or role in ("date", "year", "month")):
        raise InputError(
            tr(
                "{file}: {column} must hold dates, or elapsed time in s, min, h or d.",
                file=table.name,
                column=table.title(column),
            )
        )
    if length is None:
        say = monitor.note if role else monitor.warn
        say(tr("{file}: {column} was read as hours.", file=table.name, column=table.title(column)))
    return Times(values * (length or 1.0), None)


@lru_cache(maxsize=1024)
def _calendar(text: str) -> tuple[str, int, int] | None:
    """Return the year, then month and day; negative where their order is not known."""
    words = re.findall(
        r"\d+|[^\W\d_年月日]+",
        re.sub(r"(?<=\d)(st|nd|rd|th)\b|\b(de|of)\b", "", _WEEKDAY.sub("", text)),
    )
    digits = [word for word in words if word.isdecimal() and len(word) <= 4]
    if len(words) != 3 or len(digits) < 2:
        return None
    if len(digits) == 2:
        name = key(next(word for word in words if word not in digits))
        month = next((n for n, form in enumerate(_MONTHS, 1) if re.match(form, name)), None)
        year, day = digits if len(digits[0]) == 4 else digits[::-1]
        return (year, month, int(day)) if month and len(year) in (2, 4) else None
    if len(digits[0]) == 4:
        return digits[0], int(digits[1]), int(digits[2])
    return (digits[2], -int(digits[0]), -int(digits[1])) if len(digits[2]) in (2, 4) else None


def _parse(text: str) -> tuple[str, int, int, float, float] | None:
    """Return `_calendar`, the hour of the day and the offset from UTC [h]."""
    if found := _COMPACT.fullmatch(text):
        month, day, hour, minute, second = (int(part or 0) for part in found.groups()[1:])
        return found[1], month, day, hour + minute / 60 + second / 3600, 0.0
    hours = offset = 0.0
    if found := _CLOCK.search(text):
        hour, minute = int(found[1]), int(found[2] or 0)
        seconds = float((found[3] or "0").replace(",", "."))
        if found[4] and hour <= 12:
            hour = hour % 12 + 12 * (found[4].lower() == "p")
        hours = hour + minute / 60 + seconds / 3600
        if hours > 24 or minute > 59 or seconds > 60:
            return None
        if found[5]:
            offset = (int(found[6]) + int(found[7] or 0) / 60) * (1 if found[5] == "+" else -1)
        text = text[: found.start()]
    compact = _COMPACT.fullmatch(text)
    calendar = _calendar("-".join(compact.groups()[:3]) if compact else text)
    return (*calendar, hours, offset) if calendar else None


def _dated(table: Table, stamps: list[str], day_first: bool | None, monitor: Monitor) -> Times:
    parsed = []
    for (row, _), text in zip(table.rows, stamps):
        parts = _parse(text)
        if parts is None:
            raise _not_a_time(table, row, text)
        parsed.append(parts)
        if row % 8192 == 0:
            monitor.check()
    open_order = {parts[:3] for parts in parsed if parts[1] < 0}
    if day_first is None:
        day_first = _find_order(table, open_order)
    if len(open_order) > 1 and len({first for _, first, _ in open_order}) == 1:
        years = {year for year, _, _ in open_order}
        if len(years) > 1 and all(len(year) == 2 for year in years):  # 19-07-10, 19-07-11
            raise _not_a_time(table, table.rows[0][0], stamps[0])
    days, hours = [], []
    for (row, _), text, (year, month, day, hour, offset) in zip(table.rows, stamps, parsed):
        if month < 0:
            month, day = (-day, -month) if day_first else (-month, -day)
        century = 0 if len(year) == 4 else 2000 if int(year) < 50 else 1900
        try:
            days.append(date(century + int(year), month, day).toordinal())
        except ValueError:
            raise _not_a_time(table, row, text) from None
        hours.append(hour - offset + parsed[0][4])  # on the first row's clock
    return Times((np.array(days) - days[0]) * 24.0 + hours, datetime.min + timedelta(days[0] - 1))


def _find_order(table: Table, dates: set[tuple[str, int, int]]) -> bool:
    """Return whether the day comes first, where the dates themselves prove it."""
    day_first = any(first < -12 for _, first, _ in dates)
    month_first = any(second < -12 for _, _, second in dates)
    if day_first == month_first and any(first != second for _, first, second in dates):
        raise InputError(
            tr(
                "{file}: the dates do not show whether the day or the month comes first. Set the "
                "date order, or write them like 2024-07-31.",
                file=table.name,
            )
        )
    return day_first
