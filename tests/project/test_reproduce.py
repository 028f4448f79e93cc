import ast
import fcntl
import os
import platform
import runpy
import shutil
import subprocess
import sys
from errno import ENOSPC, EROFS
from pathlib import Path
from unittest.mock import Mock

import pytest
from support import ROOT, alter

POINTER = "lib/python3.11/site-packages/_editable_impl_dsasm.pth"


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    """The set-up of a copy of ./reproduce. Its commands are recorded instead of run."""
    for name in ("reproduce", "requirements.txt", "pyproject.toml"):
        shutil.copy(ROOT / name, tmp_path)

    class Checkout:
        root, commands, failing, said = tmp_path, [], None, ""

        def load(self):
            self.namespace = runpy.run_path(str(tmp_path / "reproduce"))

        def set_up(self):
            self.commands = []
            self.namespace["set_up"]()
            return len(self.commands)

        def call(self, command, cwd, env, stdout, stderr):
            self.commands.append(command)
            self.environment = env
            for path in (self.namespace["VENV"] / name for name in ("bin/python", POINTER)):
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_text(str(tmp_path / "src"))
            stderr.write(self.said.encode())
            return int(self.failing in command)

    checkout = Checkout()
    checkout.load()
    monkeypatch.setattr(subprocess, "call", checkout.call)
    monkeypatch.setattr(subprocess, "check_output", lambda *_, **__: b"")
    return checkout


def test_sets_up_once_and_again_when_the_pins_change(checkout):
    assert (checkout.set_up(), checkout.set_up()) == (3, 0)
    (checkout.root / ".venv/old-package").touch()
    alter(checkout.root / "requirements.txt", "sympy==", "sympy==0")
    assert (checkout.set_up(), checkout.set_up()) == (3, 0)
    assert not (checkout.root / ".venv/old-package").exists()


def test_an_interrupted_set_up_is_repaired(checkout):
    checkout.failing = "--editable"
    with pytest.raises(SystemExit, match="installing dsasm"):
        checkout.set_up()
    checkout.failing = None
    checkout.load()
    assert (checkout.set_up(), checkout.set_up()) == (3, 0)
    assert checkout.namespace["VENV"] == checkout.root / ".venv"


def test_a_venv_of_the_users_own_is_left_alone(checkout):
    theirs = checkout.root / ".venv/bin/snakemake"
    theirs.parent.mkdir(parents=True)
    theirs.touch()
    checkout.load()
    assert (checkout.set_up(), checkout.set_up()) == (3, 0)
    assert set((checkout.root / ".venv").rglob("*")) == {theirs, theirs.parent}
    assert checkout.commands == [] and ".venv" not in checkout.namespace["command"]([])[0]


@pytest.mark.parametrize(
    ("failing", "said", "cause", "remedy"),
    [
        (
            "--requirement",
            "WARNING: Retrying (Retry(total=4))\n" * 5 + "ERROR: No matching distribution for a\n",
            "No matching distribution for a",
            "Connect to the network",
        ),
        ("--requirement", "ERROR: [Errno 28] No space left on device", "No space", "Free 1 GB"),
        ("venv", "ensurepip is not available.", "ensurepip", "python3-venv"),
        ("--editable", "", "installing dsasm", "the same command again"),
    ],
)
def test_a_failed_set_up_gives_its_cause_and_remedy(checkout, failing, said, cause, remedy):
    checkout.failing, checkout.said = failing, said
    with pytest.raises(SystemExit) as stop:
        checkout.set_up()
    first, second, third = stop.value.code.splitlines()
    assert cause in first and remedy in second
    assert Path(third.removeprefix("Log: ")).read_text() == said


@pytest.mark.parametrize(("number", "remedy"), [(ENOSPC, "Free 1 GB"), (EROFS, "you can write to")])
def test_an_error_of_the_file_system_gets_its_own_remedy(checkout, monkeypatch, number, remedy):
    monkeypatch.setattr(subprocess, "call", Mock(side_effect=OSError(number, os.strerror(number))))
    with pytest.raises(SystemExit, match=remedy):
        checkout.namespace["main"](["set-up"])


def test_leaves_the_environment_of_a_live_build_alone(checkout):
    checkout.set_up()
    alter(checkout.root / "requirements.txt", "sympy==", "sympy==0")
    with (checkout.root / ".snakemake/dsasm-build.lock").open() as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        with pytest.raises(SystemExit, match="another build is running"):
            checkout.set_up()
    assert (checkout.root / ".venv/bin/python").exists()


