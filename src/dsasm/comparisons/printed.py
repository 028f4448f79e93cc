"""Reading the values that the paper prints. Only comparisons may use them, and no fit does."""

from pathlib import Path
from typing import Any

import yaml

from dsasm.errors import InputError
from dsasm.paths import ROOT


def load_printed(path: Path = ROOT / "config" / "printed.yaml") -> dict[str, Any]:
    """Return the content of config/printed.yaml, with every number as the text that was written.

    Raise InputError if the file is not valid YAML or lacks an entry.
    """
    try:
        printed = yaml.load(path.read_bytes(), yaml.BaseLoader)
    except yaml.YAMLError as error:
        raise InputError(f"{path} is not valid YAML: {' '.join(str(error).split())}") from None
    for key in ("table1", "table2", "table3", "table4", "largest_count", "oeis", "conjecture"):
        if not isinstance(printed, dict) or key not in printed:
            raise InputError(f"{path} has no entry '{key}'")
    return dict(printed)
