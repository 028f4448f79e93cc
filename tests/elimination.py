"""The Pfaffian of X_2m(1,s,1) by elimination on four generators, over any field.

Unlike the four-term recurrence, this is derived from the paper (see docs/recurrence.md), so
the recurrence is tested against it.
"""

from typing import Any

Vector = tuple[Any, ...]


def generator(length: int, one: Any) -> list[Vector]:
    """The vectors g[k], built on the integers e = 1, 1, 12, 4, -84, ..."""
    e = [one, one]
    for k in range(1, length):
        c = 1 if k % 2 == 0 else -3
        e.append((c * e[k] - 27 * (k - 2) * e[k - 1]) / (k + 1))
    return [
        (one * int(k == 0), one * int(k == 1), e[k] * (1 - k % 2), e[k] * (k % 2))
        for k in range(length)
    ]


def form(x: Vector, y: Vector, s_squared: int) -> Any:
    """The antisymmetric form <x, y>."""
    h = 3 - s_squared
    J = {(0, 2): 1 + s_squared, (0, 3): h, (1, 2): 3 * h, (1, 3): 9 * h, (2, 3): 2 * h}
    return sum(entry * (x[i] * y[j] - x[j] * y[i]) for (i, j), entry in J.items())


def step(g: list[Vector], s_squared: int) -> tuple[Any, list[Vector]]:
    """The pivot, and the generator of the Schur complement, which is four vectors shorter."""
    A = [form(g[0], g[j + 1], s_squared) for j in range(len(g) - 1)]
    B = [form(g[1], g[j + 1], s_squared) - A[j + 1] for j in range(len(g) - 2)]
    d = A[1]
    shorter = []
    for j in range(2, len(g) - 2):
        a, b = A[j] / d, B[j] / d
        shorter.append(tuple(g[j][i] - (g[1][i] * a - g[0][i] * b) for i in range(4)))
    return d, shorter


def even_order_values(m: int, s_squared: int, one: Any) -> list[Any]:
    """X_2(1,s,1), X_4(1,s,1), ..., X_2m(1,s,1) in the field whose unit is `one`."""
    g = generator(4 * m, one)
    values = []
    X = one
    for k in range(m):
        d, g = step(g, s_squared)
        X = X * d / (12 * 16**k)
        values.append(X)
    return values
