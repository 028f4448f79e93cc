"""Converting the orders and weights that users give to the library.

Python, NumPy, sympy, FLINT and Sage each have integers and fractions of their own. Some overflow,
some divide into floats, and most do not mix. A public function passes its arguments through one of
the functions here. Matrices have theirs in `objects.matrices`.
"""

import numbers
import reprlib
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager, suppress
from fractions import Fraction
from typing import Any, cast

from flint import fmpq, fmpq_mpoly, fmpq_poly, fmpz, fmpz_mpoly, fmpz_poly, nmod
from flint.utils.flint_exceptions import DomainError

from dsasm.errors import InputError

_OVER_THE_RATIONALS: dict[type, Any] = {fmpz_poly: fmpq_poly, fmpz_mpoly: fmpq_mpoly}
_DIFFERENT_RINGS = "the arguments lie in different rings; give all of them, and in one ring"


def is_integer(value: Any) -> bool:
    """Return whether a value has the type of an integer, in whichever library."""
    return isinstance(value, int | fmpz | numbers.Integral)


def as_integer(value: Any, name: str, least: int | None = None) -> int:
    """Return an integer of any type as an `int`. The symbolic integer of a proof is left as it is.

    Raises `InputError`, which speaks of `name`, for another value or one below `least`.
    """
    if type(value) is not int and _library(type(value)) == "dsasm":
        return cast(int, value)
    if not is_integer(value) or isinstance(value, bool) or (least is not None and value < least):
        bound = "" if least is None else f" of at least {least}"
        raise InputError(f"{name} must be a whole number{bound}, not {reprlib.repr(value)}")
    return int(value)


def as_order(n: Any, least: int = 0, limit: int | None = None) -> int:
    """Return the order of a matrix as an `int`. Raises `InputError` if it is out of range."""
    order = as_integer(n, "the order", least)
    if limit is not None and order > limit:
        raise InputError(f"the order is {order}, above the limit of {limit}")
    return order


def require_one_of(value: Any, name: str, choices: Collection[str]) -> None:
    """Raise `InputError`, which speaks of `name`, unless the value is one of the choices."""
    if not isinstance(value, str) or value not in choices:
        raise InputError(f"{name} must be one of {', '.join(choices)}, not {reprlib.repr(value)}")


def exact(value: Any) -> Any:
    """Return an integer of any type as an `int`, a fraction as an `fmpq`, and the rest as it is.

    Raises `InputError` for a float, whose digits an elimination would lose, and for an array.
    """
    if type(value) is int or _is_ours(type(value)):
        return value
    if is_integer(value):
        return int(value)
    if isinstance(value, numbers.Rational):
        # Sage's numerator and denominator are methods.
        above, below = (x() if callable(x) else x for x in (value.numerator, value.denominator))
        return fmpq(int(above), int(below))
    if isinstance(value, numbers.Number | Sequence | None) or hasattr(value, "shape"):
        raise InputError(f"{reprlib.repr(value)} is no exact number; use integers or fractions")
    return value


def in_one_ring(*values: Any) -> list[Any]:
    """Return the values in types that can be added and multiplied, and that do not overflow.

    Each keeps its type as far as possible. Raises `InputError` if there is no ring for them all.
    """
    types = set(map(type, values)) - {int}
    if len(types - {fmpz}) <= 1 and all(map(_is_ours, types)):
        return list(values)
    if not any(map(_is_ours, types)):
        return list(map(_without_numpy, values))

    found = [exact(x) for x in values]
    if any(isinstance(x, fmpq | fmpq_poly | fmpq_mpoly) for x in found):
        found = [_OVER_THE_RATIONALS.get(type(x), lambda x: x)(x) for x in found]
    examples = {type(x): x for x in found if not isinstance(x, int | fmpz | fmpq)}
    # sympy would take a residue modulo a prime for an integer, so a trial sum is not enough.
    if len(set(map(_is_ours, examples))) < 2:
        with suppress(TypeError):
            sum(examples.values())
            return found
    raise InputError(_DIFFERENT_RINGS)


def in_a_field(*values: Any) -> list[Any]:
    """Return the values in one ring, as `in_one_ring` does, and such that `/` gives no new float.

    Integers join the field of the other values, or else become `fmpq`.
    """
    if set(map(type, values)) == {nmod}:  # as in most calls of a build
        return list(values)
    found = in_one_ring(*values)
    one = next((0 * x + 1 for x in found if not is_integer(x)), fmpq(1))
    return [one * int(x) if is_integer(x) else x for x in found]


@contextmanager
def dividing(formula: str) -> Iterator[None]:
    """Explain a failure of a formula's arithmetic, in a `with` block or a decorated function."""
    try:
        yield
    except ZeroDivisionError:
        raise ZeroDivisionError(f"{formula} divides by 0 at these arguments") from None
    except DomainError:
        raise InputError(f"{formula} divides, so its arguments must lie in a field") from None
    except TypeError as error:
        if "operand" not in str(error):  # as for a missing argument
            raise
        raise InputError(_DIFFERENT_RINGS) from error


def _without_numpy(value: Any) -> Any:
    """Return a value with Python's numbers in place of NumPy's, which a Fraction may hold too."""
    if isinstance(value, Fraction):
        return Fraction(int(value.numerator), int(value.denominator))
    return value.astype(object) if _library(type(value)) == "numpy" else value


def _library(kind: type) -> str:
    return str(kind.__module__).partition(".")[0]


def _is_ours(kind: type) -> bool:
    """Return whether a type is FLINT's or this project's. Those mix only with `int` and `fmpq`."""
    return _library(kind) in ("flint", "dsasm")
