"""Where the project's own files are: the Snakefile, the rules, the scripts and the config."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent

# A wheel carries them inside the package. In a checkout they are at the top level.
INSTALLED = (PACKAGE / "bundled").is_dir()
ROOT = PACKAGE / "bundled" if INSTALLED else PACKAGE.parents[1]


def relative_if_inside(path: Path, folder: Path | None = None) -> str:
    """Return a path relative to a folder (by default the current one) if it lies inside it."""
    folder = folder or Path.cwd()
    return str(path.relative_to(folder) if path.is_relative_to(folder) else path)


def topics() -> list[str]:
    """Return the names of the modules of checks: `sNN_subject`, for section NN of the paper."""
    return sorted(path.stem for path in (PACKAGE / "claims").glob("s[0-9][0-9]_*.py"))
