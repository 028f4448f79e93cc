"""The content of proofread.json and excerpts.json."""

from collections.abc import Iterator
from typing import Any

from dsasm.manuscript.agreement import Computed, decimals
from dsasm.manuscript.finding import Found, tokens_of
from dsasm.manuscript.reading import VOUCHED, Reading
from dsasm.manuscript.typed import Typed, typed_values

Record = dict[str, Any]


def proofread(reading: Reading, claims: list[Record], computed: dict[str, str]) -> Record:
    """`unchecked` has the typed values that could not be read, or have no computed one."""
    values, unchecked = [], []
    for key, numbers in typed_values(reading).items():
        found = reading.found[key]
        if not numbers:
            what = f"The numbers of {_name(found) or key}"
            reason = "the statement is missing" if found.position is None else "none could be read"
            unchecked.append({"what": what, "reason": reason} | _place(reading, found.position))
        for typed in numbers:
            record = {"what": typed.what, "typed": typed.text} | _place(reading, typed.start)
            if typed.name in computed:
                values.append(record | _comparison(typed, Computed(computed[typed.name])))
            else:
                unchecked.append(record | {"reason": "the build did not compute it; see n_max"})
    return {
        "manuscript": reading.source.main,
        "copy": reading.known["copy"],
        "statements": list(_statements(reading, {claim["key"]: claim for claim in claims})),
        "values": values,
        "unchecked": unchecked,
    }


def excerpts(reading: Reading) -> Record:
    """The LaTeX source of each statement."""
    statements = {}
    for row in reading.known["statements"]:
        found = reading.found[row["key"]]
        stretches = [(found.unit.start, found.unit.end)] if found.unit else []
        runs = (tokens_of(run) for run in found.passages if run)
        stretches += [(tokens[0].start, tokens[-1].end) for tokens in runs]
        text = "\n[...]\n".join(reading.source.excerpt(*stretch) for stretch in stretches)
        statements[row["key"]] = {
            "state": reading.states[row["key"]],
            **_place(reading, found.position),
            "text": None if found.position is None else text,
        }
    return {"statements": statements}


def _statements(reading: Reading, claims: dict[str, Record]) -> Iterator[Record]:
    definitions = {row["key"] for row in reading.known["definitions"]}
    known = sorted(reading.found.values(), key=lambda found: found.row["line"])
    for found in (*known, *reading.new()):
        key, unit = found.row["key"], found.numbered
        state = reading.states.get(key, "new")
        claim = claims.get(key, {}) if state in VOUCHED else {}
        yield {
            "key": key,
            "kind": "definition" if key in definitions else "statement",
            "label": found.row["label"],
            "number": found.row["number"] if state == "missing" else unit and unit.number,
            "name": _name(found),
            "state": state,
            **_place(reading, found.position),
            "status": claim.get("status"),
            "erratum": claim.get("erratum") if state == "same" else None,
            "redefined": reading.redefined(found),
        }


def _name(found: Found) -> str | None:
    """As this manuscript numbers it, or if it is missing, as the known copy did."""
    if found.position is None:
        return found.row["name"] and str(found.row["name"])
    return found.numbered.name if found.numbered else None


def _place(reading: Reading, position: int | None) -> Record:
    if position is None:
        return {"file": None, "line": None}
    spot = reading.source.spot(position)
    return {"file": spot.file.name, "line": spot.line}


def _comparison(typed: Typed, computed: Computed) -> Record:
    agrees = computed.admits(typed.text)
    short = not computed.is_exact and decimals(computed.text) < decimals(typed.text)
    return {
        "computed": computed.text,
        "verdict": "agrees" if agrees else "differs",
        "note": f"only {decimals(computed.text)} decimals are computed" if short else None,
    }
