import sympy

from dsasm.objects.six_vertex import Vertex
from dsasm.objects.symbolic_weights import symbolic_weight, weight_table


def test_the_table_of_weights_prints_what_sympy_does():
    cells = [cell for row in weight_table() for cell in row.values() if cell]
    assert len(cells) == len(Vertex)
    for cell in cells:
        assert cell["weight"] == sympy.sstr(symbolic_weight(Vertex(cell["arrows"])))


def test_the_latex_has_the_factors_in_the_order_of_the_paper():
    assert weight_table()[2]["boundary"]["latex"] == r"\gamma\,\sigma(q^{2}\,u^{2})\,\phi(u)"
