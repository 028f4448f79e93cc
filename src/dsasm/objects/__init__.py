"""The paper's combinatorial objects, computed from their definitions alone.

This package never imports `dsasm.formulas`, which holds the paper's results, so each can test the
other. Start with `matrices` and `statistics`.

Matrices:

- `matrices`: ASMs, DSASMs and OSASMs, read, tested and listed.
- `listing` and `sampling`: those matrices one at a time, in order or at random.
- `statistics`: R, S, T and the other statistics of a matrix.
- `transfer`: the generating functions of those statistics, without listing the matrices.
- `maps`: bijections and injections between sets of matrices.

Symmetry classes:

- `symmetry`: the symmetry group of the square, and its subgroups.
- `classes`: the ASMs that a subgroup fixes, counted or listed.
- `class_table`: Table 4, from those two modules.

The six-vertex model:

- `six_vertex`: its configurations, and their bijection with DSASMs.
- `weights`: its vertex weights and partition functions.
- `symbolic_weights`: Table 2, from those weights.
- `networks`: the Yang-Baxter and reflection equations that the weights satisfy.
- `involutions`: the involutions on DSASMs, which are defined on configurations.

`tilings` counts domino tilings, rhombus tilings and square ice. The private module `_paths` lists
the paths through a transfer matrix, for `classes` and `six_vertex`.
"""
