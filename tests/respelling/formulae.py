"""Other ways to write numbers, tables, symbols and displays."""

import re

from respelling.draft import CARDINALITY, DISPLAY, WORD_ENDS, braced

CELL = r"(?<=&)\d{2,}(?=&|\\\\(?:\[[^]]*\])?\s*(?:\\hline|\|))"
DECIMAL = r"(?<![\d.])0\.\d{5,}"
ARRAY = re.compile(
    rf"(?<=\\centering\n)\$\\begin\{{array\}}\{{(?P<columns>{braced()})\}}"
    r"(?P<rows>.*?)\\end\{array\}\$",
    re.DOTALL,
)
ROW_END = r"\\\\(?:\[[^]]*\])?"
SYNONYMS = {
    "le": "leq",
    "ge": "geq",
    "ne": "neq",
    "to": "rightarrow",
    "ldots": "dots",
    "notag": "nonumber",
}


def numbers_in_macros(draft):
    def named(found):
        name = draft.new_name()
        draft.define(f"\\newcommand{{\\{name}}}{{{found[0]}}}")
        return draft.pick(f"\\{name} ", f"\\{name}{{}}", f"{{\\{name}}}")

    draft.vary(f"{CELL}|{DECIMAL}", named, 0.3)


def dressed_cells(draft):
    draft.use("numprint")
    dresses = ("{%s}", r"\multicolumn{1}{c}{%s}", r"\numprint{%s}", " %s ")
    draft.vary(CELL, lambda found: draft.pick(*dresses) % found[0])


def grouped_digits(draft):
    gap = draft.pick(r"\,", "{,}")
    whole = r"(?<![\w.])(?<!numprint\{)[1-9]\d{4,}(?![\d.])"
    draft.vary(whole, lambda found: f"{int(found[0]):,}".replace(",", gap))


def other_decimals(draft):
    def rewritten(found):
        return draft.pick(found[0][1:], "0." + r"\,".join(re.findall(r"\d{1,3}", found[0][2:])))

    draft.vary(DECIMAL, rewritten)


def arrays_as_tabulars(draft):
    def cell(text):
        return text if re.fullmatch(rf"\s*|&|{ROW_END}|\\hline|\\multi.*", text) else f"${text}$"

    def tabular(found):
        rows = "".join(map(cell, re.split(rf"(&|{ROW_END}|\\hline)", found["rows"])))
        columns = re.sub(r"@\{[^{}]*\}", "", found["columns"])
        return f"\\begin{{tabular}}{{{columns}}}{rows}\\end{{tabular}}"

    draft.vary(ARRAY, tabular)


def arrays_in_displays(draft):
    forms = (r"\[%s\]", "$$%s$$", r"\begin{equation*}%s\end{equation*}")
    table = r"(?s)(?<=\\centering\n)\$(\\begin\{array\}.*?\\end\{array\})\$" + ROW_END
    draft.vary(table, lambda found: draft.pick(*forms) % found[1])


def booktabs_rules(draft):
    draft.use("booktabs")
    rules = (r"\toprule ", r"\midrule ", r"\cmidrule(lr){1-2}", r"\cline{1-2}", "")
    draft.vary(r"\\hline", lambda _: draft.pick(*rules))


def other_floats(draft):
    forms = (r"\begin{table*}%s\end{table*}", r"\begin{table}[!tbp]\small%s\end{table}")
    draft.vary(r"(?s)\\begin\{table\}\[h\](.*?)\\end\{table\}", lambda m: draft.pick(*forms) % m[1])


def other_fractions(draft):
    def rewritten(found):
        above, below = found.groups()
        bare = [
            part if part.isdigit() and len(part) == 1 else f"{{{part}}}" for part in found.groups()
        ]
        return draft.pick(
            rf"\dfrac{{{above}}}{{{below}}}",
            rf"\tfrac{{{above}}}{{{below}}}",
            rf"{{{above}\over {below}}}",
            rf"\frac{bare[0]}{bare[1]}",
        )

    draft.vary(rf"\\frac\{{({braced()})\}}\{{({braced()})\}}", rewritten)


def other_arrays(draft):
    draft.use("mathtools")
    forms = {
        "cases": (r"\begin{dcases}%s\end{dcases}", r"\left\{\begin{array}{ll}%s\end{array}\right."),
        "pmatrix": (r"\left(\begin{matrix}%s\end{matrix}\right)",),
    }
    array = r"(?s)\\begin\{(cases|pmatrix)\}((?:(?!\\begin).)*?)\\end\{\1\}"
    draft.vary(array, lambda found: draft.pick(*forms[found[1]]) % found[2])
    draft.body = re.sub(r"(\\\\\s+)\[", r"\1{}[", draft.body)  # an array would take [ for an option
    draft.vary(rf"\\binom\{{({braced()})\}}\{{({braced()})\}}", r"{\1\\choose \2}")


