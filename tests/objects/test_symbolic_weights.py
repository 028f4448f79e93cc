import sympy

from dsasm.objects.six_vertex import Vertex
from dsasm.objects.symbolic_weights import symbolic_weight, weight_table


def test_the_table_of_weights_prints_what_sympy_does():
    cells = [cell for row in weight_table() for cell in row.values() if cell]
    assert len(cells) == len(Vertex)
    for cell in cells:
        assert cell["weight"] == sympy.sstr(symbolic_weight(Vertex(cell["arrows"])))
