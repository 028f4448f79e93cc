import pytest

from dsasm.algebra.field import Sampler
from dsasm.algebra.notation import sigma
from dsasm.objects import six_vertex, weights
from dsasm.objects.six_vertex import DOWN, UP, configurations


@pytest.mark.parametrize("n", range(6))
def test_partition_functions_sum_over_the_listed_configurations(n):
    q, alpha, beta, gamma, delta, *u = Sampler(f"{n}").points(5 + n)
    model = weights.Weights(q, alpha, beta, gamma, delta, phi=lambda x: x + 2)
    assert model.Z(*u) == sum(weights.configuration_weights(model.W, u, configurations(n)))

    def W(vertex, x):
        if vertex in six_vertex.BULK:
            return model.W(vertex, x)
        return sigma(q) / sigma(q * x) if vertex in (UP, DOWN) else 1

    chosen = [C for C in configurations(n) if six_vertex.number_of(C, UP, DOWN) == n % 2]
    assert weights.Z_osasm(q, *u) == sum(weights.configuration_weights(W, u, chosen))
