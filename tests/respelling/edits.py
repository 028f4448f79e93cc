"""Random edits that change what a formula says."""

import random
import re

from respelling.draft import DISPLAY

_THEOREM = re.compile(
    r"(?s)\\begin\{(theorem|proposition|lemma|corollary|conjecture)\}.*?\\end\{\1\}"
)
# Lengths, names and pictures, where a character may change and the formula stay.
_NO_MATHEMATICS = re.compile(
    r"""\\pspicture.*?\\endpspicture | \\ps[a-z]*\{[^{}]*\}
    | \\begin\{array\}(?:\[\w\])?\{(?:[^{}]|\{[^{}]*\})*\}
    | \\(?:label|eqref|ref|begin|end|color|[hv]space\*?|[hv]?phantom|rule|raisebox|text|intertext)
      (?![a-z]) (?:\[[^]]*\]|\{(?:[^{}]|\{[^{}]*\})*\})*
    | \\\\\[[^]]*\] | -?[\d.]+(?:mm|ex|pt|em|mu|cm)""",
    re.VERBOSE | re.DOTALL,
)
_TOKEN = re.compile(r"\\[a-zA-Z]+|\\.|\^\{\w\w\}|\^\{\w[-+]\w\}|.", re.DOTALL)
_OTHERS = {
    "+": ["-", "+1+"],
    "-": ["+"],
    "=": ["=-", "=2", r"\ne "],
    "<": [r"\le ", ">"],
    r"\le": ["<", r"\ge"],
    r"\ge": [">", r"\le"],
    r"\sum": [r"\prod"],
    r"\prod": [r"\sum"],
    r"\frac": [r"\binom"],
    r"\binom": [r"\frac"],
    r"\ASM": [r"\DSASM"],
    r"\DSASM": [r"\OSASM"],
    "!": [""],
}


def edited_formula(text, seed):
    """Return the text with one symbol of a formula changed, and a description of the edit."""
    chance = random.Random(seed)
    formulae = [found.span("inside") for found in DISPLAY.finditer(text)]
    for theorem in _THEOREM.finditer(text):
        inline = re.compile(r"\$[^$]+\$").finditer(text, *theorem.span())
        formulae += [found.span() for found in inline]
    sites = []
    while not sites:
        start, end = chance.choice(formulae)
        masked = _NO_MATHEMATICS.sub(lambda found: " " * len(found[0]), text[start:end])
        sites = [token for token in _TOKEN.finditer(masked) if _others(token[0])]
    token = chance.choice(sites)
    new = chance.choice(_others(token[0]))
    start, end = start + token.start(), start + token.end()
    line = text.count("\n", 0, start) + 1
    return text[:start] + new + text[end:], f"{token[0]} to {new} on line {line}"


def _others(token):
    if token.isdigit():
        return [str((int(token) + 3) % 10)]
    if token.isalpha():
        return [token.swapcase(), "y" if token == "x" else "x"]
    if token.startswith("^{"):
        return ["^" + token[2:-1]]  # only its first character stays in the exponent
    return _OTHERS.get(token, [])
