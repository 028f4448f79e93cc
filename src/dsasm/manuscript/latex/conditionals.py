"""Conditionals. Where one cannot be settled, every branch is read, and is in doubt."""

import operator
import re
from collections.abc import Callable

from dsasm.manuscript.latex.expansion import (
    Expander,
    Primitive,
    is_unknown_conditional,
    marked_uncertain,
)
from dsasm.manuscript.latex.macros import Macro, Meaning
from dsasm.manuscript.latex.tokens import Stream, TeXError, Token, Tokens, Uncertainty, as_latex
from dsasm.manuscript.latex.vocabulary import PROVIDERS

Test = Callable[[Expander], bool | None]  # None: only TeX can tell

_RELATIONS = {"<": operator.lt, "=": operator.eq, ">": operator.gt}


def _uncertainty(token: Token) -> Uncertainty:
    what = f"The conditional {token.text}"
    return token.uncertainty or Uncertainty(
        token.start, what, "only TeX can tell which branch it prints"
    )


def _skip(tex: Expander, opening: Token, *stops: str) -> str:
    depth = 0
    while tex.stream.stack:
        token = tex.stream.stack.pop()
        meaning = tex.meanings.get(token.text)
        name = meaning.value if meaning else token.text
        if isinstance(name, Macro):
            continue
        if depth == 0 and name in (r"\fi", *stops):
            tex.stream.last = token
            if opening.literal and token.literal:
                tex.source.skipped.append((opening.start, token.end))
            return name
        if name == r"\fi":
            depth -= 1
        elif name in _TESTS or is_unknown_conditional(name, tex.stream.peek):
            depth += 1
    raise TeXError(opening, rf"{opening.text} has no \fi")


def _conditional(test: Test) -> Primitive:
    def settle(tex: Expander, token: Token) -> None:
        outcome = test(tex)
        if outcome is None or token.uncertainty:
            tex.branches.append(_uncertainty(token))
        elif outcome or _skip(tex, token, r"\else") == r"\else":
            tex.branches.append(None)

    return settle


def _else(tex: Expander, token: Token) -> None:
    if tex.branches and not tex.branches[-1]:
        _skip(tex, token)
        _fi(tex, token)


def _fi(tex: Expander, token: Token) -> None:
    del tex.branches[-1:]


def _number(tex: Expander) -> int | None:
    digits = ""
    while tex.stream.stack:
        ahead = tex.stream.stack[-1].text
        if digits and ahead in (r"\else", r"\fi", r"\or"):
            break
        token = tex.next_unexpandable()
        if token.uncertainty:
            return None
        if token.text.isdigit() or (token.text in "+-" and not digits):
            digits += token.text
        elif not token.text.isspace():
            tex.stream.push([token])
            break
        elif digits:
            break
    return int(digits) if re.fullmatch(r"[-+]?[0-9]{1,10}", digits) else None


def _ifnum(tex: Expander) -> bool | None:
    left = _number(tex)
    if left is None or tex.stream.peek()[:1] not in _RELATIONS:
        return None
    relation, right = _RELATIONS[tex.stream.next().text], _number(tex)
    return None if right is None else relation(left, right)


def _if(tex: Expander) -> bool | None:
    pair = [tex.next_unexpandable(), tex.next_unexpandable()]
    first, second = (token.text[0].strip() for token in pair)  # all commands count as equal
    return None if any(token.uncertainty for token in pair) else first == second


def _ifx(tex: Expander) -> bool | None:
    def essence(name: str) -> object:
        meaning = tex.meaning(name) if name[0] == "\\" else Meaning(name)
        value = meaning.value if meaning else r"\relax"  # as \csname leaves an undefined name
        return (len(value.parameters), as_latex(value.body)) if isinstance(value, Macro) else value

    names = [tex.stream.take().text, tex.stream.take().text]
    if any(_is_defined(tex, name) is None for name in names):
        return None
    return essence(names[0]) == essence(names[1])


