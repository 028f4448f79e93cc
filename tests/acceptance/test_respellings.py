"""The real paper is proofread alike however its LaTeX is written, and an edit is still noticed.

Each seed chooses some of the rewritings in tests/respelling/, which change no statement.
"""

import json

import pytest
from acceptance.marks import needs_pdf_programs, needs_tex_for_the_paper
from respelling import chosen
from respelling.properties import Properties, failure
from support import ROOT

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("paper_respellings")]

SEEDS = 8
# What the rewritings may load.
PACKAGES = """aliascnt booktabs cleveref comment etoolbox import mathtools numprint subfiles
thmtools todonotes xcolor"""


@pytest.fixture(scope="module")
def properties(paper, computed_values):
    index, corrections = ROOT / "config/statements.json", ROOT / "config/corrections.yaml"
    computed = json.loads(computed_values.read_bytes())["values"]
    return Properties(paper.read_text(), index, corrections, computed)


@pytest.mark.parametrize("seed", range(SEEDS))
def test_a_rewriting_raises_no_false_alarm(seed, properties):
    assert failure(properties.false_alarms, chosen(seed), seed) is None


@pytest.mark.parametrize("seed", range(SEEDS))
def test_an_edit_to_a_formula_is_noticed_in_a_rewritten_copy(seed, properties):
    assert failure(properties.unnoticed_edits, chosen(seed), seed) is None


@needs_tex_for_the_paper
@needs_pdf_programs
@pytest.mark.needs(*(f"{package}.sty" for package in PACKAGES.split()))
@pytest.mark.parametrize("seed", range(1 + SEEDS // 10))
def test_a_rewritten_copy_is_numbered_as_tex_numbers_it(seed, properties):
    assert failure(properties.wrong_numbers, chosen(seed), seed) is None
