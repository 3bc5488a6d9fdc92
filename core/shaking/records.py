"""Accelerograms: tables of time and acceleration, and PEER's AT2 files."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from enum import IntEnum
from pathlib import Path

import numpy as np

from ..arrays import Array
from ..constants import GRAVITY
from ..errors import InputError
from ..monitor import Monitor
from ..tables import Column, Sheet, read_numeric_columns, read_sheet
from ..tables.cells import key, to_number
from ..tables.encoding import decode
from ..tables.sheet import read_bytes
from ..text import listing, tr

HIGHEST_PGA = 5.0
"""No earthquake has been recorded above about 4 g, so more than this [g] is a wrong unit."""
_USUAL_PGA = (0.01, 2.0)
_LONGEST_STEP, _COARSE_STEP = 0.5, 0.05  # s
_LONGEST_RECORD = 3600.0  # s
_MOST_OFFSET = 0.02  # of the peak
_HEADER_LINES = 40


class RecordUnit(IntEnum):
    """The unit of a record's accelerations."""

    AUTOMATIC = 0
    G = 1
    METRES = 2
    CENTIMETRES = 3


_IN_G = {"g": 1.0, "m/s²": 1 / GRAVITY, "cm/s²": 0.01 / GRAVITY, "mm/s²": 1e-3 / GRAVITY}
_IN_G |= {"%g": 0.01, "mg": 1e-3}
_CHOSEN = {RecordUnit.G: "g", RecordUnit.METRES: "m/s²", RecordUnit.CENTIMETRES: "cm/s²"}
_PER_SECOND2 = "(?:s|sec)(?:2|s|sec)"
_SPELLINGS = {
    "cm/s²": f"cm{_PER_SECOND2}|gals?",
    "mm/s²": f"mm{_PER_SECOND2}",
    "m/s²": f"m{_PER_SECOND2}",
    "%g": "%g|pctg",
    "mg": "mg",
    "g": "gs?",
}
_TIME = re.compile("(?:t|time|tiempo|tempo|temps|zeit|时间|時間)?(s|secs?|seconds?|ms|msec)?")
_ACCELERATION = re.compile("acc|acel|besch|加速度|^ag?$")
_OTHER_MOTION = re.compile("vel|disp|速度|位移")
_NAME_THEN_UNIT = re.compile("(?:accelerations?|accel|acc|a)?(?:in)?(.*)")

_DECIMAL = r"(?:\d+\.?\d*|\.\d+)(?:[EeDd][-+]?\d+)?"
_PEER_SIZES = (
    re.compile(rf"NPTS\s*=\s*(\d+)[\s,;]*DT\s*=\s*({_DECIMAL})", re.IGNORECASE),
    re.compile(rf"^\s*(\d+)[\s,]+({_DECIMAL})\s+NPTS[\s,]*DT", re.IGNORECASE),
)
_REMARKED_UNIT = re.compile(r"\bUNITS?(?:\s+OF\b|\s+IN\b)?[\s:=]+([^\s,.]+)", re.IGNORECASE)
_TOUCHING_MINUS = re.compile(r"(?<=\d)-")  # fixed-width numbers may leave no space


@dataclass(frozen=True, eq=False)
class Record:
    """Accelerations [g] at a `step` [s]. `unit` is the file's; with none, they are as written."""

    name: str
    step: float
    acceleration: Array
    unit: str = "g"

    @property
    def peak(self) -> float:
        """The largest acceleration [g] in either direction."""
        return float(np.abs(self.acceleration).max())

    @property
    def times(self) -> Array:
        """The time [s] of each sample, from 0."""
        return np.arange(self.acceleration.size) * self.step


