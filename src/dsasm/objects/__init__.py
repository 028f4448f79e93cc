"""Matrices and six-vertex configurations, from the definitions alone. Never imports `formulas`."""