def _is_defined(tex: Expander, name: str) -> bool | None:
    meaning = tex.meaning(name)
    if name in PROVIDERS and name not in tex.own:
        files = (each + suffix for each in PROVIDERS[name].split() for suffix in (".sty", ".cls"))
        return any(file in tex.loaded for file in files) or None  # it may be loaded unseen
    if meaning:
        return None if meaning.uncertainty else True
    # We do not see what an installed package defines, but many have a command of their name.
    return None if f"{name[1:]}.sty" in tex.loaded else False


def control_sequence(tex: Expander) -> str:
    r"""The command that is named up to \endcsname."""
    name = "\\"
    while (token := tex.next_unexpandable()).text != r"\endcsname":
        name += token.text
    return name


def _unless(tex: Expander) -> None:
    """Drop the conditional that is negated, and leave the outcome open."""
    tex.stream.take()


def _holds(tex: Expander, condition: Tokens) -> bool | None:
    r"""A condition of \ifthenelse, which is read from left to right."""
    stream = Stream(condition)
    outcome, connective = False, r"\or"
    while True:
        term = _term(tex, stream)
        if term is None:
            return None
        outcome = (outcome or term) if connective == r"\or" else (outcome and term)
        if not stream.peek():
            return outcome
        connective = stream.next().text.lower()
        if connective not in (r"\and", r"\or"):
            return None


def _term(tex: Expander, stream: Stream) -> bool | None:
    if stream.skip(r"\not") or stream.skip(r"\NOT"):
        term = _term(tex, stream)
        return None if term is None else not term
    if stream.skip(r"\("):
        return _holds(tex, stream.until([r"\)"]))
    if stream.skip(r"\isundefined"):
        defined = _is_defined(tex, as_latex(stream.argument()))
        return None if defined is None else not defined
    if stream.skip(r"\boolean"):
        meaning = tex.meaning(r"\if" + as_latex(stream.argument()))
        outcomes = {r"\iftrue": True, r"\iffalse": False}
        return outcomes.get(str(meaning.value)) if meaning and not meaning.uncertainty else None
    if stream.skip(r"\equal"):
        first, second = map(tex.expanded, stream.arguments("mm"))
        is_open = any(token.uncertainty or token.text == r"\value" for token in first + second)
        return None if is_open else as_latex(first) == as_latex(second)
    comparison = []
    while stream.peek().lower() not in ("", r"\and", r"\or"):
        comparison.append(stream.next())
    sides = re.fullmatch(r"(-?\d{1,10})([<=>])(-?\d{1,10})", as_latex(tex.expanded(comparison)))
    return _RELATIONS[sides[2]](int(sides[1]), int(sides[3])) if sides else None


def choice(test: Test) -> Primitive:
    """A command that ends with its two branches in braces."""

    def choose(tex: Expander, token: Token) -> None:
        outcome = test(tex)
        yes, no = tex.stream.arguments("mm")
        if outcome is None:
            tex.stream.push([marked_uncertain(each, _uncertainty(token)) for each in yes + no])
        else:
            tex.stream.push(yes if outcome else no)

    return choose


def _ifnextchar(tex: Expander, token: Token) -> None:
    wanted, yes, no = tex.stream.arguments("mmm")
    ahead = tex.stream.peek()
    tex.stream.push(yes if as_latex(wanted) in (ahead, ahead[:1]) else no)


def _same_text(tex: Expander) -> bool:
    return as_latex(tex.stream.argument()) == as_latex(tex.stream.argument())


_TESTS: dict[str, Test] = {
    r"\iftrue": lambda tex: True,
    r"\iffalse": lambda tex: False,
    r"\if": _if,
    r"\ifx": _ifx,
    r"\ifnum": _ifnum,
    r"\ifdefined": lambda tex: _is_defined(tex, tex.stream.take().text),
    r"\ifcsname": lambda tex: _is_defined(tex, control_sequence(tex)),
    r"\ifdim": lambda tex: None,
    r"\ifmmode": lambda tex: None,
}

EXPANDABLE: dict[str, Primitive] = {
    **{name: _conditional(test) for name, test in _TESTS.items()},
    r"\unless": _conditional(_unless),
    r"\else": _else,
    r"\or": _else,
    r"\fi": _fi,
    r"\ifthenelse": choice(lambda tex: _holds(tex, tex.stream.argument())),
    r"\ifstrequal": choice(_same_text),
    r"\@ifnextchar": _ifnextchar,
}
