import doctest
import re
from importlib import import_module
from operator import attrgetter

from support import ROOT

PAGE = ROOT / "docs" / "library.md"


def test_every_listed_function_exists_and_has_an_example_of_its_own():
    rows = [line.split("|") for line in PAGE.read_text("utf-8").splitlines() if line[:3] == "| `"]
    assert rows
    for _, module, names, *_ in rows:
        for name in re.findall("`(.+?)`", names):
            function = attrgetter(name)(import_module("dsasm." + module.strip(" `")))
            examples = doctest.DocTestParser().get_examples(function.__doc__)
            assert any(name.split(".")[-1] + "(" in x.source for x in examples), name
            assert examples[-1].want, name


def test_the_example_on_the_page_runs():
    result = doctest.testfile(str(PAGE), module_relative=False, encoding="utf-8")
    assert result.attempted and not result.failed
