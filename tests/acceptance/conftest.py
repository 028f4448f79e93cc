"""What the acceptance tests need from outside the project, and the inputs that they share.

These tests try the outputs with other programs, with the paper, and against the OEIS. A test skips
if something that it needs is missing, and `pytest -rs` prints how to supply it.

- Programs, TeX classes and TeX packages are named by `@pytest.mark.needs("pdflatex", "tikz.sty")`.
- The environment variable DSASM_PAPER is the path of dsasm.tex. statements.tsv lies beside it.
- The environment variable DSASM_OEIS is a folder of b-files with names such as A005163.txt.

The tests read the committed paper_tables/ and results/, and write only in temporary folders.
"""

import os
import shutil
import subprocess
from functools import cache
from pathlib import Path

import pytest
from acceptance.typesetting import FRAGMENTS
from support import ROOT

# What `needs` may name, by the Debian package that supplies it. A name with a suffix is TeX's.
DEBIAN_PACKAGES = {
    "chromium": "chromium",
    "chromium-driver": "chromedriver",
    "ghostscript": "gs ps2pdf",
    "latexdiff": "latexdiff",
    "latexml": "latexmlc",
    "lmodern": "lmroman10-regular.otf",
    "pandoc": "pandoc",
    "patch": "patch",
    "poppler-utils": "pdftotext",
    "texlive-lang-czechslovak": "czech.ldf slovak.ldf",
    "texlive-lang-european": "turkish.ldf",
    "texlive-lang-french": "french.ldf",
    "texlive-lang-german": "ngerman.ldf",
    "texlive-lang-spanish": "spanish.ldf",
    "texlive-latex-base": """bibtex dvips latex lualatex pdflatex amsart.cls article.cls
        amsplain.bst aliascnt.sty amsmath.sty amssymb.sty array.sty babel.sty geometry.sty
        hyperref.sty""",
    "texlive-latex-extra": """cleveref.sty comment.sty import.sty numprint.sty subfiles.sty
        thmtools.sty threeparttable.sty todonotes.sty""",
    "texlive-latex-recommended": """beamer.cls memoir.cls scrartcl.cls booktabs.sty
        etoolbox.sty mathtools.sty xcolor.sty""",
    "texlive-luatex": "luaotfload.sty",
    "texlive-pictures": "tikz.sty",
    "texlive-plain-generic": "ulem.sty",
    "texlive-pstricks": "pstricks.sty",
    "texlive-publishers": "revtex4-2.cls",
    "texlive-xetex": "xelatex",
}
PACKAGE_OF = {name: package for package, names in DEBIAN_PACKAGES.items() for name in names.split()}


def pytest_configure(config):
    config.addinivalue_line("markers", "needs(*names): skip without these programs or TeX files")


def pytest_runtest_setup(item):
    """Skip a test that lacks what it `needs`, before any of its fixtures is made."""
    needed = {name: PACKAGE_OF[name] for mark in item.iter_markers("needs") for name in mark.args}
    missing = sorted(name for name in needed if not is_installed(name))
    if missing:
        packages = " ".join(sorted({needed[name] for name in missing}))
        pytest.skip(f"needs {', '.join(missing)}; on Debian or Ubuntu: apt install {packages}")


@cache
def is_installed(name):
    """Return whether a program is on the path, or whether TeX finds a file."""
    if not Path(name).suffix:
        return bool(shutil.which(name))
    if not shutil.which("kpsewhich"):
        return False
    return subprocess.run(["kpsewhich", name], capture_output=True).returncode == 0


@pytest.fixture(scope="session")
def paper():
    """The path of the paper's LaTeX source."""
    path = Path(os.environ.get("DSASM_PAPER", "")).absolute()
    if not path.is_file():
        pytest.skip("needs the paper: set DSASM_PAPER to the path of dsasm.tex (arXiv:2309.08446)")
    return path


@pytest.fixture(scope="session")
def oeis():
    """The folder of terms from the OEIS."""
    folder = os.environ.get("DSASM_OEIS", "")
    if not folder or not Path(folder).is_dir():
        pytest.skip("needs OEIS terms: set DSASM_OEIS to a folder of b-files such as A005163.txt")
    return Path(folder).absolute()


@pytest.fixture(scope="session")
def fragments_for(script, tmp_path_factory):
    """A function from `table_width` and `table_scaling` to a folder of fragments.

    Without a width, they are the committed ones. A test must only read them.
    """
    data = [ROOT / "results/claims.json"]
    for part in ("asymptotics", "comparisons", "tables"):
        data += (ROOT / "results" / part).glob("*.json")

    @cache
    def folder_for(table_width=None, table_scaling=True):
        if table_width is None:
            return ROOT / "paper_tables"
        folder = tmp_path_factory.mktemp("fragments")
        for name in FRAGMENTS:
            output = folder / f"{name}.tex"
            layout = {"table_width": table_width, "table_scaling": str(table_scaling)}
            script("render_template", rule=name, data=data, output=output, **layout)
        return folder

    return folder_for


@pytest.fixture(scope="session")
def computed_values(script, b_files, tmp_path_factory):
    """A JSON file with the computed value of each number that the paper types."""
    output = tmp_path_factory.mktemp("values") / "values.json"
    script(
        "compute_values",
        counts=list(b_files.values()),
        classes=ROOT / "results/tables/classes.json",
        constants=ROOT / "results/asymptotics/constants.json",
        growth=ROOT / "results/asymptotics/growth.json",
        output=output,
    )
    return output
