"""How far long work has got, for whoever is watching. Unwatched, it costs next to nothing."""

from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple, TypeVar

from checker.text import Text

T = TypeVar("T")
Label = Callable[[T], Text | str]


class Stage(NamedTuple):
    label: Text | str  # of the step in hand
    done: int
    total: int


class Progress:
    """One thread writes it, and any may read it."""

    def __init__(self) -> None:
        self.stages: tuple[Stage, ...] = ()  # each lies within one step of the one before

    @property
    def fraction(self) -> float:
        fraction = 0.0
        for stage in reversed(self.stages):
            fraction = (stage.done + fraction) / stage.total
        return fraction


_WATCHED: ContextVar[Progress | None] = ContextVar("progress", default=None)


@contextmanager
def watched(progress: Progress) -> Iterator[None]:
    token = _WATCHED.set(progress)
    try:
        yield
    finally:
        _WATCHED.reset(token)


def tracked(things: Collection[T], label: Label[T]) -> Iterable[T]:
    """`things`, counted off as they are taken."""
    progress = _WATCHED.get()
    return things if progress is None else _counted(things, label, progress)


def _counted(things: Collection[T], label: Label[T], progress: Progress) -> Iterator[T]:
    outer = progress.stages
    for done, thing in enumerate(things):
        progress.stages = (*outer, Stage(label(thing), done, len(things)))
        yield thing
    progress.stages = outer
