"""Random rewritings that print the same raise no alarm, and random edits are noticed."""

import pytest
from manuscripts import COMPUTED, KNOWN, NOTE, needs_tex
from respelling import RESPELLINGS, chosen, rewritten_files
from respelling.properties import Properties, failure
from respelling.structure import RENUMBERING


@pytest.fixture(scope="module")
def note():
    return Properties(NOTE, computed=COMPUTED, **KNOWN)


@pytest.mark.parametrize("name", RESPELLINGS)
def test_one_rewriting_changes_nothing(note, name):
    seeds = range(6)
    assert any(
        rewritten_files(NOTE, [name], seed) != rewritten_files(NOTE, [], seed) for seed in seeds
    )
    for seed in seeds:
        assert failure(note.false_alarms, [name], seed) is None


@pytest.mark.slow
def test_many_together_change_nothing(note):
    for seed in range(60):
        assert failure(note.false_alarms, chosen(seed), seed) is None


@pytest.mark.slow
def test_every_edit_to_a_formula_is_noticed(note):
    for seed in range(100):
        assert failure(note.unnoticed_edits, chosen(seed), seed) is None


@pytest.mark.slow
@needs_tex
@pytest.mark.parametrize("seed", range(4))
def test_the_numbers_are_those_that_tex_prints(note, seed):
    wanted = {*chosen(seed), *(respelling.__name__ for respelling in RENUMBERING)}
    assert (
        failure(note.wrong_numbers, [name for name in RESPELLINGS if name in wanted], seed) is None
    )