def bare_arguments(draft):
    draft.vary(r"\\(bar|hat|widehat|sqrt|mathcal|mathbb|mathrm|binom)\{(\w)\}", r"\\\1 \2")


def swapped_scripts(draft):
    script = rf"(?:\{{{braced()}\}}|[a-z0-9])"
    draft.vary(rf"(_{script})(\^{script})", r"\2\1")


def braced_scripts(draft):
    draft.vary(r"([_^])([a-z0-9])", r"\1{\2}")


def synonyms(draft):
    draft.vary(rf"\\({'|'.join(SYNONYMS)}){WORD_ENDS}", lambda found: "\\" + SYNONYMS[found[1]])
    draft.vary(CARDINALITY, r"\\lvert\1\\rvert ")
    draft.vary(r"\\text(?=\{)", r"\\mbox")


def sized_brackets(draft):
    sizes = ((r"\left", r"\right"), (r"\big", r"\big"), ("", ""))
    pair = r"\\(?:Big|bigg?)l\(((?:(?!\\\\|\\[Bb]ig|\\left|\\right)[^&$])*?)\\(?:Big|bigg?)r\)"

    def resized(found):
        left, right = draft.pick(*sizes)
        is_balanced = re.fullmatch(braced(), found[1])
        return f"{left}({found[1]}{right})" if is_balanced else found[0]

    draft.vary(pair, resized)


def other_inline_mathematics(draft):
    forms = (r"\(%s\)", r"\begin{math}%s\end{math}", r"\ensuremath{%s}")
    draft.vary(r"(?<=[a-z] )\$([^$&]{1,40})\$(?=[ ,.])", lambda m: draft.pick(*forms) % m[1], 0.3)


def labels_moved(draft):
    draft.vary(r"(?s)(\\begin\{equation\})(\\label\{[^{}]*\})(.*?)(\\end\{equation\})", r"\1\3\2\4")


def other_row_ends(draft):
    def rewritten(found):
        ends = (r"\\[3pt]", r"\\*", r"\displaybreak[0]\\")
        if found["name"] == "equation" or r"\begin" in found["inside"] or "substack" in found[0]:
            return found[0]
        return re.sub(ROW_END, lambda _: draft.pick(*ends), found[0])

    draft.vary(DISPLAY, rewritten, 1)


def displays_broken(draft):
    def broken(found):
        star, (label, sides) = found["star"], _label_and_formula(found["inside"])
        sides = re.fullmatch(r"((?:[^{}=]|\{[^{}]*\})+)=(.*)", sides, re.DOTALL)
        if found["name"] != "equation" or not sides or re.search(r"\\(begin|left|ps)", sides[0]):
            return found[0]
        left, right = sides.groups()
        return draft.pick(
            _environment("multline" + star, rf"{label}{left}\\={right}"),
            _environment("align" + star, rf"&{left}\notag\\&\quad={right}{label}"),
            _environment("eqnarray" + star, f"{left}&=&{right}{label}"),
            _environment("equation" + star, label + _environment("split", rf"{left}\\&={right}")),
        )

    draft.vary(DISPLAY, broken)


def displays_joined(draft):
    def joined(found):
        if found["name"] != "multline" or re.search(
            r"\\(begin|substack|shove|disp)", found["inside"]
        ):
            return found[0]
        return _environment(
            "equation" + found["star"], re.sub(r"\\\\\*?(\[[^]]*\])?", " ", found["inside"])
        )

    draft.vary(DISPLAY, joined, 1)


def other_displays(draft):
    def rewritten(found):
        star, inside = found["star"], found["inside"]
        if found["name"] != "equation" or re.search(r"\\begin\{split|\\ps|\\\\\n=", inside):
            return found[0]
        forms = [_environment(name + star, inside) for name in ("gather", "align")]
        if star:
            forms += [rf"\[{inside}\]", f"$${inside}$$", _environment("displaymath", inside)]
        return draft.pick(*forms)

    draft.vary(DISPLAY, rewritten)


def _label_and_formula(inside):
    label = re.search(r"\\label\{[^{}]*\}", inside)
    return (label[0], inside.replace(label[0], "")) if label else ("", inside)


def _environment(name, inside):
    return f"\\begin{{{name}}}{inside}\\end{{{name}}}"


RESPELLINGS = (
    numbers_in_macros,
    dressed_cells,
    grouped_digits,
    other_decimals,
    arrays_as_tabulars,
    arrays_in_displays,
    booktabs_rules,
    other_floats,
    other_fractions,
    other_arrays,
    bare_arguments,
    swapped_scripts,
    braced_scripts,
    synonyms,
    sized_brackets,
    other_inline_mathematics,
    labels_moved,
    other_row_ends,
    displays_broken,
    displays_joined,
    other_displays,
)
