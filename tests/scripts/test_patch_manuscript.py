import subprocess

import pytest
from manuscripts import (
    COMPUTED,
    KNOWN,
    NOTE,
    edited,
    needs_patch,
    read,
    rewrapped,
    saved,
    split,
    unlike,
)

from dsasm.manuscript.proofread.report import proofread

CORRECTED = {"second": "corrected", "vanishing": "corrected"}


@pytest.fixture
def patched(script, tmp_path):
    """Write the patch for a copy, and apply it. Returns the copy's folder."""

    def run(files):
        folder, patch = saved(tmp_path / "copy", files), tmp_path / "errata.patch"
        script("patch_manuscript", manuscript=folder, output=patch, **KNOWN)
        command = ["patch", "-p1", "--fuzz=0", "--batch", "--input", patch]
        subprocess.run(command, cwd=folder, check=True, capture_output=True)
        return folder

    return run


@needs_patch
def test_it_makes_the_edits_and_no_other(patched):
    expected = edited(
        "2n-1", "2n+1", "i\\le j", "i< j", "j\\le0", "j<0", "\nis easily", "\n easily"
    )
    assert (patched(NOTE) / "note.tex").read_text() == expected


@needs_patch
@pytest.mark.parametrize("seed", range(6))
def test_it_applies_to_a_rewrapped_and_split_copy(patched, seed):
    line_end = ["\n", "\r\n", "\r"][seed % 3]
    folder = patched(split(rewrapped(NOTE, seed), line_end))
    assert unlike(read(folder)) == CORRECTED
    text = (folder / "parts" / "part0.tex").read_bytes().decode()
    assert text.count(line_end) == len(text.splitlines()) and text.count(line_end * 2) == 1


@needs_patch
@pytest.mark.parametrize("encoding", ["latin-1", "utf-8-sig", "utf-16"])
def test_it_keeps_the_encoding_and_takes_any_name(patched, encoding):
    text = edited(r"\"{o}", "\u00f6", "as is\nis easily", "as is\nis\neasily \u00a0")
    folder = patched({"my note.tex": text.encode(encoding)})
    assert unlike(read(folder)) == CORRECTED
    assert "as is\n%\neasily \u00a0" in (folder / "my note.tex").read_text(encoding)


@needs_patch
def test_it_completes_a_partly_corrected_copy_and_then_is_empty(patched, tmp_path):
    partly = edited("2n-1", "2n + 1", "j\\le0", "j<0")
    assert unlike(read(saved(tmp_path / "partly", partly))) == CORRECTED | {"vanishing": "changed"}
    assert unlike(read(patched(partly))) == CORRECTED
    patched({})
    assert (tmp_path / "errata.patch").read_bytes() == b""


@needs_patch
def test_a_changed_statement_is_left_alone(patched):
    folder = patched(edited("k^2&", "k^4&"))
    assert "2n-1" in (folder / "note.tex").read_text()
    assert unlike(read(folder)) == {"second": "changed", "vanishing": "corrected"}


@needs_patch
def test_an_edit_inside_a_macro_is_left_to_the_author(patched):
    macro = "\\newcommand{\\last}{(2n-1)}\\begin{document}"
    reading = read(patched(edited("(2n-1)", "\\last", "\\begin{document}", macro)))
    assert unlike(reading) == {"vanishing": "corrected"}
    unchecked = proofread(reading, [], COMPUTED)["unchecked"]
    assert [row["what"] for row in unchecked] == ["The correction of second"]
