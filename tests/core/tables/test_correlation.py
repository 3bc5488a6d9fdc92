"""Correlation matrices."""

import numpy as np
import pytest

from slopeform.core.errors import InputError
from slopeform.core.tables import read_correlation


@pytest.mark.parametrize(
    "text",
    [
        ",Cs,phi,slope\nCs,1,-0.5,0.125\nphi,-0.5,1,0\nslope,0.125,0,1",
        "Correlations\n\nR;c;φ;Slope\nslope;0,125;0;1\nc;1\nφ;-0,5;1",
        ",Cs,phi,slope\nCs,1,-0.5,0.125\nphi,,1,0\nslope,,,1",
        "Cs phi slope\nCs 1\nphi -0.5 1\nslope 0.125 0 1",
        "Cs,phi,slope\n1,-0.5,0.125\n-0.5,1,0\n0.125,0,1",
        "Cs,phi,slope,\n0.125,0,1,slope\n1,-0.5,0.125,Cs\n-0.5,1,0,phi",
    ],
)
def test_shapes_of_one_matrix(sheet, text):
    expected = {("Cs", "phi"): -0.5, ("Cs", "slope"): 0.125, ("phi", "slope"): 0}
    assert read_correlation(sheet(text)) == expected


def test_rows_join_columns_by_name(sheet):
    rng = np.random.default_rng(5)
    names = ["Cs", "phi", "D", "Ks", "gamma_s"]
    for _ in range(20):
        matrix = np.corrcoef(rng.normal(size=(5, 12)))
        columns = rng.permutation(5)
        lines = [",".join(["", *(names[j] for j in columns)])]
        lines += [",".join([names[i], *map(str, matrix[i, columns])]) for i in rng.permutation(5)]
        pairs = read_correlation(sheet("\n".join(lines)))
        assert len(pairs) == 10
        for (first, second), value in pairs.items():
            assert value == pytest.approx(matrix[names.index(first), names.index(second)])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (",Cs,phi\nCs,1,0.5\nphi,-0.5,1", "not symmetric: Cs with phi is both 0.5 and -0.5"),
        (",Cs,phi\nCs,1,1.5\nphi,1.5,1", "row 2: the correlation of Cs with phi is 1.5"),
        (",Cs,phi\nCs,4,0.5\nphi,0.5,1", "1 on the diagonal"),
        (",Cs,phi,D\nCs,1\nphi,0.9,1\nD,0.9,-0.9,1", "not positive definite"),
        (",Cs,phi,age\nCs,1,0,0\nphi,0,1,0\nage,0,0,1", '"age" is not known'),
        (",Cs,phi,D\nCs,1,0,0\nphi,0,1,0", "one row and one column"),
        ("1,0.5\n0.5,1", "names such as Cs"),
    ],
)
def test_refusals(sheet, text, message):
    with pytest.raises(InputError, match=message):
        read_correlation(sheet(text))
