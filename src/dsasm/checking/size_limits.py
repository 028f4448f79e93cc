"""The argument of every check: how far to go, its random points, and existing results."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, fields, replace
from itertools import product
from pathlib import Path
from typing import Any, ClassVar

from dsasm.algebra.notation import pairs, span
from dsasm.checking.points import Points


@dataclass
class Limits:
    """The sizes up to which a check runs, with its random points and the files that it may read.

    The integer fields are the settings of the same names, which config/config.yaml explains. One
    that is not given stays 0, which makes its ranges empty.
    """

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
        """Return the limits that the settings give, ignoring all other settings.

        The keywords `counts_file` and `comparisons` give the files.
        """
        keys = {item.name for item in fields(cls)} & set(settings)
        return cls(**{key: settings[key] for key in keys}, **files)

    def for_check(self, name: str) -> "Limits":
        """Return a copy whose random points depend only on the seed and on the check's name."""
        return replace(self, point_source=Points(f"{self.seed} {name}"))

    def points(self, names: str | int = 0, /, **lists: int) -> list[Any]:
        """Return new random elements of the finite field in one list, or indeterminates in a proof.

        `points(5)` gives five without names, and `points("q s", u=3)` gives q, s, u_1, u_2 and u_3.
        A counterexample reports the points that have names.
        """
        return self.point_source.draw(names, lists)

    def repeated(self, values: Iterable[Any]) -> Iterator[Any]:
        """Yield each value `samples` times, so that it can be tried at several random points."""
        return (value for value in values for _ in range(self.samples))

    # In a proof, each of the ranges below ignores `last` and has no end.

    def orders(self, first: int, last: int, step: int = 1) -> Iterable[Any]:
        """Return n = first, first + step, ..., last, for an identity between products."""
        return span(first, last, step)

    def sizes(self, first: int, last: int, step: int = 1) -> Iterable[Any]:
        """Return n = first, first + step, ..., last, for an identity between Pfaffians."""
        return span(first, last, step)

    def indices(self, last: int) -> Iterable[Any]:
        """Return all i with 0 <= i <= last, for the coefficients of a series in one variable."""
        return span(0, last)

    def pairs(self, last: int) -> Iterable[tuple[Any, Any]]:
        """Return all (i, j) with 0 <= i < j <= last, for the coefficients of a series."""
        return pairs(0, last)

    def square(self, last: int) -> Iterable[tuple[Any, Any]]:
        """Return all (i, j) with 0 <= i, j <= last, for the coefficients of a series."""
        return product(span(0, last), span(0, last))
