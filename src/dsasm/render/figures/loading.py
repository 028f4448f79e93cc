"""Importing matplotlib quickly, and without the user's settings."""

import os
import sys
from contextlib import chdir
from importlib import import_module
from importlib.util import LazyLoader, find_spec, module_from_spec
from pathlib import Path


def load_matplotlib() -> None:
    """Call it before anything else imports matplotlib."""
    # A backend that it does not know, or a matplotlibrc that it cannot read, stops the import.
    os.environ.pop("MPLBACKEND", None)
    package = find_spec("matplotlib")
    assert package and package.origin
    # It reads the first matplotlibrc that it finds, beginning in the working folder.
    with chdir(Path(package.origin).with_name("mpl-data")):
        inspector = import_module("matplotlib.artist").ArtistInspector

    # A quarter of the import goes into listing each class's properties in its help text.
    get_setters = inspector.get_setters
    inspector.get_setters = lambda self: []
    try:
        import_module("matplotlib.figure")
    finally:
        inspector.get_setters = get_setters

    # The PDF and EPS writers import it to embed fonts, and our figures have none.
    _postpone("fontTools", "subset")


def _postpone(package: str, name: str) -> None:
    """Have a module load when it is first used."""
    spec = find_spec(f"{package}.{name}")
    if spec and spec.loader and spec.name not in sys.modules:
        spec.loader = LazyLoader(spec.loader)
        module = sys.modules[spec.name] = module_from_spec(spec)
        spec.loader.exec_module(module)
        setattr(sys.modules[package], name, module)
