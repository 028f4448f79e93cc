import os
import subprocess
import sys
from importlib.metadata import distributions, version

import pytest

from dsasm.cli.main import main


@pytest.fixture
def dsasm(capfd):
    def run(*arguments):
        try:
            status = main(list(map(str, arguments)))
        except SystemExit as stop:
            status = stop.code
        return status, *capfd.readouterr()

    return run


@pytest.mark.parametrize(
    ("arguments", "printed"),
    [
        ("count 7", "2630\n"),
        ("count 1e1 --kind ASM", "129534272700\n"),
        ("count --up-to 3 --kind osasm", "1 1\n2 1\n3 4\n"),
        ("count 4 --by-column", "1 5\n2 5\n3 4\n4 2\n"),
        ("poly 2", "t*s**2 + t**2*r\n"),
        ("poly 2 --latex --kind osasm", "t^{2} r\n"),
    ],
)
def test_answers(dsasm, arguments, printed):
    assert dsasm(*arguments.split()) == (0, printed, "")


def test_a_long_b_file_has_no_progress_bar_off_a_terminal(dsasm, b_files):
    assert dsasm("count", "--up-to", 200) == (0, b_files["dsasm"].read_text(), "")


@pytest.mark.parametrize(
    ("arguments", "title"), [("200", b"Counting"), ("81 --by-column", b"Columns")]
)
def test_a_terminal_gets_a_progress_bar(arguments, title):
    import pty
    import termios

    reader, terminal = pty.openpty()
    termios.tcsetwinsize(terminal, (24, 80))
    subprocess.run(
        [sys.executable, "-m", "dsasm", "count", *arguments.split()],
        stderr=terminal,
        stdout=subprocess.DEVNULL,
        check=True,
    )
    os.close(terminal)  # so that an empty terminal fails the read, and does not block it
    assert title in os.read(reader, 4000)


@pytest.mark.skipif(not any(distributions(name="dsasm")), reason="dsasm is not installed")
def test_the_version_is_that_of_the_installed_package(dsasm):
    assert dsasm("--version") == (0, f"dsasm {version('dsasm')}\n", "")


def test_a_small_count_imports_nothing_heavy():
    code = "import sys; from dsasm.cli.main import main; main(['count', '20']); print(*sys.modules)"
    words = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert words[0] == "7569998079873075147860464"
    assert not {"llvmlite", "numpy", "sympy", "snakemake", "yaml"} & set(words)


@pytest.mark.parametrize("query", ["8.36", "(8.36)", "numOSASModd", "line 2474"])
def test_a_claim_shows_its_evidence(dsasm, query):
    status, printed, _ = dsasm(
        "claim", query, "--config", "product_order=4", "transfer_order=6", "osasm_exact=9"
    )
    assert status == 0
    assert all(
        part in printed
        for part in ("(8.36), line 2474", "exact", "left  = 34048", "s08_products.py:")
    )


def test_a_misprint_shows_its_counterexample(dsasm):
    _, printed, _ = dsasm("claim", "8.30", "--config", "transfer_order=6")
    assert all(part in printed for part in ("misprint", "at n = 1, q = 2", "$2n+2$"))


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("count ten", "'ten'"),
        ("count -3", "at least 1"),
        ("count 20000", "CPU hours"),
        ("count", "required"),
        ("count 3 --kind xsasm", "'xsasm'"),
        ("count ten --by-column", "from 1 to 1000, not 'ten'"),
        ("count 1001 --by-column", "limit of 1000 for"),
        ("count 20000 --by-column", "limit of 1000 for"),
        ("count 5 --by-column --up-to", "one order"),
        ("count 5 --by-column --kind osasm", "dsasm alone"),
        ("poly 99", "1 to 30"),
        ("claim 8.99", "no check for '8.99'"),
        ("claim", "or --list"),
        ("frobnicate", "invalid choice"),
        ("build DIR --config nmax=5", "did you mean n_max"),
        ("build DIR --config n_max 5", "key=value"),
        ("build DIR --config a.b=9", "unknown key 'a.b'"),
        ("build DIR --config", "expected at least one"),
        ("build DIR --configfile absent.yaml", "No such file"),
        ("build n_max=5", "directory"),
    ],
)
def test_bad_input_gets_one_line_and_writes_nothing(dsasm, tmp_path, monkeypatch, arguments, cause):
    monkeypatch.chdir(tmp_path)
    status, printed, complaint = dsasm(*arguments.split())
    assert (status, printed, complaint.count("\n")) == (2, "", 1)
    assert cause in complaint
    assert not list(tmp_path.iterdir())
