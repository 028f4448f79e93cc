"""The parts of the workflow that need no Snakemake."""

import pytest


@pytest.fixture
def here(tmp_path, monkeypatch):
    """An empty folder, which is made the current one."""
    monkeypatch.chdir(tmp_path)
    return tmp_path
