"""Products over ranges that are linear in n, compared for all n by term ratio and first cases.

Each product is kept as a quotient of running products. G_() is the factor x itself, and G_(..., a)
is defined by G_(..., a)(x + a) = G_(..., a)(x) G_(...)(x), and is 1 where x = x mod a. So a
factorial is a G_(1), and a product of the (3i+1)! is a quotient of two G_(1, 3). Where a running
product passes x = 0, which no factor of the formula may do, that factor counts as 1.
"""

from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple

from flint import fmpq, fmpz, fmpz_poly

from dsasm.checking.provers.indices import (
    Index,
    NotProved,
    Variable,
    constant,
    slopes,
    substituted,
    variables,
)

_MOST_RATIOS = 4


def all_orders(first: int, step: int) -> list["Order"]:
    """first, first + step, ..., in two classes, so that a formula may take halves and parities."""
    return [start + 2 * step * Order(Variable(0)) for start in (first, first + step)]


def limit(term: Callable[[Any], Any], first: int, step: int = 1) -> fmpq:
    """The limit of term(n) along n = first, first + step, ..., if it is rational in each class."""
    limits = set()
    for n in all_orders(first, step):
        above, below = _as_product(term(n)).polynomials()
        if above.degree() != below.degree():
            raise NotProved("the limit is zero or infinite")
        limits.add(fmpq(above.leading_coefficient(), below.leading_coefficient()))
    if len(limits) > 1:
        raise NotProved("the limit depends on the parity")
    return limits.pop()


class Order(Index):
    """An index whose products and powers are kept as a `Product`."""

    def sign(self) -> int:
        return -1 if self % 2 else 1

    def fraction(self, above: Any, below: Any) -> "Product":
        return _as_product(above) / _as_product(below)

    def product(self, term: Callable[[Any], Any], first: Any, last: Any) -> "Product":
        if last < first - 1:
            raise NotProved("a product runs backwards")
        i, factors = Variable(first, last), []
        for (steps, linear, offset), power in _as_product(term(Order(i))).powers.items():
            if i in variables(power):
                raise NotProved("an exponent varies within a product")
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
    """G_steps(x), where x is the offset plus each variable of `linear` times its slope."""

    steps: tuple[int, ...]
    linear: tuple[tuple[Variable, int], ...]
    offset: int


class Product:
    """A product of powers of running products. `==` is True for all n, or raises `NotProved`."""

    def __init__(self, factors: Iterable[tuple[_G, Any]]) -> None:
        powers: dict[_G, Any] = {}
        for G, power in factors:
            powers[G] = powers.get(G, 0) + power
        self.powers = {G: e for G, e in powers.items() if isinstance(e, Index) or e}

    def __mul__(self, other: Any) -> "Product":
        return Product([*self.powers.items(), *_as_product(other).powers.items()])

    def __pow__(self, exponent: Any) -> "Product":
        if not isinstance(exponent, int | Order):
            raise NotProved("an exponent is not a whole number")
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
        if above != below:
            raise NotProved("the term ratios of the two sides differ")
        # The last ratio is 1 beyond the zeros of its factors. So induction needs the cases up to
        # the largest zero, and one more for each ratio that was taken.
        zeros = [-G.offset // slope for G in ratio.powers for _, slope in G.linear]
        for first in range(max([-1, *zeros]) + 1 + depth):
            above, below = quotient._at(m, first).polynomials()
            if above != below:
                raise NotProved("the two sides differ in a first case")
        return True

    def __bool__(self) -> bool:
        return True  # no factor vanishes

    def value(self) -> "Product":
        """Itself, so that it can stand for a product of factorials."""
        return self

    def polynomials(self) -> tuple[fmpz_poly, fmpz_poly]:
        """The numerator and denominator of a rational function."""
        self._variable()
        if not self._is_rational():
            raise NotProved("a term ratio is not a rational function")
        above = below = fmpz_poly(1)
        for G, power in self.powers.items():
            factor = fmpz_poly([G.offset, *dict(G.linear).values()])
            above, below = above * factor ** max(power, 0), below * factor ** max(-power, 0)
        return above, below

    def _is_rational(self) -> bool:
        return all(not G.steps and isinstance(power, int) for G, power in self.powers.items())

    def _variable(self) -> Variable:
        found = {variable for G in self.powers for variable, _ in G.linear}
        found = found.union(*map(variables, self.powers.values())) or {Variable(0)}
        if len(found) > 1:
            raise NotProved("a product depends on more than one order")
        return found.pop()

    def _at(self, m: Variable, value: Any) -> "Product":
        """With a value in the place of its only variable."""
        factors = []
        for G, power in self.powers.items():
            x = dict(G.linear).get(m, 0) * value + G.offset
            factors += _reduced(G.steps, x, substituted(power, m, value))
        return Product(factors)


def _reduced(steps: tuple[int, ...], x: Any, power: Any) -> list[tuple[_G, Any]]:
    """G_steps(x)^power, as factors whose offsets are less than their last steps."""
    linear = tuple(sorted(slopes(x).items()))

    def factors(steps: tuple[int, ...], offset: int, power: Any) -> Iterator[tuple[_G, Any]]:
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
    """A number, or a polynomial with linear factors, none of which may vanish in the range."""
    if isinstance(x, Product):
        return x
    if isinstance(x, fmpq):
        return _as_product(int(x.p)) / int(x.q)
    if isinstance(x, fmpz):
        return _as_product(int(x))
    if isinstance(x, Order) and max(map(len, x.terms)) > 1:
        return _factored(x)
    if not isinstance(x, int | Order):
        raise NotProved(f"a factor cannot be a {type(x).__name__}")
    if x == 0:
        raise NotProved("a factor vanishes")
    return Product(_reduced((), x, 1))


def _factored(x: Order) -> Product:
    m, *others = variables(x)
    degree = max(map(len, x.terms))
    content, factors = fmpz_poly([x.terms.get((m,) * k, 0) for k in range(degree + 1)]).factor()
    if others or any(factor.degree() > 1 for factor, _ in factors):
        raise NotProved("a factor is not linear")
    result = _as_product(content)
    for factor, power in factors:
        result *= _as_product(int(factor[1]) * Order(m) + int(factor[0])) ** int(power)
    return result
