import pytest

from dsasm.files import atomic


def test_two_writers_of_one_file_both_succeed_and_a_failed_one_leaves_nothing(tmp_path):
    with atomic(tmp_path / "out") as first:
        first.write(b"the first")
        with atomic(tmp_path / "out") as second:
            second.write(b"the second")
        assert (tmp_path / "out").read_text() == "the second"
    with pytest.raises(ZeroDivisionError), atomic(tmp_path / "out") as third:
        third.write(b"the third" * (1 // 0))
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"out": "the first"}
