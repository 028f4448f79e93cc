from dsasm.objects.matrices import dsasms
from dsasm.objects.statistics import T


def test_agrees_with_the_listing(script, out):
    rows = script("refine_counts", largest=6, output=out)["by_column"]
    assert [int(row[5]) for row in rows] == [sum(T(A) == k for A in dsasms(6)) for k in range(1, 7)]
    assert rows[2][:3] == ["", "", "1"]


def test_refuses_an_empty_table(refusal, out):
    assert "at least 1" in refusal("refine_counts", largest=0, output=out)
