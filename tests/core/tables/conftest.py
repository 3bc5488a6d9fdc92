import pytest

from slopeform.core.monitor import Monitor
from slopeform.core.tables import read_sheet


@pytest.fixture
def sheet(tmp_path):
    """Return a function that saves text as a file and reads it."""

    def save_and_read(text, name="t.csv"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return read_sheet(tmp_path / name)

    return save_and_read


@pytest.fixture
def monitor():
    return Monitor()
