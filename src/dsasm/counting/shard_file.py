"""Storing a shard as a NumPy `.npz` archive, and reading it back with checks.

The member `header` is [format version, n_max, index of the shard, number of shards]. The band that
starts at order n has the members `primes_n` and `values_n`, so a job can read only the bands that
it needs. Every member has a CRC-32 checksum.
"""

import zipfile
from io import BytesIO
from pathlib import Path
from typing import Any

import numpy as np

from dsasm.counting.crt import Residues
from dsasm.counting.plan import Plan
from dsasm.errors import InputError
from dsasm.files import atomic

FORMAT_VERSION = 1


class DamagedShardError(InputError):
    """The error for a shard file that is cut short, altered, or made for another plan or index."""

    def __init__(self, path: Path, cause: object) -> None:
        super().__init__(f"the shard {path} is damaged ({cause})")


def write_shard(path: Path, plan: Plan, index: int, residues: list[Residues]) -> None:
    """Write the shard with the given index. `residues` has an entry for each band of the plan."""
    members: dict[str, Any] = {"header": np.array(_header(plan, index), np.int64)}
    for band, (primes, values) in zip(plan.bands, residues, strict=True):
        members[f"primes_{band.start}"] = primes
        members[f"values_{band.start}"] = values
    with atomic(path) as stream:
        np.savez(stream, **members)


def read_band(path: Path, plan: Plan, index: int, band: range) -> Residues:
    """Return the residues of one band from a shard file.

    Raises `DamagedShardError` unless they are intact, and the file has this plan and index.
    """
    with path.open("rb") as stream:
        try:
            with zipfile.ZipFile(stream) as archive:
                header = _member(archive, "header").tolist()
                primes = _member(archive, f"primes_{band.start}")
                values = _member(archive, f"values_{band.start}")
        # Altered bytes reach zipfile's and numpy's parsers, which raise many kinds of error.
        except Exception as error:
            raise DamagedShardError(path, error) from None
    if header != _header(plan, index):
        raise DamagedShardError(path, f"its header is {header}, not {_header(plan, index)}")
    if values.shape != (len(primes), len(band)):
        raise DamagedShardError(path, f"the band at n = {band.start} has the wrong shape")
    return Residues(primes, values)


def _member(archive: zipfile.ZipFile, name: str) -> Any:
    # zipfile checks the CRC only at the end of a member, so read all of it first.
    return np.lib.format.read_array(BytesIO(archive.read(f"{name}.npy")))


def _header(plan: Plan, index: int) -> list[int]:
    return [FORMAT_VERSION, plan.n_max, index, plan.shards]
