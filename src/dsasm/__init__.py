"""Companion to Behrend, Fischer and Koutschan, *Diagonally symmetric alternating sign matrices*.

An alternating sign matrix (ASM) is a square matrix of 0s, 1s and -1s in which each row and column
sums to 1 and its nonzero entries alternate in sign. A DSASM is an ASM that equals its transpose.

>>> import dsasm
>>> dsasm.count(7)
2630

The packages, each of which imports only from those before it:

    algebra       Pfaffians, series, finite fields and the paper's notation
    objects       matrices and six-vertex configurations, from their definitions alone
    formulas      the paper's Pfaffians and products, as printed; independent of `objects`
    counting      the fast exact counts
    asymptotics   fits of the counts, and the search for closed forms
    derivation    derives C, a and b of Conjecture 11.1, under two assumptions
    comparisons   computed values beside printed ones, for the summary
    checking      runs checks and proofs; of the paper it knows only the rules for Pfaffians
    claims        one check for each statement of the paper
    render        turns results into LaTeX, Markdown and figures
    manuscript    reads, proofreads and packs the author's LaTeX; knows no mathematics
    workflow      the machinery around Snakemake
    cli           the command `dsasm`

`count` and the first three packages are the public interface. The modules beside this one serve
all packages: `files` and `bfile` read and write results, `parsing` reads what users type, `paths`
locates the project's files, `outputs` lists what a build publishes, `statements` says where each
statement is in the paper, `abbreviation` shortens long values, and `errors` has `InputError`.
"""

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from dsasm.counting.api import count

__all__ = ["count"]


def __getattr__(name: str) -> Any:
    # Imported on demand, so that a job which only renders need not load FLINT.
    if name == "count":
        from dsasm.counting.api import count

        return count
    raise AttributeError(f"module 'dsasm' has no attribute {name!r}")
