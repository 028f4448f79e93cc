"""Runs a script's `main` with one command-line option for each of its parameters."""

import argparse
import inspect
import json
import os
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any, get_args, get_origin

from dsasm.errors import InputError
from dsasm.workflow.edits import keeping_edits
from dsasm.workflow.garbage import collect_rarely
from dsasm.workflow.lock import announcing_job
from dsasm.workflow.receipts import FINISHED, OUTPUTS, RECIPE, write_receipts


def run(main: Callable[..., None]) -> None:
    """A parameter `n_max: int` becomes `--n-max`, and a list takes any number of values."""
    parser = argparse.ArgumentParser(description=main.__globals__["__doc__"])
    for name, parameter in inspect.signature(main).parameters.items():
        option, kind = "--" + name.replace("_", "-"), parameter.annotation
        if get_origin(kind) is list:
            parser.add_argument(option, type=get_args(kind)[0], nargs="*", default=[])
        elif parameter.default is parameter.empty:
            parser.add_argument(option, type=kind, required=True)
        else:  # of `Path | None`, the first
            parser.add_argument(option, type=(*get_args(kind), kind)[0], default=parameter.default)
    arguments = vars(parser.parse_args())
    collect_rarely()
    try:
        if OUTPUTS in os.environ:
            _run_as_job(main, arguments, list(map(Path, json.loads(os.environ[OUTPUTS]))))
        else:
            main(**arguments)
    except (InputError, OSError) as error:
        sys.exit(f"{parser.prog}: {error}")


def _run_as_job(main: Callable[..., None], arguments: dict[str, Any], outputs: list[Path]) -> None:
    lists = (value if isinstance(value, list) else [value] for value in arguments.values())
    paths = {value for values in lists for value in values if isinstance(value, Path)}
    with announcing_job():
        with keeping_edits(outputs):
            main(**arguments)
        write_receipts(outputs, sorted(paths.difference(outputs)), os.environ.get(RECIPE))
        sys.stderr.write(FINISHED)


def require(holds: bool, message: str) -> None:
    """Refuse an argument."""
    if not holds:
        raise InputError(message)
