"""The points at which a check evaluates its statement."""

from collections import defaultdict
from typing import Any

from flint import fmpq, fmpz

from dsasm.algebra.field import Sampler


class Points:
    """A source of seeded random elements of the finite field of `dsasm.algebra.field`.

    `used` says whether any has been drawn. `named` has the latest value of each name, so that a
    counterexample can say where it was found. A subclass gives other values by overriding `_point`.
    """

    def __init__(self, seed: str = "") -> None:
        self._sampler = Sampler(seed)
        self.used = False
        self.named: dict[str, Any] = {}

    def draw(self, names: str | int, lists: dict[str, int]) -> list[Any]:
        """Return new points in one list, for the arguments that `Limits.points` describes."""
        self.used = True
        drawn = []
        if isinstance(names, str):
            for name in names.split():
                self.named[name] = self._point(name)
                drawn.append(self.named[name])
        else:
            drawn += [self._point("") for _ in range(names)]
        for name, length in lists.items():
            self.named[name] = [self._point(f"{name} {k}") for k in range(length)]
            drawn += self.named[name]
        return drawn

    def _point(self, name: str) -> Any:
        return self._sampler.point()


class SmallPoints(Points):
    """A source of the rationals 2, 3, 5, 7, ..., for a case that a reader can redo by hand.

    Each name gets the next prime, and keeps it when it is drawn again.
    """

    def __init__(self) -> None:
        super().__init__()
        primes = (fmpq(n) for n in range(2, 1000) if fmpz(n).is_prime())
        self._values: dict[str, fmpq] = defaultdict(lambda: next(primes))

    def _point(self, name: str) -> Any:
        if not name:
            raise ValueError("a small case cannot report a point that has no name")
        return self._values[name]
