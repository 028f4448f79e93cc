"""The generating functions that stand on the left of most checks.

At a given order they are those of `objects.transfer`, cached, since many checks share values. At
the symbolic order of a proof they are given by the paper's theorems, which become its premises.
"""

from collections.abc import Callable
from functools import wraps

from dsasm.algebra._rational import at_zero, rational
from dsasm.algebra.notation import Scalar, odd, symbol
from dsasm.algebra.polynomials import s
from dsasm.checking.provers.indices import require
from dsasm.checking.provers.pfaffians import value_at_zero
from dsasm.formulas import generating
from dsasm.objects import transfer


def _cached(function: Callable[..., Scalar]) -> Callable[..., Scalar]:
    """Return the function with a cache that also accepts polynomials as arguments."""
    known: dict[str, Scalar] = {}

    @wraps(function)
    def cached_function(*arguments: Scalar) -> Scalar:
        """Return the function's value, computed only the first time."""
        key = str([(type(x), x) for x in arguments])  # FLINT's polynomials have no hash
        if key not in known:
            known[key] = function(*arguments)
        return known[key]

    return cached_function


X_bar = _cached(transfer.X_bar)  # no theorem gives all five statistics at a symbolic order
_X_osasm = _cached(transfer.X_osasm)


def X(n: Scalar, r: Scalar, s: Scalar, t: Scalar) -> Scalar:
    """Return X_n(r, s, t). A proof takes it from (4.1), or from (4.5), which uses (4.1) too."""
    if symbol(n, 0) is None:
        return X_bar(n, 1, r, s, s, t)
    n.premises.add("Xrs")
    if t == 1:
        return generating.X_at_t_1(n, r, s)
    n.premises.add("Xrst")
    return generating.X(n, r, s, t=rational(t))


def X_osasm(n: Scalar, r: Scalar, t: Scalar) -> Scalar:
    """Return X^O_n(r, t). A proof takes it from X_n(r, s, t), by (8.4)."""
    if symbol(n, 0) is None:
        return _X_osasm(n, r, t)
    require(all(at_zero(rational(x), "s") == x for x in (r, t)), "r or t depends on s")
    n.premises.add("OSASMX1")
    return value_at_zero(X(n, r, s, t) / s ** odd(n), "s")
