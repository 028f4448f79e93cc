import pytest


@pytest.fixture
def parts(tmp_path):
    (tmp_path / "a").write_text("1 1\n2 2\n")
    (tmp_path / "b").write_text("3 5\n")
    return [tmp_path / "a", tmp_path / "b"]


def test_joins_in_order(script, parts, tmp_path):
    script("join_counts", parts=parts, n_max=3, output=tmp_path / "all")
    assert (tmp_path / "all").read_bytes() == b"1 1\n2 2\n3 5\n"


def test_refuses_a_gap_and_a_cut_line(refusal, parts, tmp_path):
    assert "end at n = 3, not 4" in refusal(
        "join_counts", parts=parts, n_max=4, output=tmp_path / "x"
    )
    parts[1].write_text("3 5")
    assert "line 1: expected '3 " in refusal(
        "join_counts", parts=parts, n_max=3, output=tmp_path / "x"
    )
