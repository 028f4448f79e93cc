"""Where the Snakefile, rules, scripts and config are."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1]

# A wheel carries them inside the package. In a checkout they are at the top level.
INSTALLED = (PACKAGE / "bundled").is_dir()
ROOT = PACKAGE / "bundled" if INSTALLED else PACKAGE.parents[1]
