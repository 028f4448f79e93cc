"""The source of a check, for its reader."""

import inspect
import linecache
import re
from collections.abc import Callable, Iterator
from types import CodeType
from typing import Any


def location(function: Callable[..., Any]) -> str:
    """The file and line, as a link from the folder that holds the package."""
    return f"{function.__module__.replace('.', '/')}.py#L{function.__code__.co_firstlineno}"


def code(function: Callable[..., Any]) -> str:
    """A function, and then the functions and checks of its module that it uses."""
    found = [function]
    for user in found:
        # In the order of the text, since that of the bytecode depends on the version of Python.
        names = set(_names(user.__code__))
        words = re.findall(r"\w+", _source(user))
        for name in sorted(names.intersection(words), key=words.index):
            value = function.__globals__.get(name)
            used = inspect.unwrap(getattr(value, "cases", value))  # type: ignore[arg-type]
            at_home = inspect.isfunction(used) and used.__module__ == function.__module__
            if at_home and used not in found:
                found.append(used)
    return "\n\n".join(map(_source, found))


def _source(function: Callable[..., Any]) -> str:
    """As `inspect.getsource` for formatted code, in which a blank line and less indentation end a
    function. That is found far faster than by reading its tokens.
    """
    compiled = function.__code__
    first, *rest = linecache.getlines(compiled.co_filename)[compiled.co_firstlineno - 1 :]
    body = " " * (len(first) - len(first.lstrip()) + 1), "\n"
    lines = [first]
    for line in rest:
        if lines[-1] == "\n" and not line.startswith(body):
            break
        lines.append(line)
    return "".join(lines).rstrip() + "\n"


def _names(compiled: CodeType) -> Iterator[str]:
    yield from compiled.co_names
    for constant in compiled.co_consts:
        if isinstance(constant, CodeType):
            yield from _names(constant)
