"""Importing matplotlib without the user's settings, so that they cannot affect the figures."""

import os
from contextlib import chdir
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path


def load_matplotlib() -> None:
    """Import matplotlib, ignoring MPLBACKEND and any matplotlibrc but matplotlib's own.

    Call this before anything else imports matplotlib.
    """
    # An unknown backend, or an unreadable matplotlibrc, would make the import fail.
    os.environ.pop("MPLBACKEND", None)
    package = find_spec("matplotlib")
    assert package and package.origin
    # matplotlib reads the first matplotlibrc that it finds, beginning in the working folder.
    with chdir(Path(package.origin).with_name("mpl-data")):
        import_module("matplotlib")
