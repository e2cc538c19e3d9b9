"""Finding a fleet's ships, and a name for each one's outputs."""

import os
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from checker.problems import Place, refusal, system_reason
from checker.resources import DECISIONS_ENDING
from checker.ship.files import WORKBOOK_SUFFIXES
from checker.text import msg

_SUFFIXES = (".yaml", ".yml", ".json", *WORKBOOK_SUFFIXES)
# Taken too, so that a submission in one of these is reported and not passed over unseen.
_OTHER_WORKBOOKS = (".xlsb",)


class ShipFile(NamedTuple):
    path: str
    stem: str  # unique in the fleet, even where the file system ignores case
    found: bool  # in a folder, rather than named: it may yet prove to be a side file


def ship_files(paths: Sequence[Path], is_no_ship: Callable[[Path], bool]) -> list[ShipFile]:
    """The files named, and those in and below the folders named."""
    taken, ships = {"index"}, []
    for path in paths:
        for file, name in _found_in(path, is_no_ship) if path.is_dir() else [(path, path.stem)]:
            stem, copies = name, 1
            while stem.casefold() in taken:
                copies += 1
                stem = f"{name}-{copies}"
            taken.add(stem.casefold())
            ships.append(ShipFile(str(file), stem, found=file is not path))
    return ships


def is_workbook(name: str) -> bool:
    return name.lower().endswith(WORKBOOK_SUFFIXES + _OTHER_WORKBOOKS)


def _found_in(folder: Path, is_no_ship: Callable[[Path], bool]) -> Iterator[tuple[Path, str]]:
    is_empty = True
    for file, resolved in _below(folder, set()):
        if not is_no_ship(resolved):
            is_empty = False
            yield file, "-".join(file.relative_to(folder).with_suffix("").parts)
    if is_empty:
        fix = msg("A ship file's name ends in {names}.", names=", ".join(_SUFFIXES))
        raise refusal(msg("This folder has no ship files."), Place(str(folder)), fix)


def _below(folder: Path, visited: set[Path]) -> Iterator[tuple[Path, Path]]:
    """Each file that may be a ship, as it was reached and with its folder resolved."""
    resolved = folder.resolve()
    if resolved in visited:  # a link has led back to it
        return
    visited.add(resolved)
    try:
        # Excel's lock files begin with a tilde.
        names = sorted(name for name in os.listdir(folder) if not name.startswith((".", "~")))  # noqa: PTH208
        folders = {name for name in names if (folder / name).is_dir()}
    except OSError as error:
        message = msg("This folder cannot be read: {reason}.", reason=system_reason(error))
        raise refusal(message, Place(str(folder)), msg("Get access to it, or move it.")) from error
    for name in names:
        if name in folders:
            yield from _below(folder / name, visited)
        elif name.lower().endswith(_SUFFIXES + _OTHER_WORKBOOKS) and not name.endswith(
            DECISIONS_ENDING
        ):
            yield folder / name, resolved / name
