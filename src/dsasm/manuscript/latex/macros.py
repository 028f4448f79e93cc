"""Macros: how one takes its arguments, and what replaces its call."""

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

Parameter = Callable[[Stream], Tokens]  # takes one argument from the stream, and returns it


@dataclass
class Macro:
    """A command that the manuscript or the prelude has defined by a body of tokens."""

    parameters: list[Parameter]  # one for each argument
    body: Tokens  # with #1, #2, ... for the arguments
    prefix: list[str] = field(default_factory=list)  # before the arguments: ( in \def\f(#1){...}

    def call(self, name: Token, stream: Stream) -> Tokens:
        """Take the arguments that follow `name`, and return the body with them filled in."""
        stream.last = name
        for text in self.prefix:
            stream.skip(text)
        arguments = [parameter(stream) for parameter in self.parameters]
        place = stream.spanning(name, "")
        place.macro = name.text
        return substituted(self.body, arguments, place)


def substituted(body: Tokens, arguments: list[Tokens], place: Token) -> Tokens:
    """Return a body with its arguments in place of #1, #2, ..., and # in place of ##.

    The arguments keep their places in the source. All other tokens get that of `place`.
    """
    tokens = []
    for token in body:
        text = token.text
        if text[0] == "#" and len(text) > 1:
            if text[1].isdigit() and int(text[1]) <= len(arguments):
                tokens += arguments[int(text[1]) - 1]
                continue
            text = text.replace("##", "#")
        uncertainty = place.uncertainty or token.uncertainty
        tokens.append(Token(text, place.start, place.end, place.macro, uncertainty))
    return tokens


@dataclass
class Meaning:
    r"""What a command stands for at present: a macro, or a command that is built in or standard.

    The second arises from \let. After \let\a\frac, the value of \a is the name "\frac".
    """

    value: Macro | str  # the macro, or the other command's name
    uncertainty: Uncertainty | None = None  # set if the definition may not be the one that TeX uses
    # The internal commands (with an @) that a package's macro uses. If one of them is not defined
    # here, the macro is treated as unknown.
    needs: frozenset[str] = frozenset()


def optional(default: Tokens | None, opening: str = "[", closing: str = "]") -> Parameter:
    r"""Return a parameter for an optional argument. Without a default, it gives \NoValue."""

    def take_option(stream: Stream) -> Tokens:
        """Take the optional argument, or else return the default."""
        call = stream.last
        given = stream.optional(opening, closing)
        if given is not None:
            return given
        absent = tokenise(r"\NoValue") if default is None else default
        return substituted(absent, [], Token("", call.start, call.end, call.macro or call.text))

    return take_option


def flag(text: str) -> Parameter:
    r"""Return a parameter for an optional star or the like: \BooleanTrue or \BooleanFalse."""
    return lambda stream: [stream.last.with_text(rf"\Boolean{stream.skip(text)}")]


def delimited(delimiter: list[str]) -> Parameter:
    r"""Return a parameter of \def, which ends at a delimiter. Without one it is mandatory."""
    return lambda stream: stream.until(delimiter) if delimiter else stream.argument()


def body_of(environment: str) -> Parameter:
    r"""Return a parameter that takes all up to an environment's \end, and leaves that unread."""

    def take_body(stream: Stream) -> Tokens:
        """Take the body of the environment."""
        tokens: Tokens = []
        opening, depth, stack = stream.last, 0, stream.stack
        while stack:  # the stack is reversed, so its third token from the end is the name in braces
            if stack[-1].text in (r"\begin", r"\end") and as_latex(stack[-3:-2]) == environment:
                depth += 1 if stack[-1].text == r"\begin" else -1
                if depth < 0:
                    return tokens
            tokens.append(stack.pop())
        raise TeXError(opening, f"the environment {environment} never ends")

    return take_body


def specified(specification: Tokens, environment: str) -> list[Parameter] | None:
    r"""Return the parameters for a specification of \NewDocumentCommand, such as "s O{1} m".

    Return None if one is of a kind that is not understood.
    """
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
