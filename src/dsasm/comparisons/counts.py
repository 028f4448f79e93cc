"""Comparing the counts with the values that the paper and the OEIS publish."""

import hashlib
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Any

from dsasm import bfile
from dsasm.comparisons.rows import Comparison, not_reached, row, sweep


def against_published_values(
    files: dict[str, Path], printed: dict[str, Any]
) -> Iterator[Comparison]:
    """Yield the comparisons for Tables 1 and 3, the OEIS, and the length of the largest count.

    `files` maps "ASM", "DSASM" and "OSASM" to their b-files, and `printed` is the result of
    `load_printed`. The OEIS's b-file is compared by its checksum.
    """
    for item, table in (("Table 1", printed["table1"]), ("Table 3", printed["table3"])):
        for name, expected in table.items():
            subject = f"Numbers of {name}s"
            computed = list(islice(bfile.decimals(files[name]), len(expected)))
            orders = range(1, len(computed) + 1)
            result = sweep(item, subject, zip(orders, expected, computed, strict=False))
            if missing := len(expected) - len(computed):
                result["scope"] += f" (n_max is too small for the other {missing})"
            yield result

    terms, expected = int(printed["oeis"]["terms"]), printed["oeis"]["sha256"]
    subject = "SHA-256 of the b-file of OEIS A005163"
    head = list(islice(bfile.decimals(files["DSASM"]), terms))
    if len(head) < terms:
        yield not_reached("Section 1", subject, expected, f"needs n_max of at least {terms}")
    else:
        digest = hashlib.sha256(b"".join(bfile.lines(head))).hexdigest()
        yield row("Section 1", subject, expected, digest, digest == expected, f"n = 1..{terms}")

    n, digits = (int(printed["largest_count"][key]) for key in ("order", "digits"))
    subject = f"Digits of the number of DSASMs of order {n}"
    decimal = next(islice(bfile.decimals(files["DSASM"]), n - 1, None), None)
    if decimal is None:
        yield not_reached("Section 1", subject, digits, f"needs n_max of at least {n}")
    else:
        yield row("Section 1", subject, digits, len(decimal), len(decimal) == digits, f"n = {n}")
