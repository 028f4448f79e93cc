"""The scan for a job's sources, compared with what Python loads."""

import subprocess
import sys

import pytest

from dsasm.workflow import sources

EMPTY = ["__init__", "a/__init__", "a/extra", "a/other", "b/far", "loose/end", "lazy"]


@pytest.fixture
def tree(tmp_path, monkeypatch):
    """Write files into a small project, and return the scan of its script."""
    package = tmp_path / "src/dsasm"
    for name, value in {"ROOT": tmp_path, "PACKAGE": package, "TEMPLATES": tmp_path}.items():
        monkeypatch.setattr(sources, name, value)
    caches = [sources._modules, sources._direct, sources.import_closure]

    def scan(files, entry="scripts/job.py"):
        usual = {f"src/dsasm/{name}.py": "" for name in EMPTY} | {
            "scripts/job.py": "from dsasm.a import main",
            "scripts/helper.py": "",
            "src/beside.py": "",
            "src/dsasm/b/__init__.py": "__all__ = ['far']",
        }
        for name, text in (usual | files).items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(text)
        for cache in caches:
            cache.cache_clear()
        return set(sources.import_closure(tmp_path / entry))

    yield scan
    for cache in caches:
        cache.cache_clear()


def loaded(root):
    code = "import sys; sys.path[:0] = 'scripts', 'src'; import job\n"
    code += "for module in list(sys.modules.values()): print(vars(module).get('__file__'))"
    names = subprocess.check_output([sys.executable, "-IS", "-c", code], cwd=root, text=True)
    return {root / name for name in names.splitlines() if name.startswith(str(root))}


@pytest.mark.parametrize(
    "text",
    [
        "from . import extra",
        "from .extra import __name__",
        "from .. import lazy",
        "from ..b.far import __name__",
        "from ..b import *",
        "from dsasm.loose import end",
        "import os, dsasm.a.extra as extra",
        "import os; from dsasm.a import extra",
        "if True: from dsasm.a import extra",
        "from dsasm.a import other, \\\n    extra",
        "from dsasm.a import (\n    other,  # for (4.3)\n\n\n    extra,\n)",
        "\ufefffrom  dsasm . a  import\textra",
        "def f():\n    pass\n\n\ndef g():\n    from . import extra\n\n\ng()",
        "try:\n    import absent\nexcept ImportError:\n    from . import extra",
        "import helper, beside",
        "import importlib\n\n\nextra = importlib.import_module('dsasm.a.extra')",
        "from typing import TYPE_CHECKING\nif TYPE_CHECKING: from . import other\n"
        "else: from . import extra",
        '"""An example:\n\nfrom dsasm.a import extra\n\n\n"""',
    ],
)
def test_the_scan_finds_what_python_loads(tree, tmp_path, text):
    assert tree({"src/dsasm/a/main.py": text}) == loaded(tmp_path)


@pytest.mark.parametrize(
    "text", ["from dsasm import count", "import dsasm.a; dsasm.count", "from dsasm import a"]
)
def test_a_package_brings_its_imports_and_a_lazy_one_only_on_demand(tree, tmp_path, text):
    files = {
        "scripts/job.py": text,
        "src/dsasm/__init__.py": "def __getattr__(name):\n"
        "    if name != 'count': raise AttributeError\n"
        "    from .lazy import __doc__",
        "src/dsasm/a/__init__.py": "from . import extra",
    }
    assert tree(files) == loaded(tmp_path)


def test_a_broken_file_is_still_a_source(tree, tmp_path):
    assert tmp_path / "src/dsasm/a/main.py" in tree({"src/dsasm/a/main.py": "frmo . import extra"})


def test_a_template_may_name_another_in_either_kind_of_quotes(tree):
    files = {"a.j2": "<% include 'my-b.j2' %>", "my-b.j2": '<% include "c/d.tex" %>', "c/d.tex": ""}
    assert {path.name for path in tree(files, "a.j2")} == {"a.j2", "my-b.j2", "d.tex"}
