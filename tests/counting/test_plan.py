import pytest

from dsasm.counting.plan import Plan, bound_bits
from dsasm.formulas.products import dasasm
from dsasm.workflow.resources import resources


@pytest.mark.parametrize("n", [1, 2, 11, 60, 201])
def test_the_bound_holds_its_exact_value(n):
    assert 0 <= bound_bits(n) - (dasasm(n | 1).value().p ** 2).bit_length() <= 1


@pytest.mark.parametrize("n_max", [1, 49, 51, 1000, 2000, 10_000])
def test_the_plan_covers_every_order_within_the_memory_limit(n_max):
    orders = [n for part in Plan(n_max).parts for band in part for n in band]
    assert orders == list(range(1, n_max + 1))
    memory, _ = resources(n_max)
    assert max(memory.values()) <= 1000
