import pytest

from dsasm.algebra import dense
from dsasm.algebra.field import Sampler
from dsasm.algebra.pfaffian import leading_pfaffians, pivot_rows


@pytest.mark.parametrize("size", [0, 1, 2, 16, 17, 23, 24, 25, 51])
def test_blocked_elimination_agrees_with_plain_across_block_edges(size):
    rows = [Sampler(f"{i}").points(size - 1 - i) for i in range(size)]
    plain = leading_pfaffians(lambda i, j: rows[i][j - i - 1], 0, size - 1)
    assert list(dense.eliminate(rows)) == list(plain)


@pytest.mark.parametrize(("size", "extra"), [(22, 2), (24, 1), (25, 2), (26, 3), (43, 2)])
@pytest.mark.parametrize("block", [4, 18])
def test_blocked_elimination_keeps_the_ends_of_each_pivot_row(size, extra, block, monkeypatch):
    monkeypatch.setattr(dense, "_block_size", lambda rows: block if rows == size else 8)
    rows = [Sampler(f"{i}").points(size - 1 - i) for i in range(size)]
    plain = pivot_rows(lambda i, j: rows[i][j - i - 1], 0, size - 1)
    for ends, row in zip(dense.pivot_row_ends(rows, extra), plain, strict=True):
        assert (ends[:2], ends[-extra:]) == (row[:2], row[-extra:])
