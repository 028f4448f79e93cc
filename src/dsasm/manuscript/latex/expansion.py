"""TeX's expansion, as far as authors use it: macros, groups and environments.

What is built in comes from `inputs`, `definitions` and `conditionals`. Any other command passes.
"""

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace

from dsasm.manuscript.latex.macros import Macro, Meaning
from dsasm.manuscript.latex.source import MAX_CHARACTERS, Source
from dsasm.manuscript.latex.tokens import (
    Directive,
    Stream,
    TeXError,
    Token,
    Tokens,
    Uncertainty,
    as_latex,
)
from dsasm.manuscript.latex.vocabulary import is_standard, is_structural

MAX_GROUPS = 255  # as in TeX
_WORK_OF_ONE_CALL = 20_000  # characters and tokens; in the document, more for each that it has
_WORK_OF_A_STEP = 10

Primitive = Callable[["Expander", Token], None]


@dataclass(slots=True)
class Group:
    """`saved` has the meanings to restore."""

    environment: str | None
    is_a_hook: bool  # an argument of an unknown command in the preamble, which may run it later
    saved: dict[str, Meaning | None] = field(default_factory=dict)
    formats: list[str] = field(default_factory=list)  # the counters whose format it has changed


@dataclass
class Input:
    """A file that is being read. `folder` is where its own inputs are sought first."""

    name: str
    folder: str
    options: list[str] = field(default_factory=list)
    has_own_document: bool = False


