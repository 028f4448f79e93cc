from pathlib import Path

from dsasm.files import write_text
from dsasm.workflow.records import checksum, write_record


def test_removes_what_jobs_wrote_and_names_what_it_leaves(script, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    built = ["results/work/n5/a", "results/logs/a.log", "paper_tables/edited", "results/paper.tgz"]
    for path in map(Path, built):
        write_text(path, "built")
        write_record(path, checksum(path))
    mine = ["paper_tables/edited", "results/summary.md", "results/logs/b.log", "results/work/c"]
    for name in [*mine, "results/work/n5/.a.123.partial/a"]:
        write_text(Path(name), "mine")

    published = ["results/summary.md", "results/absent.json"]
    script("clean", published=published, manuscript="results/paper.tgz")
    left = [path for folder in ("results", "paper_tables") for path in Path(folder).rglob("*")]
    assert set(map(str, left)) == {*mine, "results/paper.tgz", "results/logs", "results/work"}
    named = capsys.readouterr().out.split()[-3:]
    assert named == ["paper_tables/edited", "results/paper.tgz", "results/summary.md"]
