"""Reliability of any limit state: distributions, FORM, FOSM and sampling."""
