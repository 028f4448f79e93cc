"""Reading an author's LaTeX copy of the paper, comparing it with the known text, and rewriting it.

Nothing here knows the mathematics, and nothing writes to the author's files. The entry point is
`matching.reading.read_manuscript`. docs/manuscript.md and docs/submission.md give the behaviour.

Three stages read a copy, in this order:

    latex       Takes a .tex file, a folder or an archive. Follows the inputs and expands the
                macros. Gives a `Copy`: the files, and the tokens that TeX would print, each with
                its offset in the source.
    normalise   Takes those tokens. Writes them in one normal form, so that spacing and synonyms
                do not matter. Gives an `Outline`: the units (equations, theorems and floats) with
                their numbers, and the text cut into pieces (clauses, rows of displays, and the
                cells of tables).
    matching    Takes the outline and the index, config/statements.json, which records hashes of
                the text that the checks were written against. Gives a `Reading`: where each
                statement now is, whether it has changed, and which errata it still has.

Three more each take a `Reading`, and make the outputs:

    proofread   Also takes the checks' verdicts and the computed values. Gives proofread.json.
    typeset     Runs TeX. Gives the paper as a PDF, with marks in its margin.
    submission  Also takes our tables. Gives an archive for arXiv, in which they replace the
                author's. It uses `proofread` to compare numbers, and `typeset` to compile.

The seventh, `upgrade`, takes an index of an old format and gives one of today's.

A subpackage imports only from those listed before it, with these exceptions:

    latex.copies -> submission.arxiv, typeset.back_matter    which files belong to a copy
    matching.indexing -> typeset.positions                   the page of each statement
    matching.reading -> upgrade.migration                    one call, of `upgraded`
"""
