"""LaTeX's counters, followed far enough to number sections, equations, theorems and floats."""

import re
from collections import Counter

from dsasm.manuscript.latex.tokens import Directive
from dsasm.manuscript.latex.vocabulary import THEOREMS

_WITH_CHAPTERS = ("book", "report", "amsbook", "memoir", "scrbook", "scrreprt")
_NUMERAL = re.compile(r"\\@?(arabic|[rR]oman|[aA]lph) ?(?:\{|\\c@)([\w@]+)\}?|\\the([a-zA-Z]+) ?")
_ROMAN_DIGITS = {"cm": 900, "d": 500, "cd": 400, "c": 100, "xc": 90, "l": 50, "xl": 40}
_ROMAN_DIGITS |= {"x": 10, "ix": 9, "v": 5, "iv": 4, "i": 1}
_MAX_NESTING = 10


class Counters:
    """`theorems` gives each theorem-like environment's title and counter."""

    def __init__(self) -> None:
        self.theorems: dict[str, tuple[str, str | None]] = {
            name: (title, name) for name, title in THEOREMS.items()
        }
        self.only_cited = False  # whether only equations that are referred to get a number
        self._values: Counter[str] = Counter()
        self._aliases: dict[str, str] = {}
        self._resets: set[tuple[str, str]] = set()  # a counter, and one that resets it
        self._formats: dict[str, str] = {}
        self._saved: dict[str, list[str]] = {}
        self._outer_equations: list[int] = []
        self._top = "section"
        self._within("subsection", "section")
        self._within("subsubsection", "subsection")

    def step(self, counter: str) -> str:
        """Count one more, and give the number as it is printed."""
        counter = self._aliases.get(counter, counter)
        self._values[counter] += 1
        reset = {counter}
        while below := {child for child, parent in self._resets if parent in reset} - reset:
            reset |= below
            for child in below:
                self._values[child] = 0
        return self.printed(rf"\the{counter}")

    def printed(self, text: str, nesting: int = 0) -> str:
        r"""A text such as \thesection.\arabic{equation}, as it would be printed now."""

        def numeral(found: re.Match[str]) -> str:
            counter = found[2] or found[3]
            counter = self._aliases.get(counter, counter)
            if found[3] and nesting < _MAX_NESTING:
                return self.printed(self._format(counter), nesting + 1)
            return _numeral(found[1] or "arabic", self._values[counter])

        return re.sub(r"\\(math|text)[a-z]* ?|[{}$]", "", _NUMERAL.sub(numeral, text))

    @property
    def section(self) -> str:
        """In figures, however it is printed."""
        numbers = self._values["section"], self._values["subsection"]
        return "{}.{}".format(*numbers) if numbers[1] else str(numbers[0])

    def open_subequations(self) -> None:
        number = self.step("equation")
        self._outer_equations.append(self._values["equation"])
        self._saved.setdefault("equation", []).append(self._format("equation"))
        self._values["equation"], self._formats["equation"] = 0, number + r"\alph{equation}"

    def close_subequations(self) -> None:
        if self._outer_equations and self._saved["equation"]:
            self._values["equation"] = self._outer_equations.pop()
            self._formats["equation"] = self._saved["equation"].pop()

    def obey(self, directive: Directive) -> None:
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
                self._within(counter, parent, style or r"\arabic")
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
                self._theorem(name, title, None if star else shared or name, parent)
            case ["declaretheorem", before, names, after]:
                for name in names.split(","):
                    self._declared_theorem(name.strip(), f"{before},{after}")
            case ["usepackage", name, *_] if name in _WITH_CHAPTERS:
                self._top = "chapter"
                for counter in ("section", "equation", "table", "figure"):
                    self._within(counter, "chapter")
            case ["usepackage" | "mathtoolsset", *options]:
                if setting := re.search("showonlyrefs( ?= ?false)?", ",".join(options)):
                    self.only_cited = not setting[1]

    def _format(self, counter: str) -> str:
        return self._formats.get(counter, rf"\arabic{{{counter}}}")

    def _within(self, counter: str, parent: str, style: str = r"\arabic") -> None:
        self._resets.add((counter, parent))
        self._formats[counter] = rf"\the{parent}.{style}{{{counter}}}"

    def _value(self, text: str) -> int:
        def current(found: re.Match[str]) -> str:
            return str(self._values[found[1]])

        terms = re.sub(r"\\(?:value|arabic)\{(\w+)\}", current, text).replace(" ", "")
        return sum(map(int, re.findall(r"-?[0-9]{1,9}", terms)))

    def _theorem(self, name: str, title: str, counter: str | None, parent: str) -> None:
        self.theorems[name] = (re.sub(r"\\[a-z]+ ?|[{}]", "", title) or name.title(), counter)
        if parent:
            self._within(name, parent)

    def _declared_theorem(self, name: str, options: str) -> None:
        def option(keys: str) -> str:
            found = re.search(rf"\b(?:{keys}) ?=([^,]*)", options)
            return found[1].strip(" {}") if found else ""

        counter = option("sibling|numberlike|sharenumber|sharecounter") or name
        title, parent = option("name|title|heading"), option("numberwithin|parent|within")
        self._theorem(name, title, None if option("numbered") == "no" else counter, parent)


def _numeral(style: str, value: int) -> str:
    text = str(value)
    if style.lower() == "alph" and 1 <= value <= 26:
        text = chr(ord("a") + value - 1)
    elif style.lower() == "roman" and 1 <= value < 1000:
        text = ""
        for digit, size in _ROMAN_DIGITS.items():
            count, value = divmod(value, size)
            text += digit * count
    return text.upper() if style[0].isupper() else text
