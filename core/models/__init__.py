"""Limit states of slopes, and their solution over many cells."""
