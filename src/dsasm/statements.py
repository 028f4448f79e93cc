"""Where each statement stands in the copy of the paper that the checks were written against."""

from functools import cache
from typing import Any, NotRequired, TypedDict

from dsasm.errors import InputError
from dsasm.files import read_json
from dsasm.paths import ROOT

PLACES = ROOT / "config" / "statements.json"
CORRECTIONS = ROOT / "config" / "corrections.yaml"
LATER_ROWS = ROOT / "config" / "statements_after_format1.json"


class Place(TypedDict):
    """`name` is as printed, "(5.10)" or "Theorem 4.1", and `near` the nearest numbered equation."""

    key: str
    label: str | None
    name: str | None
    number: str | None
    section: str
    page: int | None
    near: str | None
    line: int
    sites: NotRequired[list[dict[str, int]]]  # the line and page of each edit of its erratum


def later_rows(known: dict[str, Any], part: str) -> list[Any]:
    """The rows that an index of format 1 lacks, and that today's checks and errata name."""
    if "format" in known:
        return []
    keys = {row["key"] for row in known["statements"] + known["definitions"]}
    rows = [row for row in read_json(LATER_ROWS, part)[part] if row["key"] not in keys]
    is_of_the_paper = any(row["passages"][0]["after"] in known["labels"] for row in rows)
    return rows if is_of_the_paper else []


def _rows(part: str) -> dict[str, Place]:
    known = read_json(PLACES, part)
    return {row["key"]: row for row in [*known[part], *later_rows(known, part)]}


@cache
def places() -> dict[str, Place]:
    """Every statement's place, by key."""
    return _rows("statements")


@cache
def unchecked_places() -> dict[str, Place]:
    """The same for text that has no check: definitions, other displays, and slips of wording."""
    return _rows("definitions")


def located(record: dict[str, Any]) -> dict[str, Any]:
    """The record of a check, with the place of the statement that its key names."""
    if record["key"] not in places():
        raise InputError(f"a check names {record['key']!r}, which {PLACES.name} does not list")
    place = places()[record["key"]]
    return {
        "key": place["key"],
        "section": int(place["section"].split(".")[0]),
        "subsection": place["section"],
        "page": place["page"],
        "near": place["near"],
        "label": place["label"],
        "line": place["line"],
        "number": place["number"],
        "name": place["name"],
    } | record
