"""Proving that two product formulae are equal for all n, by term ratios and first cases.

The idea is induction. Let Q(n) be the quotient of the two sides. If Q(n+1)/Q(n) is 1, and Q is 1 in
its first case, then Q is always 1. For a product of factorials, such as (2.1), this ratio still
holds factorials. So the ratio of the ratio is taken, and so on, until a rational function of n is
left. That must be 1, and so must one first case of Q for each ratio that was taken.

To take these ratios exactly, each formula is kept as a product of powers of running products G, at
arguments that are linear in n. They are defined by recursion on a tuple of steps:

    G_()(x) = x,
    G_(..., a)(x + a) = G_(..., a)(x) G_(...)(x),  and G_(..., a)(x) = 1 for 0 <= x < a.

So x! is G_(1)(x + 1). A product of G_(...)(a i + b) over a range of i telescopes to a quotient of
two values of G_(..., a), as a product of the (3i+1)! does with G_(1, 3). The recursion also brings
each constant b below the last step, after which equal factors cancel. Where it passes through
G_()(0), that factor counts as 1, and more first cases are tested. No factor of the formula itself
may vanish, and no range may run backwards.

>>> from dsasm.algebra.notation import fraction, product
>>> [product(lambda i: fraction(i + 1, i), 1, n) == n + 1 for n in all_orders(1, 1)]
[True, True]
"""

from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple

from flint import fmpq, fmpz, fmpz_poly

from dsasm.checking.provers.indices import (
    Index,
    NotProved,
    Variable,
    constant,
    require,
    slopes,
    substituted,
    variables,
)

_MOST_RATIOS = 4


def all_orders(first: int, step: int) -> list["Order"]:
    """Return two symbols that together cover n = first, first + step, ...

    Each takes every second value, as start + 2 step m for all m >= 0, so that a formula may use the
    half or the parity of n.
    """
    return [start + 2 * step * Order(Variable(0)) for start in (first, first + step)]


def limit(term: Callable[[Any], Any], first: int, step: int = 1) -> fmpq:
    """Return the limit of term(n) along n = first, first + step, ...

    On each symbol of `all_orders`, the term must be a rational function with the same finite,
    nonzero limit. Otherwise this raises `NotProved`.
    """
    limits = set()
    for n in all_orders(first, step):
        above, below = _as_product(term(n)).polynomials()
        require(above.degree() == below.degree(), "the limit is zero or infinite")
        limits.add(fmpq(above.leading_coefficient(), below.leading_coefficient()))
    require(len(limits) == 1, "the limit depends on the parity")
    return limits.pop()


class Order(Index):
    """An index whose products, quotients and powers are kept symbolically, as a `Product`."""

    def sign(self) -> int:
        """Return (-1)^self, for an index of fixed parity."""
        return -1 if self % 2 else 1

    def fraction(self, above: Any, below: Any) -> "Product":
        """Return above / below, neither of which may vanish in the range."""
        return _as_product(above) / _as_product(below)

    def product(self, term: Callable[[Any], Any], first: Any, last: Any) -> "Product":
        """Return term(first) * ... * term(last)."""
        require(last >= first - 1, "a product runs backwards")
        i, factors = Variable(first, last), []
        for (steps, linear, offset), power in _as_product(term(Order(i))).powers.items():
            require(i not in variables(power), "an exponent varies within a product")
            x = sum((slope * Order(variable) for variable, slope in linear), offset)
            # If x grows with i, the product telescopes into a running product with one step more.
            if step := dict(linear).get(i):
                factors += _reduced((*steps, step), substituted(x, i, last + 1), power)
                factors += _reduced((*steps, step), substituted(x, i, first), -power)
            else:
                factors += _reduced(steps, x, power * (last - first + 1))
        return Product(factors)

    def __rpow__(self, base: Any) -> Any:
        return _as_product(base) ** self


class _G(NamedTuple):
    """The running product G_steps(x), where x is `offset` plus each variable times its slope."""

    steps: tuple[int, ...]
    linear: tuple[tuple[Variable, int], ...]
    offset: int


