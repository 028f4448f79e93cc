"""The versions of the packages that a result could depend on."""

import json
import sys
from importlib.metadata import PackageNotFoundError, distribution, distributions

COMPUTING = (
    "python-flint",
    "llvmlite",
    "numpy",
    "sympy",
    "mpmath",
    "matplotlib",
    "jinja2",
    "pyyaml",
    "latex2mathml",
    "pypdf",
)


def versions(*packages: str, path: list[str] = sys.path) -> dict[str, str | None]:
    """Return each package's version on a search path, or None for one that is not there."""
    found = {name: next(iter(distributions(name=name, path=path)), None) for name in packages}
    return {name: package.version if package else None for name, package in found.items()}


def installed_commit() -> str | None:
    """Return the commit that pip recorded, if dsasm was installed from a git URL."""
    try:
        origin = json.loads(distribution("dsasm").read_text("direct_url.json") or "{}")
    except PackageNotFoundError:
        return None
    return origin.get("vcs_info", {}).get("commit_id") or None
