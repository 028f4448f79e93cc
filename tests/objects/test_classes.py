from math import prod

import pytest

from dsasm.algebra.polynomials import t
from dsasm.objects import classes
from dsasm.objects.classes import class_count, class_members
from dsasm.objects.matrices import asms
from dsasm.objects.statistics import T
from dsasm.objects.symmetry import GROUPS, act


@pytest.mark.parametrize("name", GROUPS)
def test_a_class_is_the_asms_that_its_group_fixes(name):
    for n in range(1, 6):
        fixed = [A for A in asms(n) if all(act(g, A) == A for g in GROUPS[name])]
        assert sorted(class_members(name, n)) == sorted(fixed)
        assert class_count(name, n) == len(fixed)


@pytest.mark.parametrize("name", GROUPS)
def test_weighted_counts_sum_over_the_invariant_matrices(name):
    def weight(orbit, entry):
        return 1 if orbit[0][0] == 2 else 2 + entry * sum(orbit[0])

    for n in (3, 4, 5):
        invariant = [A for A in asms(n) if all(act(g, A) == A for g in GROUPS[name])]
        assert classes.first_row_polynomial(name, n, t) == sum(t ** T(A) for A in invariant)
        orbits = classes.cell_orbits(GROUPS[name], n)
        assert classes.weighted_count(name, n, weight) == sum(
            prod(weight(orbit, A[orbit[0][0] - 1][orbit[0][1] - 1]) for orbit in orbits)
            for A in invariant
        )
