"""`dsasm build`: the command `snakemake` on this package's Snakefile, with the settings checked."""

import argparse
import hashlib
import io
import runpy
import sys
from contextlib import redirect_stderr, redirect_stdout, suppress
from pathlib import Path
from typing import Any

from snakemake.cli import parse_args

from dsasm.files import write_json
from dsasm.paths import ROOT
from dsasm.workflow.runner import collect_garbage_rarely, require
from dsasm.workflow.settings import load_settings, parse_assignments, read_config

_CORES = 8
_CONFIG_SUFFIXES = (".yaml", ".yml", ".json")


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
    is_option = directory.name.startswith("-") or "=" in directory.name
    require(not is_option, f"the first argument must be the directory to build in, not {directory}")
    end = arguments.index("--") if "--" in arguments else len(arguments)
    given, others = _split_off_own_options(arguments[:end])
    directory = Path(given.directory or directory).absolute()
    require(not directory.is_file(), f"{directory} is a file; the build needs a directory")

    # A target may follow the values of --config or --configfile.
    targets = [word for word in given.config[1:] if "=" not in word]
    targets += [word for word in given.configfile[1:] if not word.endswith(_CONFIG_SUFFIXES)]
    assignments = [word for word in given.config if word not in targets]
    files = [word for word in given.configfile if word not in targets]
    rest = [*others, *arguments[end:], *targets] if arguments[end:] else [*targets, *others]
    options = [
        f"--snakefile={ROOT / 'Snakefile'}",
        # Or Snakemake would take the profile of whatever project the command is given in.
        f"--workflow-profile={ROOT / 'profiles/default'}",
        *(["--config"] if given.config else []),  # which then replaces a profile's, as usual
        *(f"--profile={_profile_path(profile)}" for profile in given.profile),
        f"--directory={directory}",
    ]
    in_effect = _as_snakemake_reads([*options, *rest])
    if in_effect.get("cores") is None and in_effect.get("jobs") is None:
        options.append(f"--cores={_CORES}")

    # Snakemake's own reading of the settings ends in tracebacks on bad input.
    overrides: dict[str, Any] = {}
    for name in files or in_effect.get("configfile") or []:
        overrides |= read_config(Path(name))
    settings = load_settings(directory, overrides | parse_assignments(assignments))
    return [f"--configfile={_save_settings(settings, directory)}", *options, *rest]


def _split_off_own_options(arguments: list[str]) -> tuple[argparse.Namespace, list[str]]:
    """Return the options that are read here, and the other arguments.

    They may be repeated, whereas Snakemake would keep only the last of each.
    """
    parser = argparse.ArgumentParser("dsasm", argparse.SUPPRESS, add_help=False, allow_abbrev=False)
    parser.add_argument("--config", "-C", nargs="+", action="extend", default=[])
    parser.add_argument("--configfile", "--configfiles", nargs="+", action="extend", default=[])
    parser.add_argument("--directory", "-d")
    parser.add_argument("--profile", action="append", default=[])
    return parser.parse_known_args(arguments)


def _save_settings(settings: dict[str, Any], directory: Path) -> Path:
    """Save the settings in a file that never changes, so that a cluster's jobs read these."""
    name = hashlib.sha256(repr(settings).encode()).hexdigest()[:16]
    path = directory / ".snakemake" / "dsasm" / "settings" / f"{name}.json"
    write_json(path, settings)
    return path


def _profile_path(profile: str) -> str:
    """Return the path of a profile, so that `profiles/slurm` also works without a checkout."""
    is_shipped = profile == "profiles/slurm" and not Path(profile).exists()
    return str(ROOT / profile) if is_shipped else profile


def _as_snakemake_reads(arguments: list[str]) -> dict[str, Any]:
    """Return the options that the arguments and the profiles give, or none if they are wrong."""
    # Whatever Snakemake has to say about the arguments, it says again when it runs.
    unseen = io.StringIO()
    with redirect_stdout(unseen), redirect_stderr(unseen), suppress(SystemExit, Exception):
        return dict(vars(parse_args(arguments)[1]))
    return {}
