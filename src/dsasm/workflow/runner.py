"""Running a script of `scripts/`, either by hand or as a job of a build."""

import argparse
import inspect
import json
import os
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any, get_args, get_origin

from dsasm.errors import InputError
from dsasm.workflow.checksums import JOB_VARIABLE, unfinished_marker, write_records
from dsasm.workflow.edits import keeping_edits
from dsasm.workflow.garbage import collect_garbage_rarely
from dsasm.workflow.lock import job_lock


def run(main: Callable[..., None]) -> None:
    """Call a script's `main`, with one command-line option for each of its parameters.

    A parameter `n_max: int` becomes `--n-max`, and one that is a list takes any number of values.
    Bad input ends the script with a message of one line.
    """
    parser = argparse.ArgumentParser(description=main.__globals__["__doc__"])
    for name, parameter in inspect.signature(main).parameters.items():
        option, kind = "--" + name.replace("_", "-"), parameter.annotation
        item_type = (get_args(kind) or [kind])[0]  # Path, for `list[Path]` and for `Path | None`
        if get_origin(kind) is list:
            parser.add_argument(option, type=item_type, nargs="*", action="extend", default=[])
        else:
            is_required = parameter.default is parameter.empty
            parser.add_argument(
                option, type=item_type, required=is_required, default=parameter.default
            )
    arguments = vars(parser.parse_args())
    collect_garbage_rarely()
    try:
        if is_a_job():
            _run_as_job(main, arguments)
        else:
            main(**arguments)
    except (InputError, OSError) as error:
        sys.exit(f"{parser.prog}: {error}")


def is_a_job() -> bool:
    """Return whether a build has started this script, as opposed to a person."""
    return JOB_VARIABLE in os.environ


def require(holds: bool, message: str) -> None:
    """Stop the script with the message, unless the condition holds."""
    if not holds:
        raise InputError(message)


def _run_as_job(main: Callable[..., None], arguments: dict[str, Any]) -> None:
    """Call `main`, and then record what it wrote, and from which of its arguments."""
    job = json.loads(os.environ[JOB_VARIABLE])
    outputs = list(map(Path, job["outputs"]))
    lists = (value if isinstance(value, list) else [value] for value in arguments.values())
    paths = {value for values in lists for value in values if isinstance(value, Path)}
    with job_lock():
        with keeping_edits(outputs):
            main(**arguments)
        write_records(outputs, sorted(paths.difference(outputs)), job["recipe"])
        unfinished_marker(outputs[0]).unlink(missing_ok=True)
