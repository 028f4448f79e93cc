"""Code that the topics share, or that is too long to stand beside an equation.

Inputs for checks:

- `examples`: the matrices and configurations that the paper displays.
- `listing`: loops over every matrix or configuration up to an order.
- `generic`: random arrays, series and weights, for statements that hold for all of them.
- `transfer`: the generating functions by transfer matrix, or in a proof by the Pfaffians.
- `compared`: the rows of a comparison, as the cases of a check.

Computations for one part of the paper:

- `exchange`: the diagrams in the proof of Proposition 5.6.
- `relations`: (6.1) and (10.17), which lead from Theorem 5.7 to the generating functions.
- `series_data`: the series of Theorem 6.2, and both sides of its identities.
- `fixed_points`: the DSASMs that the involutions of Section 9 fix.
- `leading_growth`: estimates of the growth constants of Section 11.
"""
