"""The edits that mend the errata, and whether a manuscript has them yet."""

from bisect import bisect_left
from pathlib import Path
from typing import NamedTuple

import yaml

from dsasm.errors import InputError
from dsasm.manuscript.finding import between_labels
from dsasm.manuscript.outline import Outline
from dsasm.manuscript.rewriting import Change
from dsasm.manuscript.tokens import Token, texts, tokenize


class Edit(NamedTuple):
    """`old` becomes `new` between `left` and `right`, from the label `after` to the next."""

    key: str
    after: str
    left: str
    old: str
    new: str
    right: str


class Site(NamedTuple):
    """Where an edit belongs: a range of tokens, and the stretch of the text that they fill."""

    edit: Edit
    applied: bool
    span: range
    start: int
    end: int


def read_edits(path: Path) -> list[Edit]:
    try:
        listed = yaml.safe_load(path.read_bytes()) or {}
        return [Edit(key, **fields) for key, edits in listed.items() for fields in edits]
    except (yaml.YAMLError, TypeError, AttributeError):
        fields = ", ".join(Edit._fields[1:])
        raise InputError(f"{path} must list, for each key, edits with {fields}") from None


def find_sites(
    edits: list[Edit], tokens: list[Token], outline: Outline, order: list[str]
) -> list[Site]:
    """The site of each edit that has exactly one."""
    words, starts = texts(tokens), [token.start for token in tokens]
    sites = []
    for edit in edits:
        if edit.after not in order:
            raise InputError(f"the edit for {edit.key} follows {edit.after!r}, an unknown label")
        start, end = between_labels(outline, order, edit.after)
        nearby = range(bisect_left(starts, start), bisect_left(starts, end))
        matches = _matches(edit, words, nearby) or _matches(edit, words, range(len(words)))
        if len(matches) == 1:
            applied, span = matches[0]
            sites.append(Site(edit, applied, span, *_stretch(edit, tokens, span)))
    return sites


def as_first_printed(tokens: list[Token], sites: list[Site]) -> list[Token]:
    """The tokens with every applied edit undone, so that one fingerprint serves both forms."""
    tokens = list(tokens)
    for site in sorted(sites, key=lambda site: -site.span.start):
        if site.applied:
            old = (Token(word, site.start, site.end) for word in texts(tokenize(site.edit.old)))
            tokens[site.span.start : site.span.stop] = old
    return tokens


def correction(site: Site, text: str) -> Change:
    """The change that makes an edit. A deletion leaves no double space and no empty line."""
    if site.edit.new:
        return Change(site.start, site.end, site.edit.new)
    before = text[max(0, site.start - 200) : site.start]
    kept, after = before.rstrip(" \t~"), text[site.end : site.end + 200]
    if kept.endswith(("\n", "\r")):
        ends_the_line = after.lstrip(" \t").startswith(("\n", "\r"))
        return Change(site.start, site.end, "%" if ends_the_line else "")
    is_doubled = before.endswith((" ", "~")) and after[:1].isspace() and not kept.endswith("\\")
    return Change(site.start - is_doubled, site.end, "")


def _matches(edit: Edit, words: list[str], starts: range) -> list[tuple[bool, range]]:
    left, right = texts(tokenize(edit.left)), texts(tokenize(edit.right))
    matches = []
    for applied, fragment in ((False, edit.old), (True, edit.new)):
        wanted = left + texts(tokenize(fragment)) + right
        for k in starts:
            if words[k] == wanted[0] and words[k : k + len(wanted)] == wanted:
                matches.append((applied, range(k + len(left), k + len(wanted) - len(right))))
    return matches


def _stretch(edit: Edit, tokens: list[Token], span: range) -> tuple[int, int]:
    if span:
        return tokens[span.start].start, tokens[span.stop - 1].end
    # An insertion that opens with a space follows what precedes it.
    opens_with_a_space = edit.new.startswith((" ", "\\ ", "~"))
    point = tokens[span.start - 1].end if opens_with_a_space else tokens[span.start].start
    return point, point