def read_record(
    path: Path,
    unit: RecordUnit = RecordUnit.AUTOMATIC,
    monitor: Monitor | None = None,
    encoding: str | None = None,
    open_sheet: Callable[[Path, str | None, Monitor], Sheet] = read_sheet,
) -> Record:
    """Read an accelerogram. A `unit` that is not automatic goes before the file's own."""
    path, monitor = Path(path), monitor or Monitor()
    data = read_bytes(path)
    if b"NPTS" in data[:8192].replace(b"\0", b"").upper():
        found = _read_peer(path.name, decode(data, path.name, encoding, monitor))
    else:
        found = None
    step, values, written = found or _read_table(open_sheet(path, encoding, monitor), monitor)
    _check_step(path.name, step, values.size, monitor)
    if not values.any():
        raise InputError(tr("{file}: every acceleration is 0.", file=path.name))
    if abs(values.mean()) > _MOST_OFFSET * np.abs(values).max():
        monitor.warn(
            tr(
                "{file} does not swing about 0. Unless it is meant as a pulse, correct its "
                "baseline, or the displacement will be wrong.",
                file=path.name,
            )
        )
    name = _choose_unit(path.name, written, unit, monitor)
    return Record(path.name, step, values * _IN_G.get(name, 1.0), name)


def check_peak(record: Record, monitor: Monitor) -> None:
    """Refuse a record whose peak is impossible. A record that is scaled needs no such check."""
    facts = {"file": record.name, "peak": record.peak}
    if record.peak > HIGHEST_PGA:
        raise InputError(
            tr(
                "{file} peaks at {peak:.4g} g, more than any earthquake. Set the accelerogram's "
                "unit: it may be m/s² or cm/s².",
                **facts,
            )
        )
    if not record.unit:
        monitor.warn(
            tr(
                "{file} names no unit. It was read as g, with a peak of {peak:.3g} g. If that is "
                "wrong, set the accelerogram's unit.",
                **facts,
            )
        )
    elif not _USUAL_PGA[0] <= record.peak <= _USUAL_PGA[1]:
        monitor.warn(tr("{file} peaks at {peak:.3g} g, which is unusual. Check its unit.", **facts))


def _unit_named(text: str) -> str:
    return next((name for name, form in _SPELLINGS.items() if re.fullmatch(form, key(text))), "")


def _choose_unit(file: str, written: str, chosen: RecordUnit, monitor: Monitor) -> str:
    own = _unit_named(written)
    if chosen == RecordUnit.AUTOMATIC:
        if written and not own:
            raise InputError(
                tr(
                    '{file}: "{unit}" is not a known unit of acceleration. Use one of: {units}.',
                    file=file,
                    unit=written,
                    units=listing(_IN_G),
                )
            )
        return own
    if written and own != _CHOSEN[chosen]:
        monitor.warn(
            tr(
                "{file} says that it is in {own}, but was read as {chosen}, as the options ask.",
                file=file,
                own=own or written,
                chosen=_CHOSEN[chosen],
            )
        )
    return _CHOSEN[chosen]


def _check_step(file: str, step: float, count: int, monitor: Monitor) -> None:
    if count < 2 or not 0 < step <= _LONGEST_STEP or step * count > _LONGEST_RECORD:
        raise InputError(
            tr(
                "{file} has {count} values, {step:g} s apart. An accelerogram has a step of about "
                "0.01 s and lasts minutes at most. Give the time in seconds.",
                file=file,
                count=count,
                step=step,
            )
        )
    if step > _COARSE_STEP:
        monitor.warn(
            tr(
                "{file} has a time step of {step:g} s, which is too coarse to hold the peaks.",
                file=file,
                step=step,
            )
        )


def _not_acceleration(file: str) -> InputError:
    return InputError(
        tr(
            "{file} holds velocity or displacement. Choose the record of acceleration (PEER's "
            "ends in .AT2).",
            file=file,
        )
    )


