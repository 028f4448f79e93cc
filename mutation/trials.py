"""Running checks in a separate process, which imports dsasm anew, perhaps with one file changed."""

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
    """What one check does on the unchanged code.

    The check is number `index` of its topic. `lines` has the (file, line) pairs that it ran.
    """

    topic: str
    index: int
    verdict: Mapping[str, Any]
    seconds: float
    lines: set[tuple[str, int]]


def isolated(function: Callable[..., Result], *arguments: object) -> Result | None:
    """Call a function in a new process, and return its result.

    The result is None if the process died or ran out of time.
    """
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
    """Limit this process's resources, forget the imported dsasm, and send the function's result."""
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    resource.setrlimit(resource.RLIMIT_CPU, (_CPU_SECONDS, _CPU_SECONDS))
    if sys.platform == "linux":
        resource.setrlimit(resource.RLIMIT_AS, (_BYTES, _BYTES))
    for name in [name for name in sys.modules if name.split(".")[0] == "dsasm"]:
        del sys.modules[name]
    sender.send(function(*arguments))


def baseline(topic: str, index: int, counts: Path | None, traced_files: set[str]) -> Baseline:
    """Run a check on the unchanged code, and record which lines of the traced files it runs."""
    lines = set()

    def trace(frame: FrameType, event: str, _: object) -> Any:
        """Record one line, as a callback of `sys.settrace`."""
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
    """Run checks with the file `path` replaced by `source`, and return how the change showed.

    The result is CAUGHT or BROKE as soon as one check has another status or counterexample than its
    baseline. Otherwise it is RANGE if a reported range changed, and SURVIVED if not. Call this only
    through `isolated`, since it alters how the process imports.
    """
    original = SourceFileLoader.get_code

    def get_code(loader: SourceFileLoader, name: str) -> CodeType | None:
        """Return a module's code, compiled from the changed source if it is the changed file."""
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
