"""What a check is given: how far to go, its random points, and results that exist already."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, fields, replace
from itertools import product
from pathlib import Path
from typing import Any, ClassVar

from dsasm.algebra.notation import pairs, span
from dsasm.checking.points import Points


@dataclass
class Limits:
    """The config keys of the same names. One that is left at 0 makes its ranges empty."""

    n_max: int = 0
    osasm_exact: int = 0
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
    counts_file: Path | None = None  # the b-file of the numbers of DSASMs
    comparisons: dict[str, Path] = field(default_factory=dict)  # results/comparisons/, by stem
    point_source: Points = field(default_factory=Points)
    proving: ClassVar[bool] = False  # True in a proof, where a check skips its finite cases

    @classmethod
    def from_settings(cls, settings: dict[str, Any], **files: Any) -> "Limits":
        """The limits among the settings."""
        keys = {item.name for item in fields(cls)} & set(settings)
        return cls(**{key: settings[key] for key in keys}, **files)

    def for_check(self, name: str) -> "Limits":
        """A copy with points of its own, which so do not depend on other checks."""
        return replace(self, point_source=Points(f"{self.seed} {name}"))

    def points(self, names: str | int = 0, /, **lists: int) -> list[Any]:
        """Random elements of the finite field, in one list.

        `points(5)` are five without a name, and `points("q s", u=3)` are q, s, u_1, u_2, u_3.
        """
        return self.point_source.draw(names, lists)

    def repeated(self, values: Iterable[Any]) -> Iterator[Any]:
        """Each value once for each sample."""
        return (value for value in values for _ in range(self.samples))

    # In a proof, each of the ranges below ignores `last` and has no end.

    def orders(self, first: int, last: int, step: int = 1) -> Iterable[Any]:
        """n = first, first + step, ..., last, for a product."""
        return span(first, last, step)

    def indices(self, last: int) -> Iterable[Any]:
        """0 <= i <= last, for the coefficients of a series."""
        return span(0, last)

    def pairs(self, last: int) -> Iterable[tuple[Any, Any]]:
        """0 <= i < j <= last, for the coefficients of a series."""
        return pairs(0, last)

    def square(self, last: int) -> Iterable[tuple[Any, Any]]:
        """0 <= i, j <= last, for the coefficients of a series."""
        return product(span(0, last), span(0, last))
