"""The numerical core: NumPy and SciPy only, usable without QGIS."""
