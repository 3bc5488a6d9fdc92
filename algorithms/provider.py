"""The Processing provider."""

from __future__ import annotations

import importlib
import os
import pkgutil
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..core.text import tr
from .workflows import WORKFLOWS, Workflow

ICON = Path(__file__).parent.parent / "resources" / "icon.svg"
_LIBRARIES = {
    "numpy": "python3-numpy",
    "scipy.special": "python3-scipy",
    "osgeo.gdal": "python3-gdal",
}


def missing_libraries() -> str:
    """Return a message that says how to install what is missing or broken, or nothing."""
    for module, package in _LIBRARIES.items():
        try:
            importlib.import_module(module)
        except (ImportError, ValueError) as error:  # the second is of a build for another NumPy
            return tr(
                "SlopeFORM needs {package}, which does not load ({reason}). Install it with "
                "OSGeo4W Setup on Windows or with the system's package manager on Linux, then "
                "restart QGIS.",
                package=package,
                reason=error,
            )
    return ""


def algorithm_classes() -> dict[str, type]:
    """Return every algorithm by id. Each is the class in this folder whose file has that name."""
    classes = {}
    for _, name, is_package in pkgutil.iter_modules([os.fspath(Path(__file__).parent)]):
        if not is_package:
            members = vars(importlib.import_module(f".{name}", __package__)).values()
            for member in members:
                if isinstance(member, type) and vars(member).get("key") == name:
                    classes[name] = member
    return classes


class SlopeFormProvider(QgsProcessingProvider):
    """SlopeFORM in the toolbox."""

    def id(self) -> str:
        return "slopeform"

    def name(self) -> str:
        return "SlopeFORM"

    def icon(self) -> QIcon:
        return QIcon(os.fspath(ICON))

    def warningMessage(self) -> str:
        return missing_libraries()

    def loadAlgorithms(self) -> None:
        if not missing_libraries():
            for algorithm in algorithm_classes().values():
                self.addAlgorithm(algorithm())
            self.load_workflows()

    def load_workflows(self) -> None:
        """Add the models. They look their steps up in the registry, so we must be in it first."""
        if QgsApplication.processingRegistry().providerById(self.id()) and self.algorithms():
            for key in WORKFLOWS:
                self.addAlgorithm(Workflow(key))

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]

    def defaultRasterFileExtension(self) -> str:
        return "tif"

    def supportsNonFileBasedOutput(self) -> bool:
        return False
