"""Checking the tabular that a template has written, and telling whether it may be rearranged."""

import re

from dsasm.errors import InputError
from dsasm.render.widths import PICTURE

RULE = r"\\(?:toprule|midrule|bottomrule|addlinespace|hline)\b(?:\[[^]]*\])?"
SPANNING = r"\\multicolumn\{(\d+)\}\{([lcr])\}\{((?:(?!\\\\)[^&\n])*)\}"
# Commands that act on the rest of their cell, or in pairs, so that the cell must stay on one row.
UNBREAKABLE = r"\\(?:bfseries|itshape|boldmath|small|footnotesize|left)\b"
# A table is plain if it has only these commands outside formulae and braces. After any other, such
# as \rowcolor or \cmidrule, it may not be safe to break a cell or to move a column.
_PLAIN = re.compile(
    rf"""\$[^$]*\$ | \\\\(?!\s*(?:[*[]|\\\\)) | {RULE} | {UNBREAKABLE}
    | \\(?:text[a-z]+|emph|hphantom|allowbreak|quad)\b | \\[,\ ]""",
    re.VERBOSE,
)
_REPETITION = re.compile(r"\*\{(\d+)\}(?:\{((?:[^{}]|\{[^{}]*\})*)\}|([lcr]))")
_ESCAPE_OR_COMMENT = re.compile(r"(\\\\)|\\[{}&%$#_]|%.*")


def check(body: str, columns: str) -> None:
    """Refuse columns that a tabular lacks, and a row that does not suit them."""
    if not columns.isprintable():
        raise InputError("write each backslash in the columns twice, as Jinja's strings require")
    kinds = _top_level(_REPETITION.sub(lambda m: int(m[1]) * (m[2] or m[3] or ""), columns))
    if unknown := re.sub(r"[lcr|\s]|[pmb@!<>]\0", "", kinds).replace("\0", ""):
        raise InputError(
            f"the columns {columns} have {unknown[0]!r}; a tabular takes l, c, r, |, *{{n}}{{...}},"
            " and p, m, b, @, !, < or > with an argument"
        )
    count = len(re.findall("[lcrpmb]", kinds))
    spread = re.sub(r"\\multicolumn\s*\{(\d+)\}", lambda m: (int(m[1]) - 1) * "&", body)
    for number, row in enumerate(re.split(r"\\\\|\\tabularnewline", _top_level(spread)), 1):
        if row.count("&") >= count:
            raise InputError(
                f"row {number} has more than the {count} cells of the columns {columns}"
            )
        if "{" in row or "}" in row or row.count("$") % 2:
            raise InputError(f"row {number} has a brace or a $ that is not closed")


def is_plain(body: str, columns: str) -> bool:
    r"""Return whether a tabular has only the columns, rules and cells that can be rearranged.

    `body` has no comments.

    >>> is_plain(r"a & $\beta$ \\ \hline", "l|r"), is_plain(r"a \\[1ex]", "l")
    (True, False)
    """
    body = re.sub(rf"{PICTURE}|{SPANNING}\s*(?=\\\\)", "", body)
    body = body.replace(r"\&", "")
    outside = _top_level(body)
    is_nested = any(outside.count(mark) != body.count(mark) for mark in ("&", r"\\"))
    has_other_commands = "\\" in _PLAIN.sub("", outside)
    return bool(re.fullmatch("[lcr|]+", columns)) and not is_nested and not has_other_commands


def without_comments(body: str) -> str:
    """Return a tabular's body without its comments, but for those within a picture."""
    return re.sub(rf"({PICTURE}|\\.)|%.*\s*", r"\1", body)


def _top_level(latex: str) -> str:
    """Return LaTeX without comments and escapes, and with a null for each group or environment."""
    latex = _ESCAPE_OR_COMMENT.sub(r"\1", latex)
    latex = re.sub(r"(?s)\\begin\{(\w+\*?)\}.*?\\end\{\1\}", "\0", latex)
    while (flatter := re.sub(r"\{[^{}]*\}", "\0", latex)) != latex:
        latex = flatter
    return latex
