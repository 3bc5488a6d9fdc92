"""Both layouts of parameter table: reading, joining and writing back."""

import math
import random

import numpy as np
import pytest

from slopeform.core import reliability as d
from slopeform.core.errors import InputError
from slopeform.core.tables import (
    read_parameter_table,
    read_parameter_tables,
    read_sheet,
    rewrite_parameters,
    write_csv,
)
from support import shared

LONG = "Unit,param,dist,stat1,stat2,stat3,stat4\n"
PASCALS = LONG + "Till,Cs,Normal,5500,420,0,0\nTill,gamma_s,Constant,20000\nTill,D,Constant,2\n"
ROOTS = LONG + "Forest,Cr,Uniform,1,1,2000,6000\nForest,qt [kPa],Constant,1\nLake,Cr,Constant,999\n"


def first(sheet, monitor=None):
    return read_parameter_table(sheet, monitor).units[0].parameters


@pytest.mark.parametrize("folder", ["aran", "balakot", "fslam_points"])
def test_real_tables_read_without_warnings(folder, monitor):
    paths = [shared(f"data/{folder}/{name}.csv") for name in ("soil", "hmtu")]
    soil, landuse = read_parameter_tables(*map(read_sheet, paths), monitor)
    expected = np.loadtxt(paths[0], delimiter=",", skiprows=2, usecols=range(9))
    for unit, (code, ks, low, high, flat, steep, depth, density, n) in zip(soil.units, expected):
        assert soil.units[soil.find(code)] is unit
        assert unit.parameters == {
            "Ks": d.Constant(ks),
            "Cs": d.Normal((low + high) / 2, (high - low) / 4),
            "phi": d.TangentNormal(flat, steep),
            "D": d.Constant(depth),
            "gamma_s": d.Constant(pytest.approx(density * 9.81 / 1000)),
            "n": d.Constant(n),
        }
    roots = np.loadtxt(paths[1], delimiter=",", skiprows=2)
    assert [unit.excluded for unit in landuse.units] == list(roots[:, 1] == 999)
    assert [unit.parameters["CN_D"].mean for unit in landuse.units] == list(roots[:, 6])
    assert (soil.layout, len(soil.units), monitor.warnings) == ("FSLAM", len(expected), [])


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ("Constant,5000", d.Constant(5)),
        ("normal,5000,1000,0,0", d.Normal(5, 1)),
        ("Normal,5000,0", d.Constant(5)),
        ("Log-normal,5000,1000", d.Lognormal(5, 1)),
        ("Lognormal,0,0", d.Constant(0)),
        ("ExtValue1,5000,1000", d.Gumbel(5, 1)),
        ("Uniform,1,1,2000,4000", d.Uniform(2, 4)),
        ("Uniform,2000,4000,0,0", d.Uniform(2, 4)),
        ("Uniform,1,1,0,0", d.Constant(0)),
        ("Exponential,5000", d.Exponential(5)),
        ("Gamma,3,2000", d.Gamma(3, 2)),
        ("Weibull,3,2000", d.Weibull(3, 2)),
        ("Triangular,1000,2000,4000", d.Triangular(1, 2, 4)),
        ("PERTDist,1000,2000,4000", d.Pert(1, 2, 4)),
        ("BetaDist,2,3,1000,4000", d.Beta(2, 3, 1, 4)),
    ],
)
def test_distributions_convert_all_but_their_shapes(sheet, tmp_path, row, expected):
    assert first(sheet(f"{LONG}A,Cs [Pa],{row}")) == {"Cs": expected}
    other = sheet(LONG + "A,Cs [Pa],BetaDist,5,5,5,50")
    write_csv(tmp_path / "new.csv", rewrite_parameters(other, {0: {"Cs": expected}}, other))
    assert first(read_sheet(tmp_path / "new.csv")) == {"Cs": expected}


@pytest.mark.parametrize(
    ("heading", "cell", "name", "value"),
    [
        ("c′ (kN/m²)", "5", "Cs", 5),
        ("Cohesion (Cr) [Pa]", "500", "Cr", 0.5),
        ("ϕ [rad]", "0.5", "phi", math.degrees(0.5)),
        ("Friction angle (deg)", "30°", "phi", 30),
        ("depth_cm", "150", "D", 1.5),
        ("γsat", "20", "gamma_s", 20),
        ("γ_m (N/m3)", "18000", "gamma_m", 18),
        ("ρs", "2000", "gamma_s", 19.62),
        ("Density [g/cm³]", "2", "gamma_s", 19.62),
        ("Ksat (mm h-1)", "36", "Ks", 1e-5),
        ("K m/day", "8.64", "Ks", 1e-4),
        ("porosity (%)", "30", "n", 0.3),
        ("S0", "40%", "S0", 0.4),
        ("H_w", "0.5", "Hw", 0.5),
        ("D", "2", "D", 2),
        ("CN_D", "80", "CN_D", 80),
    ],
)
def test_synonyms_and_units_in_both_layouts(sheet, heading, cell, name, value):
    for text in (f"code,{heading}\n1,{cell}", f"{LONG}1,{heading},Constant,{cell}"):
        assert first(sheet(text)) == {name: d.Constant(pytest.approx(value))}