def test_further_arguments_pass_through(checkout):
    command = checkout.namespace["command"](["tables", "--config", "n_max=200"])
    assert command[3:] == ["dsasm", "build", str(checkout.root), "tables", "--config", "n_max=200"]


def test_the_set_up_ignores_the_users_python_variables(checkout, monkeypatch):
    for name in ("PYTHONPATH", "PYTHONHOME", "PIP_USER", "HTTPS_PROXY", "SSL_CERT_FILE"):
        monkeypatch.setenv(name, "theirs")
    checkout.set_up()
    theirs = {name for name, value in checkout.environment.items() if value == "theirs"}
    assert theirs == {"HTTPS_PROXY", "SSL_CERT_FILE"}


@pytest.mark.slow
def test_pip_keeps_only_where_packages_come_from(tmp_path, monkeypatch):
    pytest.importorskip("pip")
    (tmp_path / "pip.conf").write_text(
        "[global]\nquiet = 1\nindex-url = file:///a\nproxy = p\n[install]\ntarget = /b\ncert = c\n"
    )
    monkeypatch.setenv("PIP_CONFIG_FILE", str(tmp_path / "pip.conf"))
    monkeypatch.setenv("PIP_PROXY", "q")
    monkeypatch.setenv("PIP_NO_DEPS", "1")
    monkeypatch.delenv("PIP_CERT", raising=False)
    monkeypatch.delenv("PIP_INDEX_URL", raising=False)
    pip_environment = runpy.run_path(str(ROOT / "reproduce"))["pip_environment"]
    pip_environment.__globals__["PYTHON"] = sys.executable
    found = pip_environment()
    kept = [found[f"PIP_{name}"] for name in ("INDEX_URL", "PROXY", "CERT", "CONFIG_FILE")]
    assert kept == ["file:///a", "q", "c", os.devnull]
    assert not {"PIP_TARGET", "PIP_NO_DEPS", "PIP_QUIET"} & set(found)


def test_the_environment_does_not_hold_the_path_of_the_checkout(checkout):
    checkout.set_up()
    assert (checkout.root / ".venv" / POINTER).read_text() == "../../../../src\n"


@pytest.mark.parametrize(
    ("system", "machine", "version", "complaint"),
    [
        ("Linux", "aarch64", "2.28", None),
        ("Darwin", "x86_64", "10.16", None),
        ("Linux", "x86_64", "2.17", "glibc 2.28 or later is needed, and this has 2.17"),
        ("Linux", "x86_64", "", "another C library"),
        ("Linux", "ppc64le", "2.36", "this is ppc64le"),
        ("Darwin", "arm64", "11.7", "macOS 12 or later"),
        ("Windows", "AMD64", "", "WSL"),
    ],
)
def test_an_unsupported_platform_gets_one_line(
    checkout, monkeypatch, system, machine, version, complaint
):
    monkeypatch.setattr(platform, "system", lambda: system)
    monkeypatch.setattr(platform, "machine", lambda: machine)
    monkeypatch.setattr(platform, "mac_ver", lambda: (version, "", ""))
    monkeypatch.setattr(os, "confstr", lambda _: version and f"glibc {version}")
    if complaint is None:
        assert checkout.set_up() == 3
    else:
        with pytest.raises(SystemExit, match=complaint):
            checkout.set_up()
        assert not checkout.commands


def test_a_processor_before_x86_64_v2_gets_one_line(checkout, monkeypatch):
    monkeypatch.setattr(platform, "machine", lambda: "x86_64")
    listing = checkout.root / "cpuinfo"
    checkout.namespace["set_up"].__globals__["CPU_INFO"] = listing
    listing.write_text("model name\t: QEMU\nflags\t\t: fpu sse2 pni cx16 lahf_lm ssse3 sse4_1\n")
    with pytest.raises(SystemExit, match=r"x86-64-v2 processor, .* lacks popcnt, sse4_2$"):
        checkout.set_up()
    alter(listing, "fpu", "fpu popcnt sse4_2")
    assert checkout.set_up() == 3


def test_an_old_python_can_read_it():
    tree = ast.parse((ROOT / "reproduce").read_text(), feature_version=(3, 4))
    assert not any(isinstance(node, ast.JoinedStr) for node in ast.walk(tree))
    functions = [node for node in tree.body if isinstance(node, ast.FunctionDef)]
    hints = [hint for f in functions for hint in (f.returns, *(a.annotation for a in f.args.args))]
    assert all(isinstance(hint, ast.Name | ast.Constant) for hint in hints)
