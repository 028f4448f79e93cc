import numpy as np
import pytest
from support import ROOT

import dsasm
from dsasm import bfile
from dsasm.counting import api
from dsasm.errors import InputError
from dsasm.formulas.counts import dsasm_counts
from dsasm.formulas.products import dasasm
from dsasm.objects.classes import class_count
from dsasm.objects.symmetry import CLASSES


def test_the_python_function_on_both_of_its_paths(monkeypatch):
    monkeypatch.setattr(api, "_LARGEST_PLAIN_ORDER", 50)
    expected = list(dsasm_counts(52, exact=True).values())
    assert [dsasm.count(n, up_to=True) for n in (50, 52)] == [expected[:50], expected]
    assert [dsasm.count(n) for n in (1, 2, 3, 49, 50, 51, 52)] == expected[:3] + expected[-4:]
    assert (dsasm.count(7, "asm"), dsasm.count(np.int64(7), kind="osasm")) == (218348, 640)
    assert type(dsasm.count(51)) is int


@pytest.mark.parametrize("name", CLASSES)
def test_every_symmetry_class_agrees_with_its_transfer_matrix(name):
    expected = [class_count(name, n) for n in range(1, 11)]
    assert dsasm.count(10, name.lower(), up_to=True) == expected
    assert [dsasm.count(n, name.lower()) for n in range(1, 11)] == expected


def test_the_limits_of_the_transfer_matrix_do_not_apply_to_the_other_parity():
    assert dsasm.count(1000, "tsasm") == 0
    assert dsasm.count(35, "dasasm") == dasasm(35).value()


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((0,), "at least 1"),
        ((2.5,), "whole"),
        ((True,), "whole"),
        ((10**400,), "CPU hours"),
        ((3, "usasm"), "kind must be one of dsasm, asm, vsasm"),
        ((10_001, "vsasm"), "limit of 10000$"),
        ((34, "dasasm"), "DASASMs of even order .* limited to order 32"),
        ((65, "tsasm"), "TSASMs of odd order .* limited to order 63"),
    ],
)
def test_the_python_function_refuses(arguments, cause):
    with pytest.raises(ValueError, match=cause):
        dsasm.count(*arguments)


def test_a_b_file_past_a_limit_is_refused_before_its_first_line():
    with pytest.raises(InputError, match="limited to order 32"):
        api.counts(35, "dasasm", up_to=True)


@pytest.mark.parametrize("kind", ["asm", "dsasm", "osasm"])
def test_the_docs_say_where_a_b_file_passes_1000_digits(b_files, kind):
    digits = [len(decimal) for decimal in bfile.decimals(b_files[kind])]
    last = sum(length <= 1000 for length in digits)
    row = f"| `{kind}.txt` | {last} | {digits[last - 1]}, {digits[last]} |"
    assert row in (ROOT / "docs" / "counting.md").read_text(encoding="utf-8")
