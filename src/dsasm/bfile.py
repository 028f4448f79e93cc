"""Reading and writing b-files, the OEIS's format for a sequence of integers.

A b-file has a line `n value` for each of n = 1, 2, ... Values are read as FLINT's `fmpz`, because
Python's `int` refuses to convert more than 4300 decimal digits.
"""

from collections.abc import Iterable, Iterator
from io import BufferedReader
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING

from dsasm.errors import InputError
from dsasm.files import atomic

if TYPE_CHECKING:
    from flint import fmpz


def lines(values: Iterable[object], first: int = 1) -> Iterator[bytes]:
    """Yield the lines of a b-file whose first value has the index `first`.

    >>> list(lines([1, 2, 5]))
    [b'1 1\\n', b'2 2\\n', b'3 5\\n']
    """
    for n, value in enumerate(values, first):
        yield f"{n} {value}\n".encode()


def write(path: Path, values: Iterable[object], first: int = 1) -> None:
    """Write a b-file one line at a time. The file appears only when it is complete."""
    with atomic(path) as stream:
        stream.writelines(lines(values, first))


def decimals(path: Path, first: int = 1) -> Iterator[str]:
    """Yield the values of a b-file as strings of digits, one at a time.

    The whole file may be larger than memory. Raises `InputError` if the file is empty, a line is
    malformed or cut short, or the indices are not first, first + 1, ...
    """
    with BufferedReader(path.open("rb", buffering=0), 2**18) as stream:  # the lines are long
        if not stream.peek(1):
            raise InputError(f"{path} is empty; delete it and rebuild")
        for n, line in enumerate(stream, first):
            index, _, value = line.partition(b" ")
            if index != b"%d" % n or not value.endswith(b"\n") or not value[:-1].isdigit():
                raise InputError(
                    f"{path}, line {n - first + 1}: expected '{n} <digits>'; delete it and rebuild"
                )
            yield value[:-1].decode()


def values(path: Path) -> Iterator["fmpz"]:
    """Return an iterator over the values of a b-file, as integers."""
    from flint import fmpz  # imported late: it would double the time of a job that only copies

    return map(fmpz, decimals(path))


def head(path: Path, count: int) -> dict[int, "fmpz"]:
    """Return the first `count` values of a b-file by index, or all of them if there are fewer."""
    return dict(enumerate(islice(values(path), count), 1))
