"""Writing files whole or not at all, and through to the disk."""

import os
import shutil
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from itertools import takewhile
from pathlib import Path

from checker.problems import Place, refusal, system_reason
from checker.text import msg

Write = Callable[[str | bytes], None]


def write_whole(path: Path, content: str | bytes) -> None:
    write_all({path: content})


def write_all(contents: Mapping[Path, str | bytes]) -> None:
    """No file is replaced until every one has been drafted."""
    with ExitStack() as stack:
        for path, content in contents.items():
            draft = stack.enter_context(_draft_of(path))
            with _refusing(path):
                draft.write_bytes(_encoded(content))


@contextmanager
def whole_file(path: Path) -> Iterator[Write]:
    """For a file that is written piece by piece."""
    with _draft_of(path) as draft, _refusing(path), draft.open("wb") as file:

        def write(content: str | bytes) -> None:
            with _refusing(path):
                file.write(_encoded(content))

        yield write


def make_folder(folder: Path) -> None:
    """With those above it, each recorded on the disk."""
    new = list(takewhile(lambda one: not one.exists(), (folder, *folder.parents)))
    folder.mkdir(parents=True, exist_ok=True)
    for one in new:
        flush_folder(one.parent)


def flush_folder(folder: Path) -> None:
    """A new name is safe only once its folder is flushed too."""
    with suppress(OSError):  # Windows and some network drives cannot flush a folder
        handle = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(handle)
        finally:
            os.close(handle)


@contextmanager
def _draft_of(path: Path) -> Iterator[Path]:
    """It replaces `path` in one step, so that even a power cut leaves the old file or the new."""
    with _refusing(path):
        if path.is_dir():
            raise refusal(msg("This is a folder."), Place(str(path)), msg("Name a file in it."))
        is_special = path.exists() and not path.is_file()
    if is_special:  # a device or pipe cannot be swapped
        yield path
        return
    with _refusing(path):
        target = path.resolve()
        if target.exists():
            target.open("r+b").close()  # one that is read-only, or open in Excel, is refused now
        make_folder(target.parent)
    draft = target.with_name(f".{os.urandom(6).hex()}.keelcheck-draft")
    try:
        yield draft
        with _refusing(path), draft.open("r+b") as file:
            os.fsync(file.fileno())
        with suppress(OSError):  # there is no old file, or the disk keeps no modes
            shutil.copymode(target, draft)
        with _refusing(path):
            draft.replace(target)
        flush_folder(target.parent)
    finally:
        with suppress(OSError):
            draft.unlink()


def _encoded(content: str | bytes) -> bytes:
    return content.encode("utf-8", "replace") if isinstance(content, str) else content


@contextmanager
def _refusing(path: Path) -> Iterator[None]:
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        raise refusal(
            msg("This file cannot be written: {reason}.", reason=system_reason(error)),
            Place(str(path)),
            msg("Close it if another program has it open, or choose another place."),
        ) from error
