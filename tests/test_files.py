import subprocess
import sys

from dsasm.files import atomic


def test_two_writers_of_one_file_both_succeed_and_a_dead_one_is_swept(tmp_path):
    code = "import os, pathlib; from dsasm.files import atomic\n"
    code += "with atomic(pathlib.Path('out')): os._exit(0)"
    subprocess.run([sys.executable, "-c", code], cwd=tmp_path, check=True)
    (tmp_path / ".out.partial").touch()
    assert len(list(tmp_path.iterdir())) == 2
    with atomic(tmp_path / "out") as first:
        first.write(b"the first")
        with atomic(tmp_path / "out") as second:
            second.write(b"the second")
        assert (tmp_path / "out").read_text() == "the second"
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"out": "the first"}
