import json
import os
import re
import shutil
import subprocess
import sys
from fractions import Fraction
from importlib.metadata import distributions, version

import pytest

from dsasm import ASM, sample
from dsasm.cli.main import main
from dsasm.objects import transfer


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
        ("count 4 --by S", "0 3\n1 0\n2 12\n3 0\n4 1\n"),
        ("count 4 --by t --kind osasm", "2 1\n3 1\n4 1\n"),
        ("count 5 --r 2 --s 3 --t 5", "1296135\n"),
        ("count 2 --r -1/2 --t=0.5", "3/8\n"),
        ("count 4 --up-to --r -1", "1 1\n2 0\n3 -1\n4 0\n"),
        ("poly 2", "t*s^2 + t^2*r\n"),
        ("poly 2 --r -1/2", "t*s^2 - 1/2*t^2\n"),
        ("poly 2 --r -1 --s 1 --t 1", "0\n"),
        ("poly 2 --kind dspm", "t*s^2 + t^2\n"),
        ("list 2", "[[0, 1], [1, 0]]\n[[1, 0], [0, 1]]\n"),
        ("list 2 --kind osasm", "[[0, 1], [1, 0]]\n"),
        ("poly 2 --latex --kind osasm", "t^{2} r\n"),
    ],
)
def test_answers(dsasm, arguments, printed):
    assert dsasm(*arguments.split()) == (0, printed, "")


def test_a_long_b_file_has_no_progress_bar_off_a_terminal(dsasm, b_files):
    assert dsasm("count", "--up-to", 200) == (0, b_files["dsasm"].read_text(), "")


@pytest.mark.parametrize(
    ("arguments", "title"),
    [("200", b"Counting"), ("81 --by-column", b"Columns"), ("40 --by S", b"Primes")],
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


def test_a_sample_can_be_drawn_again_from_the_seed_that_it_prints(dsasm):
    _, printed, remark = dsasm("sample", 9, "--kind", "asm")
    seed = int(re.search(r"--seed (\d+)", remark)[1])
    assert dsasm("sample", 9, "--kind", "asm", "--seed", seed) == (0, printed, "")
    assert ASM(json.loads(printed)) == sample(9, "asm", seed)


@pytest.mark.parametrize(("name", "start"), [("A.PNG", b"\x89PNG"), ("A.pdf", b"%PDF")])
def test_a_sample_is_drawn_into_a_file(dsasm, tmp_path, name, start):
    assert dsasm("sample", 9, "--seed", 1, "--picture", tmp_path / name) == (0, "", "")
    assert (tmp_path / name).read_bytes().startswith(start)


@pytest.mark.skipif(not shutil.which("gp"), reason="needs PARI/GP")
def test_pari_reads_a_polynomial(dsasm):
    _, printed, _ = dsasm("poly", 5, "--r", "-1/2")
    program = f"print(substvec({printed.strip()}, [s, t], [3, 5]))"
    value = subprocess.check_output(["gp", "-q", "-f"], input=program, text=True)
    assert Fraction(value) == transfer.X(5, Fraction(-1, 2), 3, 5)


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
        ("count 1001 --by-column", "limit of 1000 for"),
        ("count 20000 --by-column", "limit of 1000 for"),
        ("count 5 --by-column --up-to", "one order"),
        ("count 5 --by S --r 2", "no weights"),
        ("count 5 --by Q", "one of R, S, T, M, P"),
        ("count 5 --by S --kind asm", "dsasm, osasm, not 'asm'"),
        ("count 81 --by P", "limit of 80"),
        ("count 501 --r 2", "limit of 500"),
        ("count 5 --r 1/0", "not a fraction"),
        ("count 5 --r", "--r holds empty"),
        ("poly 99", "limit of 30"),
        ("poly 3 --kind dspm --s 2", "not dspm"),
        ("list 2001", "limit of 2000"),
        ("sample 1001", "limit of 1000"),
        ("sample 5 --kind osasm", "dsasm, asm, not 'osasm'"),
        ("sample 5 --seed -1", "at least 0"),
        ("sample 1000 --picture A.doc", ".png, .pdf, .svg"),
        ("sample 1000 --picture absent/A.png", "no folder absent"),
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
