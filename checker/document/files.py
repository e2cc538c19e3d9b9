"""Getting at a file's bytes and text, within limits."""

import codecs
import re
from pathlib import Path, PureWindowsPath

from checker.problems import Place, refusal, suggest, system_reason
from checker.text import msg

MEGABYTE = 1_000_000
LARGEST_TEXT_FILE = 5 * MEGABYTE

_USUAL_SIZE = 100_000
_NOT_UTF8 = re.compile("[\udc80-\udcff]+")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, limit: int = LARGEST_TEXT_FILE, named_at: Place | None = None) -> bytes:
    place = named_at or Place(str(path))
    try:
        if path.is_dir():
            raise refusal(msg("'{path}' is a folder.", path=path.name), place, msg("Name a file."))
        with path.open("rb") as file:
            data = file.read(_USUAL_SIZE)  # asking for the limit would set aside that much memory
            if len(data) == _USUAL_SIZE:
                data += file.read(max(limit + 1 - _USUAL_SIZE, 0))
    except FileNotFoundError as error:
        beside = [p.name for p in path.parent.iterdir()] if path.parent.is_dir() else []
        fix = suggest(path.name, beside, msg("Check its name and folder."))
        raise refusal(msg("There is no file '{path}'.", path=path.name), place, fix) from error
    except OSError as error:
        message = msg(
            "'{path}' cannot be read: {reason}.", path=path.name, reason=system_reason(error)
        )
        raise refusal(message, place, msg("Close it in other programs and try again.")) from error
    if len(data) > limit:
        message = msg(
            "'{path}' is larger than the limit of {limit} MB.",
            path=path.name,
            limit=limit // MEGABYTE,
        )
        raise refusal(message, place, msg("Leave out what the review does not need."))
    return data


def decode(data: bytes, name: str) -> str:
    """Text as editors and spreadsheets save it, with every line ending made a newline."""
    for encoding in _likely_encodings(data):
        try:
            text = _western(data) if encoding == "cp1252" else data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n")
    raise refusal(
        msg("This is not a text file that can be read."), Place(name), msg("Save it as UTF-8.")
    )


def side_file(folder: Path, name: str, named_at: Place) -> Path:
    """The file that another file names. Files come from outsiders, so it may not lie elsewhere."""
    written = PureWindowsPath(name.strip())  # reads both kinds of slash
    try:
        path = folder.joinpath(*written.parts)
        if not written.anchor and path.resolve().is_relative_to(folder.resolve()):
            return path
    except (OSError, ValueError, RuntimeError):
        pass
    raise refusal(
        msg("'{name}' is outside the folder of the file that names it.", name=name),
        named_at,
        msg("Copy it into that folder, or a folder below, and name it from there."),
    )


def _western(data: bytes) -> str:
    """Windows-1252, or UTF-8 into which some Windows-1252 was pasted."""
    text = data.decode("utf-8", "surrogateescape")
    return _NOT_UTF8.sub(
        lambda run: run[0].encode("utf-8", "surrogateescape").decode("cp1252"), text
    )


def _likely_encodings(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    if b"\0" in data[:2]:  # UTF-16 with no mark
        return ("utf-16-be",) if data[0] == 0 else ("utf-16-le",)
    return ("utf-8", "cp1252")
