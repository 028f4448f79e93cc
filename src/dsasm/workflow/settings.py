"""Reading the settings, from config.yaml and from --config.

A value is first converted from the way that people type it, such as 1e3 or "5/2". It is then
checked against config/config.schema.yaml. An error names the setting.
"""

import os
import re
from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from dsasm.counting.cost import refuse_oversized
from dsasm.errors import InputError
from dsasm.parsing import fraction, line_width, nearest, quoted, truth, whole_number
from dsasm.paths import ROOT, relative_if_inside
from dsasm.workflow.runner import require

_CURLY_QUOTES = "\u2018\u2019\u201c\u201d"  # as a word processor writes them
_OTHER_SPACE = re.compile(rb"\t|(?<=:)\xc2\xa0")  # PyYAML refuses a tab, and a no-break space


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
    overridden = _with_absolute_manuscript(_checked(overrides, "--config"), start or Path.cwd())
    return defaults | from_file | overridden


def _with_absolute_manuscript(settings: dict[str, Any], folder: Path) -> dict[str, Any]:
    if not settings.get("manuscript"):
        return settings
    path = os.path.expanduser(settings["manuscript"])  # noqa: PTH111 (Path's raises for ~nobody)
    return settings | {"manuscript": os.path.normpath(folder / path)}


def read_config(path: Path) -> dict[str, Any]:
    """Return the settings that one config file gives, converted and checked."""
    name = relative_if_inside(path)
    data = _OTHER_SPACE.sub(b" ", path.read_bytes())
    try:
        # This loader leaves each value as text, so that 010 is not eight, nor 1:30 ninety.
        values, document = yaml.load(data, yaml.BaseLoader), yaml.compose(data, yaml.BaseLoader)
    except yaml.YAMLError as error:
        raise InputError(f"{name} is not valid YAML in UTF-8 or UTF-16: {error}") from None
    require(not values or isinstance(values, dict), f"{name} must have lines 'key: value'")

    settings: dict[str, Any] = {}
    for key, _ in document.value if document and values else []:
        place = f"{name}, line {key.start_mark.line + 1}"
        require(key.value not in settings, f"{place}: {key.value} is set twice; keep one")
        settings |= _checked({key.value: values[key.value]}, place)
    return settings


def _checked(settings: Mapping[str, Any], place: str) -> dict[str, Any]:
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
        require(equals == "=", f"--config takes key=value, with no spaces, not {assignment!r}")
        settings[key.strip()] = value
    return settings


def _checked_value(key: str, value: Any) -> Any:
    """Return the value of one setting, converted to the type that the schema gives it."""
    if key not in _schema():
        hint = f"did you mean {nearest(str(key), _schema())}? The keys: {', '.join(_schema())}"
        raise InputError(f"unknown key {quoted(key)}; {hint}")
    rule = _schema()[key]
    if isinstance(value, str):
        value = value.strip(_CURLY_QUOTES)
    if rule["type"] == "integer":
        allowed = f"a whole number from {rule['minimum']} to {rule['maximum']}"
        number = whole_number(key, value, allowed)
        if key == "n_max":
            refuse_oversized(key, number)
        is_allowed = rule["minimum"] <= number <= rule["maximum"]
        require(is_allowed, f"{key} must be {allowed}, not {number}")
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
    require(not isinstance(value, list | dict), f"{key} must be a path, not {quoted(value)}")
    return str(value)


def _checked_item(key: str, item: str, rule: dict[str, Any]) -> str:
    """Return one item of a list: a name without spaces, or a fraction in lowest terms."""
    if "enum" in rule:
        name = "".join(item.split())
        hint = f"did you mean {nearest(name, rule['enum'])}? Allowed: {', '.join(rule['enum'])}"
        require(name in rule["enum"], f"{key} holds the unknown constant {quoted(name)}; {hint}")
        return name
    number = fraction(key, item)
    allowed = f"a positive number from {rule['minimum']} to {rule['maximum']}"
    is_allowed = rule["minimum"] <= float(number) <= rule["maximum"]
    require(is_allowed, f"{key} holds {number}, which is not {allowed}")
    return str(number)


def _split(key: str, value: Any) -> list[str]:
    """Return the items of a list, which may also be given as one text with commas."""
    if isinstance(value, int | float | str) and str(value).strip():
        value = [item.strip("\"' ") for item in str(value).strip("[] ").split(",") if item.strip()]
    require(isinstance(value, list), f"{key} must be a list such as [a, b], not {quoted(value)}")
    return [str(item).strip(_CURLY_QUOTES) for item in value]


@cache
def _schema() -> dict[str, Any]:
    return dict(yaml.safe_load((ROOT / "config" / "config.schema.yaml").read_bytes())["properties"])
