"""Objects that are built one choice at a time, as paths through layers of states."""

from collections.abc import Callable, Hashable, Iterable
from typing import Any

# For each state, its moves: a choice, and the state in the next layer that it leads to.
Layer = dict[Any, list[tuple[Any, Any]]]


def live_layers(
    start: Hashable, length: int, moves: Callable[[int, Any], Iterable[tuple[Any, Any]]]
) -> list[Layer]:
    """The states on the way from `start` through moves(k, state), k < length, without dead ends."""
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
    """The choices along each path, in the order of the moves."""
    partial: list[tuple[tuple[Any, ...], Any]] = [((), start)]
    for layer in layers:
        partial = [
            ((*choices, choice), target)
            for choices, state in partial
            for choice, target in layer.get(state, ())
        ]
    return [choices for choices, _ in partial]
