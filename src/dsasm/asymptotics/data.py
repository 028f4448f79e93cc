"""The counts as the fits need them: their logarithms, to any reasonable precision."""

from dataclasses import dataclass
from pathlib import Path

from flint import arb

from dsasm import bfile

_KEPT_DIGITS = 4000  # more than any fit uses, and far fewer than a large count has


@dataclass(frozen=True)
class Counts:
    """The leading digits and the length of each count, for n = 1, 2, ..."""

    leading: list[str]
    lengths: list[int]

    @classmethod
    def read(cls, path: Path) -> "Counts":
        """Read a b-file."""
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
        """The same sequence, ending earlier."""
        return Counts(self.leading[:n_max], self.lengths[:n_max])

    def log(self, n: int) -> arb:
        """The logarithm of the count of order n, at the working precision."""
        leading = self.leading[n - 1]
        return arb(leading).log() + (self.lengths[n - 1] - len(leading)) * arb(10).log()
