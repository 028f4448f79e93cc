"""What each job wrote, and from which results. A receipt that is lost only reruns its job."""

import json
from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import NamedTuple

from dsasm.files import write_text
from dsasm.workflow.checksums import digest, record_of

OUTPUTS = "DSASM_OUTPUTS"  # the variable in which a build names a job's outputs
RECIPE = "DSASM_RECIPE"  # and the one in which it gives the digest of the job's command and params
FINISHED = "The job has finished.\n"  # ends its log


class Receipt(NamedTuple):
    """The digests of an output, of the results from which it was made, and of its job's recipe."""

    digest: str | None
    made_from: dict[str, str | None]
    recipe: str | None = None


def receipt(output: Path) -> Receipt | None:
    """None if no job here has written the file."""
    try:
        return Receipt(**json.loads(record_of(output, "receipts").read_bytes()))
    except (OSError, ValueError, TypeError):
        return None


def write_receipts(
    outputs: Iterable[Path], read: Iterable[Path] = (), recipe: str | None = None
) -> None:
    """Vouch for the outputs as they are now."""
    made_from = {str(path): found.digest for path in read if (found := receipt(path))}
    for output in outputs:
        text = json.dumps(Receipt(digest(output), made_from, recipe)._asdict())
        write_text(record_of(output, "receipts"), text)


def written_digest(output: Path) -> str | None:
    """That of the file as a job here last wrote it, in this release or in commit 6cc40aa."""
    found = receipt(output)
    return found.digest if found else _ledger(results_folder(output).absolute()).get(str(output))


def is_inherited(output: Path) -> bool:
    """Whether commit 6cc40aa wrote this very file, and no job has since."""
    return not receipt(output) and output.is_file() and digest(output) == written_digest(output)


def results_folder(output: Path) -> Path:
    """The folder `results` of an output's build. A module may have put a prefix before it."""
    tops = (folder for folder in output.parents if folder.name in ("results", "paper_tables"))
    return next(tops, Path("results")).with_name("results")


@cache
def _ledger(results: Path) -> dict[str, str | None]:
    """Commit 6cc40aa kept a line of JSON for each job. The last line on an output counts."""
    digests: dict[str, str | None] = {}
    with suppress(OSError):
        for line in (results / "work" / "ledger.jsonl").read_bytes().splitlines():
            with suppress(ValueError, TypeError, KeyError):
                digests |= json.loads(line)["wrote"]
    return digests
