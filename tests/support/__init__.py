"""Helpers that the tests share."""

import atexit
import os
import shutil
import tempfile
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
# QGIS writes statistics beside each raster that it opens, so tests read through a folder of links.
SHARED = Path(tempfile.mkdtemp()) / "shared"
atexit.register(shutil.rmtree, SHARED.parent)
for _folder, _, _names in os.walk(ROOT.parent / "shared"):
    _links = SHARED / Path(_folder).relative_to(ROOT.parent / "shared")
    _links.mkdir()
    for _name in _names:
        (_links / _name).symlink_to(Path(_folder, _name))


def shared(relative):
    """Return the path of a real file that cannot be redistributed, or skip the test."""
    path = SHARED / relative
    if not path.exists():
        pytest.skip(f"../shared/{relative} is not here")
    return path
