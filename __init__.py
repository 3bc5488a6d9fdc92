"""SlopeFORM: physically based landslide probability for QGIS Processing."""


def classFactory(iface: object) -> object:  # noqa: N802 (QGIS asks for this name)
    """Return the plugin. The import waits until here so that `core` loads without QGIS."""
    from .plugin import SlopeFormPlugin

    return SlopeFormPlugin()
