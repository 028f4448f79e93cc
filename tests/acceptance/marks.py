"""The sets of programs and TeX files that several acceptance tests need.

conftest.py must not import this module: it registers the mark `needs` only after its imports.
"""

import pytest

# The packages that the fragments of paper_tables/ use.
needs_packages = pytest.mark.needs("amsmath.sty", "amssymb.sty", "booktabs.sty", "tikz.sty")
needs_tex_for_the_paper = pytest.mark.needs(
    "latex", "amsart.cls", "geometry.sty", "hyperref.sty", "pstricks.sty"
)
# The paper has PSTricks pictures, so its PDF is made by way of PostScript.
needs_pdf_programs = pytest.mark.needs("pdflatex", "dvips", "ps2pdf", "gs")
