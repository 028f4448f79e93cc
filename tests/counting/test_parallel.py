import subprocess
import sys
import threading
from types import SimpleNamespace

import pytest

import dsasm
from dsasm.counting import parallel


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
@pytest.mark.slow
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
