"""Random vertex weights, for statements that hold for all of Table 2."""

from dsasm.checking.limits import Limits
from dsasm.claims.generic import random_series
from dsasm.objects.weights import Weights


def random_weights(limits: Limits) -> Weights:
    """Random q, alpha, beta, gamma, delta and phi."""
    q, alpha, beta, gamma, delta = limits.points(5)
    return Weights(q, alpha, beta, gamma, delta, phi=random_series(limits))
