"""Companion to Behrend, Fischer and Koutschan, *Diagonally symmetric alternating sign matrices*.

>>> import dsasm
>>> dsasm.count(7)
2630
"""

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from dsasm.counting.api import count

__all__ = ["count"]


def __getattr__(name: str) -> Any:
    # Imported on demand, so that a job which only renders does not depend on the counting code.
    if name == "count":
        from dsasm.counting.api import count

        return count
    raise AttributeError(f"module 'dsasm' has no attribute {name!r}")
