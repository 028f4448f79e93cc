"""`dsasm build`: Snakemake on this package's Snakefile, with the arguments checked first."""

import argparse
import json
import sys
from pathlib import Path
from typing import Any

from dsasm.errors import InputError
from dsasm.workflow.config import checked, load_settings, parse_assignments, read_config
from dsasm.workflow.layout import ROOT

_CORES = ("--cores", "-c", "--jobs", "-j")


def build(directory: Path, arguments: list[str]) -> None:
    """Run Snakemake in this process, so that Ctrl-C and kill reach it directly. It then exits."""
    command = snakemake_arguments(directory, arguments)

    import snakemake.cli

    # A mistyped option should get its one line, without the two screens of usage before it.
    argparse.ArgumentParser.print_usage = lambda *_, **__: None  # type: ignore[method-assign]
    sys.argv = ["snakemake", *command]
    snakemake.cli.main(command)


def snakemake_arguments(directory: Path, arguments: list[str]) -> list[str]:
    """The arguments that build in a directory. Nothing is written unless the settings are valid."""
    if directory.name.startswith("-") or "=" in directory.name:
        raise InputError(f"the first argument must be the directory to build in, not {directory}")
    if directory.exists() and not directory.is_dir():
        raise InputError(f"{directory} is a file; the build needs a directory")
    overrides, rest = _separate_settings(arguments)
    load_settings(directory.absolute(), overrides)
    directory.mkdir(parents=True, exist_ok=True)

    command = _with_shipped_profiles(rest)
    command += ["--snakefile", str(ROOT / "Snakefile"), "--directory", str(directory.absolute())]
    if not any(argument.startswith(_CORES) for argument in rest):
        command += ["--cores", "8"]
    if overrides:
        command += ["--config", *(f"{key}={json.dumps(value)}" for key, value in overrides.items())]
    return command


def _separate_settings(arguments: list[str]) -> tuple[dict[str, Any], list[str]]:
    """Snakemake's own reading of --config and --configfile ends in tracebacks on bad input."""
    from_files: dict[str, Any] = {}
    assignments, rest = [], []
    pending = list(arguments)
    while pending:
        argument = pending.pop(0)
        option, _, attached = argument.partition("=")
        if option not in ("--config", "-C", "--configfile", "--configfiles"):
            rest.append(argument)
            continue
        is_file = option.startswith("--configfile")
        if not attached and not pending:
            raise InputError(f"{option} needs {'a file' if is_file else 'key=value'}")
        values = [attached or pending.pop(0)]
        # Whatever follows and does not look like a further value is a target or an option.
        while pending and _is_value(pending[0], is_file):
            values.append(pending.pop(0))
        if is_file:
            for name in values:
                from_files |= read_config(Path(name))
        else:
            assignments += values
    return from_files | checked(parse_assignments(assignments), "--config"), rest


def _is_value(argument: str, is_file: bool) -> bool:
    if argument.startswith("-"):
        return False
    return argument.endswith((".yaml", ".yml", ".json")) if is_file else "=" in argument


def _with_shipped_profiles(arguments: list[str]) -> list[str]:
    """`--profile profiles/slurm` also works where there is no checkout."""
    return [
        str(ROOT / name) if name == "profiles/slurm" and not Path(name).exists() else name
        for name in arguments
    ]
