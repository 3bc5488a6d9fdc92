"""The graphical models in resources/models, as toolbox entries in the user's language."""

from __future__ import annotations

import os
from pathlib import Path

from qgis.core import QgsProcessingModelAlgorithm

from ..core.text import later, tr

MODELS = Path(__file__).parent.parent / "resources" / "models"
WORKFLOWS = {
    "rain_to_roc": (
        later("Map a storm and score it"),
        later("Runs FSLAM-FORM, then scores its map against a landslide inventory."),
    ),
    "earthquake_to_roc": (
        later("Map an earthquake and score it"),
        later("Runs the Newmark model, then scores its map against a landslide inventory."),
    ),
    "update_and_forecast": (
        later("Learn from one storm and forecast another"),
        later(
            "Runs FSLAM-FORM for a past storm, updates the soil from the slopes that failed in it, "
            "and maps a second storm on that soil."
        ),
    ),
}
# The labels and help that the models do not take from an algorithm, for the catalogue.
later("Rain of the storm to forecast (mm)")


class Workflow(QgsProcessingModelAlgorithm):
    """A model file. Its algorithms must be in the registry before it is made."""

    def __init__(self, key: str) -> None:
        super().__init__()
        self._key = key
        self.fromFile(os.fspath(MODELS / f"{key}.model3"))
        for definition in self.parameterDefinitions():
            definition.setDescription(tr(definition.description()))
            definition.setHelp(tr(definition.help()))

    def name(self) -> str:
        return self._key

    def displayName(self) -> str:
        return tr(WORKFLOWS[self._key][0])

    def groupId(self) -> str:
        return "workflows"

    def group(self) -> str:
        return tr("Workflows")

    def shortHelpString(self) -> str:
        return tr(WORKFLOWS[self._key][1])

    def createInstance(self) -> Workflow:
        copy = Workflow(self._key)
        copy.setProvider(self.provider())
        return copy
