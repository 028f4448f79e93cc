"""The functions that `import dsasm` offers beside `count`. docs/library.md shows them by example.

- `matrix`: the class `ASM`, and `matrices` and `sample`, which give objects of it.
- `weighted`: `generating_function` and `distribution`, which convert arguments and results.
- `methods`: the choice of a method for given weights, and how far each reaches.
- `pfaffians`: the methods at t = 1 that are faster than an elimination over polynomials.
"""
