import pytest


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in (
        "results/work/a",
        "results/figures/b.png",
        "paper_tables/c.tex",
        "paper_tables/mine.tex",
    ):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).touch()
    return tmp_path


def test_removes_what_was_generated_and_nothing_else(script, folder):
    script("clean", files=["results/figures/b.png", "paper_tables/c.tex", "results/absent.json"])
    assert [path.name for path in sorted(folder.rglob("*"))] == ["paper_tables", "mine.tex"]


def test_refuses_a_file_elsewhere_before_removing_any(refusal, folder):
    assert "not in results" in refusal(
        "clean", files=["paper_tables/c.tex", "results/../thesis.tex"]
    )
    assert (folder / "paper_tables/c.tex").exists()
