"""Fit a run's tables to an inventory, and find which inputs matter, on samples of its cells."""
