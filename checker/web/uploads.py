"""Taking in the files that a browser sends."""

import io
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from pathlib import PurePath

from checker.document.files import MEGABYTE
from checker.problems import InputError, Place, refusal
from checker.text import msg
from checker.web.names import is_hidden, plain_name

LARGEST_UPLOAD = 100 * MEGABYTE
MOST_FILES = 500

File = tuple[str, bytes]  # a name, perhaps with folders, and the content


def too_large() -> InputError:
    limit = msg(
        "{largest_upload} MB or {most_files} files",
        largest_upload=LARGEST_UPLOAD // MEGABYTE,
        most_files=MOST_FILES,
    )
    fix = msg("Send only the ship file and the files that it names.")
    return refusal(
        msg("This is more than the workbench takes at once: {limit}.", limit=limit), fix=fix
    )


def unpacked(sent: Iterable[File]) -> dict[str, bytes]:
    """Each file by its name, with zip files opened."""
    files: dict[str, bytes] = {}
    taken, size = set(), 0
    for written, data in (file for one in sent for file in _files_in(*one)):
        name, size = plain_name(written), size + len(data)
        if size > LARGEST_UPLOAD or len(files) >= MOST_FILES:
            raise too_large()
        if is_hidden(name):
            continue
        if name.casefold() in taken:
            raise refusal(
                msg("Two files are called '{name}'.", name=name), fix=msg("Send only one of them.")
            )
        taken.add(name.casefold())
        files[name] = data
    if not files:
        raise refusal(
            msg("No file was sent."), fix=msg("Choose the ship file and the files that it names.")
        )
    return files


def _files_in(name: str, data: bytes) -> Iterator[File]:
    if PurePath(name).suffix.lower() != ".zip":
        yield name, data
        return
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            for member in archive.infolist():
                if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                    raise NotImplementedError  # the other methods cannot be read up to a limit
                if not member.is_dir():
                    with archive.open(member) as file:
                        yield member.filename.removeprefix("./"), file.read(LARGEST_UPLOAD + 1)
    except (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError, ValueError) as error:
        fix = msg("Unpack it, and send the files themselves.")
        raise refusal(msg("This zip file cannot be opened."), Place(name), fix) from error
