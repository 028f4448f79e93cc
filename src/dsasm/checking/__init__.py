"""The machinery that declares, finds and runs checks. It knows nothing of the paper."""

from dsasm.checking.cases import AtMost, Case, Near, Reported, Unchecked
from dsasm.checking.errata import Misprint
from dsasm.checking.harness import claim, proved
from dsasm.checking.provers.proofs import ABOVE_THE_DIAGONAL, FINITE, GENERATING_FUNCTIONS, IDENTITY
from dsasm.checking.size_limits import Limits

__all__ = [
    "ABOVE_THE_DIAGONAL",
    "FINITE",
    "GENERATING_FUNCTIONS",
    "IDENTITY",
    "AtMost",
    "Case",
    "Limits",
    "Misprint",
    "Near",
    "Reported",
    "Unchecked",
    "claim",
    "proved",
]
