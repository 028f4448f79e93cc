"""The `dsasm` command. Each subcommand imports what it needs, so that small questions are quick."""

import argparse
import os
import sys
from pathlib import Path
from typing import NoReturn

from dsasm.errors import InputError
from dsasm.parsing import whole_number
from dsasm.progress import shown

_WEIGHTS = {
    "--r": "each nonzero entry above the diagonal",
    "--s": "each nonzero diagonal entry",
    "--t": "the column of the first row's 1",
}


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        """Exit with the message alone, and not the whole usage."""
        self.exit(2, f"{self.prog}: {message}\n")


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(prog="dsasm", description="Diagonally symmetric alternating sign matrices.")
    parser.add_argument("--version", action="store_true", help="print the version")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND")

    count = commands.add_parser("count", help="print the number of matrices of order N")
    count.add_argument("order", metavar="N")
    count.add_argument("--up-to", action="store_true", help="print the b-file for orders 1..N")
    by = count.add_mutually_exclusive_group()
    by.add_argument(
        "--by",
        type=str.upper,
        metavar="STATISTIC",
        help="print lines 'k value': how many have R, S, T, M or P equal to k",
    )
    by.add_argument(
        "--by-column", dest="by", action="store_const", const="T", help="the same as --by T"
    )
    count.add_argument(
        "--kind",
        type=str.lower,
        default="dsasm",
        help="dsasm, osasm, asm, vsasm, vhsasm, htsasm, qtsasm, dasasm or tsasm",
    )

    poly = commands.add_parser("poly", help="print the generating function of order N")
    poly.add_argument("order", metavar="N")
    poly.add_argument("--latex", action="store_true", help="as LaTeX, instead of text for sympy")
    poly.add_argument("--kind", type=str.lower, choices=("dsasm", "osasm", "dspm"), default="dsasm")
    for command in (count, poly):
        for option, weighted in _WEIGHTS.items():
            command.add_argument(option, help=f"the weight for {weighted}, such as 2 or -1/3")

    listing = commands.add_parser("list", help="print all matrices of order N, one on each line")
    listing.add_argument("order", metavar="N")
    listing.add_argument("--kind", type=str.lower, default="dsasm", help="dsasm, asm or osasm")

    sample = commands.add_parser("sample", help="print a uniformly random matrix of order N")
    sample.add_argument("order", metavar="N")
    sample.add_argument("--kind", type=str.lower, default="dsasm", help="dsasm or asm")
    sample.add_argument("--seed", metavar="K", help="the same seed gives the same matrix")
    sample.add_argument(
        "--picture", metavar="FILE", type=Path, help="draw it instead, as .png, .pdf or .svg"
    )

    claim = commands.add_parser("claim", help="run the check of one statement of the paper")
    claim.add_argument(
        "statement", nargs="*", help="8.36, 'Theorem 4.1', a LaTeX label, or 'line 2008'"
    )
    claim.add_argument("--list", action="store_true", help="list the statements instead")
    claim.add_argument("--config", nargs="+", default=[], metavar="KEY=VALUE", help="change limits")

    build = commands.add_parser(
        "build", help="run the workflow, writing DIR/results and DIR/paper_tables"
    )
    build.add_argument("directory", metavar="DIR", type=Path)
    build.add_argument(
        "arguments", nargs=argparse.REMAINDER, help="targets and options for snakemake"
    )
    return parser


def _parse(argv: list[str]) -> argparse.Namespace:
    if argv[:1] != ["build"]:
        # Otherwise argparse would take the -1/2 of "--r -1/2" for an option.
        words = iter(argv)
        joined = [f"{word}={next(words, '')}" if word in _WEIGHTS else word for word in words]
        return _parser().parse_args(joined)
    # Snakemake's arguments pass untouched: argparse would drop a leading "--".
    arguments = _parser().parse_args(argv[:2])
    arguments.arguments = argv[2:]
    return arguments


def _run(arguments: argparse.Namespace) -> int:
    if arguments.version:
        from importlib.metadata import version

        print(f"dsasm {version('dsasm')}")
    elif "order" in arguments:
        from dsasm.cli import matrices, numbers

        commands = {
            "count": numbers.print_counts,
            "poly": numbers.print_polynomial,
            "list": matrices.print_matrices,
            "sample": matrices.print_sample,
        }
        n = whole_number("N", arguments.order, "a whole number of at least 1")
        with shown(True):
            commands[arguments.command](n, arguments)
    elif arguments.command == "claim":
        from dsasm.cli.claim import list_claims, print_claim

        if arguments.list == bool(arguments.statement):
            raise InputError("claim needs either a statement, such as 8.36, or --list")
        if arguments.statement:
            return print_claim(" ".join(arguments.statement), arguments.config)
        list_claims()
    elif arguments.command == "build":
        from dsasm.cli.build import build

        return build(arguments.directory, arguments.arguments)
    else:
        _parser().print_help()
    return 0


def main(argv: list[str] | None = None) -> int:
    """Run the command, and return its exit status: 1 for a failed check, 2 for bad input."""
    try:
        status = _run(_parse(sys.argv[1:] if argv is None else argv))
        sys.stdout.flush()
        return status
    except BrokenPipeError:  # as after `| head`; Python would complain again when it exits
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except (InputError, OSError) as error:
        print(f"dsasm: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
