import os
import re
import runpy
import shutil
import subprocess
import sys

import pytest
from support import ROOT, alter

SITE = "lib/python3.11/site-packages"
POINTER = f"{SITE}/_editable_impl_dsasm.pth"
PINS = "python-flint==0.9.0\nllvmlite==0.50.0; a == b\nllvmlite==0.45.1; a != b\n"


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    """The set-up of a copy of ./reproduce. Its commands are recorded, and only imitated."""
    for name in ("reproduce", "pyproject.toml"):
        shutil.copy(ROOT / name, tmp_path)
    (tmp_path / "requirements.txt").write_text(PINS)

    class Checkout:
        root, commands, failing, installs = tmp_path, [], None, True

        def main(self, *arguments):
            self.commands = []
            self.namespace = runpy.run_path(str(tmp_path / "reproduce"))
            self.namespace["main"](list(arguments))

        def set_up(self):
            self.main("set-up")
            return len(self.commands)

        def run(self, command, **options):
            self.commands.append(command)
            pins = re.findall(r"(.*)==([\d.]+)", (tmp_path / "requirements.txt").read_text())[:2]
            packages = [f"{SITE}/{name.replace('-', '_')}-{n}.dist-info/RECORD" for name, n in pins]
            for name in ("bin/python", POINTER, *packages * self.installs):
                path = self.namespace["VENV"] / name
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_text(str(tmp_path / "src"))
            said = b"a warning\n" * 500 + b"ERROR: pip's own words"
            return subprocess.CompletedProcess(command, int(self.failing in command), said)

    checkout = Checkout()
    monkeypatch.setattr(subprocess, "run", checkout.run)
    monkeypatch.setattr(os, "execv", lambda python, command: checkout.commands.append(command))
    return checkout


def test_sets_up_once_and_again_when_the_pins_change(checkout):
    assert (checkout.set_up(), checkout.set_up()) == (3, 0)
    (checkout.root / ".venv" / SITE / "old-package").touch()
    alter(checkout.root / "requirements.txt", "0.9.0", "0.9.1")
    assert (checkout.set_up(), checkout.set_up()) == (3, 0)
    assert not (checkout.root / ".venv" / SITE / "old-package").exists()


def test_a_package_may_be_added_but_a_wrong_version_is_replaced(checkout):
    checkout.set_up()
    site = checkout.root / ".venv" / SITE
    (site / "ipython-9.0.dist-info").mkdir()
    assert checkout.set_up() == 0
    (site / "python_flint-0.9.0.dist-info").rename(site / "python_flint-0.7.1.dist-info")
    assert (checkout.set_up(), checkout.set_up()) == (3, 0)


def test_a_failed_set_up_gives_pips_error_and_the_pythons_and_is_repaired(checkout):
    checkout.failing = "--editable"
    with pytest.raises(SystemExit) as stop:
        checkout.set_up()
    *_, error, advice = stop.value.code.splitlines()
    assert error == "ERROR: pip's own words" and len(stop.value.code) < 1000
    assert "3.11, 3.12 and 3.13 need no compiler" in advice
    checkout.failing = None
    assert (checkout.set_up(), checkout.set_up()) == (3, 0)
    assert checkout.namespace["VENV"] == checkout.root / ".venv"


def test_a_pip_that_installs_elsewhere_is_noticed(checkout):
    checkout.installs = False
    with pytest.raises(SystemExit, match="pip config list"):
        checkout.set_up()


def test_an_old_python_is_told_so(checkout, monkeypatch):
    monkeypatch.setattr(sys, "version_info", (3, 9, 6))
    with pytest.raises(SystemExit, match=r"too old.*3\.11"):
        checkout.set_up()
    assert not checkout.commands


def test_a_venv_of_the_users_own_is_left_alone(checkout):
    theirs = checkout.root / ".venv/bin/snakemake"
    theirs.parent.mkdir(parents=True)
    theirs.touch()
    assert (checkout.set_up(), checkout.set_up()) == (3, 0)
    assert set((checkout.root / ".venv").rglob("*")) == {theirs, theirs.parent}


def test_leaves_the_environment_of_a_live_build_alone(checkout):
    checkout.set_up()
    alter(checkout.root / "requirements.txt", "0.9.0", "0.9.1")
    code = "from dsasm.workflow import lock; lock.lock_directory(); print(flush=True); input()"
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", code], cwd=checkout.root, **pipes) as build:
        build.stdout.readline()
        with pytest.raises(SystemExit, match="another build is running"):
            checkout.set_up()
        build.communicate(b"\n")
    assert (checkout.root / ".venv/bin/python").exists()


def test_further_arguments_pass_through_to_an_isolated_python(checkout):
    checkout.main("tables", "--config", "n_max=200")
    command = checkout.commands[-1]
    assert command[4:] == ["dsasm", "build", str(checkout.root), "tables", "--config", "n_max=200"]
    assert all(each[1].startswith("-I") for each in checkout.commands)


def test_the_environment_does_not_hold_the_path_of_the_checkout(checkout):
    checkout.set_up()
    assert (checkout.root / ".venv" / POINTER).read_text() == "../../../../src\n"
