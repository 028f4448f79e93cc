"""LaTeX's counters, followed far enough to number sections, equations, theorems and floats."""

import re
from collections import Counter

from dsasm.manuscript.latex.tokens import Directive
from dsasm.manuscript.latex.vocabulary import THEOREMS

_WITH_CHAPTERS = ("book", "report", "amsbook", "memoir", "scrbook", "scrreprt")
_NUMERAL = re.compile(r"\\@?(arabic|[rR]oman|[aA]lph) ?(?:\{|\\c@)([\w@]+)\}?|\\the([a-zA-Z]+) ?")
_ROMAN_DIGITS = {"cm": 900, "d": 500, "cd": 400, "c": 100, "xc": 90, "l": 50, "xl": 40}
_ROMAN_DIGITS |= {"x": 10, "ix": 9, "v": 5, "iv": 4, "i": 1}
_MAX_NESTING = 10  # of formats within formats, which may be circular


class Counters:
    r"""The values and formats of LaTeX's counters at one point of a manuscript.

    A format is the LaTeX that \theequation or its like stands for.
    """

    def __init__(self) -> None:
        # The title and the counter of each theorem-like environment.
        self.theorems: dict[str, tuple[str, str | None]] = {
            name: (title, name) for name, title in THEOREMS.items()
        }
        self.only_cited = False  # whether only equations that are referred to get a number
        self._values: Counter[str] = Counter()  # by counter
        self._aliases: dict[str, str] = {}  # from \newaliascnt: the counter that each stands for
        self._resets: set[tuple[str, str]] = set()  # a counter, and one that resets it
        self._formats: dict[str, str] = {}  # by counter, where it is not plain digits
        self._saved: dict[str, list[str]] = {}  # by counter, the formats to return to
        self._outer_equations: list[int] = []  # the equation's value at each open subequations
        self._top = "section"  # the counter that \appendix prints in letters
        self._number_within("subsection", "section")
        self._number_within("subsubsection", "subsection")

    def step(self, counter: str) -> str:
        """Add one to a counter, reset those within it, and return its number as printed."""
        counter = self._aliases.get(counter, counter)
        self._values[counter] += 1
        reset = {counter}
        while below := {child for child, parent in self._resets if parent in reset} - reset:
            reset |= below
            for child in below:
                self._values[child] = 0
        return self.printed(rf"\the{counter}")

    def printed(self, text: str, nesting: int = 0) -> str:
        r"""Return a text such as \thesection.\arabic{equation} as it would be printed now.

        >>> counters = Counters()
        >>> counters.step("section"), counters.step("subsection")
        ('1', '1.1')
        >>> counters.printed(r"\Roman{section}-\thesubsection")
        'I-1.1'
        """

        def print_counter(found: re.Match[str]) -> str:
            """Return what one command for a counter prints."""
            counter = found[2] or found[3]
            counter = self._aliases.get(counter, counter)
            if found[3] and nesting < _MAX_NESTING:
                return self.printed(self._format(counter), nesting + 1)
            return _numeral(found[1] or "arabic", self._values[counter])

        return re.sub(r"\\(math|text)[a-z]* ?|[{}$]", "", _NUMERAL.sub(print_counter, text))

    @property
    def section(self) -> str:
        """The present section or subsection in digits, such as "5.2", however it is printed."""
        numbers = self._values["section"], self._values["subsection"]
        return "{}.{}".format(*numbers) if numbers[1] else str(numbers[0])

    def open_subequations(self) -> None:
        """Take one equation number, and count the next equations as its a, b, c, ..."""
        number = self.step("equation")
        self._outer_equations.append(self._values["equation"])
        self._saved.setdefault("equation", []).append(self._format("equation"))
        self._values["equation"], self._formats["equation"] = 0, number + r"\alph{equation}"

    def close_subequations(self) -> None:
        """Return to the numbering from before `open_subequations`."""
        if self._outer_equations and self._saved["equation"]:
            self._values["equation"] = self._outer_equations.pop()
            self._formats["equation"] = self._saved["equation"].pop()

    def obey(self, directive: Directive) -> None:
        r"""Apply a directive.

        Most are commands of `vocabulary.DIRECTIVES`, with an argument for each letter of the
        signature. The expansion adds "usepackage" for each class or package, "format" for a new
        \the..., and "saveformat" and "restoreformat" around one that is local to a group.
        """
        match [directive.text[1:], *directive.arguments]:
            case ["stepcounter" | "refstepcounter", counter]:
                self.step(counter)
            case ["setcounter" | "addtocounter" as command, counter, value]:
                counter = self._aliases.get(counter, counter)
                start = self._values[counter] if command == "addtocounter" else 0
                self._values[counter] = start + self._value(value)
            case ["appendix"]:
                self._values[self._top] = self._values["subsection"] = 0
                self._formats[self._top] = rf"\Alph{{{self._top}}}"
            case ["numberwithin" | "counterwithin", "", style, counter, parent]:
                self._number_within(counter, parent, style or r"\arabic")
            case ["counterwithin" | "@addtoreset" | "newcounter", *_, counter, parent]:
                self._resets.add((counter, parent))
            case ["counterwithout", star, _, counter, parent]:
                self._resets.discard((counter, parent))
                if not star:
                    self._formats.pop(counter, None)
            case ["@removefromreset", counter, parent]:
                self._resets.discard((counter, parent))
            case ["newaliascnt", alias, counter]:
                self._aliases[alias] = counter
            case ["format", counter, text]:
                self._formats[counter] = text
            case ["saveformat", counter]:
                self._saved.setdefault(counter, []).append(self._format(counter))
            case ["restoreformat", counter] if self._saved.get(counter):
                self._formats[counter] = self._saved[counter].pop()
            case ["newtheorem", star, name, shared, title, parent]:
                self._declare_theorem(name, title, None if star else shared or name, parent)
            case ["declaretheorem", before, names, after]:
                for name in names.split(","):
                    self._declare_with_options(name.strip(), f"{before},{after}")
            case ["usepackage", name, *_] if name in _WITH_CHAPTERS:
                self._top = "chapter"
                for counter in ("section", "equation", "table", "figure"):
                    self._number_within(counter, "chapter")
            case ["usepackage" | "mathtoolsset", *options]:
                if setting := re.search("showonlyrefs( ?= ?false)?", ",".join(options)):
                    self.only_cited = not setting[1]

    def _format(self, counter: str) -> str:
        return self._formats.get(counter, rf"\arabic{{{counter}}}")

    def _number_within(self, counter: str, parent: str, style: str = r"\arabic") -> None:
        r"""Number a counter within a parent, as \numberwithin does."""
        self._resets.add((counter, parent))
        self._formats[counter] = rf"\the{parent}.{style}{{{counter}}}"

    def _value(self, text: str) -> int:
        r"""Evaluate the argument of \setcounter: a sum of whole numbers and counters."""

        def counter_value(found: re.Match[str]) -> str:
            """Return the present value of the named counter."""
            return str(self._values[found[1]])

        terms = re.sub(r"\\(?:value|arabic)\{(\w+)\}", counter_value, text).replace(" ", "")
        return sum(map(int, re.findall(r"-?[0-9]{1,9}", terms)))

    def _declare_theorem(self, name: str, title: str, counter: str | None, parent: str) -> None:
        """Declare a theorem-like environment. `counter` is None if it has no number."""
        self.theorems[name] = (re.sub(r"\\[a-z]+ ?|[{}]", "", title) or name.title(), counter)
        if parent:
            self._number_within(name, parent)

    def _declare_with_options(self, name: str, options: str) -> None:
        r"""Declare a theorem-like environment from the options of \declaretheorem."""

        def option_value(keys: str) -> str:
            """Return the value of the first option with one of the keys, or nothing."""
            found = re.search(rf"\b(?:{keys}) ?=([^,]*)", options)
            return found[1].strip(" {}") if found else ""

        counter = option_value("sibling|numberlike|sharenumber|sharecounter") or name
        title, parent = (
            option_value("name|title|heading"),
            option_value("numberwithin|parent|within"),
        )
        self._declare_theorem(
            name, title, None if option_value("numbered") == "no" else counter, parent
        )


def _numeral(style: str, value: int) -> str:
    """Return a number in a style such as "arabic" or "Roman", or in digits if out of range."""
    text = str(value)
    if style.lower() == "alph" and 1 <= value <= 26:
        text = chr(ord("a") + value - 1)
    elif style.lower() == "roman" and 1 <= value < 1000:
        text = ""
        for digit, size in _ROMAN_DIGITS.items():
            count, value = divmod(value, size)
            text += digit * count
    return text.upper() if style[0].isupper() else text
