"""Bayesian updating of a map from slopes that failed or stood (Wang et al. 2019)."""