def _read_peer(file: str, text: str) -> tuple[float, Array, str] | None:
    """Return the step [s], the values and their unit, or None if the header is not PEER's."""
    lines = text.splitlines()
    sizes = [
        (end, found)
        for end, line in enumerate(lines[:_HEADER_LINES], 1)
        for form in _PEER_SIZES
        if (found := form.search(line))
    ]
    if not sizes:
        return None
    end, size = sizes[0]
    if end < len(lines) and re.match(r"\W*(t\b|time)", lines[end], re.IGNORECASE):
        return None  # a table that kept the header of the file that it was made from
    header = "\n".join(lines[:end])
    if re.search(r"(VELOCITY|DISPLACEMENT)\s+TIME", header, re.IGNORECASE):
        raise _not_acceleration(file)
    values = []
    for row, line in enumerate(lines[end:], end + 1):
        for word in _TOUCHING_MINUS.sub(" -", line).split():
            values.append(to_number(word.upper().replace("D", "E")))  # as Fortran may write it
            if values[-1] is None:
                raise InputError(
                    tr(
                        '{file}, row {row}: "{text}" is not a number.',
                        file=file,
                        row=row,
                        text=word,
                    )
                )
    count = int(size[1])
    if len(values) < count or any(values[count:]):  # zeros may fill the last line
        raise InputError(
            tr(
                "{file} has {found} values, but its header says {count}. Download it again.",
                file=file,
                found=len(values),
                count=count,
            )
        )
    unit = _REMARKED_UNIT.search(header)
    return to_number(size[2]) or 0.0, np.array(values[:count], float), unit[1] if unit else ""


def _read_table(sheet: Sheet, monitor: Monitor) -> tuple[float, Array, str]:
    columns = read_numeric_columns(sheet, monitor)
    if len(columns) < 2 or columns[0].values.size < 2:
        raise InputError(
            tr("{file} needs two columns of numbers: time (s) and acceleration.", file=sheet.name)
        )
    named = (column for column in columns if key(column.name) and _TIME.fullmatch(key(column.name)))
    time = next(named, columns[0])
    motion = _acceleration_column(sheet.name, [c for c in columns if c is not time])
    remarks = "\n".join(" ".join(row) for row in sheet.rows[: motion.rows[0] - 1])
    remarked = (_unit_named(found[1]) for found in _REMARKED_UNIT.finditer(remarks))
    unit = _written_unit(motion) or next(filter(None, remarked), "")
    return _even_step(sheet.name, time), motion.values, unit


def _written_unit(column: Column) -> str:
    """Return the unit in a heading's brackets, or else at its end, as in accel_g."""
    after_name = _NAME_THEN_UNIT.sub(r"\1", key(column.name), count=1)
    last_word = re.split(r"[\s_,]+", column.name)[-1]
    return column.unit or _unit_named(after_name) or _unit_named(last_word)


def _acceleration_column(file: str, columns: list[Column]) -> Column:
    marked = [c for c in columns if _ACCELERATION.search(key(c.name)) or _unit_named(c.unit)]
    candidates = marked or [c for c in columns if not _OTHER_MOTION.search(key(c.name))]
    if not candidates:
        raise _not_acceleration(file)
    if len(candidates) > 1:
        raise InputError(
            tr(
                "{file} has {count} columns that may be the acceleration. Keep only the time and "
                "one horizontal component.",
                file=file,
                count=len(candidates),
            )
        )
    return candidates[0]


def _even_step(file: str, column: Column) -> float:
    """Return the time step [s], allowing for times that were rounded when they were written."""
    found = _TIME.fullmatch(key(column.name))
    unit = key(column.unit) or (found and found[1]) or ""
    times = column.values * (1e-3 if unit in ("ms", "msec", "milliseconds") else 1.0)
    step = float(times[-1] - times[0]) / (times.size - 1)
    drift = np.abs(times - np.linspace(times[0], times[-1], times.size))
    gaps = np.diff(times)
    if gaps.min() > 0 and drift.max() <= 0.02 * step + _rounding(times, step):
        return step
    usual = float(np.median(gaps))
    odd = np.abs(gaps - usual)
    place = int(np.argmax((odd >= odd.max() / 2) | (gaps <= 0)))
    raise InputError(
        tr(
            "{file}, row {row}: the time steps are uneven: {gap:.6g} s here, but {usual:.6g} s in "
            "most rows. Resample the record to one step, with the time in the first column.",
            file=file,
            row=int(column.rows[place + 1]),
            gap=float(gaps[place]),
            usual=usual,
        )
    )


def _rounding(times: Array, step: float) -> float:
    """Return the last decimal place [s] of times whose step, such as 1/256 s, does not fit it."""
    for place in (1e-2, 1e-3, 1e-4, 1e-5):
        if np.allclose(times / place, np.rint(times / place), rtol=0, atol=1e-4):
            return place if step > 3 * place else 0.0
    return 0.0
