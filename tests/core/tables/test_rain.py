"""Rain series: times, units, gaps and missing values."""

import random
from datetime import datetime, timedelta

import numpy as np
import pytest

from slopeform.core.errors import InputError
from slopeform.core.tables import RainKind, RainUnit, read_rain, read_sheet
from support import shared


@pytest.fixture
def rain(sheet, monitor):
    """Read a series whose rows are parted by bars."""
    return lambda text, **options: read_rain(
        sheet(text.replace("|", "\n")), monitor=monitor, **options
    )


@pytest.mark.parametrize(
    ("name", "column", "header", "step", "start"),
    [
        ("pokhara_daily", 3, 2, 24, datetime(2013, 1, 1)),
        ("udaipur_hourly", 2, 1, 1, datetime(2019, 7, 10, 1)),
    ],
)
def test_real_files(monitor, name, column, header, step, start):
    path = shared(f"data/rain/{name}.csv")
    series = read_rain(read_sheet(path), monitor=monitor)
    depths = np.loadtxt(path, delimiter=",", skiprows=header, usecols=column)
    assert series.depths.tolist() == depths.tolist()
    assert series.hours.tolist() == [step * (i + 1) for i in range(len(depths))]
    assert (series.start, monitor.warnings) == (start, [])


@pytest.mark.parametrize(
    ("text", "hours", "depths"),
    [
        ("1,5|2,6|3,7", [1, 2, 3], [5, 6, 7]),
        ("time,rain|0,0|1,6|2,7", [1, 2], [6, 7]),
        ("time,rain|0,5|1,6|2,7", [1, 2, 3], [5, 6, 7]),
        ("time,rain|5,260", [5], [260]),
        ("t_min,rain|30,5|60,6|Total,11", [0.5, 1], [5, 6]),
        ("day,P|1,5|2,6", [24, 48], [5, 6]),
        ("time,rain|12:00,5|24:00,6|36:00,T", [12, 24, 36], [5, 6, 0]),
        ("hours,mm|0.17,1|0.33,1|0.5,1|0.67,2", [0.17, 0.33, 0.5, 0.67], [1, 1, 1, 2]),
        ("hours,mm|1,1|2,1|3,1|6,2|12,3|24,4", [1, 2, 3, 6, 12, 24], [1, 1, 1, 2, 3, 4]),
        ("start,end,rain (mm/h)|0,1,4|1,2,4|2,5,2", [1, 2, 5], [4, 4, 6]),
        ("time,Intensity|0.5,10|1,20", [0.5, 1], [5, 10]),
        ("time,rain_in|1,1|2,2", [1, 2], [25.4, 50.8]),
        ("time,rain_ind|1,1|2,2", [1, 2], [1, 2]),
        ("time,rain in mm|2,1|4,2", [2, 4], [1, 2]),
        ("time,rain|h,0.1 mm|1,10|2,25", [1, 2], [1, 2.5]),
        ("time,rain [mm/day]|6,8|12,4", [6, 12], [2, 1]),
        ("time,pr (kg m-2 s-1)|1,0.001|2,0", [1, 2], [3.6, 0]),
        ("time,Cumulative rain|1,2|2,5|3,5|5,9", [1, 2, 3, 5], [2, 3, 0, 4]),
        ("time,rain,cum_rain,rain_flag|1,2,2,0|2,3,5,0", [1, 2], [2, 3]),
        ("Latitude,28.2|Zeit,Wert|1,2|2,3|3,1", [1, 2, 3], [2, 3, 1]),
        ("date,rain|2020-03-29T01:00+01:00,1|2020-03-29T03:00+02:00,2", [1, 2], [1, 2]),
        ("date,cumulative|2020-03-01,810|2020-03-02,815", [24, 48], [0, 5]),
    ],
)
def test_steps_and_units(rain, text, hours, depths):
    series = rain(text)
    assert series.hours == pytest.approx(hours)
    assert series.depths == pytest.approx(depths)
    assert series.durations == pytest.approx(np.diff([0, *hours]))


@pytest.mark.parametrize(
    "text",
    [
        "Year,Month,Day,Hour,rain|2019,7,31,23,1|2019,7,31,24,2",
        "date,time,rain|20190731,2300,1|20190801,0,2",
        "Date,Time,rain|31 juil. 2019,11:00 PM,1|1 août 2019,12:00 AM,2",
        "日期,降雨量（mm）|2019年7月31日 23:00,1|2019年8月1日 0:00,2",
        "MESS_DATUM,R1|2019073123,1|2019080100,2",
        "date,rain|43677.958333333,1|43678,2",
        "timestamp,rain|1564614000,1|1564617600,2",
    ],
)
def test_spellings_of_dates(rain, text):
    series = rain(text)
    assert (series.start, series.hours.tolist()) == (datetime(2019, 7, 31, 22), [1, 2])


