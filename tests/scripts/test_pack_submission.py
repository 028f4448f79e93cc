import json
import tarfile

from manuscripts import COMPUTED, KNOWN, edited, needs_tex, read, saved, split, unlike

from dsasm.manuscript.proofreading import proofread
from dsasm.render.templating import render

COUNTS = {"requested": 3, "shown": 3, "counts": {"ASM": ["1", "2", "7"], "DSASM": ["1", "2", "5"]}}


@needs_tex
def test_it_has_our_table_and_our_numbers_and_nothing_else(script, tmp_path):
    table = render("table1_counts.tex.j2", "test", {"table1": COUNTS})
    values = json.dumps({"values": COMPUTED | {"b": "0.18"}})
    saved(tmp_path, {"table1_counts.tex": table, "values.json": values})
    files = split(edited("0.7235285", "0.9999999", "1+\\frac{67}", "1-\\frac{67}"), "\r\n")
    script(
        "pack_submission",
        manuscript=saved(tmp_path / "copy", files | {"letter.txt": "Dear editor"}),
        computed=tmp_path / "values.json",
        labels="card",
        tables=tmp_path / "table1_counts.tex",
        output=tmp_path / "submission.tar.gz",
        **KNOWN,
    )
    with tarfile.open(tmp_path / "submission.tar.gz") as archive:
        packed = {member.name: archive.extractfile(member).read().decode() for member in archive}
    added = {"paper_tables/table1_counts.tex", "paper_tables/printed_numbers.tex"}
    assert set(packed) == set(files) | added
    assert "\\newcommand{\\dsasmPrintedC}{0.7235285}" in packed["paper_tables/printed_numbers.tex"]
    section = packed["parts/part1.tex"]
    assert "$C\\approx\\dsasmPrintedC$" in section and "\\begin{array}" not in section
    assert "0.18915" in section  # too few of its digits were computed

    reading = read(tmp_path / "submission.tar.gz")
    assert unlike(reading) == {"card": "changed"}
    verdicts = [value["verdict"] for value in proofread(reading, [], COMPUTED)["values"]]
    assert verdicts == ["agrees"] * (len(COMPUTED) - 4)
