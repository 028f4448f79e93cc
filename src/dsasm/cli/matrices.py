"""`dsasm list` and `dsasm sample`, which print matrices as lists of rows."""

import json
import secrets
import sys
from argparse import Namespace

from dsasm.arguments import require_one_of
from dsasm.errors import InputError
from dsasm.files import atomic
from dsasm.interface.matrix import matrices, sample
from dsasm.parsing import whole_number


def print_matrices(n: int, options: Namespace) -> None:
    """Print all matrices of order n, one on each line."""
    for A in matrices(n, options.kind):
        print(json.dumps(A))


def print_sample(n: int, options: Namespace) -> None:
    """Print a random matrix, or draw it into a file. A seed that was not given is printed too."""
    picture = options.picture
    if picture:
        require_one_of(picture.suffix.lower(), "the picture's suffix", (".png", ".pdf", ".svg"))
        if not picture.parent.is_dir():
            raise InputError(f"there is no folder {picture.parent} for the picture")
    if options.seed is None:
        seed = secrets.randbits(63)
    else:
        seed = whole_number("--seed", options.seed, "a whole number of at least 0")
    A = sample(n, options.kind, seed, progress=True)
    if options.seed is None:
        print(f"This is the matrix of --seed {seed}.", file=sys.stderr)
    if not picture:
        print(A)
        return
    from matplotlib.figure import Figure

    figure = Figure(figsize=(6, 6), dpi=max(150, n // 2), layout="constrained")
    A.plot(figure.add_subplot())
    with atomic(picture) as stream:
        figure.savefig(stream, format=picture.suffix[1:].lower())
