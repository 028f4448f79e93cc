"""One module for each figure. Its `draw` takes result files as arguments of the same names."""