def test_a_pair_in_pascals_is_known_by_the_soils_weights(sheet, monitor):
    soil, landuse = read_parameter_tables(sheet(PASCALS), sheet(ROOTS, "roots.csv"), monitor)
    assert soil.units[0].parameters == {
        "Cs": d.Normal(5.5, 0.42),
        "gamma_s": d.Constant(20),
        "D": d.Constant(2),
    }
    assert landuse.units[0].parameters == {"Cr": d.Uniform(2, 6), "qt": d.Constant(1)}
    assert [unit.excluded for unit in landuse.units] == [False, True]
    assert len([note for note in monitor.notes if "Pa and N/m³" in note]) == 2
    _, fslam = read_parameter_tables(sheet(PASCALS), sheet("index,Cr\n1,4"))
    assert fslam.units[0].parameters == {"Cr": d.Constant(4)}


def test_merged_classes_soil_groups_and_a_column_of_units(sheet):
    text = "Unit,param,dist,stat1,stat2,Units\nTill,HSG,b\n,Cs,Normal,500,50,Pa\n,gamma_w,,9.81\n"
    (unit,) = read_parameter_table(sheet(text + "TILL,D,,2,,m\nSource: survey")).units
    assert (unit.label, unit.row, unit.hsg) == ("Till", 2, "B")
    assert unit.parameters == {"Cs": d.Normal(0.5, 0.05), "D": d.Constant(2)}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("id,name,n\n\n1,Till,30", r"row 3 \(Till\): n is 30, .* 0 and 1\. .* write 0\.3\."),
        ("id,gamma_s\n1,2000", r"\[kg/m³\]"),
        ("id,dens\n1,2", r"\[g/cm³\]"),
        ("id,phimin,phimax\n1,30,95", "phi is 95°"),
        ("id,Cmin,Cmax\n1,-1,5", "must not be below 0"),
        ("id,Cmin,Cmax\n1,5,1", "minimum must not be above"),
        ("id,Cmin,Cmax\n1,5,", 'Cmax is ""'),
        ("id,Cmin,phi\n1,5,30", "Cs needs"),
        ("id,Ks\n1,0", "must be above 0"),
        ("id,Cs\n1,-9999", "must not be below"),
        ("id,S0,Sf\n1,0.9,0.5", "S0 must not be above Sf"),
        ("id,Cs\n1,5\n1.0,6", "already in row 2"),
        ("id,Cs\n1,4\n,5", "no code or name"),
        ("id,h,depth\n1,5,6", "both give D"),
        ("id,Cs (m)\n1,5", '"m" is not a unit of Cs'),
        ("id,Cs (Pa)\n(),(kPa)\n1,5", "two units"),
        ("id,Cs,hsg\n1,5,E", "soil group"),
        ("id,Cs\n1,5,5", "more cells than headings"),
        ("id;dens\n1;2,000", "decimal mark or a thousands mark"),
        ("Cs,phi\n1,30\n2,31", "column of classes"),
        ("1,2,3\n4,5,6", "no header"),
        (LONG + "A,Cz,Normal,5,1", 'row 2: "Cz" is not known'),
        (LONG + "A,Cs,Cauchy,5,1", '"Cauchy" is not known'),
        (LONG + "A,Cs,normal,,\nA,D,Constant,1", "row 2: stat1"),
        (LONG + "A,Cs,Normal,5,5,1,2", "Normal takes 2"),
        ("Unit,param,dist,mean,sd\nA,Cs,Gamma,5,1", "Gamma takes 2 of stat1"),
        (LONG + "A,Cs,Normal,5,-1", "for Cs, the standard deviation"),
        (LONG + "A,Cs,Normal,5,1\nA,c,Normal,5,1", "Cs is already in row 2"),
        (PASCALS + "Till,gamma_m,Normal,180000,25", "gamma_m is 180 kN/m³"),
    ],
)
def test_refusals(sheet, text, message):
    with pytest.raises(InputError, match=message):
        read_parameter_table(sheet(text))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("id,phi\n1,0.6\n2,0.5", "[rad]"),
        ("id,Ks\n1,36", "[mm/h]"),
        ("id,Cs\n1,5000", "[Pa]"),
        ("id,D\n1,150", "[cm]"),
        ("id,Cs,Hww\n1,5,0.5", "not used: Hww"),
        ("id,Cs,Cr\n1,5,2\n2,5,", "Cr (2)"),
        ("id,Cs,Cr\n1,5,", "Cr has no values"),
        ("id,gamma_m,gamma_s\n1,21,18", "swapped"),
        ("id,Cs_mean,Cs_sd,Hw,Hw_sd\n1,2,2,1,0.05", "Cs (1), Hw (1)"),
    ],
)
def test_one_warning_for_each_doubt(sheet, monitor, text, message):
    read_parameter_table(sheet(text), monitor)
    (warning,) = monitor.warnings
    assert message in warning