def test_any_spelling_of_a_series_gives_the_same_rain(rain):
    rng = random.Random(4)
    forms = {
        None: ["%Y-%m-%dT%H:%M:%SZ", "%Y/%m/%d %H:%M", "%Y%m%d%H%M", "%d-%b-%y %H:%M"],
        True: ["%d/%m/%Y %H:%M", "%d.%m.%y %H:%M:%S"],
        False: ["%m/%d/%Y %I:%M %p", "%a %B %d %Y %H:%M"],
    }
    for _ in range(150):
        start = datetime(1990, 1, 1, 0, 5) + timedelta(hours=rng.randrange(300_000))
        step, order = rng.choice([5, 10, 60, 180, 1440]) / 60, rng.choice([None, True, False])
        depths = np.array([0] + [rng.choice([0, rng.randint(1, 200) / 10]) for _ in range(20)])
        heading, values = rng.choice(
            [
                ("Rain", depths),
                ("precip (in)", depths / 25.4),
                ("rain [mm/hr]", depths / step),
                ("Accumulated rain", depths.cumsum()),
            ]
        )
        form, (separator, mark) = rng.choice(forms[order]), rng.choice([",.", ";,", "\t."])
        rows = [["Date", heading]] + [
            [f"{start + timedelta(hours=step * i):{form}}", f"{x:.8f}".replace(".", mark)]
            for i, x in enumerate(values, 1)
        ]
        series = rain("|".join(map(separator.join, rows)), day_first=order)
        assert series.start == start
        assert series.hours == pytest.approx(step * np.arange(1, 22))
        assert series.depths == pytest.approx(depths, abs=1e-6)


def test_day_and_month_are_never_guessed(rain):
    text = "date,rain|01/02/2020,1|02/02/2020,2|03/02/2020,3"
    with pytest.raises(InputError, match="day or the month"):
        rain(text)
    assert rain(text, day_first=True).hours.tolist() == [24, 48, 72]
    assert rain(text, day_first=False).start == datetime(2020, 1, 2)
    assert rain("date,rain|02/12/2020,1|02/13/2020,2").start == datetime(2020, 2, 12)


def test_options_replace_the_header(rain, monitor):
    text = "n,elapsed,A (mm),B (mm)|7,2,10,30|8,4,20,50"
    with pytest.raises(InputError, match="Name them from: n, elapsed, A"):
        rain(text)
    options = {"time_column": "2", "rain_column": "b", "unit": RainUnit.TENTH_MM}
    assert rain(text, **options, kind=RainKind.PER_HOUR).depths.tolist() == [6, 10]
    assert rain(text, **options, kind=RainKind.CUMULATIVE).depths.tolist() == [3, 2]
    assert "states another" in monitor.warnings[0]
    with pytest.raises(InputError, match='no single column "C"'):
        rain(text, rain_column="C")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("time,rain|1,1|2,1|4,1|5,1", "missing before rows 4"),
        ("date,rain|2020-01-01,1|2020-01-02,1|2020-01-05,1|2020-01-09,1", "before rows 4, 5"),
        ("time,rain|1,1|1,1|2,1", "repeated in rows 3"),
        ("time,rain|2,1|1,1", "goes back in rows 3"),
        ("time,rain|1,-9999|2,1||3,|4,NA|5,999.9", r"-9999.*rows 2, 5, 6, 7"),
        ("time,rain|1,-0.5|2,1", "negative in rows 2"),
        ("time,rain|1,5000|2,1", "far above any on record"),
        ("time,cumulative|1,5|2,1", "falls in rows 3"),
        ("time,rain (buckets)|1,5|2,1", "not a unit of rain"),
        ("date,rain|2021-02-28,1|2021-02-29,1", 'row 3: "2021-02-29" is not a time'),
        ("date,rain|19-07-10,1|19-07-11,1", "not a time"),
        ("date,rain|2021-02-28 10:00,1", "how long a step is"),
        ("start,end,rain|0,2,1|1,3,1", "row 3: a step must start"),
        ("rain|0,5|1,2", "more cells than headings"),
    ],
)
def test_refusals(rain, text, message):
    with pytest.raises(InputError, match=message):
        rain(text)


def test_gaps_are_dry_only_on_request(rain, monitor):
    series = rain("time,rain (mm/h)|1,1|2,-9999|3,2|6,3|7,4", fill_gaps=True)
    assert series.hours.tolist() == [1, 2, 3, 4, 5, 6, 7]
    assert series.depths.tolist() == [1, 0, 2, 0, 0, 3, 4]
    assert "1 missing values" in monitor.warnings[0]
    assert "2 missing steps" in monitor.warnings[1]
    with pytest.raises(InputError, match="too large"):
        rain("time,rain|1,1|2,1|3,1|1e12,1", fill_gaps=True)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("time,rain|1,1|2,2|3,4|4,7|5,8|6,9", "cumulative?"),
        ("time,rain|1,450|2,2", "tenths of mm"),
        ("time,temperature|1,20|2,18", "temperature was taken as the rain"),
        ("time,rain|1,1|3,1|7,1|15,1", "uneven"),
        ("time,rain|11,1|12,1|13,1", "starts at hour 10"),
    ],
)
def test_doubts_are_warned_of(rain, monitor, text, message):
    rain(text)
    (warning,) = monitor.warnings
    assert message in warning
