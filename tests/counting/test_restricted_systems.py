"""Counting in a process that lives long, or on a system that forbids executable memory."""

import subprocess
import sys
import threading
from types import SimpleNamespace

import llvmlite.binding as llvm
import numpy as np
import pytest
import sympy

import dsasm
from dsasm.counting import parallel
from dsasm.counting.kernel import PlainKernel, kernel

NOTICE = "dsasm: this system forbids executable memory, so counting will be much slower"


def test_each_thread_frees_the_caches_of_flint_even_after_an_error(monkeypatch):
    cleaned = []
    context = SimpleNamespace(cleanup=lambda: cleaned.append(threading.current_thread()))
    monkeypatch.setattr(parallel, "ctx", context)
    monkeypatch.setattr(parallel, "cores", lambda: 3)
    dsasm.count(81)
    assert len(cleaned) == 3 and threading.current_thread() not in cleaned
    with pytest.raises(ZeroDivisionError):
        next(parallel.count_in_threads([range(81, 82)], lambda fraction: 1 / 0))
    assert len(cleaned) == 6


@pytest.mark.skipif(sys.platform != "linux", reason="reads the memory in use as Linux gives it")
def test_many_counts_do_not_use_up_memory():
    code = """if True:
        import dsasm, resource
        for calls in (20, 100):
            for _ in range(calls):
                dsasm.count(81)
            print(int(open("/proc/self/statm").read().split()[1]) * resource.getpagesize())
    """
    before, after = map(int, subprocess.check_output([sys.executable, "-c", code]).split())
    assert after - before < 10**7  # without the clean-up, each thread of each call keeps 170 kB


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
