import pytest

from dsasm.checking.harness import run_check
from dsasm.checking.topics import checks


@pytest.fixture
def rerun():
    """Return a function that runs the check of one statement, and returns its record."""

    def run(topic, key, limits):
        (check,) = (c for c in checks(topic) if key in [s.key for s in c.statements])
        return run_check(check, limits)[0]

    return run
