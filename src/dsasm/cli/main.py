"""The `dsasm` command. Each subcommand imports what it needs, so that small questions are quick."""

import argparse
import os
import sys
from pathlib import Path
from typing import NoReturn

from dsasm.errors import InputError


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
    count.add_argument(
        "--by-column",
        action="store_true",
        help="print lines 'k value': the DSASMs whose first row has its 1 in column k; N <= 1000",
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
        return _parser().parse_args(argv)
    # Snakemake's arguments pass untouched: argparse would drop a leading "--".
    arguments = _parser().parse_args(argv[:2])
    arguments.arguments = argv[2:]
    return arguments


def _run(arguments: argparse.Namespace) -> int:
    if arguments.version:
        from importlib.metadata import version

        print(f"dsasm {version('dsasm')}")
    elif arguments.command == "count":
        from dsasm.cli.numbers import print_counts

        print_counts(arguments.order, arguments.kind, arguments.up_to, arguments.by_column)
    elif arguments.command == "poly":
        from dsasm.cli.numbers import print_polynomial

        print_polynomial(arguments.order, arguments.kind, arguments.latex)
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
