"""The source code of a check, which the reports print beside its verdict."""

import inspect
import re
from collections.abc import Callable, Iterator
from functools import cache
from types import CodeType
from typing import Any

_source = cache(inspect.getsource)  # many checks share their helpers


def location(function: Callable[..., Any]) -> str:
    """Return where a function starts, as a link such as "dsasm/claims/s02_classes.py#L21"."""
    return f"{function.__module__.replace('.', '/')}.py#L{function.__code__.co_firstlineno}"


def code(function: Callable[..., Any]) -> str:
    """Return the source of a function, and then of all functions of its module that it uses.

    These include other checks, and functions that it uses only through another.
    """
    found = [function]
    for caller in found:
        # In the order of the text, since that of the bytecode depends on the version of Python.
        names = set(_names_used(caller.__code__))
        words = re.findall(r"\w+", _source(caller))
        for name in sorted(names.intersection(words), key=words.index):
            value = function.__globals__.get(name)
            used = inspect.unwrap(getattr(value, "cases", value))  # type: ignore[arg-type]
            is_of_the_module = inspect.isfunction(used) and used.__module__ == function.__module__
            if is_of_the_module and used not in found:
                found.append(used)
    return "\n\n".join(map(_source, found))


def _names_used(compiled: CodeType) -> Iterator[str]:
    """Yield the global names and the attributes in compiled code and in its nested functions."""
    yield from compiled.co_names
    for constant in compiled.co_consts:
        if isinstance(constant, CodeType):
            yield from _names_used(constant)
