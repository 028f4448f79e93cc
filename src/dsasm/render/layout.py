"""Fitting tables of long numbers to the paper's text width."""

from textwrap import wrap

# In widths of a digit at 12 pt. The paper's lines are 17.2 cm, or 83 digits, long.
LINE = 82
_LABEL, _GAP = 12, 2
_LONGEST_RUN = LINE - _LABEL - 2 * _GAP


def blocks(rows: list[list[str]]) -> list[list[int]]:
    """The column indices, split into runs that each fit a line."""
    result: list[list[int]] = []
    room = 0
    for k in range(max(map(len, rows), default=0)):
        longest = max(len(str(k + 1)), *(len(row[k]) for row in rows if k < len(row)))
        width = min(longest, _LONGEST_RUN) + _GAP
        if width > room:
            result.append([])
            room = LINE - _LABEL
        result[-1].append(k)
        room -= width
    return result


def number(digits: str, width: int = _LONGEST_RUN) -> str:
    """A number for a table cell, on several lines if it is too long for one."""
    lines = [f"${line}$" for line in wrap(digits, width, break_on_hyphens=False)]
    if len(lines) <= 1:
        return "".join(lines)
    return r"\begin{tabular}[t]{@{}l@{}}" + r"\\".join(lines) + r"\end{tabular}"
