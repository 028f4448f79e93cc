"""Importing matplotlib without the user's settings."""

import os
from contextlib import chdir
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path


def load_matplotlib() -> None:
    """Call it before anything else imports matplotlib."""
    # A backend that it does not know, or a matplotlibrc that it cannot read, stops the import.
    os.environ.pop("MPLBACKEND", None)
    package = find_spec("matplotlib")
    assert package and package.origin
    # It reads the first matplotlibrc that it finds, beginning in the working folder.
    with chdir(Path(package.origin).with_name("mpl-data")):
        import_module("matplotlib")
