"""LaTeX's counters, followed far enough to number sections, equations, theorems and floats."""

import re
from collections import Counter

_USUAL_THEOREMS = ("theorem", "lemma", "proposition", "corollary", "conjecture", "definition")


class Counters:
    """`theorems` gives each theorem-like environment's title and counter."""

    def __init__(self) -> None:
        self.theorems: dict[str, tuple[str, str | None]] = {
            name: (name.title(), name) for name in _USUAL_THEOREMS
        }
        self._values: Counter[str] = Counter()
        self._within = {"subsection": "section", "subsubsection": "subsection"}
        self._in_appendix = False

    def step(self, counter: str) -> str:
        """Count one more, and give the number as it is printed."""
        self._values[counter] += 1
        for other in self._within:
            if counter in self._lineage(other)[:-1]:
                self._values[other] = 0
        return self.printed(counter)

    def printed(self, counter: str) -> str:
        return ".".join(map(self._numeral, self._lineage(counter)))

    @property
    def section(self) -> str:
        return self.printed("subsection" if self._values["subsection"] else "section")

    def obey(self, token: str) -> bool:
        """Act on a token if it concerns the counters, and say whether it did."""
        match re.findall(r"[^{}[\]]+", token):
            case [r"\section" | r"\subsection" | r"\subsubsection" as heading]:
                self.step(heading[1:])
            case [r"\appendix"]:
                self._in_appendix, self._values["section"] = True, 0
            case [r"\stepcounter", counter]:
                self.step(counter)
            case [r"\setcounter", counter, value] if re.fullmatch(r"-?\d{1,9}", value):
                self._values[counter] = int(value)
            case [r"\addtocounter", counter, value] if re.fullmatch(r"-?\d{1,9}", value):
                self._values[counter] += int(value)
            case [r"\numberwithin" | r"\counterwithin", counter, parent]:
                if counter not in self._lineage(parent):
                    self._within[counter] = parent
            case [r"\newtheorem*", name, title]:
                self.theorems[name] = (title, None)
            case [r"\newtheorem", name, title, parent] if token.endswith("]"):
                self.theorems[name] = (title, name)
                self.obey(rf"\numberwithin{{{name}}}{{{parent}}}")
            case [r"\newtheorem", name, *shared, title]:
                self.theorems[name] = (title, shared[0] if shared else name)
            case _:
                return False
        return True

    def _lineage(self, counter: str) -> list[str]:
        lineage = [counter]
        while lineage[0] in self._within:
            lineage.insert(0, self._within[lineage[0]])
        return lineage

    def _numeral(self, counter: str) -> str:
        value = self._values[counter]
        lettered = counter == "section" and self._in_appendix and 1 <= value <= 26
        return chr(ord("A") + value - 1) if lettered else str(value)
