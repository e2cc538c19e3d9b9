"""A line on the terminal that shows how far any `tracked` work has got."""

import shutil
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from checker.progress import Progress, watched
from checker.text import printable

_QUIET_FOR = 1.0  # seconds: work that is over by then shows nothing
_REDRAWN_EVERY = 0.2
_BAR_WIDTH = 24


@contextmanager
def progress_shown(lang: str = "en") -> Iterator[None]:
    """On standard error, if someone is watching it. The line is gone when the block ends."""
    if not sys.stderr.isatty():
        yield
        return
    progress, finished = Progress(), threading.Event()
    painter = threading.Thread(target=_paint, args=(progress, finished, lang), daemon=True)
    painter.start()
    try:
        with watched(progress):
            yield
    finally:
        finished.set()
        painter.join()


def _paint(progress: Progress, finished: threading.Event, lang: str) -> None:
    if finished.wait(_QUIET_FOR):
        return
    width = shutil.get_terminal_size().columns - 1
    while not finished.is_set():
        if progress.stages:
            _overwrite(line_of(progress, lang)[:width].ljust(width))
        finished.wait(_REDRAWN_EVERY)
    _overwrite(" " * width + "\r")


def line_of(progress: Progress, lang: str) -> str:
    """The whole bar, then the count and the label of the innermost step that has one."""
    from checker.writers.wording.language import Language

    stages, fraction = progress.stages, progress.fraction
    bar = f"[{'#' * int(fraction * _BAR_WIDTH):-<{_BAR_WIDTH}}] {fraction:4.0%}"
    if not (stage := next((one for one in reversed(stages) if one.label), None)):
        return bar
    label = stage.label if isinstance(stage.label, str) else Language(lang).say(stage.label)
    return f"{bar}  {stage.done + 1}/{stage.total}  {printable(label)}"


def _overwrite(line: str) -> None:
    print(f"\r{line}", end="", file=sys.stderr, flush=True)
