"""What a copy of the paper prints, with the errata that it has corrected put back as they were."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from itertools import accumulate
from typing import Any

from dsasm.manuscript.latex.copies import Copy
from dsasm.manuscript.latex.document import expand_text, located_errors
from dsasm.manuscript.latex.macros import Macro
from dsasm.manuscript.latex.tokens import TeXError, Tokens, as_latex, texts, tokenise
from dsasm.manuscript.matching.corrections import Edit, find_sites, without_edits
from dsasm.manuscript.matching.fingerprints import fingerprint
from dsasm.manuscript.matching.labels import restore_labels
from dsasm.manuscript.normalise import references
from dsasm.manuscript.normalise.normal_form import normalise
from dsasm.manuscript.normalise.outline import outline

COMMAND = re.compile(r"\\[a-zA-Z]+")
_CITED = re.compile(r"(?<=ref\{)[^{}]+")


class PrintedText:
    """The outline of a copy, in which every edit that the author has applied is undone.

    One fingerprint then recognises a statement both before and after its correction.

    The labels that the author has renamed or removed are put back too. `index` is the content of
    statements.json. The attributes are:

        copy, edits    as given
        outline        the units and pieces, with the applied edits undone
        relabelled     the new name of each label that was put back, or None if it was removed
        sites          where the edits belong, for those that have exactly one site
        uncertainties  everything in the copy that the reader did not understand
    """

    def __init__(self, copy: Copy, edits: list[Edit], index: dict[str, Any]) -> None:
        self.copy, self.edits = copy, edits
        self._macros: dict[str, str] = index.get("macros", {})
        labels, rows = index["labels"], index["statements"] + index["definitions"]
        with located_errors(copy.source):
            tokens = normalise(copy.tex.output)
        self.outline = outline(tokens)
        if self.outline.has_crefs:
            tokens = references.resolved(tokens, self.outline.label_titles)
            self.outline = outline(tokens)
        tokens, self.relabelled = restore_labels(tokens, self.outline, labels, rows)
        if self.relabelled:
            self.outline = outline(tokens)
        self.sites = find_sites(edits, tokens, self.outline, labels, self._normal_forms)
        if any(site.applied for site in self.sites):
            self.outline = outline(without_edits(tokens, self.sites))
        self.uncertainties = {token.uncertainty for token in tokens if token.uncertainty}
        self.uncertainties.update(copy.tex.unread)

    def notation(self, name: str) -> str | None:
        """Return the fingerprint of the copy's definitions of a macro, or None if it has none."""
        macros = self.copy.tex.defined.get(name, [])
        bodies = (self._normalised(macro.body) for macro in macros)
        forms = {tuple(texts(body)): body for body in bodies}  # a repeated definition counts once
        return fingerprint(token for form in forms.values() for token in form) if macros else None

    def macros_of_the_edits(self) -> dict[str, str]:
        """Return the expansion of each of the paper's parameterless macros that the edits use.

        A meaning that the index records already is kept, since the edits were written for it.
        """
        latex = " ".join(f"{edit.left} {edit.old} {edit.new} {edit.right}" for edit in self.edits)
        used = COMMAND.findall(latex)
        own = {
            name: as_latex(expand_text(self.copy.tex, tokenise(name)))
            for name, meaning in sorted(self.copy.tex.meanings.items())
            if name in used and isinstance(meaning.value, Macro) and not meaning.value.parameters
        }
        return own | {name: text for name, text in self._macros.items() if name in used}

    def in_own_notation(self, latex: str) -> str:
        """Return the text of an edit with this copy's labels, and without macros that differ."""
        latex = _CITED.sub(lambda label: self.relabelled.get(label[0]) or label[0], latex)

        def expanded_if_different(command: re.Match[str]) -> str:
            """Return the command, or its known meaning if this copy gives it another."""
            known = self._meaning(command[0])
            here, there = (texts(self._normalised(tokenise(text))) for text in (command[0], known))
            return command[0] if here == there else f"{{{known}}}"

        return COMMAND.sub(expanded_if_different, latex)

    def _meaning(self, command: str) -> str:
        """Return the LaTeX that a command in an edit stands for in the known copy."""
        return self._macros.get(command, command)

    def _normal_forms(self, parts: list[str]) -> Iterator[list[Tokens]]:
        """Yield the normalised tokens of some adjoining texts: read as prose, then as a formula."""
        parts = [COMMAND.sub(lambda name: self._meaning(name[0]) + " ", part) for part in parts]
        bounds = list(accumulate(len(part) + 1 for part in parts))
        latex = " ".join(parts)
        tokens = tokenise(latex + " " + "}" * latex.count("{"))
        for maths in (False, True):
            reading: list[Tokens] = [[] for _ in parts]
            for token in self._normalised(tokens, maths):
                if token.start < bounds[-1]:
                    reading[bisect_right(bounds, token.start)].append(token)
            yield reading

    def _normalised(self, tokens: Tokens, maths: bool = True) -> Tokens:
        try:
            return normalise(expand_text(self.copy.tex, tokens), maths)
        except (TeXError, RecursionError):  # a piece of text need not be complete
            return tokens
