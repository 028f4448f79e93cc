"""Turning the `main` of a script of `scripts/` into a command."""

import argparse
import atexit
import gc
import inspect
import sys
from collections.abc import Callable
from typing import get_args, get_origin

from dsasm.errors import InputError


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
    try:
        main(**arguments)
    except (InputError, OSError) as error:
        sys.exit(f"{parser.prog}: {error}")


def require(holds: bool, message: str) -> None:
    """Stop the script with the message, unless the condition holds."""
    if not holds:
        raise InputError(message)


def collect_garbage_rarely() -> None:
    """Have this process look for reference cycles seldom, which saves seconds in a build.

    Snakemake, sympy and matplotlib make very many objects, and almost none of them is garbage.
    """
    gc.set_threshold(1_000_000)
    atexit.register(gc.freeze)
