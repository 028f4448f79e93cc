"""What the macros of fitting.j2 need to know about a table, and marks that let its cells break."""

import re
from string import digits

# A longer number may break across lines.
_LONGEST_WHOLE_NUMBER = 24
# No line holds a longer row, and TeX could not measure one that is much longer.
_LONGEST_ROW = 1000


def alignments(tabular: str) -> str:
    r"""The letter of each column.

    >>> alignments(r"\begin{tabular}{@{}l@{\qquad}*{3}{r}@{}}")
    'lrrr'
    """
    preamble = tabular.splitlines()[0].removeprefix(r"\begin{tabular}")
    preamble = re.sub(r"@\{[^{}]*\}", "", preamble)
    preamble = re.sub(r"\*\{(\d+)\}\{(\w+)\}", lambda run: int(run[1]) * run[2], preamble)
    if not re.fullmatch(r"\{[lcr]+\}", preamble):
        raise ValueError(f"a fitted table has only columns l, c and r, not {preamble}")
    return preamble.strip("{}")


def could_fit(tabular: str) -> bool:
    """Whether it is worth measuring the table as it stands."""
    rows = tabular.split("\\\\")
    return all(sum(map(row.count, digits)) <= _LONGEST_ROW for row in rows)


def number(text: str) -> str:
    r"""A number for a table cell. In a fitted table, one in \( \) breaks after any digit."""
    if len(text) > _LONGEST_WHOLE_NUMBER:
        return rf"\({text}\)"
    return f"${text}$" if text else ""


def formula(latex: str) -> str:
    r"""A closed form that may break before its factor exp(...), which then gets a times sign."""
    return latex.replace(r"\,\exp", r"\discretionary{}{\hbox{$\times$}}{}\,\exp")
