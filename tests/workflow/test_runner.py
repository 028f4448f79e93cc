import sys
from pathlib import Path

from dsasm.workflow.runner import run


def test_parameters_become_options_and_a_repeated_list_adds_up(monkeypatch):
    given = []

    def main(n_max: int, place: list[str], output: Path | None = None):
        given.extend([n_max, place, output])

    monkeypatch.setattr(sys, "argv", ["script", "--place", "a", "b", "--n-max=3", "--place", "c"])
    run(main)
    assert given == [3, ["a", "b", "c"], None]