class Expander:
    """`output` has what is printed, and the directives. `unread` is reported wherever it stands."""

    def __init__(
        self, source: Source, expandable: dict[str, Primitive], commands: dict[str, Primitive]
    ) -> None:
        self.source = source
        self.stream = Stream([])
        self.output: Tokens = []
        self.unread: list[Uncertainty] = []
        self.meanings: dict[str, Meaning] = {}
        self.own: set[str] = set()  # the commands that the manuscript has defined
        self.defined: dict[str, list[Macro]] = {}  # every definition that a command has had
        self.groups = [Group(None, is_a_hook=False)]
        self.inputs: list[Input] = []
        self.branches: list[Uncertainty | None] = []
        self.loaded: dict[str, list[str]] = {}  # the class and the packages, with their options
        self.deferred: list[tuple[list[Input], Tokens]] = []  # to the opening, by whom
        self.opening: int | None = None  # of the document
        self.finished = False
        self._in_a_call = False
        self._expandable, self._commands = expandable, commands
        self._work: Counter[int] = Counter()
        self._total_work = self._allowance = 0

    @property
    def uncertainty(self) -> Uncertainty | None:
        return next(filter(None, reversed(self.branches)), None) if self.branches else None

    @property
    def in_package(self) -> bool:
        return any(file.name.endswith((".sty", ".cls", ".clo")) for file in self.inputs)

    def run(self, tokens: Tokens) -> None:
        """Read a file, or any text that is complete in itself."""
        self._allowance += len(tokens)
        with self._reading(tokens) as stack:
            while stack and not self.finished:
                token = stack.pop()
                if token.text[0] == "\\":
                    self._obey(token)
                else:
                    self.emit(token)
                if token.text == "{":
                    self.open_group(token)
                elif token.text == "}":
                    self.close_group(token)

    def expand(self, token: Token) -> bool:
        """Replace a token by what it stands for, if it is expandable."""
        meaning = self.meanings.get(token.text)
        value = meaning.value if meaning else token.text
        if isinstance(value, Macro):
            if meaning and meaning.needs and not self.knows(token.text):
                return False
            tokens = value.call(token, self.stream)
            self._count(token, sum(len(each.text) for each in value.body) + len(tokens))
            if meaning and meaning.uncertainty:
                tokens = [
                    marked_uncertain(each, meaning.uncertainty)
                    for each in [token.with_text("?"), *tokens]
                ]
            self.stream.push(tokens)
        elif value in self._expandable:
            self.stream.last = token
            self._expandable[value](self, self._as(token, value))
        elif is_unknown_conditional(value, self.stream.peek):
            self._expandable[r"\ifdim"](self, token)  # which is never settled either
        else:
            return False
        return True

    def next_unexpandable(self) -> Token:
        while self.expand(token := self.stream.take()):
            pass
        return token

    def expanded(self, tokens: Tokens) -> Tokens:
        r"""As in \edef."""
        result = []
        with self._reading(tokens) as stack:
            while stack:
                token = stack.pop()
                if token.text in (r"\noexpand", r"\unexpanded"):
                    result += self.stream.argument()
                elif not self.expand(token):
                    result.append(marked_uncertain(token, self.uncertainty))
        return result

    def name(self) -> str:
        """The next argument as plain text."""
        return as_latex(self.expanded(self.stream.argument()))

    def meaning(self, name: str) -> Meaning | None:
        """None for a command that neither the manuscript nor, as far as we know, LaTeX defines."""
        is_built_in = name in self._expandable or name in self._commands or is_standard(name)
        return self.meanings.get(name) or (Meaning(name) if is_built_in else None)

    def knows(self, name: str) -> bool:
        """Whether a command has a definition that can be followed."""
        return name in self.meanings and all(map(self.meaning, self.meanings[name].needs))

    def assign(self, name: Token, meaning: Meaning, globally: bool = False) -> None:
        if globally:
            for group in self.groups:
                group.saved.pop(name.text, None)
        else:
            self.groups[-1].saved.setdefault(name.text, self.meanings.get(name.text))
        self.meanings[name.text] = replace(
            meaning, uncertainty=meaning.uncertainty or self.uncertainty or name.uncertainty
        )
        self.own.add(name.text)
        if isinstance(meaning.value, Macro):
            self.defined.setdefault(name.text, []).append(meaning.value)

    def emit(self, token: Token) -> None:
        if self.opening is not None:
            self.output.append(marked_uncertain(token, self.uncertainty))
        elif token.text[0] == "\\":
            self._in_a_call = not is_standard(token.text)

    def direct(self, token: Token, arguments: list[str]) -> None:
        """Pass on a command that concerns the numbering. It counts in the preamble too."""
        if not (self.uncertainty and self.in_package):
            self.output.append(Directive(token.text, token.start, token.end, arguments=arguments))

    def open_group(self, token: Token, environment: str | None = None) -> None:
        if len(self.groups) > MAX_GROUPS and not self.in_package:
            cause = f", as the macro {token.macro} may expand without end" if token.macro else ""
            raise TeXError(token, f"groups nest more than {MAX_GROUPS} deep{cause}")
        self.groups.append(Group(environment, self._in_a_call))

    def close_group(self, token: Token) -> None:
        if len(self.groups) == 1:
            return
        group = self.groups.pop()
        for counter in group.formats:
            self.direct(token.with_text(r"\restoreformat"), [counter])
        self._in_a_call = group.is_a_hook
        for name, meaning in group.saved.items():
            if group.is_a_hook and not is_structural(name) and (meaning or not self.in_package):
                reason = "it stands in the argument of a command that is not read"
                uncertainty = Uncertainty(token.start, f"A definition of {name}", reason)
                meaning = replace(meaning or Meaning(name), uncertainty=uncertainty)
            if meaning:
                self.meanings[name] = meaning
            else:
                self.meanings.pop(name, None)

    def _obey(self, token: Token) -> None:
        self._in_a_call = False
        try:
            if not self.expand(token):
                meaning = self.meanings.get(token.text)
                if meaning and isinstance(meaning.value, str):
                    token = self._as(token, meaning.value)
                elif meaning and is_standard(token.text):
                    token = marked_uncertain(token, not_understood(token))
                self.stream.last = token
                self._commands.get(token.text, Expander.emit)(self, token)
        except (TeXError, RecursionError):
            if not self.in_package:
                raise
            # A publisher's style may use more of TeX than we know. Go on after the call.
            while self.stream.stack and self.stream.stack[-1].macro:
                self.stream.stack.pop()
            reason = "it uses more of TeX than is read"
            self.unread.append(Uncertainty(token.start, "A command of this package", reason))

    def _as(self, token: Token, name: str) -> Token:
        meaning = self.meanings.get(token.text)
        return marked_uncertain(token.with_text(name), meaning.uncertainty) if meaning else token

    def _count(self, token: Token, work: int) -> None:
        self._work[token.start] += work + _WORK_OF_A_STEP
        self._total_work += work + _WORK_OF_A_STEP
        done = self._work[token.start]
        too_long = done > _WORK_OF_ONE_CALL and (
            self.in_package or done > _WORK_OF_ONE_CALL + 5 * self._allowance
        )
        if too_long or self._total_work > MAX_CHARACTERS:
            raise TeXError(token, f"the macro {token.text} expands without end, or past the limit")

    @contextmanager
    def _reading(self, tokens: Tokens) -> Iterator[Tokens]:
        outer, self.stream = self.stream, Stream(tokens)
        try:
            yield self.stream.stack
        finally:
            self.stream = outer


def marked_uncertain(token: Token, uncertainty: Uncertainty | None) -> Token:
    if token.uncertainty or not uncertainty:
        return token
    return Token(token.text, token.start, token.end, token.macro, uncertainty)


def not_understood(name: Token) -> Uncertainty:
    return Uncertainty(
        name.start, f"The definition of {name.text}", "it is of a kind that is not read"
    )


def is_unknown_conditional(name: str, following: Callable[[], str]) -> bool:
    r"""By its name, unless it takes its branches in braces, as \ifthenelse does."""
    return name.startswith(r"\if") and name != r"\iff" and following() != "{"
