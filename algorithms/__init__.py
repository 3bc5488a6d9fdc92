"""The toolbox entries and their provider."""
