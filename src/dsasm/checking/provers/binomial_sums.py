"""Proving that a sum of binomials is the coefficient [u^i v^j] of a series, for all i and j.

The idea is to compare generating functions. Multiply the difference of the two sides by U^i V^j,
and sum it over all i, j >= 0 in closed form. The identity holds if the resulting rational function
has no term in its power series where the identity is claimed.

1. The regions i < j, i = j and i > j are taken one at a time, which settles min(i, j), |j - i| and
   the like. In a region, i and j are symbols of the class `Position`.
2. The formula runs on these symbols, and gives a `Sum`. Each of its terms is a product of powers
   and binomials, summed over some variables, with all exponents, entries and bounds linear.
3. By (3.2), a binomial is 0 unless 0 <= k <= n. So a term is nonzero only at the integer points
   that satisfy some linear inequalities. The prover looks for a change of variables, invertible
   over the integers, after which these say just y_1 >= 0, ..., y_d >= 0. Such a set is a cone.
4. The y_k are summed one at a time. Each binomial must have the form binomial(p + y, y), for a y
   that occurs in no other remaining binomial, and sum_y binomial(p + y, y) x^y = 1/(1 - x)^(p + 1)
   removes it. The other sums are geometric series.
5. The terms are added, with the series itself, and the result is tested for terms in the region.

A formula for which any step fails raises `NotProved`, although it may be true.

>>> from dsasm.algebra.notation import binomial
>>> from dsasm.algebra.series import u, v
>>> i, j = all_positions(ABOVE)
>>> (1 / (1 - u - v)).coefficient(i, j) == binomial(i + j, i)
True
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import combinations, product
from math import prod
from typing import Any, NamedTuple

from flint import fmpz_mat

from dsasm.algebra._rational import Rational, U, V, rational, transposed
from dsasm.algebra.notation import Symbol
from dsasm.algebra.series import Series
from dsasm.checking.provers.indices import Index, NotProved, Variable, constant, require, slopes

ABOVE, DIAGONAL, BELOW = "i < j", "i = j", "i > j"

Form = list[int]  # a linear form: its constant, and then the coefficient of each variable


class _Region(NamedTuple):
    name: str
    i: Variable
    j: Variable


def all_positions(name: str) -> tuple["Position", "Position"]:
    """Return symbols for all i, j >= 0 in the region ABOVE, DIAGONAL or BELOW."""
    i = Variable(1 if name == BELOW else 0)
    row = Index(i)
    j = Variable(*{ABOVE: (row + 1, None), DIAGONAL: (row, row), BELOW: (0, row - 1)}[name])
    region = _Region(name, i, j)
    return Position(i, region), Position(j, region)


def rewritten_as(form: Any, value: Any) -> Any:
    """Return a value, or in a proof another form of it, which must then be proved equal."""
    return form if isinstance(value, Sum) and value == form else value


def series_of(entry: Callable[[Any, Any], Any], i: Variable, j: Variable) -> Any:
    """Return a rational function whose coefficient of U^i V^j is entry(i, j).

    That is certain only over the ranges of the two variables, in which 0 <= i < j must hold.
    """
    region = _Region(ABOVE, i, j)
    return (Sum(region, []) + entry(Position(i, region), Position(j, region))).summed()


@dataclass(frozen=True, eq=False)
class _Term:
    """One term: factor * prod base^exponent * prod binomial(p + q, p).

    `powers` has the pairs (base, exponent), and `binomials` the pairs (p, q). The term is summed
    over the variables `summed`, and is 0 wherever one of the `conditions` is negative.
    """

    factor: Any = 1
    powers: tuple[tuple[Rational, Any], ...] = ()
    binomials: tuple[tuple[Any, Any], ...] = ()
    conditions: tuple[Any, ...] = ()
    summed: tuple[Variable, ...] = ()

    def __mul__(self, other: "_Term") -> "_Term":
        require(set(self.summed).isdisjoint(other.summed), "a sum is multiplied by itself")
        return _Term(
            self.factor * other.factor,
            self.powers + other.powers,
            self.binomials + other.binomials,
            self.conditions + other.conditions,
            self.summed + other.summed,
        )


class Position(Index):
    """An index in a region, whose sums, binomials and powers are kept symbolically, as a `Sum`."""

    def __init__(self, variable: Variable, region: _Region) -> None:
        super().__init__(variable)
        self.region = region

    def binomial(self, n: Any, k: Any) -> "Sum":
        """Return the binomial coefficient of (3.2)."""
        return Sum(self.region, [_Term(binomials=((k, n - k),))])

    def delta(self, i: Any, j: Any) -> Any:
        """Return the Kronecker delta."""
        x = i - j if constant(i - j) <= 0 else j - i  # the sign for which x >= 0 gives a cone
        # [x = 0] is [x >= 0] - [x >= 1].
        return Sum(self.region, [_Term(conditions=(x,)), _Term(-1, conditions=(x - 1,))])

    def fraction(self, above: Any, below: Any) -> "_Fraction":
        """Return above / below, for multiplication by a binomial. `below` must never be 0."""
        require(below != 0, "a denominator vanishes")
        return _Fraction(above, below)

    def total(self, term: Callable[[Any], Any], first: Any, last: Any) -> "Sum":
        """Return term(first) + ... + term(last)."""
        variable = Variable(first, last)
        k = Position(variable, self.region)
        summand = Sum(self.region, [_Term(conditions=(k - first, last - k))]) * term(k)
        terms = [replace(x, summed=(variable, *x.summed)) for x in summand.terms]
        return Sum(self.region, terms)

    def coefficient(self, series: Series, i: Any, j: Any) -> "Sum":
        """Return [u^i v^j] of a series, where i and j are the region's indices less constants.

        For a series in u alone, j may be 0.
        """
        f = _as_rational(series) * U ** self._lag(i, self.region.i)
        if isinstance(j, Index):
            return Sum(self.region, [], f * V ** self._lag(j, self.region.j))
        if j != 0 or any(b for _, b in [*series.numerator, *series.denominator]):
            raise NotProved("a series in two variables needs two indices")
        return Sum(self.region, [], f / (1 - V))  # the same at every j

    def __rpow__(self, base: Any) -> "Sum":
        require(base != 0, "the base of a power is zero")
        return Sum(self.region, [_Term(powers=((rational(base), self),))])

    def _lag(self, x: Any, variable: Variable) -> int:
        """Return the constant c >= 0 for which x is the variable minus c."""
        if slopes(x) != {variable: 1} or constant(x) > 0:
            raise NotProved("a coefficient is not at i and j, less constants")
        return -constant(x)


@dataclass(frozen=True, eq=False)
class _Fraction:
    """A quotient of indices, which can only be absorbed into a binomial, as in (4.4)."""

    above: Any
    below: Any

    def __mul__(self, other: Any) -> Any:
        """Absorb the fraction by p/(p+q) binomial(p+q, p) = binomial(p+q-1, p-1), or likewise q."""
        (term,) = other.terms
        ((p, q),) = term.binomials
        for a, b in product((-1, 0, 1), repeat=2):
            if _is_zero(self.below - p - q) and _is_zero(self.above - a * p - b * q):
                first = replace(term, factor=a * term.factor, binomials=((p - 1, q),))
                second = replace(term, factor=b * term.factor, binomials=((p, q - 1),))
                return other._with_terms([first, second])
        raise NotProved("a binomial does not absorb its fraction")


class Sum(Symbol):
    """A function of i and j: a list of terms, plus [U^i V^j] of the rational function `series`.

    Its `==` returns True if it proves equality in the whole region, and otherwise raises
    `NotProved`.
    """

    def __init__(self, region: _Region, terms: Iterable[_Term], series: Any = 0) -> None:
        self.region, self.terms, self.series = region, list(terms), series

    def __add__(self, other: Any) -> "Sum":
        x = self._as_sum(other)
        return Sum(self.region, self.terms + x.terms, self.series + x.series)

    def __mul__(self, other: Any) -> "Sum":
        if not isinstance(other, Sum | Position):
            scaled = (replace(x, factor=rational(other) * x.factor) for x in self.terms)
            return Sum(self.region, scaled, self.series * other)
        x = self._as_sum(other)
        return x._with_terms(self._with_terms(a * b for a in self.terms for b in x.terms).terms)

    def __truediv__(self, other: Any) -> Any:
        return self * (1 / (other if isinstance(other, Sum) else rational(other)))

    def __rtruediv__(self, other: Any) -> Any:
        (x,) = self.terms
        require(not x.binomials and not x.conditions, "a divisor is not a power")
        powers = tuple((base, -exponent) for base, exponent in x.powers)
        return self._with_terms([_Term(1 / rational(x.factor), powers)]) * other

    def __eq__(self, other: Any) -> bool:
        if not _vanishes((self - other).summed(), self.region.name):
            raise NotProved(
                f"the generating functions of the two sides differ at {self.region.name}"
            )
        return True

    def __bool__(self) -> bool:
        raise NotProved("it is not known where a sum vanishes")

    def summed(self) -> Any:
        """Return the sum of this function times U^i V^j over all i, j >= 0, in closed form."""
        parts = (_generating_function(term, self.region) for term in self.terms)
        return sum(parts, rational(self.series))

    def _with_terms(self, terms: Iterable[_Term]) -> "Sum":
        """Return a sum of other terms, for an operation that a series does not allow."""
        require(self.series == 0, "a coefficient of a series has a factor that varies")
        return Sum(self.region, terms)

    def _as_sum(self, x: Any) -> "Sum":
        """Return a constant, an index or a sum as a `Sum` in this region."""
        if isinstance(x, Position):
            x = x.binomial(x, 1) if x >= 0 else -x.binomial(-x, 1)
        if not isinstance(x, Sum):
            return Sum(self.region, [_Term(rational(x))] if x != 0 else [])
        require(x.region is self.region, "a formula has more than two indices")
        return x


@lru_cache(maxsize=1)
def _as_rational(series: Series) -> Any:
    """Return a series in u and v as a rational function of U and V."""
    require(series.denominator.get((0, 0), 0) != 0, "the denominator vanishes at u = v = 0")
    above, below = (
        sum(c * U**a * V**b for (a, b), c in part.items())
        for part in (series.numerator, series.denominator)
    )
    return above / below


def _generating_function(term: _Term, region: _Region) -> Any:
    """Return the sum of a term times U^i V^j, over its own variables and all i, j >= 0."""
    known = region.i, region.j, *term.summed

    def form(x: Any) -> Form:
        """Return a linear index as a form in i, j and the summed variables."""
        unused = slopes(x)
        coefficients = [unused.pop(variable, 0) for variable in known]
        require(not unused, "a formula has more than two indices")
        return [constant(x), *coefficients]

    i, j = Index(region.i), Index(region.j)
    sides = [side for binomial in term.binomials for side in binomial]
    change = _to_a_cone([form(x) for x in (i, j, *term.conditions, *sides)])

    def in_y(x: Any) -> Form:
        """Return a linear index as a form in the coordinates y of the cone."""
        return [int(c) for c in (fmpz_mat([form(x)]) * change).entries()]

    # Throughout, the result is the sum of x[0] prod x[k]^(y_k) times the remaining binomials,
    # over all y_k >= 0 with k in `unsummed`.
    x, unsummed = [term.factor] + [1] * len(known), set(range(1, len(known) + 1))

    def multiply(base: Rational, exponent: Form) -> None:
        """Multiply the summand by a power whose exponent is a form in y."""
        x[:] = (a * base**power if power else a for a, power in zip(x, exponent, strict=True))

    for base, exponent in ((U, i), (V, j), *term.powers):
        multiply(base, in_y(exponent))
    binomials = [(in_y(p), in_y(q)) for p, q in term.binomials]
    while binomials:
        k, p = _lone_side(binomials.pop(), binomials)
        multiply(1 / (1 - x[k]), [p[0] + 1, *p[1:]])
        unsummed.remove(k)
    return x[0] / prod((1 - x[k] for k in unsummed), start=rational(1))


def _to_a_cone(conditions: list[Form]) -> fmpz_mat:
    """Return a change to integer coordinates y in which the conditions say just y_k >= 0.

    A condition says that its form is not negative. The y_k are chosen among the conditions, such
    that every other condition follows from them. A form times the matrix is that form in y.
    """
    tightest = {tuple(rest): c for c, *rest in sorted(conditions, reverse=True)}
    forms = [[c, *rest] for rest, c in tightest.items()]
    size = len(forms[0]) - 1
    for chosen in combinations(forms, size):
        y = fmpz_mat([[1] + [0] * size, *chosen])
        if abs(y.det()) == 1:
            change, _ = y.inv().numer_denom()
            if min((fmpz_mat(forms) * change).entries()) >= 0:
                return change
    raise NotProved("the range of a term is not a cone")


def _lone_side(binomial: tuple[Form, Form], others: list[tuple[Form, Form]]) -> tuple[int, Form]:
    """Return k and p such that the binomial is binomial(p + y_k, y_k).

    Neither p nor any of the other binomials may depend on y_k.
    """
    for y, p in (binomial, binomial[::-1]):
        if y[0] == 0 and sum(y) == 1:
            k = y.index(1)
            if not any(side[k] for pair in [(p,), *others] for side in pair):
                return k, p
    raise NotProved("a binomial cannot be summed")


def _vanishes(f: Rational, region: str) -> bool:
    """Return True only if the power series of f has no term U^i V^j in the region.

    The test is sufficient, and not necessary. On the diagonal, antisymmetry is also enough.
    """
    if region == BELOW:
        return _vanishes(transposed(f), ABOVE)
    # These are the least excesses of U over V in the numerator and in the denominator. If no
    # monomial of either has more V than U, then neither has any term of the series.
    top, bottom = (min((a - b for a, b, *_ in x.monoms()), default=1) for x in (f.above, f.below))
    if region == ABOVE:
        return bool(top >= 0 and bottom >= 0)
    return bool(top >= 1 and bottom >= 0) or transposed(f) == -f


def _is_zero(x: Any) -> bool:
    return isinstance(x, int) and x == 0
