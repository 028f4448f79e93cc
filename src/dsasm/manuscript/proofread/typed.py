"""Where a manuscript types its numbers and its tables, and whether they are the known ones."""

from typing import NamedTuple

from dsasm.manuscript.matching.reading import Reading
from dsasm.manuscript.matching.values import READERS, Typed, read_values


class Body(NamedTuple):
    """The stretch of a table's arrays, with any dollars around them.

    It is `literal` if no macro opens or closes them, and `known` if its cells are the paper's,
    or those of our own table.
    """

    start: int
    end: int
    literal: bool
    known: bool


def typed_values(reading: Reading) -> dict[str, list[Typed]]:
    """By the key of the statement that should hold them."""
    pieces = reading.outline.pieces
    return {key: read_values(reading.found[key], pieces) for key in READERS if key in reading.found}


def table_body(reading: Reading, key: str) -> Body | None:
    found = reading.found[key]
    if not found.unit or not found.unit.grid:
        return None
    frame = found.unit.frame
    in_one_file = len({reading.source.spot(token.start).file for token in frame}) == 1
    literal = in_one_file and all(token.literal for token in frame)
    is_certain = not found.uncertainties and not any(token.uncertainty for token in found.tokens)
    return Body(frame[0].start, frame[-1].end, literal, is_certain and found.has_known_cells)