def test_classes_join_by_code_or_name(sheet):
    table = read_parameter_table(sheet("name,code,Cs\nSandy till,7,1\nClay,02,2\nClay,2.1,3"))
    labels = [7.0, "7.0", " SANDY  till", np.int16(2), float(np.float32(2.1))]
    assert table.match(labels, "map") == [0, 0, 0, 1, 2]
    assert table.find("Clay") is None
    with pytest.raises(InputError, match=r"soil\.tif .* t\.csv: 1, Peat, 16777217\."):
        table.match([1.0, 7, "Peat", 16777217.0], "soil.tif")


def test_any_spelling_of_a_table_gives_the_same_classes(tmp_path):
    rng = random.Random(3)
    for _ in range(120):
        separator, mark = rng.choice([",.", ";,", ";.", "\t,", "\t.", " .", " ,"])
        truth = {str(code): rng.randint(10, 900) / 100 for code in rng.sample(range(99), 3)}
        rows = [["index", "Cmin", "Cmax", "h", "hsg", "remark"]]
        rows += [["()", "(kPa)", "(kPa)", "(m)", "()", "()"]] * rng.randint(0, 1)
        for code, x in truth.items():
            rows.append([code, "0", *(str(v).replace(".", mark) for v in (4 * x, x)), "c", "Löß"])
        rows[0] = [rng.choice([str.upper, str.lower, str])(cell) for cell in rows[0]]
        order = rng.sample(range(6), 6)
        lines = rng.choice([[], ["Soils of 2020, draft 2", ""], ["# a; b"]])
        for row in rows:
            lines = lines + [separator.join(row[i] for i in order)] + [""] * rng.randint(0, 1)
        text = rng.choice(["\n", "\r\n", "\r"]).join(lines)
        (tmp_path / "t.csv").write_bytes(text.encode(rng.choice(["utf-8", "utf-16", "cp1252"])))
        table = read_parameter_table(read_sheet(tmp_path / "t.csv"))
        assert {unit.label: (unit.parameters, unit.hsg) for unit in table.units} == {
            code: ({"Cs": d.Normal(2 * x, x), "D": d.Constant(x)}, "C") for code, x in truth.items()
        }


def test_rewriting_keeps_layout_and_units(sheet, tmp_path):
    old = sheet(
        "Title\nphimax;phimin;id;Cmin;Cmax;dens;h\n;;;Pa;Pa;;\n40;30;1;0;4.000;2.000;1,125\n"
        "40;30;2;0;0;2.000;1,5"
    )
    changes = {
        "Cs": d.Normal(3, 0.5),
        "phi": d.TangentNormal(25, 35),
        "gamma_s": d.Constant(17.658),
    }
    rows = rewrite_parameters(old, {1: changes}, old)
    assert rows[:3] == [list(row) for row in old.rows[:3]]
    assert rows[4] == [35, 25, "2", 2000, 4000, 1800, 1.5]
    write_csv(tmp_path / "new.csv", rows)
    new = read_parameter_table(read_sheet(tmp_path / "new.csv"))
    assert new.units[0] == read_parameter_table(old).units[0]
    assert new.units[1].parameters == {**changes, "D": d.Constant(1.5)}
    with pytest.raises(InputError, match="must not be below 0"):
        rewrite_parameters(old, {0: {"Cs": d.Normal(1, 1)}}, old)
    with pytest.raises(ValueError, match="cannot hold"):
        rewrite_parameters(old, {0: {"Cs": d.Lognormal(1, 1)}}, old)


def test_rewriting_land_use_follows_its_soil_into_pascals(sheet):
    changes = {0: {"Cr": d.Uniform(1, 3), "qt": d.Constant(2)}, 2: {"Cr": d.Constant(4)}}
    rows = rewrite_parameters(sheet(ROOTS + "Bush,Cr,Constant,3 kPa"), changes, sheet(PASCALS))
    assert rows[1] == ["Forest", "Cr", "Uniform", "1", "1", 1000, 3000]
    assert (rows[2][3], rows[4][3]) == (2, "4.0 kPa")


def test_a_unit_in_one_cell_is_not_lent_to_a_bare_number(sheet):
    with pytest.raises(InputError, match="two units"):
        first(sheet(LONG + "1,D,Uniform,0.5,200 cm"))
    assert first(sheet(LONG + "1,D,Uniform,50 cm,2 m"))["D"] == d.Uniform(0.5, 2)
    assert first(sheet(LONG + "1,D,Uniform,0.5,2 m"))["D"] == d.Uniform(0.5, 2)
    assert first(sheet(LONG + "1,D,Gamma,4,30 cm"))["D"] == d.Gamma(4, 0.3)
