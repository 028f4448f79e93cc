"""A macro: how it takes its arguments, and what it puts in their place."""

from collections.abc import Callable
from dataclasses import dataclass, field

from dsasm.manuscript.latex.tokens import (
    Stream,
    TeXError,
    Token,
    Tokens,
    Uncertainty,
    as_latex,
    tokenise,
)

Parameter = Callable[[Stream], Tokens]  # takes one argument

NO_VALUE = r"\NoValue"


@dataclass
class Macro:
    """`prefix` is the text that must follow the name, before the first argument."""

    parameters: list[Parameter]
    body: Tokens
    prefix: list[str] = field(default_factory=list)

    def call(self, name: Token, stream: Stream) -> Tokens:
        """Take the arguments. They keep their places, and the body has that of the whole call."""
        stream.last = name
        for text in self.prefix:
            stream.skip(text)
        arguments = [parameter(stream) for parameter in self.parameters]
        end = max(name.end, stream.last.end)
        return substituted(
            self.body, arguments, Token("", name.start, end, name.text, name.uncertainty)
        )


def substituted(body: Tokens, arguments: list[Tokens], place: Token) -> Tokens:
    start, end, macro, uncertainty = place.start, place.end, place.macro, place.uncertainty
    tokens = []
    for token in body:
        text = token.text
        if text[0] == "#" and len(text) > 1:
            if text[1].isdigit() and int(text[1]) <= len(arguments):
                tokens += arguments[int(text[1]) - 1]
                continue
            text = text.replace("##", "#")
        tokens.append(Token(text, start, end, macro, uncertainty or token.uncertainty))
    return tokens


@dataclass
class Meaning:
    """What a command stands for: a macro, or the name of something that is built in.

    A package's macro `needs` some internal commands. If we lack one, the macro is unknown to us.
    """

    value: Macro | str
    uncertainty: Uncertainty | None = None
    needs: frozenset[str] = frozenset()


def optional(default: Tokens | None, opening: str = "[", closing: str = "]") -> Parameter:
    def take(stream: Stream) -> Tokens:
        call = stream.last
        given = stream.optional(opening, closing)
        if given is not None:
            return given
        absent = tokenise(NO_VALUE) if default is None else default
        return substituted(absent, [], Token("", call.start, call.end, call.macro or call.text))

    return take


def flag(text: str) -> Parameter:
    return lambda stream: [stream.last.with_text(rf"\Boolean{stream.skip(text)}")]


def delimited(delimiter: list[str]) -> Parameter:
    return lambda stream: stream.until(delimiter) if delimiter else stream.argument()


def body_of(environment: str) -> Parameter:
    """All up to the end of an environment, which stays to be read."""

    def take(stream: Stream) -> Tokens:
        tokens: Tokens = []
        opening, depth, stack = stream.last, 0, stream.stack
        while stack:
            if stack[-1].text in (r"\begin", r"\end") and as_latex(stack[-3:-2]) == environment:
                depth += 1 if stack[-1].text == r"\begin" else -1
                if depth < 0:
                    return tokens
            tokens.append(stack.pop())
        raise TeXError(opening, f"the environment {environment} never ends")

    return take


def specified(specification: Tokens, environment: str) -> list[Parameter] | None:
    r"""The parameters of \NewDocumentCommand, or None if one is of a rare kind."""
    stream = Stream(specification)
    parameters: list[Parameter] = []
    while stream.peek():
        match kind := stream.next().text:
            case "m":
                parameters.append(Stream.argument)
            case "s" | "t":
                parameters.append(flag("*" if kind == "s" else stream.next().text))
            case "o" | "O" | "d" | "D" | "r" | "R":
                brackets = "[]" if kind in "oO" else (stream.next().text, stream.next().text)
                default = stream.argument() if kind.isupper() else None
                parameters.append(optional(default, brackets[0], brackets[1]))
            case "b":
                parameters.append(body_of(environment))
            case "+" | "!":
                pass
            case _:
                return None
    return parameters
