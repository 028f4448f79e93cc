import doctest
import re
from importlib import import_module
from operator import attrgetter

import pytest
from support import ROOT

from dsasm.cli.main import main

PAGE = ROOT / "docs" / "library.md"


def test_every_listed_function_exists_and_has_an_example_of_its_own():
    _, modules = PAGE.read_text("utf-8").split("## The paper's formulae")
    rows = [line.split("|") for line in modules.splitlines() if line[:3] == "| `"]
    assert rows
    for _, module, names, *_ in rows:
        for name in re.findall("`(.+?)`", names):
            function = attrgetter(name)(import_module("dsasm." + module.strip(" `")))
            examples = doctest.DocTestParser().get_examples(function.__doc__)
            assert any(name.split(".")[-1] + "(" in x.source for x in examples), name
            assert examples[-1].want, name


@pytest.mark.parametrize("page", [PAGE, ROOT / "docs" / "one_number.md"])
def test_the_examples_on_a_page_run(page):
    result = doctest.testfile(str(page), module_relative=False, encoding="utf-8")
    assert result.attempted and not result.failed


def test_the_commands_on_the_page_print_what_it_shows(capfd):
    examples = re.findall(r"(?m)^\$ dsasm (.*)\n([^$`]*)", PAGE.read_text("utf-8"))
    assert examples
    for arguments, printed in examples:
        assert (main(arguments.split()), capfd.readouterr().out) == (0, printed)


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", page.read_text("utf-8"))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))])
def test_every_link_leads_to_a_file_and_its_heading(page):
    for name, anchor in re.findall(r"\]\(([\w./]*)#?([\w-]*)\)", page.read_text("utf-8")):
        target = page.parent / (name or page.name)
        assert target.exists() and (not anchor or anchor in anchors(target)), (name, anchor)
