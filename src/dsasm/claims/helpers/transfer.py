"""The generating functions of `objects.transfer`, cached, since many checks share values."""

from collections.abc import Callable
from functools import wraps

from dsasm.algebra.notation import Scalar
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


X = _cached(transfer.X)
X_bar = _cached(transfer.X_bar)
X_osasm = _cached(transfer.X_osasm)
