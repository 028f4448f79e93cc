"""Expanded LaTeX in one spelling, so that what prints the same has the same tokens.

A token is now one character or command. Every argument has braces, and no other group has. A
letter shows its face, so a dollar only says where a formula starts or ends.
"""

import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from itertools import groupby

from dsasm.manuscript.latex import vocabulary as words
from dsasm.manuscript.latex.macros import substituted
from dsasm.manuscript.latex.tokens import (
    Directive,
    Stream,
    Token,
    Tokens,
    Uncertainty,
    as_latex,
    texts,
    tokenise,
)
from dsasm.manuscript.latex.vocabulary import ITALIC, UPRIGHT, Face
from dsasm.manuscript.normalise.characters import characters

BEGIN_ARRAY, END_ARRAY, ROW = r"\begin{array}", r"\end{array}", "\\\\"

_ROW_SPACE = re.compile(
    r"[-+ ]*([\d.,]+ ?[a-z]{2}|[\d.]* ?\\[a-z]+(amount|skip|sep)|[\d.]*\\jot).*"
)
_THOUSANDS = re.compile(r",\}\d{3}(?!\d)")
_ALIGNMENT = re.compile(r"\[[tbc]\]")


def _template(latex: str) -> Tokens:
    return [Token(latex, 0, 0)] if latex.startswith((r"\begin", r"\end")) else tokenise(latex)


@dataclass(slots=True)
class _Scope:
    """A group, a formula or an environment, whose tokens start at `first`."""

    opener: str
    maths: bool
    face: Face
    first: int
    closing: tuple[str, ...] = ()
    uncertainty: Uncertainty | None = None


def normalise(tokens: Tokens, maths: bool = False) -> Tokens:
    normaliser = _Normaliser()
    normaliser.read(tokens, maths, ITALIC if maths else UPRIGHT, "$" if maths else "")
    return normaliser.normalised


def _drawn(drawing: Tokens) -> Tokens:
    """The formulae of a picture, with one token for all that lies between two of them."""
    normaliser = _Normaliser(is_drawing=True)
    normaliser.read(drawing, False, UPRIGHT)
    tokens: Tokens = []
    in_maths = False
    for is_dollar, group in groupby(normaliser.normalised, lambda token: token.text == "$"):
        run = list(group)
        if is_dollar:
            in_maths ^= len(run) % 2 == 1
        elif not in_maths:
            uncertainty = next((token.uncertainty for token in run if token.uncertainty), None)
            run = [Token("".join(texts(run)), run[0].start, run[-1].end, run[0].macro, uncertainty)]
        tokens += run
    return tokens


def _adds_text(columns: Tokens) -> bool:
    """Return whether the columns of an array print something, as `@{ in all}` does."""
    stream, added = Stream(columns), []
    while stream.peek():
        if stream.next().text in "@!<>":
            added += normalise(stream.argument())
    return any(token.text != "$" for token in added)