class Product:
    """A product of powers of running products, whose exponents may depend on n.

    Its `==` returns True if it proves equality for all n, and otherwise raises `NotProved`.
    """

    def __init__(self, factors: Iterable[tuple[_G, Any]]) -> None:
        powers: dict[_G, Any] = {}
        for G, power in factors:
            powers[G] = powers.get(G, 0) + power
        self.powers = {G: e for G, e in powers.items() if isinstance(e, Index) or e}

    def __mul__(self, other: Any) -> "Product":
        return Product([*self.powers.items(), *_as_product(other).powers.items()])

    def __pow__(self, exponent: Any) -> "Product":
        require(isinstance(exponent, int | Order), "an exponent is not a whole number")
        return Product((G, power * exponent) for G, power in self.powers.items())

    def __truediv__(self, other: Any) -> "Product":
        return self * _as_product(other) ** -1

    __rmul__ = __mul__

    def __eq__(self, other: Any) -> bool:
        quotient = ratio = self / other
        m, depth = quotient._variable(), 0
        while not ratio._is_rational() and depth < _MOST_RATIOS:
            ratio, depth = ratio._at(m, Order(m) + 1) / ratio, depth + 1
        above, below = ratio.polynomials()
        require(above == below, "the term ratios of the two sides differ")
        # The last ratio is 1 beyond the zeros of its factors. So induction needs the cases up to
        # the largest zero, and one more for each ratio that was taken.
        zeros = [-G.offset // slope for G in ratio.powers for _, slope in G.linear]
        for first in range(max([-1, *zeros]) + 1 + depth):
            above, below = quotient._at(m, first).polynomials()
            require(above == below, "the two sides differ in a first case")
        return True

    def __bool__(self) -> bool:
        return True  # no factor vanishes

    def value(self) -> "Product":
        """Return the product itself, so that it can stand in for `formulas.products.Factorials`."""
        return self

    def polynomials(self) -> tuple[fmpz_poly, fmpz_poly]:
        """Return the numerator and denominator of a product that is a rational function."""
        self._variable()
        require(self._is_rational(), "a term ratio is not a rational function")
        above = below = fmpz_poly(1)
        for G, power in self.powers.items():
            factor = fmpz_poly([G.offset, *dict(G.linear).values()])
            above, below = above * factor ** max(power, 0), below * factor ** max(-power, 0)
        return above, below

    def _is_rational(self) -> bool:
        return all(not G.steps and isinstance(power, int) for G, power in self.powers.items())

    def _variable(self) -> Variable:
        """Return the only variable of the product, or a new one if it is constant."""
        found = {variable for G in self.powers for variable, _ in G.linear}
        found = found.union(*map(variables, self.powers.values())) or {Variable(0)}
        require(len(found) == 1, "a product depends on more than one order")
        return found.pop()

    def _at(self, m: Variable, value: Any) -> "Product":
        """Return the product with a value in place of its only variable, m."""
        factors = []
        for G, power in self.powers.items():
            x = dict(G.linear).get(m, 0) * value + G.offset
            factors += _reduced(G.steps, x, substituted(power, m, value))
        return Product(factors)


def _reduced(steps: tuple[int, ...], x: Any, power: Any) -> list[tuple[_G, Any]]:
    """Return G_steps(x)^power as factors, each with an offset from 0 up to below its last step."""
    linear = tuple(sorted(slopes(x).items()))

    def factors(steps: tuple[int, ...], offset: int, power: Any) -> Iterator[tuple[_G, Any]]:
        """Yield the factors for one offset, which the recursion of G moves a step at a time."""
        if not steps:
            if linear or offset not in (0, 1):
                yield _G((), linear, offset), power
            return
        strides, start = divmod(offset, steps[-1])
        if linear:
            yield _G(steps, linear, start), power
        for k in range(min(strides, 0), max(strides, 0)):
            yield from factors(steps[:-1], start + k * steps[-1], power if k >= 0 else -power)

    return list(factors(steps, constant(x), power))


def _as_product(x: Any) -> Product:
    """Return a number, or a polynomial with linear factors, as a `Product`.

    No factor may vanish in the range.
    """
    if isinstance(x, Product):
        return x
    if isinstance(x, fmpq | fmpz):
        return _as_product(int(x.numerator)) / int(x.denominator)
    if isinstance(x, Order) and max(map(len, x.terms)) > 1:
        return _factored(x)
    require(isinstance(x, int | Order), f"a factor cannot be a {type(x).__name__}")
    require(x != 0, "a factor vanishes")
    return Product(_reduced((), x, 1))


def _factored(x: Order) -> Product:
    """Return a polynomial in one variable as the product of its linear factors."""
    m, *others = variables(x)
    degree = max(map(len, x.terms))
    content, factors = fmpz_poly([x.terms.get((m,) * k, 0) for k in range(degree + 1)]).factor()
    if others or any(factor.degree() > 1 for factor, _ in factors):
        raise NotProved("a factor is not linear")
    result = _as_product(content)
    for factor, power in factors:
        result *= _as_product(int(factor[1]) * Order(m) + int(factor[0])) ** int(power)
    return result
