"""The edits that correct the errata, where each belongs in a manuscript, and whether it is made.

config/corrections.yaml lists the edits. An erratum may need several.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

import yaml

from dsasm.errors import InputError
from dsasm.manuscript.latex.tokens import BRACE_DEPTH, Token, Tokens, first_uncertainty, texts
from dsasm.manuscript.matching.rewriting import Change
from dsasm.manuscript.matching.search import between_labels
from dsasm.manuscript.normalise.structure import Outline

# Tokens that only group or break a text, and are skipped in the search for an edit.
_LAYOUT = ("{", "}", "&", "\\\\", r"\notag")
_LAYOUT_PREFIXES = (r"\begin{", r"\end{", r"\label{")
_NEIGHBOURS = 300  # tokens on each side of a site, among which the rest of a macro is sought

# Takes some adjoining LaTeX texts, and gives their tokens in each way that they can be read.
Normaliser = Callable[[list[str]], Iterable[list[Tokens]]]


class Edit(NamedTuple):
    """One replacement of LaTeX text, as config/corrections.yaml lists it."""

    key: str  # of the row of the index that has the erratum
    after: str  # the last label before the edit
    left: str  # the text just before it, which stays
    old: str  # the text as printed; empty for an insertion
    new: str  # what replaces it; empty for a deletion
    right: str  # the text just after it, which stays


class Site(NamedTuple):
    """The place in a manuscript where an edit belongs, or has been made."""

    edit: Edit
    applied: bool  # whether the manuscript has the new text already
    span: range  # the indices of the tokens of the old text, or of the new if it is applied
    start: int  # the source offset where those tokens start
    end: int  # and where they end
    old: Tokens  # the old text, normalised
    editable: bool  # False if a macro prints it together with other text


def read_edits(path: Path) -> list[Edit]:
    """Return the edits in a file such as config/corrections.yaml."""
    try:
        listed = yaml.safe_load(path.read_bytes()) or {}
        return [Edit(key, **fields) for key, edits in listed.items() for fields in edits]
    except (yaml.YAMLError, TypeError, AttributeError):
        fields = ", ".join(Edit._fields[1:])
        raise InputError(f"{path} must list, for each key, edits with {fields}") from None


def find_sites(
    edits: list[Edit], tokens: Tokens, outline: Outline, order: list[str], normalise: Normaliser
) -> list[Site]:
    """Return the site of each edit that has exactly one.

    An edit's old or new text is sought from its label to the next, and if it is not there, in the
    whole paper. `order` lists the labels of the known copy.
    """
    words, sites = texts(tokens), []
    visible = [k for k, word in enumerate(words) if _is_visible(word)]
    for edit in edits:
        if edit.after not in order:
            raise InputError(f"the edit for {edit.key} follows {edit.after!r}, an unknown label")
        nearby = between_labels(outline, order, edit.after, visible)
        matches = _occurrences(edit, words, visible, nearby, normalise)
        matches = matches or _occurrences(edit, words, visible, range(len(visible)), normalise)
        if len(matches) == 1:
            ((applied, span, old),) = matches
            start, end = _stretch(edit, tokens, span)
            editable = _is_editable(tokens, span, start, end)
            sites.append(Site(edit, applied, span, start, end, old, editable))
    return sites


def without_edits(tokens: Tokens, sites: list[Site]) -> Tokens:
    """Return the tokens with every applied edit undone."""
    tokens = list(tokens)
    for site in sorted(sites, key=lambda site: -site.span.start):
        if site.applied:
            uncertainty = first_uncertainty(tokens[site.span.start : site.span.stop])
            place = Token("", site.start, site.end, uncertainty=uncertainty)
            tokens[site.span.start : site.span.stop] = map(place.with_text, texts(site.old))
    return tokens


def correction(site: Site, text: str) -> Change:
    """Return the change to the source `text` that makes an edit.

    A deletion leaves no double space, and no empty line, which would end the paragraph.
    """
    before = text[max(0, site.start - 200) : site.start]
    if site.edit.new:
        is_a_bare_script = before.rstrip().endswith(("^", "_")) and len(site.edit.new) > 1
        new = f"{{{site.edit.new}}}" if is_a_bare_script else site.edit.new
        return Change(site.start, site.end, new)
    kept, after = before.rstrip(" \t~"), text[site.end : site.end + 200]
    if kept.endswith(("\n", "\r")):
        ends_the_line = after.lstrip(" \t").startswith(("\n", "\r"))
        return Change(site.start, site.end, "%" if ends_the_line else "")
    is_doubled = before.endswith((" ", "~")) and after[:1].isspace() and not kept.endswith("\\")
    return Change(site.start - 1 if is_doubled else site.start, site.end, "")


def is_balanced(latex: str) -> bool:
    r"""Return whether a text has as many { as }, and as many \left as \right.

    >>> is_balanced(r"\frac{1}{2}"), is_balanced(r"x\right)")
    (True, False)
    """
    marks = re.findall(r"\\(?:left|right)(?![a-zA-Z])|\\.|[{}]", latex)
    return all(marks.count(a) == marks.count(b) for a, b in ("{}", (r"\left", r"\right")))


def _occurrences(
    edit: Edit, words: list[str], visible: list[int], starts: range, normalise: Normaliser
) -> list[tuple[bool, range, Tokens]]:
    """Return each occurrence of an edit's old or new text, with `left` and `right` around it.

    An occurrence is: whether it has the new text, its range of tokens, and the old text's tokens.
    `visible` lists the indices of the `words` that are not layout, and `starts` says at which
    entries of that list an occurrence may begin.
    """
    readings = (normalise([edit.left, text, edit.right]) for text in (edit.old, edit.new))
    for old, new in zip(*readings, strict=True):
        # One form may begin with the other, and then the longer counts.
        forms = sorted([(False, old), (True, new)], key=lambda form: len(form[1][1]))
        matches = {
            first: (applied, span, old[1])
            for applied, form in forms
            for first, span in _matches(form, words, visible, starts, edit.right.startswith("}"))
        }
        if matches:
            return list(matches.values())
    return []


def _is_visible(word: str) -> bool:
    return word not in _LAYOUT and not word.startswith(_LAYOUT_PREFIXES)


def _matches(
    form: list[Tokens], words: list[str], visible: list[int], starts: range, ends_a_group: bool
) -> Iterator[tuple[int, range]]:
    """Yield each match of a form (left, middle, right): where it starts, and the middle's tokens.

    Layout is skipped, but the middle includes the braces that close its own groups. An empty middle
    lies after the braces that follow `left`, unless it `ends_a_group`.
    """
    left, middle, right = (list(filter(_is_visible, texts(part))) for part in form)
    wanted = left + middle + right
    for first in starts if wanted else ():
        places = visible[first : first + len(wanted)]
        if words[places[0]] != wanted[0] or [words[k] for k in places] != wanted:
            continue
        if middle:
            start, stop = places[len(left)], places[len(left) + len(middle) - 1] + 1
            depth = sum(BRACE_DEPTH.get(word, 0) for word in words[start:stop])
            while depth > 0 and words[stop : stop + 1] == ["}"]:
                depth, stop = depth - 1, stop + 1
        else:
            stop = places[len(left) - 1] + 1 if left else places[0]
            while not ends_a_group and words[stop : stop + 1] == ["}"]:
                stop += 1
            start = stop
        yield first, range(start, stop)


def _stretch(edit: Edit, tokens: Tokens, span: range) -> tuple[int, int]:
    """Return the source offsets of a span of tokens, or of an insertion if the span is empty."""
    if span:
        inside = tokens[span.start : span.stop]
        return min(token.start for token in inside), max(token.end for token in inside)
    before, after = tokens[span.start - 1], tokens[min(span.start, len(tokens) - 1)]
    # An insertion that opens with a space follows what precedes it.
    follows = edit.new.startswith((" ", "\\ ", "~"))
    if before.end > after.start:  # one of them is an argument of the macro that gives the other
        follows = before.literal
    return (before.end, before.end) if follows else (after.start, after.start)


def _is_editable(tokens: Tokens, span: range, start: int, end: int) -> bool:
    """Return whether a span's source prints only that span. A macro's call may print more."""
    if not span:
        pair = tokens[span.start - 1 : span.start + 1]
        return pair[0].end <= pair[-1].start or any(token.literal for token in pair)
    others = (
        tokens[max(0, span.start - _NEIGHBOURS) : span.start]
        + tokens[span.stop : span.stop + _NEIGHBOURS]
    )
    return not any(start <= token.start < token.end <= end for token in others)
