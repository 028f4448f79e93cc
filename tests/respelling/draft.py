"""A manuscript that is being rewritten, and patterns for its parts."""

import random
import re
import string

MAIN = "note.tex"
DISPLAY = re.compile(
    r"\\begin\{(?P<name>equation|align|gather|multline)(?P<star>\*?)\}"
    r"(?P<inside>.*?)\\end\{(?P=name)(?P=star)\}",
    re.DOTALL,
)
CARDINALITY = r"(?<![a-z])\|(\\[A-Z]*ASM\(n\))\|"
WORD_ENDS = r"(?![a-zA-Z])"


def braced(depth=6):
    """Return a pattern for the inside of a group, with braces nested up to this depth."""
    return r"(?:\\.|[^{}\\]" + (rf"|\{{{braced(depth - 1)}\}}" if depth else "") + ")*"


class Draft:
    """The parts of a manuscript without its comments, which respellings alter in place."""

    def __init__(self, text):
        text = re.sub(r"(?<!\\)%.*\n[ \t]*", "", text)
        self.first_line, _, rest = text.partition("\n")
        self.preamble, _, rest = rest.partition("\\begin{document}")
        self.body = rest.partition("\\end{document}")[0]
        self.packages, self.last_packages = [], []
        self.trailer, self.line_end = "", "\n"  # the trailer follows \end{document}
        self.others = {}  # the files other than the main one, by name
        self.chance = random.Random(0)
        self._names = 0

    def pick(self, *options):
        """Return one of the options at random."""
        return self.chance.choice(options)

    def vary(self, pattern, new, share=0.5):
        """Replace one match in the body for certain, and each other with probability `share`."""
        starts = [found.start() for found in re.finditer(pattern, self.body)]
        sure = self.chance.choice(starts or [None])

        def replacement(found):
            if found.start() != sure and self.chance.random() >= share:
                return found[0]
            return new(found) if callable(new) else found.expand(new)

        self.body = re.sub(pattern, replacement, self.body)

    def define(self, text):
        """Add a line to the preamble, unless it is there."""
        if text not in self.preamble:
            self.preamble += text + "\n"

    def use(self, package, last=False):
        """Load a package before the preamble, or with `last` after it."""
        (self.last_packages if last else self.packages).append(f"\\usepackage{{{package}}}\n")

    def new_name(self):
        """Return a name for a macro that has not been used."""
        self._names += 1
        return "my" + "".join(string.ascii_lowercase[int(digit)] for digit in str(self._names))

    def files(self):
        """Return the text of each file, by name."""
        head = f"{self.first_line}\n{''.join(dict.fromkeys(self.packages))}{self.preamble}"
        head += "".join(dict.fromkeys(self.last_packages))
        main = f"{head}\\begin{{document}}{self.body}\\end{{document}}\n{self.trailer}"
        texts = {MAIN: main} | self.others
        return {name: text.replace("\n", self.line_end) for name, text in texts.items()}
