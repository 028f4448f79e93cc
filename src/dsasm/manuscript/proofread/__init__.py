"""Reporting on a manuscript: the state of each statement, and whether its numbers are right.

    agreement  Decides whether a typed number agrees with the computed one.
    report     Makes proofread.json and excerpts.json from a `Reading`, with `agreement`.

scripts/proofread.py writes both files, and proofread.md from the first.
"""
