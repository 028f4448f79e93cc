"""The source files that a job depends on, and their checksum.

They are found by reading the imports of the job's script, so no list has to be kept up to date.
"""

import ast
import hashlib
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path

from dsasm.paths import INSTALLED, PACKAGE, ROOT
from dsasm.workflow.checksums import checksum

TEMPLATES = PACKAGE / "render" / "templates"

# A file, and whether its importer may ask it for a name. A package that is only passed through,
# as `dsasm` is in `from dsasm.files import copy`, runs its `__init__.py` but not its `__getattr__`.
_Use = tuple[Path, bool]

_WITH_DOCSTRINGS = (ast.Module, ast.ClassDef, ast.FunctionDef)

_first_checksums: dict[Path, str | None] = {}


@cache
def import_closure(*entries: Path) -> tuple[Path, ...]:
    """Return the given Python files or templates, and all that they import or include in turn.

    Only the project's own files are followed. An import inside a function counts, since the job may
    call it. So does `import_module("a.b")`, but a module whose name is not written out like that
    must be among the entries.
    """
    found: set[_Use] = set()
    pending = [(path, True) for path in entries]
    while pending:
        use = pending.pop()
        if use not in found:
            found.add(use)
            pending.extend(_direct(*use))
    return tuple(sorted({path for path, _ in found}, key=str))


def checksum_of_sources(files: Iterable[Path], ignore_comments: bool = False) -> str:
    """Return one checksum for the names and contents of some files, and note each one's own.

    With `ignore_comments`, the comments, docstrings and layout of Python code do not count.
    """
    total = hashlib.sha256()
    for path in files:
        if path not in _first_checksums:
            _first_checksums[path] = checksum(path)
        content = _without_comments(path) if ignore_comments else _first_checksums[path]
        total.update(repr((str(path).removeprefix(f"{ROOT}/"), content)).encode())
    return total.hexdigest()[:16]


def changed_sources() -> list[Path]:
    """Return the files that have changed since `checksum_of_sources` first read them."""
    return [path for path, first in _first_checksums.items() if checksum(path) != first]


def limits_used(files: Iterable[Path]) -> set[str]:
    """Return the names of the fields that the given files read from a check's `limits`."""
    through_a_method = {"points": "seed", "repeated": "samples"}  # the field that each one reads
    return {through_a_method.get(name, name) for path in files for name in _limits_in(path)}


@cache
def _limits_in(path: Path) -> list[str]:
    return re.findall(r"\blimits\.(\w+)", _text(path))


@cache
def _without_comments(path: Path) -> str:
    """Return a Python file's code, in a standard layout and without comments or docstrings."""
    try:
        tree = ast.parse(_text(path))
    except (SyntaxError, ValueError):  # a broken file is for its own job to report
        return _text(path)
    for node in ast.walk(tree):
        if isinstance(node, _WITH_DOCSTRINGS) and ast.get_docstring(node):
            del node.body[0]
    return ast.unparse(tree).replace('"', "'")  # versions of Python differ in their quotes


@cache
def _text(path: Path) -> str:
    if not path.is_file():  # a job reports the missing template or module, if it is wanted
        return ""
    return path.read_text(encoding="utf-8-sig", errors="replace")


@cache
def _direct(path: Path, asked_for_names: bool) -> set[_Use]:
    """Return the files that one file imports or includes itself."""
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
    """Return the syntax tree of a file up to its last import: parsing all slows every start."""
    text = _text(path)
    before, keyword, after = text.rpartition("import")
    head = before + keyword + after.partition("\n\n\n")[0]
    for source in (head, text):  # the head may end within a statement
        with suppress(SyntaxError, ValueError):
            return ast.parse(source)
    return ast.parse("")  # a broken file is for its own job to report


def _imported(node: ast.AST, path: Path, asked_for_names: bool) -> Iterator[tuple[str, ...]]:
    """Yield the modules that a part of the given file may import, each split at its dots."""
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
    """Yield the modules of `from a import b`: `a.b` if that is a module, and otherwise `a`."""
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
    """Return the file of each of the project's modules, by its name split at the dots.

    As in Python, a script hides a library module of the same name, and a package hides a file.
    """
    library = PACKAGE if INSTALLED else PACKAGE.parent
    modules = {}
    for top, folder in ((PACKAGE.parent, library), (ROOT / "scripts", ROOT / "scripts")):
        for file in sorted(folder.rglob("*.py"), key=lambda file: file.name == "__init__.py"):
            module = file.parent if file.name == "__init__.py" else file.with_suffix("")
            modules[module.parts[len(top.parts) :]] = file
    return modules
