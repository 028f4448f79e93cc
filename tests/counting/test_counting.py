import os
import platform
import random
import subprocess
import sys
from math import prod

import numpy as np
import pytest
import sympy
from flint import fmpq, nmod
from support import DSASMS, ROOT

import dsasm
from dsasm import bfile
from dsasm.counting import api, lanes
from dsasm.counting.by_product import Product, all_orders, one_order
from dsasm.counting.crt import chinese_remainders, reconstruct
from dsasm.counting.kernel import PRIME_LIMIT, Kernel, kernel, reduction
from dsasm.counting.plan import Plan, bound_bits
from dsasm.counting.recurrence import reduced_values
from dsasm.counting.shard_file import DamagedShardError, read_band, write_shard
from dsasm.counting.shards import compute_shard, shard_primes
from dsasm.errors import InputError
from dsasm.formulas.counts import dsasm_counts
from dsasm.formulas.products import dasasm, factorial
from dsasm.objects.classes import class_count
from dsasm.objects.symmetry import CLASSES
from dsasm.workflow.resources import resources

LARGE_PRIMES = list(sympy.primerange(PRIME_LIMIT - 4000, PRIME_LIMIT))
CPUS = [None, "x86-64"] if platform.machine() == "x86_64" else [None]  # the second has no FMA


