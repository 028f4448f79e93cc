"""The versions of the packages that a result could depend on."""

import json
from importlib.metadata import PackageNotFoundError, distribution, version

COMPUTING = ("python-flint", "numba", "numpy", "sympy", "mpmath", "matplotlib", "jinja2", "pyyaml")


def versions(*packages: str) -> dict[str, str | None]:
    """Each package's installed version, or None."""
    found: dict[str, str | None] = {}
    for package in packages:
        try:
            found[package] = version(package)
        except PackageNotFoundError:
            found[package] = None
    return found


def installed_commit() -> str | None:
    """The commit that pip recorded, if dsasm was installed from a git URL."""
    try:
        origin = json.loads(distribution("dsasm").read_text("direct_url.json") or "{}")
    except PackageNotFoundError:
        return None
    return origin.get("vcs_info", {}).get("commit_id") or None
