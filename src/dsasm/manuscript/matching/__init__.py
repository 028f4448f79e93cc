"""Finding the known statements in a copy of the paper, and telling what has become of each.

The known copy is the version that the checks were written against. The index describes it, with a
row for each statement (see `dsasm.statements`).

These modules read a copy. `reading` is the entry point, and the others follow in order of use:

    reading        `Reading`, which holds the result: each statement's text and its state.
    printed_text   Outlines what the copy prints, with any corrected errata undone.
    labels         Puts back the labels that the author has renamed or removed.
    corrections    The edits that correct the errata, and the site of each in the copy.
    search         Finds each row's text, by its label or by its fingerprint.
    fingerprints   The hashes that `search` compares.
    surroundings   Adds the rest of each statement's display, and the formulae of its sentence.
    values         Reads the numbers that are typed in a statement.

These write, in memory:

    index_rows     The fingerprints of a copy, as rows of an index.
    indexing       The whole index, with numbers, pages and lines.
    rewriting      Changed versions of the copy's files, and a patch.
"""
