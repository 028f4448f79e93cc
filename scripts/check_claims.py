"""Run the checks of some topics, and write their records as JSON to --output.

A topic is a module of dsasm.claims, such as s02_classes. Each of --limits is a setting, as
key=value, and one that is not given is 0. --counts is the b-file of the numbers of DSASMs.
--comparisons are files of results/comparisons/, whose rows some checks report; a comparison whose
file is not given is computed again. A check that fails is recorded, and is no error of this script.
"""

from pathlib import Path

from dsasm.checking.size_limits import Limits
from dsasm.checking.topics import run_topic
from dsasm.files import write_json
from dsasm.statements import located
from dsasm.workflow.runner import require, run


def main(
    topic: list[str], limits: list[str], counts: list[Path], comparisons: list[Path], output: Path
) -> None:
    """Run the checks, and write each record with its statement's place in the paper."""
    require(bool(topic), "--topic names no topic")
    settings = {}
    for limit in limits:
        key, _, value = limit.partition("=")
        require(
            type(getattr(Limits, key, None)) is int and value.isdigit(),
            f"{limit!r} is not a limit with a whole number",
        )
        settings[key] = int(value)
    chosen = Limits.from_settings(
        settings,
        counts_file=counts[0] if counts else None,
        comparisons={path.stem: path for path in comparisons},
    )
    records = [record for name in topic for record in run_topic(name, chosen)]
    write_json(output, {"claims": list(map(located, records))})


if __name__ == "__main__":
    run(main)
