"""This project's conjecture for the terms of |DSASM(n)| beyond those of Conjecture 11.1.

It is numerical and unproved. The count divided by C (3 sqrt(3)/4)^(n^2/2) 3^(n/4) n^(-5/72) is

    1 + c_2 / n^2 + K sin(theta_n) / n^(5/2)
      + (lambda log n + mu) / n^4 + (rho_n log n + sigma_n) / n^(9/2) + O(n^-6 log n),

with theta_n = pi/8 - pi n/2. Only comparisons may use these values: no fit or search does.

Values are FLINT's balls `arb`, at the working precision `flint.ctx.prec`.
"""

from flint import arb, fmpq

from dsasm.formulas.weighted_expansion import C_2, K

# The coefficients that the search for closed forms does not find. The keys are those of
# `coefficients`, and each value is the coefficient's name and formula in LaTeX.
STATED = {
    (8, 0): (
        r"\mu",
        r"\frac{17578561}{1934917632}\allowbreak"
        r"+\frac{8}{243\,\pi^{2}}\Bigl(\log3+\gamma-\frac{127}{240}\Bigr)",
    ),
    (9, 1): (r"\rho_n", r"-\frac{40\,K}{9\,\pi}\cos\theta_n"),
    (9, 0): (
        r"\sigma_n",
        r"-\frac{139705\,K}{31104}\sin\theta_n\allowbreak"
        r"-\frac{40\,K}{9\,\pi}\Bigl(\log3+\gamma-\frac{15}{8}\Bigr)\cos\theta_n",
    ),
    (12, 1): (r"\tau", r"-\frac{199105}{31104}\cdot\frac{8}{243\,\pi^{2}}"),
}
_ERROR_TERM = (12, 1)


def coefficients(n: int) -> dict[tuple[int, int], arb]:
    """Return the conjectured coefficients of the series at order n, which depend on n modulo 4.

    The key (halves, logs) stands for the term n^(-halves/2) (log n)^logs. The coefficient of the
    error term n^-6 log n is included.
    """
    pi = arb.pi()
    sin, cos = (pi / 8 - pi * (n % 4) / 2).sin_cos()
    log_3_plus_gamma = arb(3).log() + arb.const_euler()
    lambda_ = 8 / (243 * pi**2)
    rho = -40 * K() / (9 * pi) * cos
    return {
        (4, 0): arb(C_2),
        (5, 0): K() * sin,
        (8, 1): lambda_,
        (8, 0): fmpq(17578561, 1934917632) + lambda_ * (log_3_plus_gamma - fmpq(127, 240)),
        (9, 1): rho,
        (9, 0): -fmpq(139705, 31104) * K() * sin + rho * (log_3_plus_gamma - fmpq(15, 8)),
        (12, 1): -fmpq(199105, 31104) * lambda_,
    }


def series(n: int) -> arb:
    """Return the value at order n of the conjectured series, without its error term."""
    total = arb(1)
    for (halves, logs), coefficient in coefficients(n).items():
        if (halves, logs) != _ERROR_TERM:
            total += coefficient * arb(n).log() ** logs / arb(n).sqrt() ** halves
    return total
