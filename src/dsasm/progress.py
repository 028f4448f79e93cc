"""Progress bars for long work, on standard error.

A bar appears only inside `shown(True)`, and only on a terminal.
"""

import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

Item = TypeVar("Item")

_WANTED = ContextVar("progress", default=False)


@contextmanager
def shown(wanted: bool) -> Iterator[None]:
    """Turn the bars on or off for the work that is done in a `with` block."""
    before = _WANTED.set(wanted)
    try:
        yield
    finally:
        _WANTED.reset(before)


@contextmanager
def bar(title: str, delay: float = 0) -> Iterator[Callable[[float], object]]:
    """Show a bar after some seconds, and give a function that advances it by a fraction of 1."""
    if not (_WANTED.get() and sys.stderr.isatty()):
        yield lambda fraction: None
        return
    from tqdm import tqdm

    layout = title + " {percentage:3.0f}%|{bar}| {elapsed}, {remaining} left"
    # The total leaves room for rounding.
    with tqdm(total=1 + 1e-9, bar_format=layout, leave=False, delay=delay) as shown_bar:
        yield shown_bar.update


def steps(title: str, items: Sequence[Item]) -> Iterator[Item]:
    """Yield the items, and if they take a while, advance a bar after each."""
    with bar(title, delay=0.5) as advance:
        for item in items:
            yield item
            advance(1 / len(items))
