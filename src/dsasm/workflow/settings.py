"""Reading the settings: the one place where they are decoded, coerced and checked."""

import codecs
import os
import re
import unicodedata
from collections.abc import Iterable, Mapping
from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from dsasm.counting.cost import refuse_oversized
from dsasm.errors import InputError
from dsasm.parsing import fraction, line_width, nearest, shown, whole_number
from dsasm.paths import ROOT, as_input


def load_settings(
    directory: Path | None, overrides: Mapping[str, Any], start: Path | None = None
) -> dict[str, Any]:
    """The defaults, then the config file of a build directory or our own, then the overrides.

    A path in the file is taken from the build directory, and one in the overrides from `start`.
    """
    folder = directory if directory and (directory / "config" / "config.yaml").exists() else ROOT
    defaults = {key: rule["default"] for key, rule in _schema().items()}
    from_file = _anchored(read_config(folder / "config" / "config.yaml"), folder)
    return defaults | from_file | _anchored(checked(overrides, "--config"), start or Path.cwd())


def _anchored(settings: dict[str, Any], folder: Path) -> dict[str, Any]:
    if not settings.get("manuscript"):
        return settings
    path = os.path.expanduser(settings["manuscript"])  # noqa: PTH111 (Path's raises for ~nobody)
    return settings | {"manuscript": os.path.normpath(folder / path)}


def read_config(path: Path) -> dict[str, Any]:
    """The checked settings of one file."""
    name = as_input(path)
    try:
        text = _decode(path.read_bytes())
        document = yaml.compose(text, yaml.BaseLoader)
    except OSError as error:
        raise InputError(f"{name} cannot be read: {error.strerror}") from None
    except yaml.MarkedYAMLError as error:
        raise InputError(f"{name}, {_syntax_error(error)}") from None
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, error.position) + 1
        raise InputError(f"{name}, line {line}: a control character is not allowed") from None
    if document is None:
        return {}
    if not isinstance(document, yaml.MappingNode):
        line = document.start_mark.line + 1
        raise InputError(f"{name}, line {line}: expected lines of the form 'key: value'")

    settings: dict[str, Any] = {}
    for key, value in document.value:
        place = f"{name}, line {key.start_mark.line + 1}"
        if str(key.value) in settings:
            raise InputError(f"{place}: {key.value} is set twice; keep one")
        settings |= checked({str(key.value): _content(value)}, place)
    return settings


def checked(settings: Mapping[str, Any], place: str) -> dict[str, Any]:
    """Settings with their values coerced. `place` begins the message of an error."""
    try:
        return {key: _coerce(key, value) for key, value in settings.items()}
    except InputError as error:
        raise InputError(f"{place}: {error}") from None


def parse_assignments(assignments: Iterable[str]) -> dict[str, str]:
    """The arguments of --config, not yet checked."""
    settings = {}
    for assignment in assignments:
        key, equals, value = assignment.partition("=")
        if not equals:
            raise InputError(
                f"--config takes key=value, with no space around '=', not {assignment!r}"
            )
        settings[key.strip()] = value
    return settings


def _coerce(key: str, value: Any) -> Any:
    if key not in _schema():
        suggestion = f"did you mean {nearest(str(key), _schema())}?"
        raise InputError(f"unknown key {shown(key)}; {suggestion} The keys: {', '.join(_schema())}")
    rule = _schema()[key]
    if key == "manuscript":
        return _path(key, value)
    if key == "table_width":
        return _width(key, value)
    if key == "diagonal_weights":
        return _fractions(key, value, rule["items"])
    if rule["type"] == "array":
        return _names(key, value, rule["items"]["enum"])
    allowed = f"a whole number from {rule['minimum']} to {rule['maximum']}"
    number = whole_number(key, value, allowed)
    if key == "n_max":
        refuse_oversized(key, number)
    if not rule["minimum"] <= number <= rule["maximum"]:
        raise InputError(f"{key} must be {allowed}, not {number}")
    return number


def _path(key: str, value: Any) -> str | None:
    if value in (None, "", "~", "null"):
        return None
    if isinstance(value, list | dict):
        raise InputError(f"{key} must be the path of a file or a folder, not {shown(value)}")
    return str(value)


def _width(key: str, value: Any) -> str | None:
    if value in (None, "", "~", "null"):
        return None
    line_width(key, value)
    return "".join(value.split())


def _items(key: str, value: Any, allowed: str) -> list[str]:
    """A list, or its items with commas between them."""
    if isinstance(value, int | float):
        value = str(value)
    if isinstance(value, str) and value.strip():
        value = [item.strip("\"' ") for item in value.strip("[] ").split(",") if item.strip()]
    if not isinstance(value, list):
        raise InputError(f"{key} must be a list {allowed}, not {shown(value)}")
    return [str(item) for item in value]


def _fractions(key: str, value: Any, limits: Mapping[str, float]) -> list[str]:
    """Each in lowest terms, so that 2.5 and 5/2 are one value."""
    least, most = (Fraction(str(limits[end])) for end in ("minimum", "maximum"))
    numbers = [fraction(key, item) for item in _items(key, value, "of fractions or decimals")]
    for number in numbers:
        if number <= 0:
            raise InputError(f"{key} holds {number}, which is not positive")
        if not least <= number <= most:
            raise InputError(f"{key} holds {number}; the limits are {least} and {most}")
    return list(dict.fromkeys(map(str, numbers)))


def _names(key: str, value: Any, allowed: list[str]) -> list[str]:
    names = ["".join(name.split()) for name in _items(key, value, f"from {', '.join(allowed)}")]
    for name in names:
        if name not in allowed:
            hint = f"did you mean {nearest(name, allowed)}? Allowed: {', '.join(allowed)}"
            raise InputError(f"{key} holds the unknown constant {shown(name)}; {hint}")
    return list(dict.fromkeys(names))


@cache
def _schema() -> dict[str, Any]:
    return dict(yaml.safe_load((ROOT / "config" / "config.schema.yaml").read_bytes())["properties"])


def _decode(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encoding = "utf-32"
    elif data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    elif b"\0" in data[:2]:
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    else:
        encoding = "utf-8-sig"
    # Bytes of some other code page do no harm in a comment, and in a path they are not found.
    text = data.decode(encoding, errors="replace").replace("\t", " ").rstrip("\x1a")
    return "".join(map(_plain, text.splitlines(keepends=True)))


def _plain(line: str) -> str:
    """Undo a word processor's work, except within the name of a file."""
    if path := re.match(r"manuscript:\s+[\u2018\u201c]?(.*?)[\u2019\u201d]?\s*$", line):
        return f"manuscript: {path[1]}\n"
    typographic_quotes = str.maketrans("\u2018\u2019\u201c\u201d", "''\"\"")
    return unicodedata.normalize("NFKC", line).translate(typographic_quotes)


def _content(node: yaml.Node, depth: int = 0) -> Any:
    """Scalars stay text, so that YAML cannot read 010 as eight or 1:30 as ninety."""
    if isinstance(node, yaml.ScalarNode):
        return node.value
    if isinstance(node, yaml.SequenceNode) and depth == 0:
        return [_content(item, 1) for item in node.value]
    return {"nested": "..."}


def _syntax_error(error: yaml.MarkedYAMLError) -> str:
    mark = error.context_mark if "scanning" in (error.context or "") else error.problem_mark
    opened = error.context_mark if "flow" in (error.context or "") else mark
    line = opened.line + 1 if opened else 1
    return f"line {line}: broken YAML ({error.problem}); expected 'key: value'"
