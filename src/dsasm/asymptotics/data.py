"""Reading a sequence of counts for the fits, which need only their logarithms."""

from dataclasses import dataclass
from pathlib import Path

from flint import arb

from dsasm import bfile

_KEPT_DIGITS = 4000  # more than any fit uses, and far fewer than a large count has


@dataclass(frozen=True)
class Counts:
    """A sequence of large integers, for the orders n = 1, 2, ..., n_max.

    To save memory it keeps only the `leading` digits of each, as text, and their `lengths` in
    digits.
    """

    leading: list[str]
    lengths: list[int]

    @classmethod
    def read(cls, path: Path) -> "Counts":
        """Return the counts of a b-file, which has one line "n count" for each order."""
        counts = cls([], [])
        for decimal in bfile.decimals(path):
            counts.leading.append(decimal[:_KEPT_DIGITS])
            counts.lengths.append(len(decimal))
        return counts

    @property
    def n_max(self) -> int:
        """The largest order."""
        return len(self.leading)

    def up_to(self, n_max: int) -> "Counts":
        """Return the counts of the orders 1 to `n_max` alone."""
        return Counts(self.leading[:n_max], self.lengths[:n_max])

    def log(self, n: int) -> arb:
        """Return the logarithm of the count of order n, at the working precision."""
        leading = self.leading[n - 1]
        return arb(leading).log() + (self.lengths[n - 1] - len(leading)) * arb(10).log()
