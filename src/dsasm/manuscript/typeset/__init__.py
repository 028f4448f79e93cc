"""Running TeX, and marking the paper's statements in the margin of its PDF.

programs     `TeXJob`, which runs one of TeX's programs at a time, and reports its errors.
back_matter  Remakes a job's bibliographies and indexes between passes.
tex          Typesets a temporary copy of some files, with as many passes as they need.
positions    Uses `tex` to find the page and the height at which given source text is printed.
annotation   Uses `positions` to decide which mark goes where.
margins      Draws those marks on transparent pages, and lays them over the paper.
preview      Typesets our own paper_tables/preview.tex, with a `TeXJob`.
"""
