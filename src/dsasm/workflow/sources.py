"""Which files a job's result depends on, read from the code so that no list can go stale."""

import ast
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path

from dsasm.paths import INSTALLED, PACKAGE, ROOT

TEMPLATES = PACKAGE / "render" / "templates"

# A file, and whether its importer may ask it for a name. A package that is only passed through,
# as `dsasm` is in `from dsasm.files import copy`, runs its `__init__.py` but not its `__getattr__`.
_Use = tuple[Path, bool]


def closure(*entries: Path) -> list[Path]:
    """The given Python files or templates, and all of the project's that they import or include.

    An import inside a function counts, since the job may call it. So does `import_module("a.b")`,
    but a module whose name it gets in any other way must be among the entries.
    """
    found: set[_Use] = set()
    pending = [(path, True) for path in entries]
    while pending:
        use = pending.pop()
        if use not in found:
            found.add(use)
            pending.extend(_direct(*use))
    return sorted({path for path, _ in found}, key=str)


def limits_used(files: Iterable[Path]) -> set[str]:
    """The fields that the given files read from a check's `limits`."""
    through_a_method = {"points": "seed", "repeated": "samples"}
    return {through_a_method.get(name, name) for path in files for name in _limits_in(path)}


@cache
def _limits_in(path: Path) -> list[str]:
    return re.findall(r"\blimits\.(\w+)", _text(path))


@cache
def _text(path: Path) -> str:
    return path.read_text(encoding="utf-8-sig", errors="replace")


@cache
def _direct(path: Path, asked_for_names: bool) -> set[_Use]:
    """The files that one file imports or includes itself."""
    if path.suffix != ".py":
        names = re.findall(r"""["']([\w./-]+\.\w+)["']""", _text(path))
        return {(TEMPLATES / name, True) for name in names if (TEMPLATES / name).is_file()}
    uses: set[_Use] = set()
    for module in _imported(_parsed(path), path, asked_for_names):
        for length in range(1, len(module) + 1):
            if file := _modules().get(module[:length]):
                uses.add((file, length == len(module)))
    return uses


def _parsed(path: Path) -> ast.Module:
    """The syntax tree of a file, as far as its last import. Parsing all would slow every start."""
    text = _text(path)
    before, keyword, after = text.rpartition("import")
    head = before + keyword + after.partition("\n\n\n")[0]
    for source in (head, text):  # the head may end within a statement
        with suppress(SyntaxError, ValueError):
            return ast.parse(source)
    return ast.parse("")  # a broken file is for its own job to report


def _imported(node: ast.AST, path: Path, asked_for_names: bool) -> Iterator[tuple[str, ...]]:
    """The modules that a part of the given file may import, each split at its dots."""
    children = ast.iter_child_nodes(node)
    match node:
        case ast.Import(names=aliases):
            for alias in aliases:
                module = tuple(alias.name.split("."))
                yield from (module, module[:1])  # `import a.b` also binds the name `a`
        case ast.ImportFrom():
            yield from _imported_from(node, path)
        case ast.Call(
            func=ast.Name(id="import_module" | "__import__") | ast.Attribute(attr="import_module"),
            args=[ast.Constant(value=str(name)), *_],
        ):
            yield tuple(name.split("."))
        case ast.If(test=ast.Name(id="TYPE_CHECKING") | ast.Attribute(attr="TYPE_CHECKING")):
            children = iter(node.orelse)
        case ast.FunctionDef(name="__getattr__", col_offset=0) if not asked_for_names:
            return
    for child in children:
        yield from _imported(child, path, asked_for_names)


def _imported_from(statement: ast.ImportFrom, path: Path) -> Iterator[tuple[str, ...]]:
    """The modules of `from a import b`: `a.b` if that is a module, and otherwise `a`."""
    module = tuple(statement.module.split(".")) if statement.module else ()
    if statement.level:
        top = PACKAGE.parent if path.is_relative_to(PACKAGE.parent) else ROOT / "scripts"
        module = path.relative_to(top).parts[: -statement.level] + module
    for alias in statement.names:
        submodule = (*module, alias.name)
        yield submodule if submodule in _modules() else module
        if alias.name == "*":  # a package's `__all__` may list any of its modules
            yield from (name for name in _modules() if name[:-1] == module)


@cache
def _modules() -> dict[tuple[str, ...], Path]:
    """The project's modules. As in Python, `scripts/` hides the library, and a package a file."""
    library = PACKAGE if INSTALLED else PACKAGE.parent
    modules = {}
    for top, folder in ((PACKAGE.parent, library), (ROOT / "scripts", ROOT / "scripts")):
        for file in sorted(folder.rglob("*.py"), key=lambda file: file.name == "__init__.py"):
            module = file.parent if file.name == "__init__.py" else file.with_suffix("")
            modules[module.parts[len(top.parts) :]] = file
    return modules
