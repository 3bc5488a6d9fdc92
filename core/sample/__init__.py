"""Synthetic example inputs. None of them describes a real place."""
