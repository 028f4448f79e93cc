from math import prod

import sympy
from support import DSASMS


def test_the_factors_are_prime_and_multiply_back(script, out):
    rows = script("factorise_counts", largest=12, output=out)["rows"]
    assert [prod(int(p) ** e for p, e in row["factors"]) for row in rows] == DSASMS
    assert all(sympy.isprime(int(p)) for row in rows for p, _ in row["factors"])
    assert (rows[6]["largest_prime"], rows[6]["asm_bound"]) == ("263", 19)


def test_refuses_an_empty_table(refusal, out):
    assert "at least 1" in refusal("factorise_counts", largest=0, output=out)
