"""Finding and running the checks of a topic, which is one module `sNN_*` of `dsasm.claims`."""

import importlib

from dsasm.checking.harness import Check, run_check
from dsasm.checking.record import Record
from dsasm.checking.size_limits import Limits
from dsasm.errors import InputError
from dsasm.paths import topics


def checks(topic: str) -> list[Check]:
    """Return the checks of a topic, such as "s02_classes", in the order of their definitions."""
    if topic not in topics():
        raise InputError(f"there is no topic {topic!r}; the topics are {', '.join(topics())}")
    module = importlib.import_module(f"dsasm.claims.{topic}")
    return [value for value in vars(module).values() if isinstance(value, Check)]


def run_topic(topic: str, limits: Limits) -> list[Record]:
    """Run every check of a topic, and return a record for each of their statements."""
    return [record for check in checks(topic) for record in run_check(check, limits)]
