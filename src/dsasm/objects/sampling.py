"""Exactly uniform ASMs and DSASMs, by Propp and Wilson's coupling from the past.

The height function of an ASM A of order n is, at the sites 0 <= i, j <= n,

    h(i, j) = i + j - 2 (the sum of A over its first i rows and first j columns).

Neighbouring heights differ by 1, and A is symmetric just when h is. The lowest height function is
|i - j|, and the highest is n - |n - i - j|.

A site is free if its neighbours all have one height m. A sweep tosses a coin for each free site,
first on the black squares of the chessboard and then on the white, and gives it the height m + 1 or
m - 1. For a DSASM only the sites with i <= j are kept, so one on the diagonal has two neighbours.

Sweeps preserve the uniform distribution. With the same coins, they also preserve the order between
two height functions. So if the lowest and the highest meet on the way from some past time to the
present, all others end there too, and that is where a run from the infinite past would be.
"""

from collections.abc import Iterator
from itertools import count

import numpy as np
from numpy.typing import NDArray

from dsasm import progress
from dsasm.objects.matrices import Matrix

State = tuple[int, int]  # a height function, as the bits of the black sites and of the white

_SWEEPS_AT_ONCE = 64  # their coins are tossed together


def uniform_matrix(n: int, symmetric: bool, seed: int) -> Matrix:
    """Return a uniformly random ASM or DSASM of order n >= 1, which depends only on the seed.

    >>> uniform_matrix(3, symmetric=True, seed=1)
    ((1, 0, 0), (0, 1, 0), (0, 0, 1))
    """
    board = _Board(n, symmetric)
    # Time is cut into periods, numbered backwards from 0. Each has its own coins, the same whenever
    # it is run.
    for earliest in count():
        states = board.run(board.extremes, seed, earliest)
        if len(states) == 1:
            break
    for period in reversed(range(earliest)):
        states = board.run(states, seed, period)
    return board.matrix(states[0])


def _sweeps_in_a_period(n: int) -> int:
    """Return a time in which the extremes meet nine times in ten. Any other would be exact too."""
    return 3 * n * n * n.bit_length() // 10


class _Board:
    """The sites of order n, as bits of integers, so that one operation updates a whole colour.

    A site's position fixes its height modulo 2, so the one bit h & 2 is kept. Rows are padded to an
    odd width. In reading order the colours then alternate, and a step to a neighbour is a shift.
    """

    def __init__(self, n: int, symmetric: bool) -> None:
        self.n, self.symmetric = n, symmetric
        self.width = n + 1 + n % 2
        self.words = (n + 1) * self.width // 128 + 1  # of 64 bits, for each colour
        self.batches = _sweeps_in_a_period(n) // _SWEEPS_AT_ONCE + 1

        i, j = np.divmod(np.arange(128 * self.words), self.width)
        moving = (0 < i) & (i < n) & (0 < j) & (j < n) & ((i <= j) | (not symmetric))
        lowest = np.abs(i - j)
        highest = np.where(moving, n - np.abs(n - i - j), lowest)
        self.extremes = [_packed(lowest & 2), _packed(highest & 2)]
        self.fixed = _packed(~moving)
        self.four_neighbours = _packed((i < j) | (not symmetric))

    def run(self, states: list[State], seed: int, period: int) -> list[State]:
        """Return the distinct states to which the sweeps of one period take the given ones."""
        # NumPy promises the same raw bits from these two on every platform and in every version.
        generator = np.random.PCG64(np.random.SeedSequence(seed, spawn_key=(self.n, period)))
        for _ in progress.steps("Sampling", range(self.batches)):
            raw = generator.random_raw((2 * _SWEEPS_AT_ONCE, self.words)).astype("<u8", copy=False)
            coins = [int.from_bytes(row.data, "little") for row in raw]
            states = list({self._swept(state, iter(coins)) for state in states})
        return states

    def _swept(self, state: State, coins: Iterator[int]) -> State:
        """Return a state after a batch of sweeps. Each takes the coins of both colours."""
        black, white = state
        for _ in range(_SWEEPS_AT_ONCE):
            black = self._tossed(black, 0, white, next(coins))
            white = self._tossed(white, 1, black, next(coins))
        return black, white

    def _tossed(self, sites: int, colour: int, others: int, coins: int) -> int:
        """Return the bits of one colour, once each free site has its neighbours' bit XOR a coin."""
        left, right = (others, others >> 1) if colour else (others << 1, others)
        half_row = self.width // 2
        above_and_right_differ = (left << half_row) ^ right
        others_differ = (left ^ right) | (above_and_right_differ >> half_row)  # left and below
        stays = above_and_right_differ | self.four_neighbours[colour] & others_differ
        tossed = right ^ coins
        return tossed ^ ((stays | self.fixed[colour]) & (tossed ^ sites))

    def matrix(self, state: State) -> Matrix:
        """Return the matrix whose height function is the given state."""
        n = self.n
        colours = [np.frombuffer(x.to_bytes(8 * self.words, "little"), np.uint8) for x in state]
        sites = np.unpackbits(colours, axis=1, bitorder="little").T.ravel().astype(int)
        bit = sites[: (n + 1) * self.width].reshape(n + 1, self.width)[:, : n + 1]
        if self.symmetric:
            bit = np.triu(bit) + np.triu(bit, 1).T
        i, j = np.indices(bit.shape)
        h = 2 * bit + (i + j) % 2  # modulo 4
        column_sums = (1 - np.diff(h, axis=1)) % 4 // 2
        return tuple(map(tuple, np.diff(column_sums, axis=0).tolist()))


def _packed(sites: NDArray[np.generic]) -> State:
    """Return the state that has a 1 at each nonzero site of an array in reading order."""
    black, white = np.packbits(sites.reshape(-1, 2).T != 0, axis=1, bitorder="little")
    return int.from_bytes(black.tobytes(), "little"), int.from_bytes(white.tobytes(), "little")
