"""Text files to cells, and cells to CSV."""

import csv
import json
import random
from contextlib import suppress

import pytest

from slopeform.core import tables
from slopeform.core.errors import Cancelled, InputError
from slopeform.core.monitor import Monitor
from slopeform.core.tables import Sheet, read_sheet, write_csv
from slopeform.core.tables.cells import to_number


def read(tmp_path, data, **options):
    path = tmp_path / "t.csv"
    path.write_bytes(data.encode() if isinstance(data, str) else data)
    return read_sheet(path, **options)


@pytest.mark.parametrize(
    ("encoding", "name"),
    [
        *((each, "Grès 粉土") for each in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-32")),
        ("utf-16-be", "Grès"),
        ("cp1252", "Grès altéré"),
        ("cp1252", "Formação"),
        ("cp1252", "Löß – 30°"),
        ("cp1250", "Pył ilasty"),
        ("cp1251", "Суглинок"),
        ("gb18030", "粉质黏土"),
        ("gb18030", "γs 花岗岩"),
        ("cp932", "まさ土"),
    ],
)
def test_encodings(tmp_path, encoding, name):
    monitor = Monitor()
    sheet = read(tmp_path, f"Unit,Cs\r\n{name},5\r\n".encode(encoding), monitor=monitor)
    assert sheet.rows == (("Unit", "Cs"), (name, "5"))
    assert (encoding in "".join(monitor.notes)) == (not encoding.startswith("utf"))


def test_a_named_encoding_replaces_the_guess(tmp_path):
    data = "Unit,Cs\nŘíční štěrk,5\n".encode("cp1250")
    assert read(tmp_path, data, encoding="cp1250").rows[1][0] == "Říční štěrk"
    for wrong in ("utf-8", "no-such"):
        with pytest.raises(InputError, match=f"cannot be read as {wrong}"):
            read(tmp_path, data, encoding=wrong)


def test_one_stray_byte_does_not_spoil_utf8(tmp_path):
    sheet = read(tmp_path, "Grès altéré à,1\n".encode() + b"Caf\xe9,2\n")
    assert [row[0] for row in sheet.rows] == ["Grès altéré à", "Café"]


@pytest.mark.parametrize(
    ("text", "last"),
    [
        ("a;b\n1,5;2,5", ("1,5", "2,5")),
        ("1,5;2,5\n3,5;4,5", ("3,5", "4,5")),
        ("1,5 2,5\n3,5 4,5", ("3,5", "4,5")),
        ("a, b\n1, 2", ("1", "2")),
        ("a,\tb\n1,\t2", ("1", "2")),
        ("a\tb\nTill, sandy\t2", ("Till, sandy", "2")),
        ("a,b\nTill; sandy,2", ("Till; sandy", "2")),
        ("Survey 2 of 2020\na,b\nTill,2", ("Till", "2")),
        ("date,rain\n11 March 2020,0\n12 March 2020,3", ("12 March 2020", "3")),
        ("Unit        Cs\nSandy till  2", ("Sandy till", "2")),
        ("time rain (mm)\n2020-01-01 10:00 2", ("2020-01-01 10:00", "2")),
        ("date time rain\n2020-01-01 10:00 2", ("2020-01-01", "10:00", "2")),
        ("acc\n0,012\n-0,5", ("-0,5",)),
        ('x,z\n1,2\n"', ("1", "2")),
        ("sep=:\ra:b\r1:2\r", ("1", "2")),
    ],
)
def test_separators(tmp_path, text, last):
    assert read(tmp_path, text).rows[-1] == last


def test_rows_keep_their_numbers_through_json(tmp_path):
    sheet = read(tmp_path, "sep=;\n# note\n\na;b\n;\n1;2\n\n")
    assert sheet.rows == ((), ("# note",), (), ("a", "b"), (), ("1", "2"))
    assert Sheet(*json.loads(json.dumps([sheet.name, sheet.rows]))) == sheet


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (" \n,,\n", "is empty"),
        (b"II*\x00\x08\x00\x00\x00\x01\x02", "not a table"),
        ('a,b\n1,2\n"3,4\n5,6\n', "row 3: a quotation mark"),
    ],
)
def test_refusals(tmp_path, data, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, data)


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(InputError, match=r"absent\.csv cannot be opened"):
        read_sheet(tmp_path / "absent.csv")


