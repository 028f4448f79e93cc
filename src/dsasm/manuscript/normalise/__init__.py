r"""The second half of reading a manuscript: from expanded tokens to an outline.

    files -> tokens -> expanded tokens     in the package `latex`
          -> normalised tokens -> outline  here: `normal_form.normalise`, then `outline.outline`

Normalising gives the same tokens to texts that print the same, so that \dfrac12\leq x^2 and
{1\over2} \le x^{2} cannot be told apart. The outline then cuts the tokens into pieces (clauses of
prose, rows of displays, the cells of a table), and groups these into units (theorems, equations,
tables and figures) with the numbers that TeX would print. The package `matching` looks for the
paper's known statements among those units and pieces.

Normalised tokens
    normal_form  defines the normal form, with a rule for each kind of command
    normaliser   the loop that applies the rules, and follows groups, formulae and environments
    characters   ordinary characters: typefaces, Unicode symbols, the ways to write a number
Outline
    structure    the records `Outline`, `Unit` and `Piece`; read this first
    outline      builds them in one pass over the tokens, with the help of the next three
    displays     cuts a display into lines, and finds which of them share a number
    grids        reads the cells of a table
    counters     follows LaTeX's counters, and prints their numbers
    references   writes out each \cref; this needs a first outline, and a second is then made
"""
