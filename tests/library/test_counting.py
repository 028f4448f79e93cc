import json
import os
import platform
import random
import subprocess
import sys

import numpy as np
import pytest
import sympy
from flint import fmpq, nmod
from support import DSASMS, ROOT

import dsasm
from dsasm.counting import plain
from dsasm.counting.crt import chinese_remainders, reconstruct
from dsasm.counting.kernel import PRIME_LIMIT, even_order_residues
from dsasm.counting.plan import Plan, bound_bits
from dsasm.counting.shard_file import DamagedShardError, read_band, write_shard
from dsasm.counting.shards import compute_shard, shard_primes
from dsasm.errors import InputError
from dsasm.formulas.counts import dsasm_counts
from dsasm.formulas.products import dasasm
from dsasm.workflow.resources import resources

LARGEST_PRIME = 67108859


@pytest.mark.parametrize(("m", "p"), [(1, 5), (2, 101), (3, 101), (9, 65537), (33, LARGEST_PRIME)])
def test_the_kernel_agrees_with_the_plain_step(m, p):
    expected = [[int(x) for x in plain.even_order_values(m, s2, nmod(1, p))] for s2 in (1, 4)]
    assert even_order_residues(m, [1, 4], p).tolist() == expected


def test_with_small_primes_the_kernel_is_right_or_says_unlucky():
    exact = [int(x.p) for x in plain.even_order_values(12, 1, fmpq(1))]
    results = {p: even_order_residues(12, [1], p) for p in sympy.primerange(49, 1000)}
    unlucky = {p for p, result in results.items() if result is None}
    assert unlucky >= {p for p in results if any(x % p == 0 for x in exact[:-1])} != set()
    assert all(results[p][0].tolist() == [x % p for x in exact] for p in results.keys() - unlucky)


@pytest.mark.skipif(platform.machine() != "x86_64", reason="names an x86 CPU")
def test_the_kernel_is_right_without_avx_or_fused_multiply_add(tmp_path):
    code = "from dsasm.counting.kernel import even_order_residues as residues\n"
    code += f"print(residues(60, [1, 4], {LARGEST_PRIME}).tolist())"
    settings = {
        "NUMBA_CPU_NAME": "x86-64",
        "NUMBA_CPU_FEATURES": "",
        "NUMBA_CACHE_DIR": str(tmp_path),
    }
    printed = subprocess.check_output([sys.executable, "-c", code], env=os.environ | settings)
    assert json.loads(printed) == even_order_residues(60, [1, 4], LARGEST_PRIME).tolist()


def test_the_kernel_refuses_a_prime_that_would_overflow():
    with pytest.raises(ValueError, match="2\\^26"):
        even_order_residues(5, [1], 2**31 - 1)


def test_unlucky_primes_are_replaced():
    band, limit = range(1, 41), 1000
    shards = [compute_shard([band], index, 2, prime_limit=limit)[0] for index in range(2)]
    used = shards[0].primes.tolist()
    offered = [p for p in shard_primes(0, 2, 80, limit) if p >= used[-1]]
    assert set(used) < set(offered)
    assert reconstruct(band, shards) == list(dsasm_counts(40, exact=True).values())


def test_running_out_of_primes_is_an_error():
    with pytest.raises(ArithmeticError, match="too few lucky primes"):
        compute_shard([range(1, 41)], 0, 1, prime_limit=200)


def test_shards_share_no_prime_and_miss_none():
    primes = [p for index in range(3) for p in shard_primes(index, 3, 10, 1000)]
    assert sorted(primes) == list(sympy.primerange(11, 1000))


@pytest.mark.parametrize("size", [1, 2, 16, 17, 70])
def test_chinese_remainders(size):
    primes = list(sympy.primerange(PRIME_LIMIT - 3000, PRIME_LIMIT))[:size]
    numbers = [random.Random(size).randrange(sympy.prod(primes)), 1, 0]
    values = np.array([[x % p for x in numbers] for p in primes], np.uint32)
    assert chinese_remainders(primes, values) == (sympy.prod(primes), numbers)


def test_a_wrong_or_missing_residue_is_never_folded_in():
    band = range(1, 21)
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
    assert (dasasm(n | 1).value().p ** 2).bit_length() <= bound_bits(n)


@pytest.mark.parametrize("n_max", [1, 49, 51, 1000, 2000, 10_000])
def test_the_plan_covers_every_order_within_the_memory_limit(n_max):
    orders = [n for part in Plan(n_max).parts for band in part for n in band]
    assert orders == list(range(1, n_max + 1))
    assert all(resources(kind, n_max)["mem_mb"] <= 1000 for kind in ("shard", "crt"))


def test_the_python_function_on_both_of_its_paths():
    expected = list(dsasm_counts(62, exact=True).values())
    assert dsasm.count(62, up_to=True) == expected
    assert [dsasm.count(n) for n in (1, 2, 3, 59, 60, 61, 62)] == expected[:3] + expected[-4:]
    assert (dsasm.count(7, "asm"), dsasm.count(np.int64(7), kind="osasm")) == (218348, 640)
    assert type(dsasm.count(61)) is int


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((0,), "at least 1"),
        ((2.5,), "whole"),
        ((True,), "whole"),
        ((10**400,), "CPU hours"),
        ((3, "vsasm"), "kind"),
    ],
)
def test_the_python_function_refuses(arguments, cause):
    with pytest.raises(ValueError, match=cause):
        dsasm.count(*arguments)
