"""Change formulae in claims/ and formulas/ at random, and list the changes that no check detects.

This measures whether a wrong formula would be noticed. The changes are made in memory, so no file
is altered.
"""

import argparse
import ast
import random
import sys
import tempfile
from collections import Counter
from functools import cache
from modulefinder import ModuleFinder
from pathlib import Path

from mutants import Mutant, end_of, mutants
from tqdm import tqdm
from trials import BROKE, CAUGHT, RANGE, SURVIVED, Baseline, baseline, isolated, outcome

from dsasm import bfile
from dsasm.checking.topics import checks
from dsasm.counting.api import counts
from dsasm.paths import PACKAGE, topics

UNREACHED = "reached by no check"
_COUNTED_ORDER = 60


@cache
def used_by(topic: str) -> set[Path]:
    """Return the module of a topic, and the project's modules that it may import."""
    finder = ModuleFinder([str(PACKAGE.parent)])
    finder.run_script(str(PACKAGE / "claims" / f"{topic}.py"))
    names = (getattr(module, "__file__", None) for module in finder.modules.values())
    return {Path(name) for name in names if name}


def baselines(files: list[Path], counts_file: Path) -> list[Baseline]:
    """Run each check that could use one of the files, unchanged, and return what it did."""
    found = []
    for topic in tqdm(topics(), "Tracing", disable=None, leave=False):
        if set(files) & used_by(topic):
            for index, check in enumerate(checks(topic)):
                traced = isolated(baseline, topic, index, counts_file, set(map(str, files)))
                if traced is None or traced.verdict["status"] == "failed":
                    sys.exit(f"mutate: {topic}.{check.cases.__name__} fails on the unchanged code")
                found.append(traced)
    return found


def reaching(mutant: Mutant, all_checks: list[Baseline]) -> list[Baseline]:
    """Return the checks that run the mutant's line.

    For a line outside any function, return all checks whose topics import its file.
    """
    lines = range(mutant.old.lineno, end_of(mutant.old)[0] + 1)
    for node in ast.walk(ast.parse(mutant.path.read_bytes())):
        if isinstance(node, ast.FunctionDef) and node.body[0].lineno <= lines[0] <= end_of(node)[0]:
            wanted = {(str(mutant.path), line) for line in lines}
            return [check for check in all_checks if wanted & check.lines]
    return [check for check in all_checks if mutant.path in used_by(check.topic)]


def main() -> None:
    """Draw the mutants, try each, and print the undetected ones and the totals."""
    parser = argparse.ArgumentParser(prog="mutate", description=__doc__)
    parser.add_argument("--count", type=int, default=1000, help="how many changes to try")
    parser.add_argument("--seed", type=int, default=1, help="which ones")
    parser.add_argument("--only", default="", metavar="TEXT", help="only files whose path has TEXT")
    arguments = parser.parse_args()
    used = sorted(set().union(*map(used_by, topics())), key=str)
    folders = PACKAGE / "claims", PACKAGE / "formulas"
    files = [path for path in used if any(map(path.is_relative_to, folders))]
    files = [path for path in files if arguments.only in path.relative_to(PACKAGE).as_posix()]
    possible = [mutant for path in files for mutant in mutants(path)]
    if not possible:
        parser.exit(2, f"mutate: no file with a formula has {arguments.only!r} in its path\n")
    if arguments.count < 1:
        parser.exit(2, "mutate: --count must be at least 1\n")
    chosen = random.Random(arguments.seed).sample(possible, min(arguments.count, len(possible)))

    totals = Counter(dict.fromkeys([CAUGHT, BROKE, RANGE, SURVIVED, UNREACHED], 0))
    with tempfile.TemporaryDirectory() as folder:
        counts_file = Path(folder, "dsasm.txt")
        bfile.write(counts_file, counts(_COUNTED_ORDER, "dsasm", up_to=True))
        all_checks = baselines(files, counts_file)
        for mutant in tqdm(sorted(chosen, key=str), "Mutating", disable=None, leave=False):
            result = UNREACHED
            if reached := reaching(mutant, all_checks):
                # A check that crashes or runs out of time has not passed.
                result = (
                    isolated(outcome, mutant.path, mutant.source(), reached, counts_file) or BROKE
                )
            totals[result] += 1
            if result not in (CAUGHT, BROKE):
                tqdm.write(f"{result}: {mutant}")
    print(f"Of {len(chosen)} changes, drawn from {len(possible)} with seed {arguments.seed}:")
    print("\n".join(f"{total:6} {result}" for result, total in totals.items()))


if __name__ == "__main__":
    main()
