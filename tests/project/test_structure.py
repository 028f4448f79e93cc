import ast
import re

import pytest
from support import ROOT

from dsasm.paths import PACKAGE
from dsasm.workflow.sources import TEMPLATES, import_closure, limits_used


def uses(*entries):
    inside = (path for path in import_closure(*entries) if path.is_relative_to(PACKAGE))
    return {path.relative_to(PACKAGE).as_posix() for path in inside}


@pytest.mark.parametrize(
    ("package", "allowed"),
    [
        ("algebra", []),
        ("objects", ["algebra"]),
        ("formulas", ["algebra"]),
        ("counting", ["formulas", "objects", "algebra"]),
        ("checking", ["algebra"]),
        ("asymptotics", []),
    ],
)
def test_what_is_compared_shares_no_code(package, allowed):
    used = {name.split("/")[0] for name in uses(*(PACKAGE / package).rglob("*.py")) if "/" in name}
    assert used <= {package, *allowed}


def test_the_derivation_uses_no_fit_and_no_stated_form():
    used = uses(ROOT / "scripts" / "derive_constants.py")
    others = {name for name in used if not name.startswith(("derivation/", "workflow/"))}
    assert {name for name in others if "/" in name} == {
        "counting/__init__.py",
        "counting/recurrence.py",
    }
    assert "derivation/constants.py" not in uses(ROOT / "scripts" / "compare_derivation.py")


def test_the_verification_shares_no_mathematics_with_the_count():
    count = uses(ROOT / "scripts" / "count_shard.py", ROOT / "scripts" / "count_part.py")
    shared = count & uses(ROOT / "scripts" / "verify_counts.py")
    assert {name for name in shared if not name.startswith("workflow/")} == {
        "__init__.py",
        "bfile.py",
        "errors.py",
        "files.py",
    }


def test_templates_and_limits_are_followed():
    assert uses(TEMPLATES / "table1_counts.tex.j2") == {
        "render/templates/table1_counts.tex.j2",
        "render/templates/wide_table.j2",
        "render/templates/tabular.j2",
    }
    used = limits_used(import_closure(PACKAGE / "claims" / "s05_properties.py"))
    assert used >= {"vertex_order", "seed", "samples"} and "class_order" not in used


def test_the_library_knows_nothing_of_the_workflow_and_the_scripts_nothing_of_the_snakefile():
    above = ("cli", "workflow")
    library = [
        path
        for path in PACKAGE.glob("*/**/*.py")
        if path.relative_to(PACKAGE).parts[0] not in above
    ]
    assert not [name for name in uses(*library) if name.startswith(above)]
    assert "workflow/freshness.py" not in uses(*ROOT.glob("scripts/*.py"))


def test_of_snakemake_only_its_documented_utilities_are_imported():
    files = [*ROOT.glob("s*/**/*.py"), *ROOT.glob("rules/*.smk"), ROOT / "Snakefile"]
    text = "".join(path.read_text(encoding="utf-8") for path in files)
    assert set(re.findall(r"(?:from|import) (snakemake\b[\w.]*)", text)) == {"snakemake.utils"}
    assert set(re.findall(r"\bworkflow\.(\w+)[,)\n]", text)) <= {
        "basedir",
        "current_basedir",
        "rundir",
    }


def test_every_module_and_every_public_function_and_class_has_a_docstring():
    missing = []
    for path in [*ROOT.glob("src/**/*.py"), *ROOT.glob("scripts/*.py"), ROOT / "reproduce"]:
        module = ast.parse(path.read_bytes())
        kinds = ast.ClassDef | ast.FunctionDef
        definitions = (node for node in ast.walk(module) if isinstance(node, kinds))
        public = [module, *(node for node in definitions if not node.name.startswith("_"))]
        missing += [
            (path.name, getattr(node, "name", "")) for node in public if not ast.get_docstring(node)
        ]
    assert missing == []


def test_every_script_has_its_own_tests():
    tested = {
        path.name.removeprefix("test_") for path in (ROOT / "tests" / "scripts").glob("test_*.py")
    }
    assert tested == {path.name for path in (ROOT / "scripts").glob("*.py")}