class _Normaliser:
    def __init__(self, is_drawing: bool = False) -> None:
        self.is_drawing = is_drawing
        self.normalised: Tokens = []
        self.stream = Stream([])
        self.scopes: list[_Scope] = []
        self.theorems = set(words.THEOREMS)

    def read(self, tokens: Tokens, maths: bool, face: Face, opener: str = "") -> None:
        outer = self.stream, self.scopes
        self.stream, self.scopes = (
            Stream(tokens),
            [_Scope("", False, UPRIGHT, len(self.normalised))],
        )
        self.scopes.append(_Scope(opener, maths, face, len(self.normalised)))
        stack, scopes, normalised = self.stream.stack, self.scopes, self.normalised
        while stack:
            token = stack.pop()
            text = token.text
            self.stream.last = token
            if text in _RULES:
                _RULES[text](self, token)
            elif text[0] == "\\":
                self._command(token)
            elif self.is_drawing and not scopes[-1].maths:
                normalised += map(token.with_text, text.split())
            else:
                normalised += characters(token, scopes[-1].face, scopes[-1].maths, normalised[-1:])
        while self.scopes:
            self._close(self.stream.last)
        self.stream, self.scopes = outer

    def _open(self, opener: str, maths: bool | None = None, face: Face | None = None) -> _Scope:
        """Without a mode, the scope inherits it, and the face."""
        if maths is None:
            maths, face = self.scopes[-1].maths, self.scopes[-1].face
        elif face is None:
            face = ITALIC if maths else UPRIGHT
        self.scopes.append(_Scope(opener, maths, face, len(self.normalised)))
        return self.scopes[-1]

    def _close(self, token: Token) -> None:
        scope = self.scopes.pop()
        if scope.closing:
            if scope.closing[0] == END_ARRAY and self.normalised[-1].text == ROW:
                self.normalised.pop()
            self.normalised += map(token.with_text, scope.closing)
        if scope.uncertainty:
            for each in self.normalised[scope.first :]:
                each.uncertainty = each.uncertainty or scope.uncertainty

    def _close_up_to(self, opener: str, token: Token) -> None:
        if any(each.opener == opener for each in self.scopes):
            while self.scopes[-1].opener != opener:
                self._close(token)
            self._close(token)

    def _command(self, token: Token) -> None:
        if isinstance(token, Directive):
            if token.text in (r"\newtheorem", r"\declaretheorem"):
                self.theorems.update(name.strip() for name in token.arguments[1].split(","))
            self.normalised.append(token)
        elif token.text.startswith(r"\begin{"):
            self._begin(token, token.text[7:-1])
        elif token.text.startswith(r"\end{"):
            is_cut_out = len(self.scopes) == 2 and self.scopes[1].opener == "$"  # as an edit is
            self._close_up_to("$" if is_cut_out else token.text[5:-1], token)
        else:
            self.normalised.append(token)
            is_unknown = not self.scopes[-1].maths and not words.is_standard(token.text)
            if is_unknown and not self.is_drawing and not token.text.startswith(r"\href"):
                self._unknown_arguments(token)

    def _unknown_arguments(self, token: Token) -> None:
        uncertainty = Uncertainty(
            token.start, f"The command {token.text}", "what it prints is not known"
        )
        while self.stream.peek() in ("{", "["):
            scope = self._open("argument")
            scope.uncertainty = uncertainty
            argument = self.stream.optional()
            self.read(self.stream.argument() if argument is None else argument, False, scope.face)
            self._close(token)

    def _whole(self, token: Token, text: str) -> Token:
        """One token for a command and the arguments that it has just taken."""
        end = max(token.end, self.stream.last.end)
        return Token(text, token.start, end, token.macro, token.uncertainty)

    def _argument(self, maths: bool | None = None) -> None:
        """The next argument, in braces. Where the source has none, they take no room."""
        scope, stream = self.scopes[-1], self.stream
        is_braced = stream.peek() == "{"
        tokens = stream.argument() if is_braced else self._unbraced()
        if is_braced:
            opening, closing = stream.opening, stream.last
        else:
            first, last = (tokens[0], tokens[-1]) if tokens else (stream.last, stream.last)
            opening = Token("{", first.start, first.start, first.macro)
            closing = Token("}", last.end, last.end, last.macro)
        self.normalised.append(opening)
        self.read(tokens, *((scope.maths, scope.face) if maths is None else (maths, UPRIGHT)))
        self.normalised.append(closing)

    def _unbraced(self) -> Tokens:
        r"""One token, or as in x^\mathrm{O} a command with its own arguments."""
        tokens = self.stream.argument()
        name = tokens[0].text if tokens else ""
        if name not in _RULES:
            return tokens
        signature = words.NORMAL_FORMS.get(name, ("", ""))
        name = signature[1] if signature[1] in _RULES else name
        takes_one = name in words.MATHS_FACES or name in words.TEXT_FACES
        for _ in range(takes_one or (signature[0] + words.WITH_ARGUMENTS.get(name, "")).count("m")):
            argument = self.stream.argument()
            tokens += [tokens[0].with_text("{"), *argument, self.stream.last.with_text("}")]
        return tokens

    def _begin(self, token: Token, name: str) -> None:
        known = words.ENVIRONMENTS.get(name) or words.ENVIRONMENTS.get(name.rstrip("*"))
        kind, signature, brackets = known or ("theorem" if name in self.theorems else "", "", "")
        if kind == "split" and not _ALIGNMENT.fullmatch(as_latex(self.stream.stack[:-4:-1])):
            signature = signature.lstrip("o")  # a bracket of the formula
        arguments = self.stream.arguments(signature)
        if kind == "references":  # no statement, but many commands that we do not know
            while self.stream.stack and self.stream.stack.pop().text != rf"\end{{{name}}}":
                pass
            return
        if kind == "picture":
            self._picture(token, name)
            return
        maths = {"display": True, "array": True, "tabular": False}.get(kind)
        scope = self._open(name, maths)
        if kind in ("array", "tabular") and arguments and _adds_text(arguments[-1]):
            reason = "what they add to each cell is not followed"
            scope.uncertainty = Uncertainty(token.start, f"The columns of this {name}", reason)
        if not kind and not self.is_drawing:
            reason = "whether it prints its text is not known"
            scope.uncertainty = Uncertainty(token.start, f"The environment {name}", reason)
        elif kind != "layout":
            name = {"display": name, "theorem": name, "tabular": "array"}.get(kind, kind)
            left, right = brackets.split()[:1], brackets.split()[1:]
            self.normalised += (self._whole(token, text) for text in (*left, rf"\begin{{{name}}}"))
            scope.closing, scope.first = (rf"\end{{{name}}}", *right), len(self.normalised)

    def _picture(self, token: Token, name: str) -> None:
        """In braces, so that its coordinates are not taken for sentences."""
        drawing, stack, closing = [], self.stream.stack, rf"\end{{{name}}}"
        last, depth = token, 0
        while stack and ((last := stack.pop()).text != closing or depth):
            depth += (last.text == token.text) - (last.text == closing)
            drawing.append(last)
        self.normalised += map(token.with_text, (r"\picture", "{"))
        self.normalised += _drawn(drawing)
        self.normalised.append(last.with_text("}"))

    def substitute(self, token: Token) -> None:
        signature, spelling = words.NORMAL_FORMS[token.text]
        arguments = self.stream.arguments(signature)
        if spelling:
            self.stream.push(substituted(_template(spelling), arguments, self._whole(token, "")))

    def with_arguments(self, token: Token) -> None:
        self.normalised.append(token)
        for kind in words.WITH_ARGUMENTS[token.text]:
            if kind == "m":
                self._argument()
            elif option := self.stream.optional():
                self.normalised.append(self._whole(token, f"[{as_latex(option).replace(' ', '')}]"))

    def script(self, token: Token) -> None:
        """The subscript comes first, and a raised prime is a dash."""
        first = len(self.normalised)
        self.normalised.append(token)
        self._argument()
        if token.text == "^":
            raised = self.normalised[first:]
            if raised[2].text == r"\prime" and len(set(texts(raised[2:-1]))) == 1:
                raised = [self._whole(token, "'") for _ in raised[2:-1]]
            del self.normalised[first:]
            if self.stream.peek() == "_":
                self.script(self.stream.next())
            self.normalised += raised

    def open_group(self, token: Token) -> None:
        ahead = "".join(texts(self.stream.stack[:-4:-1])) if self.stream.peek() == "," else ""
        if _THOUSANDS.match(ahead) and self.normalised and self.normalised[-1].text.isdigit():
            del self.stream.stack[-2:]  # as in 24{,}376
        else:
            self._open("{")

    def close_group(self, token: Token) -> None:
        self._close_up_to("{", token)

    def dollar(self, token: Token) -> None:
        opener, stack = self.scopes[-1].opener, self.stream.stack
        if opener == "$":
            self._close(token)
            self.normalised.append(token)
        elif stack and stack[-1].text == "$" and (token.macro or token.end == token.start + 1):
            self.stream.take()
            side = "end" if opener == "equation*" else "begin"
            self._command(self._whole(token, rf"\{side}{{equation*}}"))
        else:
            self.normalised.append(token)
            self._open("$", maths=True)

    def size(self, token: Token) -> None:
        """Nothing may come between a size and its bracket, so they share a place."""
        if self.stream.peek() not in ("", "{", "}"):
            bracket = self.stream.next()
            if bracket.text != ".":
                start = token.start if token.macro == bracket.macro else bracket.start
                self.stream.push(
                    [Token(bracket.text, start, bracket.end, bracket.macro, token.uncertainty)]
                )

    def face(self, token: Token) -> None:
        if token.text in words.DECLARED_FACES:
            self.scopes[-1].face = words.DECLARED_FACES[token.text]
        elif token.text in words.MATHS_FACES:
            self.read(self.stream.argument(), True, words.MATHS_FACES[token.text])
        else:
            self.read(self.stream.argument(), False, words.TEXT_FACES[token.text])

    def ensuremath(self, token: Token) -> None:
        formula = self.stream.argument()
        dollars = [] if self.scopes[-1].maths else [self._whole(token, "$")]
        self.normalised += dollars
        self.read(formula, True, self.scopes[-1].face if not dollars else ITALIC)
        self.normalised += dollars

    def infix(self, token: Token) -> None:
        scope = self.scopes[-1]
        self.normalised[scope.first : scope.first] = map(
            token.with_text, (words.INFIXES[token.text], "{")
        )
        self.normalised += map(token.with_text, "}{")
        scope.closing = ("}", *scope.closing)

    def accent(self, token: Token) -> None:
        letter = as_latex(self.stream.argument()).replace(r"\i", "i") + words.ACCENTS[token.text]
        self.normalised.append(self._whole(token, unicodedata.normalize("NFC", letter)))

    def row(self, token: Token) -> None:
        stack = self.stream.stack
        if stack and stack[-1].text == "*":
            self.stream.take()
        if self.stream.peek() == "[" and _ROW_SPACE.fullmatch(as_latex(stack[:-6:-1])[1:]):
            self.stream.optional()
        self.normalised.append(self._whole(token, ROW))

    def named(self, token: Token) -> None:
        """A command whose argument is a name, and not text."""
        signature = "m" if self.stream.peek() == "{" else "soom"
        *options, given = self.stream.arguments(signature)
        name = as_latex(given)
        if token.text == r"\cite":
            notes = (token.text for note in options[1:] for token in normalise(note))
            name = "".join([*notes, ":", *name.split()])
        self.normalised.append(self._whole(token, f"{token.text}{{{name}}}"))

    def heading(self, token: Token) -> None:
        star, _, title = self.stream.arguments("som")
        self.normalised.append(self._whole(token, token.text + as_latex(star)))
        self.normalised += (each for each in normalise(title) if each.text.startswith(r"\label{"))

    def caption(self, token: Token) -> None:
        star, _ = self.stream.arguments("so")
        self.normalised.append(self._whole(token, token.text + as_latex(star)))
        if token.text != r"\item":
            self._argument(maths=False)

    def multicolumn(self, token: Token) -> None:
        count, _, cell = self.stream.arguments("mmm")
        span = as_latex(count)
        empty = [token.with_text("&")] * (int(span) - 1 if re.fullmatch("[0-9]{1,2}", span) else 0)
        self.stream.push([token.with_text("{"), *cell, self.stream.last.with_text("}"), *empty])

    def partial_rule(self, token: Token) -> None:
        self.stream.optional()
        self.stream.optional("(", ")")
        self.stream.argument()


