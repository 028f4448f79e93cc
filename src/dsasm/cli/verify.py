"""`./reproduce verify`: rebuild a copy of the checkout, and compare with the committed outputs."""

import difflib
import hashlib
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from itertools import zip_longest
from pathlib import Path

from dsasm.abbreviation import abbreviated
from dsasm.paths import ROOT

_SOURCES = ("Snakefile", "pyproject.toml", "rules", "scripts", "config", "profiles", "src")
_OUTPUTS = ("results", "paper_tables")


def committed_outputs(checkout: Path) -> dict[str, bytes]:
    """Return the content of each output in the last commit, or without git of each on disk."""
    if (checkout / ".git").exists() and shutil.which("git"):

        def _git(*arguments: str) -> bytes:
            return subprocess.check_output(["git", *arguments], cwd=checkout)

        names = _git("ls-tree", "-rz", "--name-only", "HEAD", *_OUTPUTS).decode().split("\0")[:-1]
        return {name: _git("show", f"HEAD:{name}") for name in names}
    files = (path for folder in _OUTPUTS for path in (checkout / folder).rglob("[!.]*"))
    never_committed = (
        "results/logs/",
        "results/work/",
        "results/edited/",
        "results/manuscript/",
        "results/provenance.json",
        "paper_tables/preview.pdf",
    )
    by_name = {path.relative_to(checkout).as_posix(): path for path in files if path.is_file()}
    return {
        name: path.read_bytes()
        for name, path in sorted(by_name.items())
        if not name.startswith(never_committed)
    }


def differences(committed: dict[str, bytes], rebuilt: Path) -> Iterator[str]:
    """Yield each difference between committed outputs and a rebuilt folder, with both values."""
    for name, old in committed.items():
        path = rebuilt / name
        if not path.exists():
            yield f"{name}: committed, but not rebuilt"
        elif (new := path.read_bytes()) == old:
            continue
        elif path.suffix in (".png", ".pdf", ".eps"):
            yield _both(
                name, *(f"SHA-256 {hashlib.sha256(data).hexdigest()}" for data in (old, new))
            )
        else:
            yield from _changed_lines(
                name, *(data.decode(errors="replace").split("\n") for data in (old, new))
            )


def _changed_lines(name: str, old: list[str], new: list[str]) -> Iterator[str]:
    for change, i, i_end, j, j_end in difflib.SequenceMatcher(None, old, new).get_opcodes():
        if change != "equal":
            couples = zip_longest(old[i:i_end], new[j:j_end], fillvalue="(no line)")
            for line, couple in enumerate(couples, i + 1):
                yield _both(f"{name}, line {line}", *abbreviated(*couple, width=200))


def _both(place: str, committed: str, rebuilt: str) -> str:
    return f"{place}\n  committed: {committed.strip()}\n  rebuilt:   {rebuilt.strip()}"


def verify(arguments: list[str]) -> int:
    """Rebuild and compare. Return 0 if every committed output came back with the same bytes."""
    committed = committed_outputs(ROOT)
    if not committed:
        print("dsasm: there are no committed outputs to compare with", file=sys.stderr)
        return 2
    with tempfile.TemporaryDirectory(prefix="dsasm-verify-") as scratch:
        copy = Path(scratch)
        for name in _SOURCES:
            (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(ROOT / name, copy / name)
        print(f"Rebuilding in {copy}. This takes as long as a full build.", flush=True)
        build = subprocess.run(
            [sys.executable, "-m", "dsasm", "build", scratch, *arguments],
            env=os.environ | {"PYTHONPATH": str(copy / "src")},
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
        )
        if build.returncode:
            print(*build.stdout.splitlines()[-40:], sep="\n", file=sys.stderr)
            if not (copy / "results" / "summary.md").exists():
                return build.returncode
        found = list(differences(committed, copy))
    print(*found, sep="\n")
    print(f"{len(found)} differences in {len(committed)} committed outputs.")
    return int(bool(found or build.returncode))


if __name__ == "__main__":
    try:
        sys.exit(verify(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
