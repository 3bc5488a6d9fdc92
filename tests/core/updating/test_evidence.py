import json
from pathlib import Path

import numpy as np
import pytest

from slopeform.core.errors import InputError
from slopeform.core.updating.evidence import Seen, joined
from slopeform.core.updating.evidence_file import read_evidence, write_evidence

STORED = Path(__file__).parents[2] / "data" / "evidence_1.json"


@pytest.mark.parametrize("count", [1, 500, 30_000])
def test_a_file_gives_back_every_bit(make_event, tmp_path, count):
    random = np.random.default_rng(count)
    cells = np.sort(random.choice(10**10, count, replace=False))
    columns = random.integers(1, 64, count), random.uniform(-8, 8, count)
    weights = {"Cs": random.normal(size=count), "φ": 10 ** random.uniform(-9, 1, count)}
    event = make_event((10**5, 10**5), cells, *columns, weights, {("Cs", "phi"): -0.4}, "буря")
    write_evidence(tmp_path / "e.json", [event])
    (again,) = read_evidence(tmp_path / "e.json")
    for name in ("key", "name", "algorithm", "grid", "correlation", "strengths"):
        assert getattr(again, name) == getattr(event, name)
    for name in ("cells", "seen", "index"):
        assert getattr(again.records, name).tobytes() == getattr(event.records, name).tobytes()
    for name in weights:
        assert again.records.weights[name].tobytes() == event.records.weights[name].tobytes()


def test_the_stored_format_1_example_opens():
    packed, listed = read_evidence(STORED)
    assert (listed.name, listed.records.cells.tolist()) == ("storm.json", [220])
    assert listed.failed.tolist() == [True]
    assert packed.records.cells.tolist() == [0, 1, 2, 21, 22, 23]
    assert packed.records.seen.tolist() == [1, 2, 4, 8, 16, 32]
    assert packed.records.index.tolist() == [-1, -0.5, 0, 0.5, 1, 8]
    assert packed.records.weights["pga"].tolist() == [-0.5] * 5 + [0]
    assert packed.correlation == {("Cs", "phi"): -0.5}
    assert (packed.grid.columns, packed.grid.west, packed.grid.x_size) == (21, 510_000, 10)


@pytest.mark.parametrize(
    "damage",
    [
        {"count": 5},
        {"index": [0, 0, 0, 0, 0, float("nan")]},
        {"index": "eJxjYGBo"},
        {"steps": [0, 1, 1, 1, 1, 440]},
        {"steps": [0, 1, 0, 1, 1, 1]},
        {"seen": [1, 1, 1, 1, 1, 64]},
        {"weights": None},
        {"correlation": [["Cs", "phi", 2]]},
        {"grid": {}},
    ],
)
def test_damage_is_refused(tmp_path, damage):
    content = json.loads(STORED.read_text())
    content["events"][0].update(damage)
    (tmp_path / "e.json").write_text(json.dumps(content))
    with pytest.raises(InputError, match=r"e\.json is missing, damaged"):
        read_evidence(tmp_path / "e.json")


def test_a_newer_format_asks_for_an_update(tmp_path):
    (tmp_path / "e.json").write_text(STORED.read_text().replace('"format": 1', '"format": 2'))
    with pytest.raises(InputError, match="newer SlopeFORM"):
        read_evidence(tmp_path / "e.json")


def test_batches_of_an_event_join_in_any_order(make_event):
    first = make_event((3, 3), [1, 4, 7], [Seen.REST, Seen.STOOD_POINT, Seen.REST], 1, {"Cs": 1})
    second = make_event((3, 3), [0, 1, 4], Seen.FAILED_AREA, 1, {"Cs": 1})
    for batches in ([first, second], [second, first, second]):
        (event,) = joined(batches)
        assert event.records.cells.tolist() == [0, 1, 4, 7]
        assert event.failed.tolist() == [True, True, False, False]
        assert event.disputed.tolist() == [False, False, True, False]
