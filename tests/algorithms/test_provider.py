"""The toolbox: the released interface, the dialogs, and what happens without a library."""

import json
import sys

import pytest
from qgis.core import QgsApplication, QgsProcessingException

from slopeform.algorithms.provider import SlopeFormProvider, algorithm_classes
from support import ROOT
from support.gis import run, simple_inputs

KEYS = sorted(algorithm_classes())
RELEASED = json.loads((ROOT / "tests/data/interface.json").read_text("utf-8"))


def algorithm(key):
    return QgsApplication.processingRegistry().algorithmById(f"slopeform:{key}")


def is_optional(definition):
    return bool(definition.flags() & definition.FlagOptional)


@pytest.mark.parametrize("key", RELEASED)
def test_scripts_and_models_of_released_versions_still_fit(key):
    released, current = RELEASED[key], algorithm(key)
    assert set(released["outputs"]) <= {output.name() for output in current.outputDefinitions()}
    for name, (kind, default, options) in released["parameters"].items():
        definition = current.parameterDefinition(name)
        assert (definition.type(), definition.defaultValue()) == (kind, default), name
        assert not options or definition.options()[: len(options)] == options, name
    # A saved model fails if it lacks a parameter that is not optional, whatever its default.
    added = [d for d in current.parameterDefinitions() if d.name() not in released["parameters"]]
    assert [d.name() for d in added if not is_optional(d)] == []


@pytest.mark.parametrize("key", KEYS)
def test_every_parameter_has_help_and_a_label_of_its_own(key):
    definitions = algorithm(key).parameterDefinitions()
    assert algorithm(key).shortHelpString()
    assert [d.name() for d in definitions if len(d.help()) < 15] == []
    labels = [d.description() for d in definitions]
    assert len(set(labels)) == len(labels)


def test_without_scipy_the_provider_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "scipy.special", None)
    provider = SlopeFormProvider()
    provider.loadAlgorithms()
    assert "python3-scipy" in provider.warningMessage() and provider.algorithms() == []


def test_without_matplotlib_maps_work_and_reports_say_what_to_install(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    assert run("fslamform", tmp_path, "POF", simple_inputs(tmp_path)).raster("POF").max() > 0
    with pytest.raises(QgsProcessingException, match="python3-matplotlib"):
        run("fslamform", tmp_path, "REPORT", simple_inputs(tmp_path))
