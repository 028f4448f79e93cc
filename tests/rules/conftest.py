"""The tests of this folder run Snakemake on small copies of the project."""

import pytest


@pytest.fixture
def project(built_project, tmp_path):
    """A test's own copy of the project that its module has built, which it may alter."""
    return built_project.copy(tmp_path)
