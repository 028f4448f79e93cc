import os
import platform
import subprocess
import sys

import llvmlite.binding as llvm
import numpy as np
import pytest
import sympy
from flint import fmpq, nmod

import dsasm
from dsasm.counting import lanes
from dsasm.counting.kernel import PRIME_LIMIT, Kernel, PlainKernel, kernel, reduction
from dsasm.counting.recurrence import reduced_values

LARGE_PRIMES = list(sympy.primerange(PRIME_LIMIT - 4000, PRIME_LIMIT))
CPUS = [None, "x86-64"] if platform.machine() == "x86_64" else [None]  # the second has no FMA
NOTICE = "dsasm: this system forbids executable memory, so counting will be much slower"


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


@pytest.mark.slow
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


@pytest.mark.parametrize("orders", [range(1, 2), range(1, 25), range(20, 25)], ids=str)
def test_the_plain_kernel_gives_the_residues_of_the_compiled_one(orders):
    for primes in (list(sympy.primerange(50, 700)), [67]):  # 67 is unlucky from order 6 on
        lucky, rows = PlainKernel().residues(orders, primes)
        expected_lucky, expected = kernel().residues(orders, primes)
        assert lucky == expected_lucky and rows.dtype == expected.dtype
        assert np.array_equal(rows, expected)


def test_a_refusal_of_executable_memory_gives_the_counts_and_one_notice(monkeypatch, caplog):
    def refuse():
        raise OSError(13, "cannot allocate executable memory")

    expected = dsasm.count(90, up_to=True)
    monkeypatch.setattr(llvm, "check_jit_execution", refuse)
    kernel.cache_clear()
    try:
        assert dsasm.count(90, up_to=True) == expected
    finally:
        kernel.cache_clear()
    assert caplog.messages == [NOTICE]


@pytest.mark.skipif(sys.platform != "linux", reason="uses a setting of Linux")
@pytest.mark.slow
def test_the_command_answers_where_linux_forbids_executable_memory():
    code = """if True:
        import ctypes, sys
        PR_SET_MDWE, REFUSE_EXEC_GAIN = 65, 1
        if ctypes.CDLL(None).prctl(PR_SET_MDWE, *map(ctypes.c_ulong, (REFUSE_EXEC_GAIN, 0, 0, 0))):
            sys.exit(77)
        from dsasm.cli.main import main
        sys.exit(main(["count", "81"]))
    """
    run = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)
    if run.returncode == 77:
        pytest.skip("the setting needs Linux 6.3")
    assert (run.returncode, run.stdout, run.stderr) == (0, f"{dsasm.count(81)}\n", NOTICE + "\n")
