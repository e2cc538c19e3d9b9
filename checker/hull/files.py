"""Triangles from the bytes of an STL or OBJ file: all of them, or a refusal."""

import re
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from checker.hull.errors import MeshFileError
from checker.hull.mesh import LARGEST_COORDINATE, MOST_TRIANGLES, Floats
from checker.text import formatted, msg

FORMATS = ("stl", "obj")
_EXPORT = msg("Export the hull again as a mesh of triangles, in STL or OBJ.")
_HEADER = 84
_FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("colour", "<u2")])
_BLOCK = 1 << 22  # bytes of text parsed at a time, so that memory stays small
_SOLID = re.compile(rb"solid(?![^\n]*\bouter\s+loop\b)[^\n]*")  # with its name
_VERTEX = re.compile(rb"vertex\s+(\S+\s+\S+\s+\S+)")


def read_triangles(data: bytes, file_format: str) -> Floats:
    """Corners by triangle, corner and axis, as they stand in the file."""
    try:
        corners = _obj(data) if file_format == "obj" else _stl(data)
    except (ValueError, IndexError, OverflowError) as error:
        message = msg(
            "The file cannot be read as {file_format}: it is damaged or cut short.",
            file_format=file_format.upper(),
        )
        raise MeshFileError(message, _EXPORT) from error
    if not corners.size:
        raise MeshFileError(
            msg("The file holds no {file_format} triangles.", file_format=file_format.upper()),
            _EXPORT,
        )
    if not (abs(corners) < LARGEST_COORDINATE).all():
        raise MeshFileError(msg("The mesh has a coordinate that is huge or not a number."), _EXPORT)
    return corners


def _check_count(triangles: int) -> None:
    if triangles > MOST_TRIANGLES:
        raise MeshFileError(
            msg(
                "The mesh has more than the limit of {most_triangles} triangles.",
                most_triangles=formatted(MOST_TRIANGLES, ","),
            ),
            msg("Export the hull again with a coarser mesh: 20,000 triangles are ample."),
        )


def _stl(data: bytes) -> Floats:
    # A binary STL may also begin with "solid", but only it is as long as its header says.
    count = int.from_bytes(data[_HEADER - 4 : _HEADER], "little")
    if len(data) != _HEADER + _FACET.itemsize * count:
        return _text_stl(data)
    _check_count(count)
    with np.errstate(invalid="ignore"):
        return np.frombuffer(data, _FACET, count, _HEADER)["corners"].astype(float)


def _text_stl(data: bytes) -> Floats:
    text = _plain(data).lower()
    facets = text.count(b"endfacet")
    _check_count(facets)
    # What is left of a file that was cut short may be a sound hull, less its floats.
    last = text.rfind(b"endsolid")
    if text and (last < 0 or re.search(rb"\n\s*(?:solid|facet)", text[last:])):
        raise ValueError("no 'endsolid' closes the file")
    figures = (b" ".join(_VERTEX.findall(_SOLID.sub(b"", block))) for block in _blocks(text))
    points = [np.array(block.split(), dtype=float) for block in figures]
    return np.concatenate([np.empty(0), *points]).reshape(facets, 3, 3)


def _obj(data: bytes) -> Floats:
    text = _plain(data).replace(b"\\\n", b" ")
    _check_count(max(text.count(b"\nf "), text.count(b"\nv ") // 3))
    points: list[float] = []
    corners: list[int] = []
    for block in _blocks(text):
        for kind, *words in filter(
            None, (line.partition(b"#")[0].split() for line in block.split(b"\n"))
        ):
            if kind == b"v":
                x, y, z = map(float, words[:3])
                points += (x, y, z)
            elif kind in (b"f", b"fo"):
                first, *others = (_index(word, len(points) // 3) for word in words)
                corners += (n for pair in pairwise(others) for n in (first, *pair))
            elif kind == b"surf":
                raise MeshFileError(
                    msg("The file holds free-form (NURBS) surfaces, which are not read."),
                    msg("Export the hull again with every surface as a polygon mesh."),
                )
        _check_count(max(len(corners), len(points) // 3) // 3)
    return np.array(points).reshape(-1, 3)[np.array(corners, np.intp).reshape(-1, 3)]


def _index(word: bytes, points: int) -> int:
    """A negative number counts back from the last point so far, not the last in the file."""
    number = int(word.partition(b"/")[0])
    if number == 0 or number < -points:
        raise IndexError(number)
    return number - 1 if number > 0 else points + number


def _plain(data: bytes) -> bytes:
    """Only what is ASCII, with newlines: names and comments come in any encoding."""
    unwanted = bytes([0, 26, *range(128, 256)])
    return data.translate(None, unwanted).replace(b"\r\n", b"\n").replace(b"\r", b"\n")


def _blocks(text: bytes) -> Iterator[bytes]:
    start = 0
    while start < len(text):
        end = text.find(b"\n", start + _BLOCK) + 1 or len(text)
        yield text[start:end]
        start = end
