"""Typesetting the paper and choosing the marks for its margin: verdicts, or corrections.

`claims` always has the checks' records in claims.json, and `errata` the entries of its
`errata_list`, both by the key of a row of the index.
"""

from typing import NamedTuple

from dsasm.manuscript.matching.corrections import Site, correction
from dsasm.manuscript.matching.reading import STATES_WITH_A_VERDICT, Reading
from dsasm.manuscript.matching.rewriting import Change
from dsasm.manuscript.proofread.report import Record
from dsasm.manuscript.typeset.positions import Position, place_for_a_mark, typeset_with_marks
from dsasm.statements import proof_level

_LINE_HEIGHT = 12  # points
_MARKUP = r"""\AddToHook{begindocument/before}{\RequirePackage{color}\emergencystretch3em}
\def\dsasmstrike#1{\begingroup\color[rgb]{0.8,0,0}\setbox0\hbox{#1}%
  \rlap{\raise\dimexpr(\ht0-\dp0)/2\hbox{\vrule width\wd0 height0.3pt depth0.3pt}}\box0\endgroup}
\def\dsasmstrikemaths#1#2{\dsasmstrike{$#1#2$}}
\protected\def\dsasmold#1{\ifmmode\mathpalette\dsasmstrikemaths{#1}\else\leavevmode\dsasmstrike{#1}\fi}
\protected\def\dsasmnew#1{\begingroup\color[rgb]{0,0,0.9}\underline{#1}\endgroup}
"""


class Mark(NamedTuple):
    """The symbols that stand in the margin beside one line of the paper."""

    position: Position  # the line
    kinds: list[str]  # statuses, states or kinds of erratum; margins.tex.j2 has a symbol for each
    link: str | None  # the address of its entry in claims.html or errata.md
    erratum: Record | None = None  # the erratum to print at the foot of the page


def with_verdicts(
    reading: Reading, claims: dict[str, Record], errata: dict[str, Record]
) -> tuple[bytes, list[Mark]]:
    """Return the PDF of the unchanged paper, and its marks.

    There is a mark for each statement with a check, each erratum, and all changed or new text.
    """
    wanted = {*claims, *errata, *(key for key in reading.found if reading.states[key] == "changed")}
    marked = {key: found for key, found in reading.found.items() if key in wanted}
    marked |= {f"new {found.offset}": found for found in reading.new()}
    places = {key: at for key, found in marked.items() if (at := place_for_a_mark(found))}
    sites = _first_sites(reading.pending())
    places |= {f"site {key}": at for key, at in sites.items() if key in errata}
    result, positions = typeset_with_marks(reading.copy, places)
    marks = []
    for key in filter(positions.__contains__, marked):
        state = reading.states.get(key, "new")
        is_settled = state == "changed" and reading.is_corrected(key)
        mark = _mark(
            positions[key], state, claims.get(key), None if is_settled else errata.get(key)
        )
        marks += _with_erratum_at(positions.get(f"site {key}", mark.position), mark)
    return result.pdf, marks


def _with_erratum_at(site: Position, mark: Mark) -> list[Mark]:
    """Return a statement's mark, split in two if its erratum's `site` is on another line."""
    is_near = (
        site.page == mark.position.page and abs(site.depth - mark.position.depth) < _LINE_HEIGHT
    )
    if is_near or not mark.erratum:
        return [mark]
    *verdict, kind = mark.kinds
    apart = mark._replace(position=site, kinds=[kind])
    return [Mark(mark.position, verdict, mark.link), apart] if verdict else [apart]


def with_corrections(
    reading: Reading, claims: dict[str, Record], errata: dict[str, Record]
) -> tuple[bytes, list[Mark]]:
    """Return the PDF with old text struck out and new text underlined, and the errata's marks."""
    sites = reading.pending()
    changes = [_marked_up(site, reading.source.text) for site in sites]
    result, positions = typeset_with_marks(reading.copy, _first_sites(sites), changes, _MARKUP)
    marks = [
        Mark(position, [errata[key]["kind"]], _link(claims.get(key), errata[key]), errata[key])
        for key, position in positions.items()
        if key in errata
    ]
    return result.pdf, marks


def _first_sites(sites: list[Site]) -> dict[str, int]:
    """Return the source offset of the first edit of each row, by key."""
    return {site.edit.key: site.start for site in reversed(sites)}


def _link(claim: Record | None, erratum: Record | None) -> str | None:
    if claim:
        return f"../claims.html#{claim['key']}"
    return f"../errata.md#erratum-{erratum['number']}" if erratum else None


def _mark(position: Position, state: str, claim: Record | None, erratum: Record | None) -> Mark:
    """Return a statement's mark: its verdict, its state unless `same`, and any erratum left."""
    link, kinds = _link(claim, erratum), []
    if claim and state not in STATES_WITH_A_VERDICT:
        link = f"claims.html#{claim['key']}"  # the page that withholds the verdict too
    elif claim and claim["status"] != "misprint":
        kinds.append(proof_level(claim) or claim["status"])
    if state != "same":
        kinds.append(state)
    if erratum and state != "corrected":
        return Mark(position, [*kinds, erratum["kind"]], link, erratum)
    return Mark(position, kinds, link)


def _marked_up(site: Site, text: str) -> Change:
    """Return the change that prints both the old and the new text of an edit."""
    old = rf"\dsasmold{{{text[site.start : site.end]}}}" if site.edit.old else ""
    new = rf"\dsasmnew{{{site.edit.new}}}" if site.edit.new else ""
    return correction(site._replace(edit=site.edit._replace(new=old + new)), text)
