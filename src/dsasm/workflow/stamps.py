"""The stamps, by which Snakemake sees that the jobs of a layer must run again.

A layer's stamp is a small file, and an input of all its rules. Its name holds a checksum of the
layer's sources, settings and package versions, so a change to one of those gives a new input.

An output can also be out of date by itself: it was edited, came from git, or was put back after its
job failed. The stamp lists such outputs, each with its state, and is rewritten when it lacks one.
Without that list, an output that the target does not need would rerun the layer every time.
"""

import hashlib
import json
import os
import time
from pathlib import Path
from typing import Any

from dsasm.files import read_json, write_json
from dsasm.paths import PACKAGE, ROOT
from dsasm.workflow.layers import settings_of, sources_of, up_to
from dsasm.workflow.records import STATE, checksum, is_current, read_record, recorded_files


def describe(layer: str, build: dict[str, Any], manuscript: list[Path]) -> dict[str, Any]:
    """Return the content of a layer's stamp, with the `names` of all stamps up to this one.

    `build` has the `settings`, the packages' `versions`, and the `prefix` of a module's paths.
    """
    names = []
    for each in up_to(layer):
        files = sources_of(each).union(manuscript if each == "manuscript" else [])
        sources = {os.path.relpath(path, ROOT): checksum(path) for path in sorted(files)}
        made_from = build | {"settings": settings_of(each, build["settings"]), "sources": sources}
        text = json.dumps(made_from, sort_keys=True)
        names.append(f"{each}-{hashlib.sha256(text.encode()).hexdigest()[:16]}")
    return {"names": names, **made_from}


def renew(stamp: dict[str, Any], published: list[str]) -> Path:
    """Return the path of a stamp's file, after writing it if an output of its layer is to be built.

    The outputs are those that the layer's jobs have written, and those of the `published` files
    that no job has, as in a clone.
    """
    name, prefix = stamp["names"][-1], Path(stamp["prefix"])
    # A folder for each, since Snakemake lists a folder once and misses a file that is added later.
    file: Path = STATE / "stamps" / name / "stamp.json"
    layer = name.partition("-")[0]
    outputs = [path for path in recorded_files(prefix) if read_record(path).stamp.startswith(layer)]
    outputs += [prefix / path for path in published if not read_record(prefix / path).stamp]

    outdated = {}
    for output in filter(Path.is_file, outputs):
        _undo_future_date(output)
        state = output.stat().st_ctime_ns  # read first, as a running job may replace the file
        if not is_current(output, [name]):
            outdated[str(output)] = state
    if not file.exists() or not outdated.items() <= read_json(file)["outdated"].items():
        write_json(file, stamp | {"outdated": outdated})

    # Snakemake heeds only an input that is newer than the output, and some clocks count seconds.
    _undo_future_date(file)
    while any(Path(path).stat().st_mtime >= file.stat().st_mtime for path in outdated):
        time.sleep(0.1)
        file.touch()
    return file


def remove_old_bytecode() -> None:
    """Remove bytecode that Python would still trust after an edit which kept the size and date."""
    for compiled in PACKAGE.glob("**/__pycache__/*.pyc"):
        source = compiled.parents[1] / f"{compiled.name.partition('.')[0]}.py"
        if source.exists() and source.stat().st_ctime > compiled.stat().st_ctime:
            compiled.unlink(missing_ok=True)


def _undo_future_date(path: Path) -> None:
    """Date a file now if it is from the future, where it would hide every newer input."""
    now = time.time()
    if path.stat().st_mtime > now:
        os.utime(path, (now, now))
