"""The matrices and configurations that the paper displays and then uses in several sections."""

from dsasm.objects.matrices import parse
from dsasm.objects.six_vertex import Configuration, from_arrows

# (1.2)
EXAMPLE = parse("000+000 0+0-+00 00+0-0+ +-00+00 0+-+-+0 0000+00 00+0000")

# (3.5), in the printed order
SMALL_DSASMS = {
    1: [parse("+")],
    2: [parse("+0 0+"), parse("0+ +0")],
    3: [*map(parse, ("+00 0+0 00+", "+00 00+ 0+0", "0+0 +00 00+", "00+ 0+0 +00", "0+0 +-+ 0+0"))],
}


def drawn(vertical: str, horizontal: str) -> Configuration:
    """Return the configuration in one of the paper's pictures.

    `vertical` has the arrows above the vertices, and `horizontal` those to their right. Spaces
    separate the rows.
    """
    return from_arrows(vertical.split(), horizontal.split())


# (5.3), in the printed order
SMALL_CONFIGURATIONS = {
    1: [drawn("^", "<")],
    2: [drawn("^^ ^", "<< <"), drawn("^^ v", ">< <")],
    3: [
        drawn("^^^ ^^ ^", "<<< << <"),
        drawn("^^^ ^^ v", "<<< >< <"),
        drawn("^^^ v^ ^", "><< << <"),
        drawn("^^^ ^v v", ">>< << <"),
        drawn("^^^ v^ v", "><< >< <"),
    ],
}

# (5.4)
EXAMPLE_CONFIGURATION = drawn(
    "^^^^^^^ ^^v^^^ ^^v^^ ^^^v v^v vv v", ">>><<<< <<><<< <<>>< ><<< ><< << <"
)