@pytest.mark.parametrize("N", [1, 2, 3, 4, 5, 51, 52, 100, 150])  # tiles start at 4, 52, 100, 148
def test_the_kernel_agrees_with_the_plain_recurrence(N):
    primes = [65537, *LARGE_PRIMES[-2:]]
    expected = [[int(x) for x in reduced_values(N, nmod(1, p))] for p in primes]
    for first in (1, N // 2 + 1, N):
        lucky, rows = kernel().residues(range(first, N + 1), primes)
        assert (lucky, rows.tolist()) == (primes, [row[first - 1 :] for row in expected])


def test_a_prime_is_unlucky_only_if_it_divides_an_earlier_count():
    exact = [int(x.p) for x in reduced_values(24, fmpq(1))]
    primes = list(sympy.primerange(50, 2000))
    lucky, rows = kernel().residues(range(1, 25), primes)
    assert lucky == [p for p in primes if all(x % p for x in exact[:-1])] != primes
    assert rows.tolist() == [[x % p for x in exact] for p in lucky]


@pytest.mark.parametrize("cpu", CPUS)
def test_the_reduction_is_exact_for_the_largest_sums(cpu):
    def reduce_all(size: lanes.Index, modulus: lanes.Array, t: lanes.Array):
        for k in lanes.loop(0, size):
            t[k] = reduction(modulus)(t[k])

    primes, rng = np.array([53, 65537, *LARGE_PRIMES[-6:]]), np.random.default_rng(1)
    largest = 5 * (primes // 2 + 2) ** 2
    # Sums near an odd multiple of p/2 are those that could round the wrong way.
    multiples = largest // primes - rng.integers(1, 20, (1000, 8))
    sums = multiples * primes + primes // 2 + rng.integers(-3, 4, (1000, 8))
    sums = np.vstack([sums, -sums, largest, -largest])
    modulus, t = lanes.zeros(2), lanes.zeros(len(sums))
    modulus[:], t[:] = [primes, 1 / primes], sums
    lanes.compile_function(reduce_all, cpu)(len(t), modulus, t)
    assert not ((t.astype(np.int64) - sums) % primes).any()
    assert (abs(t) <= primes / 2 + 2).all()


@pytest.mark.skipif(platform.machine() != "x86_64", reason="names an x86 CPU")
def test_the_kernel_is_right_without_avx_or_fused_multiply_add():
    task = range(1, 201), LARGE_PRIMES[-20:]
    assert np.array_equal(Kernel("x86-64").residues(*task)[1], kernel().residues(*task)[1])


@pytest.mark.parametrize("p", [11, 2**31 - 1])
def test_the_kernel_refuses_a_prime_outside_its_range(p):
    with pytest.raises(ValueError, match="between 11 and 2\\^26"):
        kernel().residues(range(1, 6), [p])


def test_a_count_needs_no_cache_and_ignores_the_settings_of_numba(tmp_path):
    hostile = {"NUMBA_DISABLE_JIT": "1", "NUMBA_CPU_NAME": "none", "NUMBA_NUM_THREADS": "many"}
    hostile["LLVMLITE_ENABLE_IR_LAYER_TYPED_POINTERS"] = "0"  # the one that llvmlite reads
    homes = dict.fromkeys(("HOME", "XDG_CACHE_HOME", "NUMBA_CACHE_DIR", "TMPDIR"), str(tmp_path))
    code = "import dsasm, sys; print(dsasm.count(90), 'numba' in sys.modules)"
    printed = subprocess.check_output(
        [sys.executable, "-c", code], env=os.environ | hostile | homes
    )
    assert printed.decode() == f"{dsasm.count(90)} False\n"
    assert not list(tmp_path.iterdir())


def test_a_shard_holds_only_the_primes_and_orders_that_a_band_needs():
    bands = [range(1, 51), range(51, 101)]
    for band, (primes, values) in zip(bands, compute_shard(bands, 0, 1), strict=True):
        assert values.shape == (len(primes), len(band))
        assert 0 < prod(primes.tolist()).bit_length() - bound_bits(band[-1]) - 64 < 9 * 26


def test_unlucky_primes_are_replaced():
    band, limit = range(1, 41), 1000
    shards = [compute_shard([band], index, 2, prime_limit=limit)[0] for index in range(2)]
    used = shards[0].primes.tolist()
    offered = [p for p in shard_primes(0, 2, 85, limit) if p >= used[-1]]
    assert set(used) < set(offered)
    assert reconstruct(band, shards) == list(dsasm_counts(40, exact=True).values())


def test_running_out_of_primes_is_an_error():
    with pytest.raises(ArithmeticError, match="too few lucky primes"):
        compute_shard([range(1, 41)], 0, 1, prime_limit=200)


def test_shards_share_no_prime_and_miss_none():
    primes = [p for index in range(3) for p in shard_primes(index, 3, 10, 1000)]
    assert sorted(primes) == list(sympy.primerange(11, 1000))


@pytest.mark.parametrize("size", [1, 2, 64, 65, 200])
def test_chinese_remainders(size):
    primes = LARGE_PRIMES[-size:]
    numbers = [random.Random(size).randrange(prod(primes)), prod(primes) - 1, 1, 0]
    values = np.array([[x % p for x in numbers] for p in primes], np.uint32)
    assert chinese_remainders(primes, values) == (prod(primes), numbers)


def test_a_wrong_or_missing_residue_is_never_folded_in():
    band = range(1, 61)
    shards = [compute_shard([band], index, 2)[0] for index in range(2)]
    with pytest.raises(InputError, match="too few primes"):
        reconstruct(band, shards[:1])
    shards[1].values[0, 6] ^= 1
    with pytest.raises(InputError, match="n = 7 is wrong"):
        reconstruct(band, shards)


def test_no_altered_or_missing_byte_of_a_shard_changes_a_residue(tmp_path):
    plan, path = Plan(6), tmp_path / "shard.npz"
    (original,) = compute_shard(plan.bands, 0, plan.shards)
    write_shard(path, plan, 0, [original])
    data = path.read_bytes()
    flipped = (data[:k] + bytes([data[k] ^ 16]) + data[k + 1 :] for k in range(len(data)))
    for damaged in (*flipped, *(data[:k] for k in range(0, len(data), 7))):
        path.write_bytes(damaged)
        try:
            read = read_band(path, plan, 0, plan.bands[0])
        except DamagedShardError as error:
            assert "shard.npz" in str(error)
        else:  # a byte that nothing reads, such as a date
            assert all(map(np.array_equal, read, original))


def test_a_shard_of_another_run_is_refused(tmp_path):
    plan = Plan(6)
    write_shard(tmp_path / "shard.npz", plan, 0, compute_shard(plan.bands, 0, plan.shards))
    with pytest.raises(DamagedShardError, match="header"):
        read_band(tmp_path / "shard.npz", plan, 1, plan.bands[0])


def test_a_shard_in_format_1_still_opens():
    stored = read_band(ROOT / "tests" / "data" / "shard_format_1.npz", Plan(12), 0, range(1, 13))
    assert stored.values.tolist() == [[count % int(p) for count in DSASMS] for p in stored.primes]


@pytest.mark.parametrize("n", [1, 2, 11, 60, 201])
def test_the_bound_holds_its_exact_value(n):
    assert 0 <= bound_bits(n) - (dasasm(n | 1).value().p ** 2).bit_length() <= 1


@pytest.mark.parametrize("n_max", [1, 49, 51, 1000, 2000, 10_000])
def test_the_plan_covers_every_order_within_the_memory_limit(n_max):
    orders = [n for part in Plan(n_max).parts for band in part for n in band]
    assert orders == list(range(1, n_max + 1))
    for kind in ("light", "shard", "crt", "products", "dense", "fit", "claims"):
        assert resources(kind, n_max)["mem_mb"] <= 1000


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


@pytest.mark.parametrize("kind", ["asm", "vsasm", "vhsasm", "htsasm", "qtsasm", "osasm"])
def test_one_order_of_a_product_agrees_with_the_running_product(kind):
    assert dsasm.count(103, kind, up_to=True)[-4:] == [
        dsasm.count(n, kind) for n in range(100, 104)
    ]


def test_the_limits_of_the_transfer_matrix_spare_the_other_parity():
    assert dsasm.count(1000, "tsasm") == 0
    assert dsasm.count(35, "dasasm") == dasasm(35).value()


def test_a_product_that_is_no_integer_is_an_error():
    half = Product(lambda n: factorial(2) ** -1, 1)
    with pytest.raises(ArithmeticError, match="not an integer"):
        one_order(half, 1)
    with pytest.raises(ArithmeticError, match="not an integer"):
        list(all_orders(half, 1))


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
