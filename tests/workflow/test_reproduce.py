import fcntl
import runpy
import shutil
import subprocess

import pytest
from support import ROOT, alter


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    """The set-up of a copy of ./reproduce. Its commands are recorded instead of run."""
    for name in ("reproduce", "requirements.txt", "pyproject.toml"):
        shutil.copy(ROOT / name, tmp_path)

    class Checkout:
        root, commands, failing = tmp_path, [], None
        namespace = runpy.run_path(str(tmp_path / "reproduce"))

        def set_up(self):
            self.commands = []
            self.namespace["set_up"]()
            return len(self.commands)

        def call(self, command, cwd):
            self.commands.append(command)
            (tmp_path / ".venv/bin").mkdir(parents=True, exist_ok=True)
            (tmp_path / ".venv/bin/python").touch()
            return int(self.failing in command)

    checkout = Checkout()
    monkeypatch.setattr(subprocess, "call", checkout.call)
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
    assert (checkout.set_up(), checkout.set_up()) == (3, 0)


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
    assert command[2:] == ["dsasm", "build", str(checkout.root), "tables", "--config", "n_max=200"]
