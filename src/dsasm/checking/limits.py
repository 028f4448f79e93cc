"""What a check is given: how far to go, and its random points."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, fields, replace
from pathlib import Path
from typing import Any

from flint import nmod

from dsasm.algebra.field import Sampler


@dataclass
class Limits:
    """The config keys of the same names. One that is left at 0 makes its ranges empty."""

    enumeration_order: int = 0
    vertex_order: int = 0
    transfer_order: int = 0
    class_order: int = 0
    product_order: int = 0
    factor_order: int = 0
    conjecture_exact: int = 0
    conjecture_sampled: int = 0
    samples: int = 0
    seed: int = 0
    counts_file: Path | None = None  # the b-file of DSASMs
    name: str = ""  # of the running check, so that its points do not depend on other checks
    sampler: Sampler | None = field(default=None, init=False)

    @classmethod
    def from_settings(cls, settings: dict[str, Any], counts_file: Path | None = None) -> "Limits":
        """The limits among the settings."""
        keys = {item.name for item in fields(cls)} & set(settings)
        return cls(**{key: settings[key] for key in keys}, counts_file=counts_file)

    def for_check(self, name: str) -> "Limits":
        """A copy that has drawn no point yet."""
        return replace(self, name=name)

    def points(self, number: int) -> list[nmod]:
        """Random elements of the finite field."""
        self.sampler = self.sampler or Sampler(f"{self.seed} {self.name}")
        return self.sampler.points(number)

    def repeated(self, values: Iterable[Any]) -> Iterator[Any]:
        """Each value once for each sample."""
        return (value for value in values for _ in range(self.samples))
