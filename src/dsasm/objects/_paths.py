"""Listing objects that are built one choice at a time, as paths through layers of states.

A state holds all that later choices need to know of the earlier ones.
"""

from collections.abc import Callable, Hashable, Iterable
from typing import Any

# For each state, its moves: a choice, and the state in the next layer that it leads to.
Layer = dict[Any, list[tuple[Any, Any]]]


def live_layers(
    start: Hashable, length: int, moves: Callable[[int, Any], Iterable[tuple[Any, Any]]]
) -> list[Layer]:
    """Return the layers of the paths from `start` that have `length` moves, without dead ends.

    moves(k, state) gives the pairs (choice, next state) at step k.
    """
    layers: list[Layer] = []
    states = {start}
    for k in range(length):
        layers.append({state: list(moves(k, state)) for state in states})
        states = {target for options in layers[k].values() for _, target in options}
    for k in reversed(range(length)):
        live = {
            state: [m for m in options if m[1] in states] for state, options in layers[k].items()
        }
        layers[k] = {state: options for state, options in live.items() if options}
        states = set(layers[k])
    return layers


def paths(start: Hashable, layers: list[Layer]) -> list[tuple[Any, ...]]:
    """Return the choices along each path from `start`, in the order of the moves."""
    partial: list[tuple[tuple[Any, ...], Any]] = [((), start)]
    for layer in layers:
        partial = [
            ((*choices, choice), target)
            for choices, state in partial
            for choice, target in layer.get(state, ())
        ]
    return [choices for choices, _ in partial]
