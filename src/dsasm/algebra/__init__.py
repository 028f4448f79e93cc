"""General algebra for `dsasm.objects` and `dsasm.formulas`. Nothing here knows what an ASM is.

- `notation`: the paper's conventions, such as odd(n), binomials and ranges that include both ends.
- `pfaffian`: Pfaffians and determinants over any integral domain.
- `series`: rational power series in u and v. Their coefficients fill the paper's Pfaffians.
- `polynomials`: the ring Z[p, r, s, s_plus, s_minus, t] of the generating functions.
- `field`: a large finite field, in which identities are tested at random points.
- `dense`: the elimination of `pfaffian` for large arrays over that field.
- `limits`: the limit of a Pfaffian divided by a Vandermonde product.
- `characters`: characters and dimensions of classical groups.
- `_rational`, `_any_weights` and `_arithmetic`: quotients of polynomials, evaluating a formula that
  divides, and shared operators. These are internal.

Most functions work in whichever ring their arguments lie in. A typical computation builds a
`series.Series` over `polynomials` or `field`, and gives its method `coefficient` to
`pfaffian.pfaffian`.
"""
