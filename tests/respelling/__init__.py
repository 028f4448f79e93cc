"""Random rewritings of a manuscript, to test the reader with.

A respelling is a function that rewrites a `Draft` so that it still prints the same formulae. The
respellings and the edits use no code of dsasm, so they cannot share the reader's mistakes.

    draft       the manuscript that is being rewritten
    formulae    respellings of numbers, tables, symbols and displays
    macros      respellings by macros and conditionals
    structure   respellings of references, theorems, numbering, lines and files
    edits       random edits that do change a formula
    properties  what the reader must report for a rewritten or an edited manuscript
    note        helpers for the tests that rewrite the small manuscript by hand
"""

import random

from respelling import formulae, macros, structure
from respelling.draft import Draft

# In an order in which each still finds the text that it looks for.
RESPELLINGS = {
    respelling.__name__: respelling
    for respelling in (*formulae.RESPELLINGS, *macros.RESPELLINGS, *structure.RESPELLINGS)
}


def chosen(seed, share=0.25):
    """Return the names of a random share of the respellings."""
    chance = random.Random(seed)
    return [name for name in RESPELLINGS if chance.random() < share]


def rewritten_files(text, names, seed):
    """Return the files of a manuscript after the named respellings.

    Each has its own random numbers, so that leaving one out does not reseed the others.
    """
    draft = Draft(text)
    for name in names:
        draft.chance = random.Random(f"{seed} {name}")
        RESPELLINGS[name](draft)
    return draft.files()


def minimal(names, fails):
    """Return fewer names that still fail, by trying to leave out each in turn."""
    for name in list(names):
        fewer = [other for other in names if other != name]
        if fails(fewer):
            names = fewer
    return names
