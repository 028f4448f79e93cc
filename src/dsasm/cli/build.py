"""`dsasm build`: the command `snakemake` on this package's Snakefile, with the settings checked."""

import argparse
import hashlib
import io
import json
import runpy
import sys
from contextlib import redirect_stderr, redirect_stdout, suppress
from pathlib import Path
from typing import Any

from dsasm.errors import InputError
from dsasm.files import write_text
from dsasm.paths import ROOT
from dsasm.workflow.runner import collect_garbage_rarely
from dsasm.workflow.settings import checked, load_settings, parse_assignments, read_config

_CORES = 8


def build(directory: Path, arguments: list[str]) -> int:
    """Run `python -m snakemake` in this process, so that Ctrl-C and kill reach it directly."""
    collect_garbage_rarely()
    sys.argv = ["snakemake", *snakemake_arguments(directory, arguments)]
    runpy.run_module("snakemake", run_name="__main__")
    return 0


def snakemake_arguments(directory: Path, arguments: list[str]) -> list[str]:
    """Return the arguments for Snakemake: the user's, with our defaults added.

    All settings are checked, and are passed on in one file.
    """
    if directory.name.startswith("-") or "=" in directory.name:
        raise InputError(f"the first argument must be the directory to build in, not {directory}")
    end = arguments.index("--") if "--" in arguments else len(arguments)
    given, others = _split_off_own_options(arguments[:end])
    directory = Path(given.directory or directory).absolute()
    if directory.exists() and not directory.is_dir():
        raise InputError(f"{directory} is a file; the build needs a directory")

    # Snakemake's own reading of the settings ends in tracebacks on bad input.
    overrides, targets = _settings(given)
    settings = load_settings(directory, overrides, Path.cwd())
    options = [
        f"--snakefile={ROOT / 'Snakefile'}",
        # Or Snakemake would take the profile of whatever project the command is given in.
        f"--workflow-profile={ROOT / 'profiles/default'}",
        f"--configfile={_save_settings(settings, directory)}",
        *(["--config"] if given.config else []),  # which then replaces a profile's, as usual
        *(f"--profile={_profile_path(profile)}" for profile in given.profile),
        f"--directory={directory}",
    ]
    rest = [*others, *arguments[end:], *targets] if arguments[end:] else [*targets, *others]
    cores = [] if _limits_cores([*options, *rest]) else [f"--cores={_CORES}"]
    return [*options, *cores, *rest]


def _split_off_own_options(arguments: list[str]) -> tuple[argparse.Namespace, list[str]]:
    """Return the options that are read here, and the other arguments.

    They may be repeated, whereas Snakemake would keep only the last of each.
    """
    parser = argparse.ArgumentParser(add_help=False, allow_abbrev=False, exit_on_error=False)
    parser.add_argument("--config", "-C", nargs="*", action="append", default=[])
    parser.add_argument("--configfile", "--configfiles", nargs="+", action="append", default=[])
    parser.add_argument("--directory", "-d")
    parser.add_argument("--profile", action="append", default=[])
    try:
        return parser.parse_known_args(arguments)
    except argparse.ArgumentError as error:
        raise InputError(str(error)) from None


def _settings(given: argparse.Namespace) -> tuple[dict[str, Any], list[str]]:
    """Return the settings that the options give, and any targets that follow their values."""
    if [] in given.config:
        raise InputError("--config needs key=value")
    from_files: dict[str, Any] = {}
    assignments, targets = [], []
    for first, *others in given.configfile:
        names = [name for name in others if name.endswith((".yaml", ".yml", ".json"))]
        targets += [name for name in others if name not in names]
        for name in [first, *names]:
            from_files |= read_config(Path(name))
    for first, *others in given.config:
        assignments += [first, *(value for value in others if "=" in value)]
        targets += [value for value in others if "=" not in value]
    return from_files | checked(parse_assignments(assignments), "--config"), targets


def _save_settings(settings: dict[str, Any], directory: Path) -> Path:
    """Save the settings in a file that never changes, so that a cluster's jobs read these."""
    text = json.dumps(settings, indent=2) + "\n"
    name = hashlib.sha256(text.encode()).hexdigest()[:16]
    path = directory / ".snakemake" / "dsasm" / "settings" / f"{name}.json"
    write_text(path, text)
    return path


def _profile_path(profile: str) -> str:
    """Return the path of a profile, so that `profiles/slurm` also works without a checkout."""
    is_shipped = profile == "profiles/slurm" and not Path(profile).exists()
    return str(ROOT / profile) if is_shipped else profile


def _limits_cores(arguments: list[str]) -> bool:
    """Return whether the arguments or a profile set cores or jobs, as Snakemake reads them."""
    from snakemake.cli import parse_args  # here, so that a bad setting is refused at once

    # Whatever Snakemake has to say about the arguments, it says again when it runs.
    unseen = io.StringIO()
    with redirect_stdout(unseen), redirect_stderr(unseen), suppress(SystemExit, Exception):
        _, parsed = parse_args(arguments)
        return parsed.cores is not None or parsed.jobs is not None
    return False
