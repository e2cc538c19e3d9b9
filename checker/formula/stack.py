"""Setting the interpreter up for building and walking large trees."""

import gc
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TypeVar

from checker.problems import Place, refusal
from checker.text import msg

T = TypeVar("T")

_FRAMES = 8_000
_FRAMES_IN_A_THREAD = 1_500


@contextmanager
def deep_stack(place: Place | None = None) -> Iterator[None]:
    """Room for the recursion that the limits on formulas and chains of values allow."""
    # Never lowered again: another thread may be relying on it.
    if sys.getrecursionlimit() < _FRAMES:
        sys.setrecursionlimit(_FRAMES)
    try:
        yield
    except RecursionError as error:
        raise refusal(
            msg("The rules nest too deeply to be worked out."),
            place,
            msg("Define each value before those that use it, and shorten their formulas."),
        ) from error


def is_deep() -> bool:
    """Whether a chain of definitions should go on `on_new_stack`."""
    try:
        sys._getframe(_FRAMES_IN_A_THREAD)
    except ValueError:
        return False
    return True


def on_new_stack(work: Callable[[], T]) -> T:
    """The longest chain of the deepest formulas fits no one stack, so it is handed from thread to
    thread. Only one of them runs at a time."""
    from concurrent.futures import ThreadPoolExecutor
    from contextvars import copy_context

    with ThreadPoolExecutor(1) as pool:
        return pool.submit(copy_context().run, work).result()


@contextmanager
def collector_paused() -> Iterator[None]:
    """All that is built here is kept, so seeking garbage among it would only double the time."""
    was_running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_running:
            gc.enable()
