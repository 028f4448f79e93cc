"""A shard on disk: a NumPy `.npz` archive, whose every member carries a CRC-32.

Members: `header` = [format version, n_max, shard index, number of shards], and for the band
that starts at order n, `primes_n` and `values_n`. A CRT job reads only its own bands.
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
    """A shard that is cut short, altered, or from another run."""

    def __init__(self, path: Path, cause: object) -> None:
        super().__init__(f"the shard {path} is damaged ({cause})")
        self.path = path


def write_shard(path: Path, plan: Plan, index: int, residues: list[Residues]) -> None:
    """Store the residues of every band of the plan."""
    members: dict[str, Any] = {"header": np.array(_header(plan, index), np.int64)}
    for band, (primes, values) in zip(plan.bands, residues, strict=True):
        members[f"primes_{band.start}"] = primes
        members[f"values_{band.start}"] = values
    with atomic(path) as stream:
        np.savez(stream, **members)


def read_band(path: Path, plan: Plan, index: int, band: range) -> Residues:
    """The residues of one band, after checking that they are whole and belong to this plan."""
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
    return np.load(BytesIO(archive.read(f"{name}.npy")))


def _header(plan: Plan, index: int) -> list[int]:
    return [FORMAT_VERSION, plan.n_max, index, plan.shards]
