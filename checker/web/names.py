"""File names that come from a browser, made into paths that stay inside one folder."""

import re
from pathlib import Path

from checker.document.files import side_file
from checker.problems import Place, refusal
from checker.tabular.numbers import shown
from checker.text import msg, printable

_LONGEST = 200
# What Windows forbids, strips or takes for a device is refused everywhere.
_UNFIT = re.compile(
    r'^$|[\x00-\x1f\x7f<>:"|?*]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d) *(\.|$)', re.IGNORECASE
)


def plain_name(name: str) -> str:
    """`name` with '/' after each folder, if it is one that every system takes."""
    parts = re.split(r"[/\\]", name)
    if len(name.encode("utf-8", "replace")) > _LONGEST or any(map(_UNFIT.search, parts)):
        fix = msg("Give it a short, plain name, with no '..' and none of < > : \" | ? *.")
        raise refusal(msg("{name} cannot be the name of a file.", name=shown(name)), fix=fix)
    return printable("/".join(parts))


def path_in(folder: Path, name: str) -> Path:
    """The path of `name`, which may not leave `folder`, even by a link."""
    path = folder
    for part in plain_name(name).split("/"):
        path = _shown_as(part, path)
    return side_file(folder, str(path.relative_to(folder)), Place(name))


def is_hidden(name: str) -> bool:
    """Excel's lock files begin with a tilde, and a Mac adds a folder of its own to a zip file."""
    return any(part.startswith((".", "~", "__MACOSX")) for part in re.split(r"[/\\]", name))


def is_inside(path: Path, folder: Path) -> bool:
    try:
        return path.resolve().is_relative_to(folder.resolve())
    except (OSError, RuntimeError):  # links that run in a circle
        return False


def _shown_as(name: str, folder: Path) -> Path:
    """A page shows the bytes of a name that are not UTF-8 as U+FFFD, and so sends them back."""
    if "\ufffd" not in name or not folder.is_dir():
        return folder / name
    alike = [path for path in folder.iterdir() if printable(path.name) == name]
    if len(alike) > 1:
        fix = msg("Rename them, so that they can be told apart.")
        raise refusal(msg("Several files have a name that shows as '{name}'.", name=name), fix=fix)
    return alike[0] if alike else folder / name
