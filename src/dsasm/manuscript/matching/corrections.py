"""The edits that mend the errata, and whether a manuscript has them yet."""

import re
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

import yaml

from dsasm.errors import InputError
from dsasm.manuscript.latex.tokens import Token, Tokens, texts
from dsasm.manuscript.matching.rewriting import Change
from dsasm.manuscript.matching.search import between_labels, first_uncertainty
from dsasm.manuscript.normalise.structure import Outline

_LAYOUT = ("{", "}", "&", "\\\\", r"\notag")  # how a text is grouped or broken does not matter
_LAYOUT_PREFIXES = (r"\begin{", r"\end{", r"\label{")
_DEPTH = {"{": 1, "}": -1}
_NEIGHBOURS = 300  # tokens, among which the rest of a macro is sought

Normaliser = Callable[[list[str]], Iterable[list[Tokens]]]  # the ways to read some adjoining texts


class Edit(NamedTuple):
    """`old` becomes `new` between `left` and `right`, from the label `after` to the next."""

    key: str
    after: str
    left: str
    old: str
    new: str
    right: str


class Site(NamedTuple):
    """Where an edit belongs: a range of tokens, and the stretch of the source that they fill.

    `old` has the tokens as first printed. A site is not `free` if a macro holds it with other text.
    """

    edit: Edit
    applied: bool
    span: range
    start: int
    end: int
    old: Tokens
    editable: bool


def read_edits(path: Path) -> list[Edit]:
    try:
        listed = yaml.safe_load(path.read_bytes()) or {}
        return [Edit(key, **fields) for key, edits in listed.items() for fields in edits]
    except (yaml.YAMLError, TypeError, AttributeError):
        fields = ", ".join(Edit._fields[1:])
        raise InputError(f"{path} must list, for each key, edits with {fields}") from None


def find_sites(
    edits: list[Edit], tokens: Tokens, outline: Outline, order: list[str], normalise: Normaliser
) -> list[Site]:
    """The site of each edit that has exactly one."""
    words, sites = texts(tokens), []
    visible = [k for k, word in enumerate(words) if _is_visible(word)]
    for edit in edits:
        if edit.after not in order:
            raise InputError(f"the edit for {edit.key} follows {edit.after!r}, an unknown label")
        start, end = between_labels(outline, order, edit.after)
        nearby = range(bisect_left(visible, start), bisect_left(visible, end))
        matches = _occurrences(edit, words, visible, nearby, normalise)
        matches = matches or _occurrences(edit, words, visible, range(len(visible)), normalise)
        if len(matches) == 1:
            ((applied, span, old),) = matches
            start, end = _stretch(edit, tokens, span)
            editable = _is_editable(tokens, span, start, end)
            sites.append(Site(edit, applied, span, start, end, old, editable))
    return sites


def without_edits(tokens: Tokens, sites: list[Site]) -> Tokens:
    """The tokens with every applied edit undone, so that one fingerprint serves both forms."""
    tokens = list(tokens)
    for site in sorted(sites, key=lambda site: -site.span.start):
        if site.applied:
            uncertainty = first_uncertainty(tokens[site.span.start : site.span.stop])
            place = Token("", site.start, site.end, uncertainty=uncertainty)
            tokens[site.span.start : site.span.stop] = map(place.with_text, texts(site.old))
    return tokens


def correction(site: Site, text: str) -> Change:
    """The change that makes an edit. A deletion leaves no double space and no empty line."""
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
    r"""Whether it can be cut out without leaving a brace or a \left alone."""
    marks = re.findall(r"\\(?:left|right)(?![a-zA-Z])|\\.|[{}]", latex)
    return all(marks.count(a) == marks.count(b) for a, b in ("{}", (r"\left", r"\right")))


def _occurrences(
    edit: Edit, words: list[str], visible: list[int], starts: range, normalise: Normaliser
) -> list[tuple[bool, range, Tokens]]:
    """For each place with the old text or the new: which it is, its tokens, and the old ones."""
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
    """Where each match starts, and the tokens of its middle part, with whole groups."""
    left, middle, right = (list(filter(_is_visible, texts(part))) for part in form)
    wanted = left + middle + right
    for first in starts if wanted else ():
        places = visible[first : first + len(wanted)]
        if words[places[0]] != wanted[0] or [words[k] for k in places] != wanted:
            continue
        if middle:
            start, stop = places[len(left)], places[len(left) + len(middle) - 1] + 1
            depth = sum(_DEPTH.get(word, 0) for word in words[start:stop])
            while depth > 0 and words[stop : stop + 1] == ["}"]:
                depth, stop = depth - 1, stop + 1
        else:
            stop = places[len(left) - 1] + 1 if left else places[0]
            while not ends_a_group and words[stop : stop + 1] == ["}"]:
                stop += 1
            start = stop
        yield first, range(start, stop)


def _stretch(edit: Edit, tokens: Tokens, span: range) -> tuple[int, int]:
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
    if not span:
        pair = tokens[span.start - 1 : span.start + 1]
        return pair[0].end <= pair[-1].start or any(token.literal for token in pair)
    others = (
        tokens[max(0, span.start - _NEIGHBOURS) : span.start]
        + tokens[span.stop : span.stop + _NEIGHBOURS]
    )
    return not any(start <= token.start < token.end <= end for token in others)
