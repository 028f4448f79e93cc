"""The provers, which turn a check of finitely many cases into a proof for all of them.

A proof runs the check's own code once more, on symbols in place of numbers. The symbols overload
Python's arithmetic, and their `==` is true only if the equation holds for every value. They raise
`NotProved` on anything that they cannot decide. So each formula is written once, and the formula
that is proved is the one that was evaluated.

- `proofs`: `prove`, which hands the symbols to a check. Start here.
- `indices`: integers that stand for every value of a range, on which the next three build.
- `term_ratios`: identities between products, for all n.
- `binomial_sums`: identities between binomial sums and coefficients of series, for all i and j.
- `pfaffians`: identities between Pfaffians of coefficients, for all n.

Random points become the indeterminates of `dsasm.algebra._rational`. A formula reaches the last
three modules through `dsasm.algebra.notation`. Given a symbol, its `binomial`, `delta`, `sign`,
`fraction`, `total` and `product` call the symbol's method of the same name, as do
`Series.coefficient` and `pfaffian`.
"""
