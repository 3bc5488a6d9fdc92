"""Score maps against a landslide inventory."""

from .inventory import Footprints, Inventory
from .measures import auc, frequency_ratios

__all__ = ["Footprints", "Inventory", "auc", "frequency_ratios"]
