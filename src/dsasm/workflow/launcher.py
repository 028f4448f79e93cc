"""Run one of scripts/ as a job: `python -m dsasm.workflow.launcher STAMP SCRIPT [options]`.

The files after each option `--output...` are the job's outputs. The script writes drafts of them,
which take their places only if it succeeds, and if nothing that it read has changed meanwhile.
"""

import multiprocessing
import os
import runpy
import shutil
import signal
import sys
from contextlib import suppress
from glob import escape
from pathlib import Path
from typing import Any

from dsasm.errors import InputError
from dsasm.files import read_json
from dsasm.paths import ROOT, relative_if_inside
from dsasm.workflow import records
from dsasm.workflow.lock import lock_for_job
from dsasm.workflow.runner import collect_garbage_rarely, require


def launch(stamp: dict[str, Any], script: str, arguments: list[str]) -> int:
    """Run the script, put its outputs in place, and return its exit status."""
    name, prefix = stamp["names"][-1], Path(stamp["prefix"])
    arguments, drafts = _with_drafts(arguments)
    inputs = [Path(word) for word in arguments if Path(word) not in drafts]
    try:
        is_in_layer = f"scripts/{script}" in stamp["sources"]
        require(is_in_layer, f"this layer has no scripts/{script}; see dsasm/workflow/layers.py")
        require(bool(drafts) or script == "judge.py", "a rule must pass its outputs as --output")
        _require_current(stamp, inputs)
        for output in drafts:
            if os.path.relpath(output.resolve(), ROOT) in stamp["sources"]:
                raise InputError(f"the build writes {output}, so copy your manuscript elsewhere")
        status = _run(relative_if_inside(ROOT / "scripts" / script), arguments)
        require(status >= 0, f"{script} was killed by signal {-status}, perhaps for lack of memory")
        if status == 0:
            _require_current(stamp, inputs)
            for output in list(drafts):
                _publish(drafts[output], output, name, prefix)
                del drafts[output]
        return status
    finally:
        for output, draft in drafts.items():  # after a failure, Snakemake overwrites or removes it
            shutil.rmtree(draft.parent, ignore_errors=True)
            records.keep_if_the_users(output, prefix)
            records.write_record(output, records.read_record(output).digest, f"{name} failed")


def _with_drafts(arguments: list[str]) -> tuple[list[str], dict[Path, Path]]:
    """Return the arguments with a draft's path for each output, and the drafts by their outputs."""
    option, replaced, drafts = "", [], {}
    for word in arguments:
        if word.startswith("--"):
            option = word
        elif option.startswith("--output"):
            output = Path(word)
            for abandoned in output.parent.glob(f".{escape(output.name)}.*.partial"):
                shutil.rmtree(abandoned, ignore_errors=True)
            drafts[output] = output.with_name(f".{output.name}.{os.getpid()}.partial") / output.name
            drafts[output].parent.mkdir(parents=True)
            word = str(drafts[output])
        replaced.append(word)
    return replaced, drafts


def _require_current(stamp: dict[str, Any], inputs: list[Path]) -> None:
    """Raise unless the sources are as the stamp says, and each result among `inputs` is current."""
    for name, digest in stamp["sources"].items():
        with suppress(OSError):
            if os.stat(f"{ROOT}/{name}").st_ctime < stamp["time"] - 10:  # noqa: PTH116 (for speed)
                continue  # it has not been written since the stamp was
        if records.checksum(ROOT / name) != digest:
            source = relative_if_inside((ROOT / name).resolve())
            raise InputError(f"{source} changed during the build; run the same command again")
    for path in inputs:
        is_result = records.read_record(path).stamp or str(path) in stamp["outdated"]
        if is_result and not records.is_current(path, stamp["names"]):
            raise InputError(f"{path} changed during the build, or is of a later layer than this")


def _run(script: str, arguments: list[str]) -> int:
    """Run a script in a fork of this process, which costs less than starting Python again."""
    sys.argv = [script, *arguments]
    fork = multiprocessing.get_context("fork")
    child = fork.Process(target=runpy.run_path, args=[script], kwargs={"run_name": "__main__"})
    child.start()
    try:
        child.join()
    finally:
        child.kill()  # if this process was interrupted
    return child.exitcode or 0


def _publish(draft: Path, output: Path, stamp_name: str, prefix: Path) -> None:
    """Put a draft in the place of its output. If that is the user's, and differs, keep a copy."""
    digest = records.checksum(draft)
    require(digest != "", f"the script did not write {output}")
    if digest != records.checksum(output):
        records.keep_if_the_users(output, prefix)
    records.write_record(output, digest, stamp_name)
    draft.replace(output)
    shutil.rmtree(draft.parent)


def main(stamp_file: str, script: str, *arguments: str) -> int:
    """Run the job, and then record its log, so that `clean` can tell that from the user's logs."""
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # as at a cluster's time limit
    lock_for_job()
    collect_garbage_rarely()
    require(stamp_file.endswith("stamp.json"), "a rule must give the launcher its stamp first")
    stamp = read_json(Path(stamp_file))
    stamp["time"] = Path(stamp_file).stat().st_mtime
    try:
        return launch(stamp, script, list(arguments))
    except (InputError, OSError, KeyboardInterrupt) as error:
        print(f"dsasm: {str(error) or 'the job was stopped from outside'}", file=sys.stderr)
        return 1
    finally:
        for log in Path(stamp["prefix"], "results/logs").rglob("*.log"):
            with suppress(OSError):  # Snakemake may be removing the log of another job
                if os.path.samestat(log.stat(), os.fstat(sys.stderr.fileno())):
                    records.write_record(log, records.checksum(log))


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
