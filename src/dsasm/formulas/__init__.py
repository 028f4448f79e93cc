"""The paper's results: its Pfaffians, product formulae and asymptotic expansions.

This package never imports `dsasm.objects`, which works from the definitions, so each can test the
other. Start with `generating` and `products`.

Pfaffians:

- `kernels`: the rational functions whose coefficients are the entries of the Pfaffians.
- `entries` and `divided_difference`: other expressions for those entries.
- `generating`: the Pfaffians of those coefficients, as polynomials, one order at a time.
- `counts`: the numbers of DSASMs and OSASMs of all orders, from one elimination.
- `factorisation`: the prime factors of the numbers of DSASMs.
- `third_column`: the two sides of the conjecture (8.33).
- `partition`: the Pfaffians for the partition functions of the six-vertex model.

Products:

- `products`: the numbers of ASMs in the classes that have a product formula.
- `osasm_refined`: even-order OSASMs by the column of the 1 in the first row.
- `plane_partitions`: the classical numbers of rhombus tilings.

Asymptotics:

- `expansions`: those products in terms of the Barnes G-function, and their expansions in 1/n.
- `barnes_values`: numerical values of those forms and of their constants.
- `next_terms` and `weighted_expansion`: two conjectures of this project, not in the paper.
"""
