"""Where the Snakefile, rules, scripts, config and checks are."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent

# A wheel carries them inside the package. In a checkout they are at the top level.
INSTALLED = (PACKAGE / "bundled").is_dir()
ROOT = PACKAGE / "bundled" if INSTALLED else PACKAGE.parents[1]


def as_input(path: Path) -> str:
    """A path, relative where possible, so that moving a checkout reruns nothing."""
    return str(path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path)


def topics() -> list[str]:
    """The modules of checks, in the paper's order. Each is `sNN_subject`, for section NN."""
    return sorted(path.stem for path in (PACKAGE / "claims").glob("s[0-9][0-9]_*.py"))
