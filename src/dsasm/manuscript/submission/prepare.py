"""Making the submission: replacing what can be replaced, and then packing the paper."""

import re
from collections.abc import Iterator

from dsasm.errors import InputError
from dsasm.manuscript.latex.inputs import INCLUDED_ONLY
from dsasm.manuscript.matching.reading import Reading
from dsasm.manuscript.proofread.report import Record
from dsasm.manuscript.submission.packing import pack, working_folder
from dsasm.manuscript.submission.replacing import GENERATED, Replacements
from dsasm.manuscript.typeset.tex import needs_postscript

_WORDS = re.compile(r"(?<![\\\w])[a-zA-Z]{2,} [a-zA-Z]{2,}")
_CLOSING = re.compile(r"\\end\s*\{document\}")


def submission(
    reading: Reading, tables: dict[str, tuple[str, bytes]], computed: dict[str, str]
) -> tuple[bytes, Record]:
    """Return the archive for arXiv, and the content of submission.json.

    `tables` has the file name and the content of each generated table, by the label of the table
    that it replaces. `computed` has the computed values by name. If the paper compiles only without
    the replacements, it is packed as it is.
    """
    files, main = reading.copy.files, reading.source.main
    replacements = Replacements(reading, working_folder(files, main))
    numbers = reading.typed_values()
    for label, (name, fragment) in tables.items():
        replacements.table(label, name, fragment, numbers.get(label, []))
    for typed in (each for of_a_statement in numbers.values() for each in of_a_statement):
        if "cell" not in typed.parts:
            replacements.number(typed, computed.get(typed.name))

    replaced, kept = replacements.replaced, replacements.kept
    postscript = needs_postscript(reading.source.text)
    try:
        archive, notes = pack(replacements.files(), main, postscript)
    except InputError as error:
        if not replaced:
            raise
        # A package that our tables need may clash with the author's. If the fault is not ours,
        # this fails too, and names the author's own line.
        archive, notes = pack(files, main, postscript)
        notes.insert(0, f"Nothing is replaced, since with our changes {error}")
        kept += [record | {"reason": "the paper does not compile with ours"} for record in replaced]
        replaced = []
    return archive, {
        "replaced": replaced,
        "kept": kept,
        "notes": [*_notes_on_unprinted_text(reading), *notes],
    }


def _notes_on_unprinted_text(reading: Reading) -> Iterator[str]:
    """Yield warnings of text that would be public in the archive, although the PDF omits it."""
    tex, source = reading.copy.tex, reading.source
    if INCLUDED_ONLY in tex.loaded:
        yield r"\includeonly is in force, so arXiv prints only the parts that it names."
    lines: dict[str, None] = {}
    for name, file in source.files.items():
        if name.endswith(".tex") and not file.text.startswith(GENERATED):
            start = source.starts[name]
            read = source.text[start : start + len(file.text)]
            if name == source.main and (closing := _CLOSING.search(read)):
                read = read[: closing.end()]
            for words in _WORDS.finditer(file.text):
                if not read[words.start() : words.end()].strip():
                    lines[str(source.spot(start + words.start()))] = None
    if lines:
        more = f", and {len(lines) - 1} more" if len(lines) > 1 else ""
        yield f"Comments and text that is switched off become public: {next(iter(lines))}{more}."
