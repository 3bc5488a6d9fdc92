"""The numerical core: NumPy and SciPy only, usable without QGIS."""

__version__ = "1.1.0"
