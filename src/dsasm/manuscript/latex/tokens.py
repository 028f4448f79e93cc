"""LaTeX as tokens that know their place in the source, and a stream to take arguments from."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from dsasm.manuscript.latex.source import LINK_OR_VERB, VERBATIM


class Uncertainty(NamedTuple):
    """Something in the source that leaves it open what TeX prints.

    The report lists each one as unchecked. A statement with an uncertain token counts as changed.
    """

    offset: int  # into `Source.text`
    what: str  # its name in the report, such as "The conditional \ifdim"
    reason: str  # why it is not understood


@dataclass(slots=True)
class Token:
    """A command, a special character such as { or $, or a run of ordinary characters.

    `start` and `end` are its place, as offsets into `Source.text`. A token from the body of a macro
    has the place of the macro's call.
    """

    text: str  # such as "\frac", "{" or "n + 1"
    start: int  # the offset of its first character
    end: int  # the offset after its last character
    macro: str = ""  # the macro whose body it came from, or ""
    uncertainty: Uncertainty | None = None  # set if TeX may not print it as it stands

    @property
    def literal(self) -> bool:
        """Whether the token was typed at its place, and did not come from a macro's body."""
        return not self.macro

    def with_text(self, text: str) -> "Token":
        """Return a token with other text, in the same place."""
        return Token(text, self.start, self.end, self.macro, self.uncertainty)

    def part(self, first: int, stop: int) -> "Token":
        """Return a slice of a run of characters, with its own place if that can be told."""
        text = self.text[first:stop]
        if self.macro or self.end - self.start != len(self.text):
            return self.with_text(text)
        return Token(text, self.start + first, self.start + stop, "", self.uncertainty)


@dataclass(slots=True)
class Directive(Token):
    r"""A command that prints nothing but may affect the numbering, such as \setcounter.

    It travels among the other tokens until `normalise.counters` obeys it.
    """

    arguments: list[str] = field(default_factory=list)  # expanded, and as LaTeX source


class TeXError(Exception):
    """A fault in the source that would stop TeX too, with the `offset` at which it lies."""

    def __init__(self, token: Token, cause: str) -> None:
        super().__init__(cause)
        self.offset = token.start


_NOTHING = Token(" ", 0, 0)
# Skips comments and verbatim text, matches one token, and skips the spaces after a word.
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
BRACE_DEPTH = {"{": 1, "}": -1}  # how a token changes the depth of braces

Tokens = list[Token]


def tokenise(text: str, offset: int = 0) -> Tokens:
    r"""Return the tokens of a text whose first character lies at `offset`.

    Comments, verbatim environments and the spaces after a command's name are dropped. Unlike in
    TeX, ordinary characters stay together in runs.

    >>> texts(tokenise(r"\sqrt {n + 1}% a comment"))
    ['\\sqrt', '{', 'n + 1', '}']
    """
    spans = (found.span("token") for found in _TOKEN.finditer(text))
    return [
        Token(text[start:end], offset + start, offset + end) for start, end in spans if end > start
    ]


def texts(tokens: Iterable[Token]) -> list[str]:
    """Return the text of each token."""
    return [token.text for token in tokens]


def first_uncertainty(tokens: Iterable[Token]) -> Uncertainty | None:
    """Return the first reason why one of the tokens may not print as it was read, if any."""
    return next((token.uncertainty for token in tokens if token.uncertainty), None)


def as_latex(tokens: Iterable[Token] | None) -> str:
    """Return tokens as LaTeX source, with single spaces. None gives the empty string."""
    parts: list[str] = []
    for token in tokens or ():
        if parts and parts[-1][0] == "\\" and parts[-1][-1].isalpha() and token.text[0].isalpha():
            parts.append(" ")
        parts.append(token.text)
    return " ".join("".join(parts).split())


class Stream:
    """Tokens that wait to be read, with methods that take them as a command takes arguments.

    >>> [as_latex(each) for each in Stream(tokenise("[3]{n+1}xy")).arguments("somm")]
    ['', '3', 'n+1', 'x']
    """

    def __init__(self, tokens: Tokens) -> None:
        self.stack = tokens[::-1]  # the next token is the last of the list
        self.last = _NOTHING  # the token last taken, such as the closing brace of an argument
        self.opening = _NOTHING  # the first token of the last mandatory argument

    def push(self, tokens: Tokens) -> None:
        """Put tokens at the front, to be read next."""
        self.stack += reversed(tokens)

    def take(self) -> Token:
        """Take one token in TeX's sense: a command, a single character, or a space."""
        if not self.stack:
            raise TeXError(self.last, "the text ends where an argument should follow")
        token = self.stack.pop()
        text = token.text
        if len(text) > 1 and text[0] not in "\\#":
            size = len(text) - len(text.lstrip()) or 1  # several spaces count as one
            if size < len(text):
                self.stack.append(token.part(size, len(text)))
            token = token.part(0, 1)
        self.last = token
        return token

    def peek(self) -> str:
        """Return the text of the next token after any spaces, or "" at the end. Take nothing."""
        for token in reversed(self.stack):
            if not token.text.isspace():
                return token.text.lstrip()
        return ""

    def ahead(self, count: int) -> Tokens:
        """Return the next few tokens without taking them. A run of characters counts as one."""
        return self.stack[-count:][::-1]

    def spanning(self, command: Token, text: str) -> Token:
        """Return a token whose place covers a command and the arguments that it has just taken."""
        end = max(command.end, self.last.end)
        return Token(text, command.start, end, command.macro, command.uncertainty)

    def next(self) -> Token:
        """Skip any spaces, and take one token."""
        while (token := self.take()).text.isspace():
            pass
        return token

    def skip(self, text: str) -> bool:
        """Take the next token if it has this text, and return whether it had."""
        ahead = self.peek()
        present = ahead == text or (ahead[:1] == text and text != "\\")
        if present:
            self.next()
        return present

    def argument(self) -> Tokens:
        """Take a mandatory argument: one token, or a group without its braces."""
        if self.peek() in ("}", ""):
            return []
        first = self.opening = self.next()
        if first.text != "{":
            return [first]
        tokens: Tokens = []
        depth = 1
        while self.stack:
            token = self.stack.pop()
            depth += BRACE_DEPTH.get(token.text, 0)
            if depth == 0:
                self.last = token
                return tokens
            tokens.append(token)
        raise TeXError(first, "the brace that opens here is never closed")

    def until(self, delimiter: list[str]) -> Tokens:
        """Take all up to a delimiter outside braces, and return it without the delimiter.

        As in TeX, one pair of braces around the whole argument is removed.
        """
        tokens: Tokens = []
        opening, depth, groups = self.last, 0, 0
        starts = re.compile(r"\s" if delimiter[0] == " " else re.escape(delimiter[0]))
        while self.stack:
            tokens.append(token := self._take_up_to(starts, set(delimiter[1:])))
            depth += BRACE_DEPTH.get(token.text, 0)
            groups += depth == 0 and token.text == "}"
            tail = (each.text.strip() or " " for each in tokens[-len(delimiter) :])
            if depth == 0 and list(tail) == delimiter:
                del tokens[-len(delimiter) :]
                is_a_group = groups == 1 and (tokens[0].text, tokens[-1].text) == ("{", "}")
                return tokens[1:-1] if is_a_group else tokens
        raise TeXError(opening, f"the argument that starts here lacks its {''.join(delimiter)}")

    def _take_up_to(self, starts: re.Pattern[str], others: set[str]) -> Token:
        """Take one token or, from a run, all that comes before a possible delimiter.

        `starts` matches the delimiter's first token, and `others` has the rest of its tokens.
        """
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
        """Take an optional argument without its brackets. Return None if there is none."""
        return self.until([closing]) if self.skip(opening) else None

    def length(self) -> Tokens:
        r"""Drop a number or a length without braces, as in \vskip 2pt plus 1pt. Return []."""
        while self.stack:
            token = self.stack[-1]
            found = None if token.text[0] == "\\" else _LENGTH.match(token.text)
            if found and found[0]:
                self.last = self.stack.pop().part(0, found.end())
                if found.end() < len(token.text):
                    self.stack.append(token.part(found.end(), len(token.text)))
            # Without a unit of its own, it may be a multiple of a length such as \textwidth.
            is_whole = found and (found["unit"] or found[0] != token.text)
            if not is_whole and re.search(r"^\\.*(skip|width|sep|indent|@|fill)$", self.peek()):
                self.next()
            if not self.peek().startswith(("plus", "minus")):
                break
        return []

    def arguments(self, signature: str) -> list[Tokens]:
        """Take the arguments that a signature describes. An absent one gives [].

        A signature has a letter for each argument: s for a star, o for an optional argument, m
        for a mandatory one, and g for a length without braces (TeX's "glue").
        """
        taken = []
        for kind in signature:
            if kind == "s":
                taken.append([self.last] if self.skip("*") else [])
            elif kind == "o":
                taken.append(self.optional() or [])
            else:
                taken.append(self.argument() if kind == "m" else self.length())
        return taken