_RULES: dict[str, Callable[[_Normaliser, Token], None]] = {
    **dict.fromkeys(words.NORMAL_FORMS, _Normaliser.substitute),
    **dict.fromkeys(words.WITH_ARGUMENTS, _Normaliser.with_arguments),
    **dict.fromkeys(words.SIZES, _Normaliser.size),
    **dict.fromkeys(
        [*words.MATHS_FACES, *words.TEXT_FACES, *words.DECLARED_FACES], _Normaliser.face
    ),
    **dict.fromkeys(words.INFIXES, _Normaliser.infix),
    **dict.fromkeys(words.ACCENTS, _Normaliser.accent),
    **dict.fromkeys(words.HEADINGS, _Normaliser.heading),
    **dict.fromkeys([r"\label", r"\ref", r"\cref", r"\cite", r"\tag"], _Normaliser.named),
    **dict.fromkeys([r"\caption", r"\intertext", r"\item"], _Normaliser.caption),
    **dict.fromkeys("^_", _Normaliser.script),
    "{": _Normaliser.open_group,
    "}": _Normaliser.close_group,
    "$": _Normaliser.dollar,
    ROW: _Normaliser.row,
    r"\ensuremath": _Normaliser.ensuremath,
    r"\multicolumn": _Normaliser.multicolumn,
    r"\cmidrule": _Normaliser.partial_rule,
}
