"""Notes on text that arXiv would publish with the source, although the PDF may not show it."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby

from dsasm.manuscript.latex.expansion import Expander
from dsasm.manuscript.latex.inputs import INCLUDED_ONLY
from dsasm.manuscript.latex.tokens import as_latex
from dsasm.manuscript.latex.vocabulary import by_name
from dsasm.manuscript.matching.reading import Reading
from dsasm.manuscript.submission.packing import abridged
from dsasm.manuscript.submission.replacing import GENERATED

# Two words in a row, or a formula. A lone word is more likely a name or an option.
_WORDS = r"(?<![\\\w@])[^\W\d_]+[,.:;!?]?\s+[^\W\d_]{2}"
_TEXT = re.compile(rf"{_WORDS}|[$^]|\\[(\[]|\\frac\b|\\begin\s*\{{\w")
# The names of macros that LaTeX or a class may call, such as \proofname and \qedsymbol.
_CALLED_UNSEEN = re.compile("name|symbol|label|title|mark|head|foot|@")
_IGNORED_WORD = re.compile(r"(\\[a-zA-Z]+)\{[^\W\d]{2}")  # counts only after an own macro
_INVISIBLE = re.compile(rf"\\(?:[hv]?phantom|(?:text)?color\{{white\}})[{{\s]*{_WORDS}")
# Commands whose text is hidden in a final version, with what arXiv forbids if it is not.
_MARKUP = by_name(
    {
        r"\todo \marginpar \marginnote": "margin notes or referee's remarks",
        r"\hl \sout \uwave \added \deleted \replaced": "highlighted text",
    }
)


def notes_on_unprinted_text(reading: Reading) -> Iterator[str]:
    """Yield a note, with its places, for each kind of such text that a manuscript has."""
    source, tex = reading.source, reading.copy.tex
    files = source.files.values()
    own = [f for f in files if not f.name.endswith(".cls") and not f.text.startswith(GENERATED)]

    def note(sentence: str, offsets: Iterable[int]) -> list[str]:
        """Return the sentence with the places in the author's own files, if there are any."""
        places = []
        for file, spots in groupby(map(source.spot, sorted(offsets)), lambda spot: spot.file):
            lines = abridged([str(spot.line) for spot in spots])
            if file in own:
                places.append(f"{file.name}, {'lines' if ',' in lines else 'line'} {lines}")
        return [f"{sentence}: {'; '.join(places)}."] if places else []

    if INCLUDED_ONLY in tex.loaded:
        yield r"\includeonly is in force, so arXiv prints only the parts that it names."
    comments = (source.starts[file.name] + start for file in own for start in file.comments)
    yield from note("Comments become public", comments)
    left = _never_reached(tex)
    hidden = [*_TEXT.finditer(left), *_INVISIBLE.finditer(source.text)]
    takes_text = {name for name, macros in tex.defined.items() if macros[-1].parameters}
    hidden += (call for call in _IGNORED_WORD.finditer(left) if call[1] in takes_text)
    starts = (found.start() for found in hidden)
    yield from note("Text that is switched off or never printed becomes public", starts)
    starts = (uncertainty.offset for uncertainty in reading.printed.uncertainties)
    yield from note("Text becomes public of which we cannot tell whether it is printed", starts)
    for command, forbidden in _MARKUP.items():
        starts = (token.start for token in tex.output if token.text == command)
        sentence = f"Each {command} becomes public, even if disabled; arXiv allows no {forbidden}"
        yield from note(sentence, starts)


def _never_reached(tex: Expander) -> str:
    """Return the source without comments, and with a # for each character that was used.

    What is left was hidden in some way: by a false branch, by the end of the document, by a macro
    that ignores its argument, or as the words of a macro that is never called.
    """
    left = list("".join(f"{file.without_comments} " for file in tex.source.files.values()))
    used = list(tex.reached)
    for name, macros in tex.defined.items():
        for macro in macros:
            if _CALLED_UNSEEN.search(name) or not re.search(_WORDS, as_latex(macro.body)):
                used += macro.body
    for token in used:
        if token.literal and token.start >= 0:  # the prelude lies before 0
            left[token.start : token.end] = "#" * (token.end - token.start)
    return "".join(left)
