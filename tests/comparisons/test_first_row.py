"""The distribution of the first row's 1 among all ASMs."""

import pytest
from flint import fmpq, fmpz_poly

import dsasm
from dsasm.comparisons import first_row
from dsasm.objects.classes import first_row_polynomial


@pytest.mark.parametrize("n", range(1, 9))
def test_the_shares_of_all_asms_are_those_of_the_transfer_matrix(n):
    counts = first_row_polynomial("ASM", n, fmpz_poly([0, 1])).coeffs()[1:]
    shares = [first_row.asm_share(n, k) for k in range(1, n + 1)]
    assert shares == [fmpq(count, dsasm.count(n, "asm")) for count in counts]
    variance = sum(x * (k - fmpq(n + 1, 2)) ** 2 for k, x in enumerate(shares, 1))
    assert variance == fmpq(3 * n, 8) - fmpq(11, 16) + fmpq(15, 32 * n + 16)
