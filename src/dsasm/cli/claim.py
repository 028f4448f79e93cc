"""`dsasm claim`: one check, with its evidence."""

import inspect
import re
import tempfile
import textwrap
from pathlib import Path
from typing import Any

from dsasm import bfile
from dsasm.checking.harness import MEANINGS, Check, Statement, run_check
from dsasm.checking.limits import Limits
from dsasm.checking.topics import checks, topics
from dsasm.counting.api import counts
from dsasm.errors import InputError
from dsasm.manuscript.places import located, places
from dsasm.parsing import nearest
from dsasm.workflow.config import load_settings, parse_assignments
from dsasm.workflow.layout import PACKAGE


def print_claim(query: str, assignments: list[str]) -> int:
    """Run every statement that the query names. Returns 1 if a check failed."""
    settings = load_settings(Path.cwd(), parse_assignments(assignments))
    failed = False
    for check, statement in _find(query):
        with tempfile.TemporaryDirectory() as scratch:
            limits = Limits.from_settings(settings)
            if "limits.counts_file" in inspect.getsource(check.cases):
                limits.counts_file = Path(scratch, "dsasm.txt")
                bfile.write(limits.counts_file, counts(settings["n_max"], "dsasm", True, True))
            record = run_check(check, limits)[check.statements.index(statement)]
        print(_evidence(located(record)))
        failed |= record["status"] == "failed"
    return int(failed)


def _names(statement: Statement) -> list[str]:
    place = places()[statement.key]
    names = [place["key"], place["name"], place["number"], f"line {place['line']}"]
    return [name for name in names if name]


def _find(query: str) -> list[tuple[Check, Statement]]:
    statements = [(c, s) for topic in topics() for c in checks(topic) for s in c.statements]
    wanted = re.sub(r"^(eq\.?|equation)\s+", "", query.strip(), flags=re.IGNORECASE)
    for key in (str, str.lower):  # labels differ by case alone, so an exact match comes first
        if found := [(c, s) for c, s in statements if key(wanted) in map(key, _names(s))]:
            return found
    known = [name for _, statement in statements for name in _names(statement)]
    raise InputError(
        f"no check for {query!r}; did you mean {nearest(wanted, known)}? Give a number such as "
        "8.36, a LaTeX label, or 'line 2008'. Definitions have no check"
    )


def _evidence(record: dict[str, Any]) -> str:
    fields = {
        "says": record["subject"],
        "status": f"{record['status']}: {MEANINGS[record['status']]}",
        "method": record["method"],
        "range": record["range"],
        "reason": record.get("reason") if record["status"] == "failed" else None,
        "printed": record.get("printed"),
        "fails": _case(record.get("counterexample")),
        "correction": record.get("correction"),
        "last case": _case(record.get("last_case")),
        "note": record["note"],
    }
    label = f", label {record['label']}" if record["label"] else ""
    lines = [f"{record['name'] or 'Text'}, line {record['line']}{label}"]
    for name, text in fields.items():
        for k, paragraph in enumerate((text or "").splitlines()):
            start = f"  {'' if k else name:<12}"
            lines.append(
                textwrap.fill(paragraph, 100, initial_indent=start, subsequent_indent=" " * 14)
            )
    lines.append(f"  {'source':<12}{PACKAGE.parent / record['source'].replace('#L', ':')}")
    return "\n".join(lines)


def _case(case: dict[str, str] | None) -> str | None:
    if case is None:
        return None
    return f"at {case['at'] or 'one point'}\nleft  = {case['left']}\nright = {case['right']}"
