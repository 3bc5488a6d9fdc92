"""Profiles and plain columns of numbers."""

import numpy as np
import pytest

from slopeform.core.errors import InputError
from slopeform.core.tables import read_numeric_columns, read_profile, read_sheet
from support import shared


@pytest.mark.parametrize(
    "text",
    [
        "x,z\n0,-3\n5,-1.5\n15,2",
        "0 -3\n5 -1,5\n15 2",
        "Section A at km 12\n0,-3\n5,-1.5\n15,2\nSurveyed in May",
        "Point;Elevation (cm);Chainage\nP1;-300;0\nP2;-150;5\nP3;200;15",
        "x_km,y\n,mm\n0,-3000\n0.005,-1500\n0.015,2000",
        "x,y,z\n100,200,-3\n103,204,-1.5\n109,212,2",
    ],
)
def test_profiles(sheet, text):
    x, z = read_profile(sheet(text))
    assert x == pytest.approx([0, 5, 15])
    assert z == pytest.approx([-3, -1.5, 2])


def test_a_profile_keeps_its_order_and_its_first_point(sheet):
    x, z = read_profile(sheet("x,z\n-1,-2\n-5,-9"))
    assert (x.tolist(), z.tolist()) == ([-1, -5], [-2, -9])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("0,1,2\n3,4,5", "name the columns"),
        ("x,z\n0,1\n1,\n2,3", 'row 3: z is ""'),
        ("O,1\n1,2\n2,3", "row 1: column 1"),
        ("x (deg),z\n0,1\n1,2", "not a unit"),
    ],
)
def test_refusals(sheet, text, message):
    with pytest.raises(InputError, match=message):
        read_profile(sheet(text))


def test_real_accelerograms():
    paths = sorted(shared("data/shaking/records").glob("*.csv"))
    assert paths
    for path in paths:
        time, acceleration = read_numeric_columns(read_sheet(path))
        expected = np.loadtxt(path, delimiter=",", encoding="utf-8-sig")
        assert np.array_equal(np.column_stack([time.values, acceleration.values]), expected)
        assert (time.name, time.unit, acceleration.unit, time.rows[0]) == ("Time", "s", "g's", 3)
