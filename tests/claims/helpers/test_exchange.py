from flint import fmpq

from dsasm.claims.helpers import exchange
from dsasm.objects.six_vertex import I
from dsasm.objects.weights import Weights


def test_the_diagrams_differ_where_the_reflection_equation_fails():
    class Altered(Weights):
        def W(self, vertex, u):
            return super().W(vertex, u) + (u if vertex.name == "UP" else 0) ** 2

    model, u = Altered(fmpq(2), 1, 2, 3, 4, phi=lambda u: 1), [fmpq(k) for k in (3, 5, 7, 11)]
    values = [exchange.value(diagram, model, 4) for diagram in exchange.diagrams(model.q, u, 2)]
    assert len(values) == 4 and values[0] == values[1] != values[2] == values[3]
    assert values[0] == model.W(I, 4 * u[2] / u[1]) * model.Z(*u)
