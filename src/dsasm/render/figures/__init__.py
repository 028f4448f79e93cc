"""The figures, drawn with matplotlib. Each has a module of its name, with a function `draw`.

scripts/plot_figure.py gives `draw` the contents of the JSON files that its parameters are named
after: `curves` is curves.json, for example. R(n) is the number of DSASMs divided by its growth.

- `growth`: the growth constant of ASMs, DSASMs and OSASMs.
- `symmetry_classes`: that constant for all eight symmetry classes.
- `convergence`: how R(n) and the fits approach C.
- `oscillation`: the term in n^(-5/2).
- `residuals`: the error of each partial sum of the expansion.
- `weighted_constant`: the constant C(s) at each diagonal weight.
- `first_row`: the column of the 1 in the first row.
- `random_dsasm`: a random DSASM with its frozen corners.

Two modules are no figures: `style` creates and saves a figure, and `picture` draws a matrix.
"""
