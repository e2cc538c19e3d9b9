"""Doing one task for many things on several cores, in order and in flat memory."""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
from contextlib import suppress
from multiprocessing.connection import Connection
from typing import Any, ClassVar, TypeVar

T = TypeVar("T")
R = TypeVar("R")

_LARGEST_BATCH = 16
_BATCHES_IN_HAND = 3  # for each worker


class _Worker:
    """In a worker process, what the parent gave it."""

    task: ClassVar[Callable[[Any], Any]]
    stopped: ClassVar[Connection]


def on_workers(
    task: Callable[[T], R], things: Sequence[T], jobs: int, if_lost: Callable[[T], R]
) -> Iterator[R]:
    """`if_lost` stands in for a thing whose worker is killed even when it works alone."""
    size = max(1, min(_LARGEST_BATCH, len(things) // (8 * jobs)))
    done = 0
    while done < len(things):
        for result in _until_broken(task, things[done:], jobs, size):
            done += 1
            yield result
        # Any of those in hand may have killed the worker, so they go on one at a time.
        end = min(done + size * (_BATCHES_IN_HAND * jobs + 1), len(things))
        while done < end:
            for result in _until_broken(task, things[done:end], 1, 1):
                done += 1
                yield result
            if done < end:
                yield if_lost(things[done])
                done += 1


def _until_broken(task: Callable[[T], R], things: Sequence[T], jobs: int, size: int) -> Iterator[R]:
    stopped, stop = multiprocessing.Pipe(duplex=False)
    pool = ProcessPoolExecutor(jobs, initializer=_start_worker, initargs=(task, stopped))
    batches: deque[Future[list[R]]] = deque()
    try:
        for start in range(0, len(things), size):
            with suppress(BrokenExecutor):  # the batches in hand are still to be given
                batches.append(pool.submit(_batch, things[start : start + size]))
            if len(batches) > _BATCHES_IN_HAND * jobs:
                yield from batches.popleft().result()
        while batches:
            yield from batches.popleft().result()
    except BrokenExecutor:
        return
    finally:
        stop.send(None)  # so that Ctrl-C need not wait for the batches in hand
        pool.shutdown(cancel_futures=True)


def _start_worker(task: Callable[[Any], Any], stopped: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent stops the run, and writes every file
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    _Worker.task, _Worker.stopped = task, stopped
    threading.Thread(target=_exit_with_parent, daemon=True).start()


def _exit_with_parent() -> None:
    parent = multiprocessing.parent_process()
    assert parent
    parent.join()
    os._exit(0)


def _batch(things: Sequence[Any]) -> list[Any]:
    # A worker that quit while it sent a result would leave the parent waiting for the rest.
    return [_Worker.task(thing) for thing in things if not _Worker.stopped.poll()]
