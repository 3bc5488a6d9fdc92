"""Limit equilibrium of a cross-section, and its failure frequency under hillslope groundwater."""
