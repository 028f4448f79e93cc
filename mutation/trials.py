"""Running checks in a process of their own, on a fresh and perhaps changed copy of the library."""

import importlib
import multiprocessing
import resource
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from importlib.machinery import SourceFileLoader
from pathlib import Path

# Small enough for a thousand changes in a few minutes.
SIZES = {
    "enumeration_order": 6,
    "vertex_order": 5,
    "transfer_order": 7,
    "class_order": 9,
    "product_order": 4,
    "factor_order": 6,
    "conjecture_exact": 8,
    "conjecture_sampled": 20,
    "samples": 1,
    "seed": 1,
}
_CPU_SECONDS = 20
_BYTES = 4 * 2**30

CAUGHT, BROKE = "caught by a counterexample", "broke a check"
RANGE, SURVIVED = "changed only a range", "survived"


@dataclass(frozen=True)
class Baseline:
    """What one check does on the unchanged code."""

    topic: str
    index: int
    verdict: dict
    seconds: float
    lines: set[tuple[str, int]]


def isolated(function: Callable, *arguments: object) -> object:
    """The function's result, or None if its process died or ran out of time."""

    def work() -> None:
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_CPU, (_CPU_SECONDS, _CPU_SECONDS))
        if sys.platform == "linux":
            resource.setrlimit(resource.RLIMIT_AS, (_BYTES, _BYTES))
        for name in [name for name in sys.modules if name.split(".")[0] == "dsasm"]:
            del sys.modules[name]
        sender.send(function(*arguments))

    receiver, sender = multiprocessing.Pipe(duplex=False)
    process = multiprocessing.get_context("fork").Process(target=work)
    process.start()
    sender.close()
    try:
        return receiver.recv()
    except EOFError:
        return None
    finally:
        process.join()


def baseline(topic: str, index: int, counts: Path | None, watched: set[str]) -> Baseline:
    """Run a check, and note which lines of the watched files it reaches."""
    lines = set()

    def trace(frame: object, event: str, _: object) -> Callable | None:
        if frame.f_code.co_filename not in watched:
            return None
        lines.add((frame.f_code.co_filename, frame.f_lineno))
        return trace

    importlib.import_module(f"dsasm.claims.{topic}")
    start = time.process_time()
    sys.settrace(trace if watched else None)
    verdict = _verdict(topic, index, counts)
    sys.settrace(None)
    return Baseline(topic, index, verdict, time.process_time() - start, lines)


def outcome(path: Path, source: str, checks: list[Baseline], counts: Path | None) -> str:
    """Run checks with one file replaced, until one has another status or counterexample."""
    original = SourceFileLoader.get_code

    def get_code(loader: SourceFileLoader, name: str) -> object:
        changed = Path(loader.path) == path
        return compile(source, loader.path, "exec") if changed else original(loader, name)

    SourceFileLoader.get_code = get_code
    result = SURVIVED
    for check in sorted(checks, key=lambda check: check.seconds):
        try:
            verdict = _verdict(check.topic, check.index, counts)
        except Exception:  # the changed file cannot even be imported
            return BROKE
        if any(verdict.get(key) != check.verdict.get(key) for key in ("status", "counterexample")):
            return CAUGHT if "counterexample" in verdict else BROKE
        if verdict["range"] != check.verdict["range"]:
            result = RANGE
    return result


def _verdict(topic: str, index: int, counts: Path | None) -> dict:
    from dsasm.checking.harness import verdict
    from dsasm.checking.limits import Limits
    from dsasm.checking.topics import checks

    return verdict(checks(topic)[index], Limits(**SIZES, counts_file=counts))
