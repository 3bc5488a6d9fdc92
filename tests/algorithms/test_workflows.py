"""The shipped models, on the sample."""

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsProject

from slopeform.algorithms.workflows import MODELS, WORKFLOWS
from support.gis import read_raster, run


@pytest.fixture
def ground(sample):
    files = {"DEM": "dem.tif", "SOIL": "soil.gpkg", "SOIL_TABLE": "soil.csv"}
    files |= {"LANDUSE": "landuse.tif", "LANDUSE_TABLE": "landuse.csv"}
    return {name: str(sample / file) for name, file in files.items()}


def run_and_load(key, parameters):
    """Return a model's results, and the one layer that it loads."""
    import processing

    results = processing.runAndLoadResults(f"slopeform:{key}", parameters)
    (layer,) = QgsProject.instance().mapLayers().values()
    assert layer.renderer().legendSymbologyItems()[0][0] == "Very low (≤ 0.01)"
    return results, layer


@pytest.mark.parametrize("key", WORKFLOWS)
def test_the_file_opens_in_the_modeller(key):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(MODELS / f"{key}.model3"))
    assert model.validate() == (True, [])


def test_the_models_survive_a_refresh_of_the_toolbox():
    provider = QgsApplication.processingRegistry().providerById("slopeform")
    provider.refreshAlgorithms()
    assert set(WORKFLOWS) < {algorithm.name() for algorithm in provider.algorithms()}


@pytest.mark.parametrize(
    ("key", "algorithm", "trigger"),
    [
        ("rain_to_roc", "fslamform", {"RECHARGE": 1, "RAIN": 150}),
        ("earthquake_to_roc", "newmark", {"PGA": 0.3}),
    ],
)
def test_a_map_and_its_score(tmp_path, sample, ground, key, algorithm, trigger):
    inventory = {"INVENTORY": str(sample / "landslides.gpkg")}
    outputs = {"map:POF": "TEMPORARY_OUTPUT", "score:REPORT": str(tmp_path / "roc.html")}
    _, layer = run_and_load(key, ground | trigger | inventory | outputs)
    direct = run(algorithm, tmp_path, "POF", ground | trigger)
    np.testing.assert_array_equal(read_raster(layer.source()), direct.raster("POF"))
    assert layer.name() == "Probability of failure"
    score = run("roc", tmp_path, "", inventory, INPUT=direct["POF"])["AUC"]
    assert score > 0.7 and f"{score:.3f}" in (tmp_path / "roc.html").read_text("utf-8")


def test_run_update_forecast(tmp_path, sample, ground):
    observed = {"FAILED": str(sample / "landslides.gpkg"), "SCALE": 100, "REST_SURVIVED": False}
    storms = {
        "RECHARGE": 1,
        "RAIN": 150,
        "FORECAST_RAIN": 60,
        "update:POF": str(tmp_path / "p.tif"),
    }
    _, layer = run_and_load("update_and_forecast", ground | observed | storms)
    past, coming = (
        run("fslamform", tmp_path / str(mm), "RUN", ground, RECHARGE=1, RAIN=mm)["RUN"]
        for mm in (150, 60)
    )
    direct = run("bayesupdate", tmp_path, "POF", observed, RUN=past, FORECAST_RUN=coming)
    np.testing.assert_array_equal(read_raster(layer.source()), direct.raster("POF"))
