"""Random vertex weights, for statements that hold for all of Table 2."""

from functools import cache

from dsasm.checking import Limits
from dsasm.objects.weights import Weights


def random_weights(limits: Limits) -> Weights:
    """Random q, alpha, beta, gamma and delta, and a phi whose values are independent."""
    q, alpha, beta, gamma, delta = limits.points(5)
    return Weights(q, alpha, beta, gamma, delta, phi=cache(lambda u: limits.points(1)[0]))
