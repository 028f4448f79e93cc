"""Reading the settings, from config.yaml and from --config.

A value is first converted from the way that people type it, such as 1e3 or "5/2". It is then
checked against config/config.schema.yaml. An error names the setting.
"""

import os
from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path
from typing import Any

import yaml
from jsonschema import Draft202012Validator

from dsasm.counting.cost import refuse_oversized
from dsasm.errors import InputError
from dsasm.parsing import fraction, line_width, nearest, quoted, truth, whole_number
from dsasm.paths import ROOT, relative_if_inside


def load_settings(
    directory: Path | None, overrides: Mapping[str, Any], start: Path | None = None
) -> dict[str, Any]:
    """Return all settings: the overrides, or else those of the config file, or else the defaults.

    The file is `config/config.yaml` in the build `directory`, or dsasm's own if that has none. A
    relative path starts from the folder above that `config`, or in the overrides from `start`.
    """
    folder = directory if directory and (directory / "config" / "config.yaml").exists() else ROOT
    defaults = {key: rule["default"] for key, rule in _schema().items()}
    from_file = _with_absolute_manuscript(read_config(folder / "config" / "config.yaml"), folder)
    overridden = _with_absolute_manuscript(checked(overrides, "--config"), start or Path.cwd())
    return defaults | from_file | overridden


def _with_absolute_manuscript(settings: dict[str, Any], folder: Path) -> dict[str, Any]:
    if not settings.get("manuscript"):
        return settings
    path = os.path.expanduser(settings["manuscript"])  # noqa: PTH111 (Path's raises for ~nobody)
    return settings | {"manuscript": os.path.normpath(folder / path)}


def read_config(path: Path) -> dict[str, Any]:
    """Return the settings that one config file gives, converted and checked."""
    name = relative_if_inside(path)
    try:
        # YAML allows a tab between words, but PyYAML does not.
        document = yaml.compose(path.read_bytes().replace(b"\t", b" "), yaml.BaseLoader)
    except yaml.YAMLError as error:
        raise InputError(f"{name} is not valid YAML in UTF-8 or UTF-16: {error}") from None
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
    """Return the settings converted and checked. `place` says in an error where they are from."""
    try:
        return {key: _checked_value(key, value) for key, value in settings.items()}
    except InputError as error:
        raise InputError(f"{place}: {error}") from None


def parse_assignments(assignments: Iterable[str]) -> dict[str, str]:
    """Return the arguments `key=value` of --config as a dictionary, not yet checked."""
    settings = {}
    for assignment in assignments:
        key, equals, value = assignment.partition("=")
        if not equals:
            raise InputError(
                f"--config takes key=value, with no space around '=', not {assignment!r}"
            )
        settings[key.strip()] = value
    return settings


def _checked_value(key: str, value: Any) -> Any:
    """Return the value of one setting, converted to the type that the schema gives it."""
    if key not in _schema():
        suggestion = f"did you mean {nearest(str(key), _schema())}?"
        raise InputError(
            f"unknown key {quoted(key)}; {suggestion} The keys: {', '.join(_schema())}"
        )
    rule = _schema()[key]
    if rule["type"] == "integer":
        allowed = f"a whole number from {rule['minimum']} to {rule['maximum']}"
        number = whole_number(key, value, allowed)
        if key == "n_max":
            refuse_oversized(key, number)
        _validate(number, rule, f"{key} must be {allowed}, not {number}")
        return number
    if rule["type"] == "boolean":
        return truth(key, value)
    if rule["type"] == "array":
        items = (_checked_item(key, item, rule["items"]) for item in _split(key, value))
        return list(dict.fromkeys(items))
    if value in (None, "", "~", "null"):
        return None
    if key == "table_width":
        line_width(key, value)
        return "".join(value.split())
    if isinstance(value, list | dict):
        raise InputError(f"{key} must be the path of a file or a folder, not {quoted(value)}")
    return str(value)


def _checked_item(key: str, item: str, rule: dict[str, Any]) -> str:
    """Return one item of a list: a name without spaces, or a fraction in lowest terms."""
    if "enum" in rule:
        name = "".join(item.split())
        hint = f"did you mean {nearest(name, rule['enum'])}? Allowed: {', '.join(rule['enum'])}"
        _validate(name, rule, f"{key} holds the unknown constant {quoted(name)}; {hint}")
        return name
    number = fraction(key, item)
    allowed = f"a positive number from {rule['minimum']} to {rule['maximum']}"
    _validate(float(number), rule, f"{key} holds {number}, which is not {allowed}")
    return str(number)


def _validate(value: Any, rule: dict[str, Any], message: str) -> None:
    if not Draft202012Validator(rule).is_valid(value):
        raise InputError(message)


def _split(key: str, value: Any) -> list[str]:
    """Return the items of a list, which may also be given as one text with commas."""
    if isinstance(value, int | float | str) and str(value).strip():
        value = [item.strip("\"' ") for item in str(value).strip("[] ").split(",") if item.strip()]
    if not isinstance(value, list):
        raise InputError(f"{key} must be a list, written as [a, b], not {quoted(value)}")
    return [str(item) for item in value]


@cache
def _schema() -> dict[str, Any]:
    return dict(yaml.safe_load((ROOT / "config" / "config.schema.yaml").read_bytes())["properties"])


def _content(node: yaml.Node, depth: int = 0) -> Any:
    """Return a YAML value with its scalars as text, so that 010 is not eight nor 1:30 ninety."""
    if isinstance(node, yaml.ScalarNode):
        return node.value.strip("\u2018\u2019\u201c\u201d")  # a word processor's quotes
    if isinstance(node, yaml.SequenceNode) and depth == 0:
        return [_content(item, 1) for item in node.value]
    return {"nested": "..."}
