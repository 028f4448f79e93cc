"""Running checks in a process of their own, on a fresh and perhaps changed copy of the library."""

import importlib
import multiprocessing
import resource
import sys
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from importlib.machinery import SourceFileLoader
from multiprocessing.connection import Connection
from pathlib import Path
from types import CodeType, FrameType
from typing import Any, TypeVar
from unittest import mock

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

Result = TypeVar("Result")

CAUGHT, BROKE = "caught by a counterexample", "broke a check"
RANGE, SURVIVED = "changed only a range", "survived"


@dataclass(frozen=True)
class Baseline:
    """What one check does on the unchanged code."""

    topic: str
    index: int
    verdict: Mapping[str, Any]
    seconds: float
    lines: set[tuple[str, int]]


def isolated(function: Callable[..., Result], *arguments: object) -> Result | None:
    """The function's result, or None if its process died or ran out of time."""
    receiver, sender = multiprocessing.Pipe(duplex=False)
    process = multiprocessing.Process(target=_work, args=(sender, function, arguments))
    process.start()
    sender.close()
    try:
        result: Result = receiver.recv()
        return result
    except EOFError:
        return None
    finally:
        process.join()


def _work(sender: Connection, function: Callable[..., Any], arguments: tuple[object, ...]) -> None:
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    resource.setrlimit(resource.RLIMIT_CPU, (_CPU_SECONDS, _CPU_SECONDS))
    if sys.platform == "linux":
        resource.setrlimit(resource.RLIMIT_AS, (_BYTES, _BYTES))
    for name in [name for name in sys.modules if name.split(".")[0] == "dsasm"]:
        del sys.modules[name]
    sender.send(function(*arguments))


def baseline(topic: str, index: int, counts: Path | None, traced_files: set[str]) -> Baseline:
    """Run a check, and note which lines of the traced_files files it reaches."""
    lines = set()

    def trace(frame: FrameType, event: str, _: object) -> Any:
        if frame.f_code.co_filename not in traced_files:
            return None
        lines.add((frame.f_code.co_filename, frame.f_lineno))
        return trace

    importlib.import_module(f"dsasm.claims.{topic}")
    start = time.process_time()
    sys.settrace(trace if traced_files else None)
    verdict = _verdict(topic, index, counts)
    sys.settrace(None)
    return Baseline(topic, index, verdict, time.process_time() - start, lines)


def outcome(path: Path, source: str, checks: list[Baseline], counts: Path | None) -> str:
    """Run checks with one file replaced, until one has another status or counterexample."""
    original = SourceFileLoader.get_code

    def get_code(loader: SourceFileLoader, name: str) -> CodeType | None:
        changed = Path(loader.path) == path
        return compile(source, loader.path, "exec") if changed else original(loader, name)

    mock.patch.object(SourceFileLoader, "get_code", get_code).start()  # for this process's life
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


def _verdict(topic: str, index: int, counts: Path | None) -> Mapping[str, Any]:
    from dsasm.checking.harness import verdict
    from dsasm.checking.size_limits import Limits
    from dsasm.checking.topics import checks

    return verdict(checks(topic)[index], Limits.from_settings(SIZES, counts_file=counts))