def test_limits(tmp_path, monkeypatch):
    with (tmp_path / "large.csv").open("wb") as file:
        file.truncate(100_000_001)
    with pytest.raises(InputError, match=r"too large.*100 MB"):
        read_sheet(tmp_path / "large.csv")
    monkeypatch.setattr(tables.sheet, "MAX_ROWS", 10)
    assert len(read(tmp_path, "1,2\n" * 10).rows) == 10
    with pytest.raises(InputError, match="too large"):
        read(tmp_path, "1,2\n" * 11)


def test_reading_can_be_cancelled(tmp_path):
    with pytest.raises(Cancelled):
        read(tmp_path, "1,2\n" * 5000, monitor=Monitor(is_cancelled=lambda: True))


@pytest.mark.parametrize(
    ("text", "value"),
    [
        *{"1.234,5": 1234.5, "1,234.5": 1234.5, "1\u202f234,5": 1234.5, "1'234.5": 1234.5}.items(),
        *{"−0,5": -0.5, "1,0E-05": 1e-5, "2.5D-3": 0.0025, "2×10⁻⁵": 2e-5, "10^-6": 1e-6}.items(),
        *dict.fromkeys(["nan", "inf", "1e999", "1_0", "1,2,3", "1 2", "3²", "10.07.2019"]).items(),
    ],
)
def test_numbers(text, value):
    assert to_number(text) == value


def test_written_text_is_never_a_formula_and_reads_back(tmp_path):
    rng = random.Random(1)
    pieces = ["=", "+", "-", "@", "'", '"', ",", ";", "\t", "\n", " ", "|", "SUM(A1)", "é土", "5"]
    path = tmp_path / "out.csv"
    for _ in range(200):
        labels = ["".join(rng.choices(pieces, k=rng.randint(1, 5))).strip() for _ in range(4)]
        write_csv(path, [["class", "area"], *([label, -1.5] for label in labels)])
        assert read_sheet(path).rows[1:] == tuple((label, "-1.5") for label in labels)
        with path.open(encoding="utf-8-sig", newline="") as file:
            for text, _ in csv.reader(file):
                assert not text.startswith(("=", "+", "-", "@")) or text[1:].isdigit()
                assert ";=" not in text
    assert path.read_bytes().startswith(b"\xef\xbb\xbf")


def test_a_failed_write_leaves_the_earlier_file(tmp_path):
    def rows():
        yield [1]
        raise Cancelled

    write_csv(tmp_path / "out.csv", [[None, float("nan"), 0.1 + 0.2]])
    with pytest.raises(Cancelled):
        write_csv(tmp_path / "out.csv", rows())
    assert [path.read_text("utf-8-sig") for path in tmp_path.iterdir()] == [
        ",,0.30000000000000004\n"
    ]


ROUNDS = 200
SAMPLES = [
    (tables.read_parameter_table, "index,Cmin,Cmax,phi,hsg\n(),(kPa),(kPa),(°),()\n1,0,5,30,A\n"),
    (
        tables.read_parameter_table,
        "Unit,param,dist,stat1,stat2,stat3,stat4\nA,D,Uniform,1,1,1,2\nA,Cs,Weibull,2,5,0,0\n",
    ),
    (tables.read_correlation, ",Cs,phi\nCs,1,-0.5\nphi,-0.5,1\n"),
    (tables.read_rain, "date,time,rain (mm/h)\n13/07/2019,01:00,2\n13/07/2019,02:00,3.5\n"),
    (tables.read_rain, "start,end,cumulative\n0,1,2\n1,3,4\n3,4,5\n"),
    (tables.read_rain, "t,rain\n0,0\n1,2\n2,4\n"),
    (tables.read_profile, "x,z\n0,10\n5,12.5\n9,20\n"),
    (tables.read_numeric_columns, "# Time (s),Acc (g)\n0.0,1E-4\n0.01,-2E-4\n"),
]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(("reader", "text"), SAMPLES)
def test_mistyped_files_are_read_or_refused_but_never_crash(tmp_path, reader, text):
    rng = random.Random(2)
    typos = [*',;\n\t "#.-:/0()%', "", "", "", "999", "e300", "e-300", "NA", "2019", "²"]
    results = []
    for _ in range(ROUNDS):
        letters = list(text)
        for _ in range(rng.randint(1, 4)):
            place = rng.randrange(len(letters))
            letters[place : place + rng.choice([0, 1, 1, 4])] = [rng.choice(typos)]
        with suppress(InputError):
            results.append(reader(read(tmp_path, "".join(letters))))
    assert 0 < len(results) < ROUNDS
