"""LaTeX as tokens, each with its place in the source, and the taking of arguments from them."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from dsasm.manuscript.latex.source import LINK_OR_VERB, VERBATIM


class Uncertainty(NamedTuple):
    """Something at an offset of the source that leaves it open what TeX prints."""

    offset: int
    what: str
    reason: str


@dataclass(slots=True)
class Token:
    """A command or some characters. If they are from the body of `macro`, the place is its call."""

    text: str
    start: int
    end: int
    macro: str = ""
    uncertainty: Uncertainty | None = None

    @property
    def literal(self) -> bool:
        return not self.macro

    def with_text(self, text: str) -> "Token":
        """Another token in the same place."""
        return Token(text, self.start, self.end, self.macro, self.uncertainty)

    def part(self, first: int, stop: int) -> "Token":
        """Some of the characters of a run."""
        if self.macro or self.end - self.start != len(self.text):
            return self.with_text(self.text[first:stop])
        return Token(
            self.text[first:stop], self.start + first, self.start + stop, "", self.uncertainty
        )


@dataclass(slots=True)
class Directive(Token):
    """A command that concerns the numbering, with the text of its arguments."""

    arguments: list[str] = field(default_factory=list)


class TeXError(Exception):
    """What would stop TeX too."""

    def __init__(self, token: Token, cause: str) -> None:
        super().__init__(cause)
        self.offset = token.start


_NOTHING = Token(" ", 0, 0)
_TOKEN = re.compile(
    rf"""(?: %[^\r\n]*\s* | {VERBATIM} )*+
    (?P<token> [^\\%{{}}$&^_\#~\[\]*]+ | [{{}}$&^_~\[\]*] | \#+[1-9]? | {LINK_OR_VERB}
        | (?P<word> \\[a-zA-Z@]+ ) | \\. | \Z )
    (?(word)\s*)""",
    re.VERBOSE | re.DOTALL,
)
_LENGTH = re.compile(
    r"\s*(?:=|plus|minus|height)?[-+\s]*[\d.,]*\s*"
    r"(?P<unit>(?:true\s*)?(?:p[tcx]|[cm]m|e[mx]|[bs]p|in|mu|fil+))?"
)
_DEPTH = {"{": 1, "}": -1}

Tokens = list[Token]


def tokenise(text: str, offset: int = 0) -> Tokens:
    """The tokens of a text that starts at `offset`. Ordinary characters stay together in runs."""
    spans = (found.span("token") for found in _TOKEN.finditer(text))
    return [
        Token(text[start:end], offset + start, offset + end) for start, end in spans if end > start
    ]


def texts(tokens: Iterable[Token]) -> list[str]:
    return [token.text for token in tokens]


def as_latex(tokens: Iterable[Token] | None) -> str:
    """Tokens as LaTeX again, with single spaces."""
    parts: list[str] = []
    for token in tokens or ():
        if parts and parts[-1][0] == "\\" and parts[-1][-1].isalpha() and token.text[0].isalpha():
            parts.append(" ")
        parts.append(token.text)
    return " ".join("".join(parts).split())


class Stream:
    """Tokens that wait to be read. An argument was last taken from `opening` to `last`."""

    def __init__(self, tokens: Tokens) -> None:
        self.stack = tokens[::-1]
        self.opening = self.last = _NOTHING

    def push(self, tokens: Tokens) -> None:
        self.stack += reversed(tokens)

    def take(self) -> Token:
        """One token in TeX's sense: a command, a character, or a space."""
        if not self.stack:
            raise TeXError(self.last, "the text ends where an argument should follow")
        token = self.stack.pop()
        text = token.text
        if len(text) > 1 and text[0] not in "\\#":
            size = len(text) - len(text.lstrip()) or 1
            if size < len(text):
                self.stack.append(token.part(size, len(text)))
            token = token.part(0, 1)
        self.last = token
        return token

    def peek(self) -> str:
        """The next text after any spaces, which stay."""
        for token in reversed(self.stack):
            if not token.text.isspace():
                return token.text.lstrip()
        return ""

    def ahead(self, count: int) -> Tokens:
        """Return the next few tokens without taking them. A run of characters counts as one."""
        return self.stack[-count:][::-1]

    def next(self) -> Token:
        """The next token that is no space."""
        while (token := self.take()).text.isspace():
            pass
        return token

    def skip(self, text: str) -> bool:
        """Take the next token if it is this one."""
        ahead = self.peek()
        present = ahead == text or (ahead[:1] == text != "\\")
        if present:
            self.next()
        return present

    def argument(self) -> Tokens:
        """A token, or a group without its braces."""
        if self.peek() in ("}", ""):
            return []
        first = self.opening = self.next()
        if first.text != "{":
            return [first]
        tokens: Tokens = []
        depth = 1
        while self.stack:
            token = self.stack.pop()
            depth += _DEPTH.get(token.text, 0)
            if depth == 0:
                self.last = token
                return tokens
            tokens.append(token)
        raise TeXError(first, "the brace that opens here is never closed")

    def until(self, delimiter: list[str]) -> Tokens:
        """What comes before a delimiter outside braces. One pair of braces around it all goes."""
        tokens: Tokens = []
        opening, depth, groups = self.last, 0, 0
        starts = re.compile(r"\s" if delimiter[0] == " " else re.escape(delimiter[0]))
        while self.stack:
            tokens.append(token := self._take_up_to(starts, set(delimiter[1:])))
            depth += _DEPTH.get(token.text, 0)
            groups += depth == 0 and token.text == "}"
            tail = (each.text.strip() or " " for each in tokens[-len(delimiter) :])
            if depth == 0 and list(tail) == delimiter:
                del tokens[-len(delimiter) :]
                is_a_group = groups == 1 and (tokens[0].text, tokens[-1].text) == ("{", "}")
                return tokens[1:-1] if is_a_group else tokens
        raise TeXError(opening, f"the argument that starts here lacks its {''.join(delimiter)}")

    def _take_up_to(self, starts: re.Pattern[str], others: set[str]) -> Token:
        """A run stays whole as far as no delimiter can lie in it."""
        token = self.stack[-1]
        found = starts.search(token.text)
        size = found.start() if found else len(token.text)
        if token.text[0] in "\\#" or not size or (token.text[0].strip() or " ") in others:
            return self.take()
        self.stack.pop()
        if found:
            self.stack.append(token.part(size, len(token.text)))
        return token.part(0, size)

    def optional(self, opening: str = "[", closing: str = "]") -> Tokens | None:
        return self.until([closing]) if self.skip(opening) else None

    def length(self) -> Tokens:
        """Drop a number, a length or glue, as it follows a primitive without braces."""
        while self.stack:
            token = self.stack[-1]
            found = None if token.text[0] == "\\" else _LENGTH.match(token.text)
            if found and found[0]:
                self.last = self.stack.pop().part(0, found.end())
                if found.end() < len(token.text):
                    self.stack.append(token.part(found.end(), len(token.text)))
            is_whole = found and (found["unit"] or found[0] != token.text)
            if not is_whole and re.search(r"^\\.*(skip|width|sep|indent|@|fill)$", self.peek()):
                self.next()
            if not self.peek().startswith(("plus", "minus")):
                break
        return []

    def arguments(self, signature: str) -> list[Tokens]:
        """By letter: s is a star, o an option, m an argument and g glue. An absent one is []."""
        taken = []
        for kind in signature:
            if kind == "s":
                taken.append([self.last] if self.skip("*") else [])
            elif kind == "o":
                taken.append(self.optional() or [])
            else:
                taken.append(self.argument() if kind == "m" else self.length())
        return taken
