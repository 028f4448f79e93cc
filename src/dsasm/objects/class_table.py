"""Table 4: the symmetry classes, their groups, and the orders at which they are nonempty.

There is one class for each conjugacy class of subgroups of the symmetry group of the square.
"""

from itertools import count
from typing import Any

from dsasm.objects.classes import class_count
from dsasm.objects.symmetry import CLASSES, GROUPS, conjugacy_classes, conjugates


def class_table(largest: int) -> list[dict[str, Any]]:
    """Return a row for each symmetry class, from its counts at the orders 1..largest.

    A row has these keys:

    - "names" and "subgroups": those of the class, and then of its conjugate if it has one.
    - "group_order": the number |G| of symmetries in the group.
    - "modulus" and "empty_residues": the class is empty at the orders with these residues.
    - "counts": the number of matrices at each order n, as a decimal string.
    - "roots": each count to the power |G| / n^2, or None if the count is 0.

    Raises `ArithmeticError` if there are too few orders to see the empty ones repeat.
    """
    if {tuple(conjugates(G)) for G in CLASSES.values()} != conjugacy_classes():
        raise ArithmeticError("the named classes are not the conjugacy classes of subgroups")
    name_of = {G: name for name, G in GROUPS.items()}
    rows = []
    for name, G in CLASSES.items():
        groups = [G, *(K for K in conjugates(G) if K != G)]
        counts = [class_count(name, n) for n in range(1, largest + 1)]
        modulus = _period([number > 0 for number in counts])
        rows.append(
            {
                "names": [name_of[K] for K in groups],
                "subgroups": [list(K) for K in groups],
                "group_order": len(G),
                "modulus": modulus,
                "empty_residues": [n % modulus for n in range(1, modulus + 1) if not counts[n - 1]],
                "counts": list(map(str, counts)),
                "roots": [
                    round(number ** (len(G) / n**2), 6) if number else None
                    for n, number in enumerate(counts, 1)
                ],
            }
        )
    return rows


def _period(pattern: list[bool]) -> int:
    """Return the least period of a pattern, which must occur at least twice in full."""
    period = next(k for k in count(1) if pattern[k:] == pattern[:-k])
    if 2 * period > len(pattern):
        raise ArithmeticError(f"{len(pattern)} orders do not show when a class is empty")
    return period
