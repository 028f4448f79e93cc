import shlex
import site
import sys

import pytest

from dsasm.errors import InputError
from dsasm.files import write_text
from dsasm.workflow import environment
from dsasm.workflow.environment import COMPUTING, choose_environment, versions

HERE = versions(COMPUTING)


def folder_with(folder, packages):
    for name, number in packages.items():
        metadata = folder / f"{name.replace('-', '_')}-{number}.dist-info/METADATA"
        write_text(metadata, f"Name: {name}\nVersion: {number}\n")
    return str(folder)


@pytest.fixture
def choose(tmp_path, monkeypatch):
    """The choice for a Python with some packages of its own, and more on the user's PYTHONPATH."""

    def chosen(own, users):
        own, users = folder_with(tmp_path / "own", own), folder_with(tmp_path / "users", users)
        with monkeypatch.context() as patch:
            patch.setattr(site, "getsitepackages", lambda: [own])
            patch.setattr(sys, "path", [users, own, *filter(is_standard, sys.path)])
            return choose_environment()

    return chosen


def is_standard(folder):
    return not versions(["numpy"], [folder])


@pytest.mark.parametrize("is_needed", [False, True])
def test_the_users_search_path_counts_only_if_it_is_needed(choose, tmp_path, is_needed):
    chosen = choose(HERE | ({"sympy": "1.2"} if is_needed else {}), {"sympy": "9.9"})
    assert sys.executable in shlex.split(chosen.launcher)
    assert (str(tmp_path / "users") in chosen.launcher) == is_needed
    assert chosen.versions == HERE | ({"sympy": "9.9"} if is_needed else {})


@pytest.mark.parametrize("flint", ["0.7.1", "0.10.0"])
def test_a_wrong_version_sends_the_jobs_to_the_pinned_packages(choose, flint):
    chosen = choose(HERE | {"python-flint": flint}, {})
    assert "venv/bin/python" in chosen.launcher
    assert chosen.versions["python-flint"].startswith("0.9.") and set(chosen.versions) == set(HERE)


def test_without_a_checkout_a_wrong_version_is_named(choose, monkeypatch):
    monkeypatch.setattr(environment, "INSTALLED", True)
    with pytest.raises(InputError, match=r"need python-flint.*>=0\.9.* has 0\.7\.1"):
        choose(HERE | {"python-flint": "0.7.1"}, {})
