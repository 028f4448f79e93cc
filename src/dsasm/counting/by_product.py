"""Fast evaluation of the product formulae in `formulas.products`, for large orders."""

from collections import deque
from collections.abc import Callable, Iterator
from itertools import accumulate
from typing import Any, NamedTuple

from flint import fmpz

from dsasm.formulas import products
from dsasm.formulas.products import Factorials


class Product(NamedTuple):
    """A product formula, with what is needed to evaluate it at every order.

    Orders that differ by `period` share most of their factorials. The formula does not apply at the
    orders whose residue modulo `period` is in `omitted`.
    """

    formula: Callable[[int], Factorials]
    period: int
    omitted: tuple[int, ...] = ()  # modulo the period

    def covers(self, n: int) -> bool:
        """Return whether the formula applies at order n."""
        return n % self.period not in self.omitted


# A class is empty at its omitted orders, except that DASASMs of even order merely lack a formula.
PRODUCTS = {
    "asm": Product(products.asm, 1),
    "vsasm": Product(products.vsasm, 2, (0,)),
    "vhsasm": Product(products.vhsasm, 4, (0, 2)),
    "htsasm": Product(products.htsasm, 2),
    "qtsasm": Product(products.qtsasm, 4, (2,)),
    "dasasm": Product(products.dasasm, 2, (0,)),
    "osasm": Product(products.osasm, 2),
}


def one_order(product: Product, n: int) -> fmpz:
    """Return the value of a product at order n, or 0 if it does not cover n.

    The exponent of each prime is found first, so no large numbers are divided.
    """
    if not product.covers(n):
        return fmpz(0)
    powers = product.formula(n).powers
    largest = max(powers, default=0)
    # The integer m is a factor of every k! with k >= m.
    times = list(accumulate(powers[k] for k in range(largest, -1, -1)))[::-1]
    factors = deque([fmpz(1)])
    for p in range(2, largest + 1):
        if fmpz(p).is_prime():
            exponent = sum(sum(times[p**j :: p**j]) for j in range(1, largest.bit_length()))
            if exponent < 0:
                raise ArithmeticError(f"the product at n = {n} is not an integer")
            factors.append(fmpz(p) ** exponent)
    while len(factors) > 1:  # in pairs of about equal size
        factors.append(factors.popleft() * factors.popleft())
    return factors[0]


def all_orders(product: Product, n_max: int, number: Callable[[str], Any] = fmpz) -> Iterator[Any]:
    """Return an iterator over the values at n = 1..n_max, with 0 at the orders not covered.

    `number` converts a string of digits to the wanted type of integer.
    """

    def formula(n: int) -> Factorials:
        """Return the product at order n, or the empty product if n is not covered."""
        return product.formula(n) if product.covers(n) else products.factorials([])

    values = products.sequence(formula, n_max, period=product.period, number=number)
    return (value if product.covers(n) else number("0") for n, value in enumerate(values, 1))
