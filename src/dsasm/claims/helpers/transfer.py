"""The generating functions that stand on the left of most checks.

At a given order they are those of `objects.transfer`, cached, since many checks share values. At
the symbolic order of a proof they are given by the paper's theorems, which become its premises.
"""

from collections.abc import Callable
from functools import wraps

from dsasm.algebra._rational import at_zero, rational
from dsasm.algebra.notation import Scalar, odd
from dsasm.algebra.polynomials import s
from dsasm.checking.provers.indices import require
from dsasm.checking.provers.pfaffians import Size, value_at_zero
from dsasm.formulas import generating
from dsasm.objects import transfer

Function = Callable[..., Scalar]


def _cached(function: Function, in_a_proof: Function) -> Function:
    """Return the function with a cache that also accepts polynomials as arguments."""
    known: dict[str, Scalar] = {}

    @wraps(function)
    def cached_function(n: Scalar, *arguments: Scalar) -> Scalar:
        """Return the function's value, computed only the first time."""
        if isinstance(n, Size):
            return in_a_proof(n, *arguments)
        key = str([(type(x), x) for x in (n, *arguments)])  # FLINT's polynomials have no hash
        if key not in known:
            known[key] = function(n, *arguments)
        return known[key]

    return cached_function


def _by_the_pfaffians(n: Scalar, r: Scalar, s: Scalar, t: Scalar) -> Scalar:
    """Return X_n(r, s, t) by (4.1), or by (4.5), which uses (4.1) at order n - 1."""
    n.premises.add("Xrs")
    if t == 1:
        return generating.X_at_t_1(n, r, s)
    n.premises.add("Xrst")
    return generating.X(n, r, s, t=rational(t))


def _as_s_vanishes(n: Scalar, r: Scalar, t: Scalar) -> Scalar:
    """Return X^O_n(r, t) from X_n(r, s, t), by (8.4)."""
    require(all(at_zero(rational(x), "s") == x for x in (r, t)), "r or t depends on s")
    n.premises.add("OSASMX1")
    return value_at_zero(X(n, r, s, t) / s ** odd(n), "s")


X = _cached(transfer.X, _by_the_pfaffians)
X_bar = _cached(transfer.X_bar, transfer.X_bar)  # no theorem gives all five statistics
X_osasm = _cached(transfer.X_osasm, _as_s_vanishes)
