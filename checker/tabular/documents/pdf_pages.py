"""The words and ruled lines on each page of a PDF, from PDFium.

Lengths are in points. x runs to the right and y down, as the page's text is read.
"""

import math
import threading
from collections import Counter
from collections.abc import Generator, Iterator
from contextlib import closing, contextmanager
from ctypes import c_double, c_float, c_int
from itertools import pairwise
from typing import Any, NamedTuple

import pypdfium2
import pypdfium2.raw as pdfium

from checker.problems import Place
from checker.progress import tracked
from checker.tabular.grid import too_large
from checker.text import formatted, msg

MOST_PAGES = 1000
MOST_CHARACTERS = 50_000  # on a page
_MOST_OBJECTS = 50_000  # on a page; one with more is a drawing
_MOST_SEGMENTS = 2000
_THIN = 2.5
_WIDEST_KERN = 0.25  # of the type's size
_FEW_WORDS = 40  # as a running head and a title have
_HYPHENS = (0x02, 0xAD, 0xFFFE)  # PDFium's marks for one at the end of a line, such as a minus sign
_ONE_AT_A_TIME = threading.RLock()  # PDFium is not safe in threads

Box = tuple[float, float, float, float]  # left, top, right, bottom


class Word(NamedTuple):
    text: str
    left: float
    right: float
    y: float  # of its baseline
    size: float


class Rule(NamedTuple):
    """A level or an upright line."""

    at: float
    start: float
    end: float


class Page(NamedTuple):
    number: int
    top: float
    bottom: float
    words: list[Word]
    level: list[Rule]
    upright: list[Rule]
    is_picture: bool


@contextmanager
def opened(data: bytes) -> Iterator[Any]:
    with _ONE_AT_A_TIME, closing(pypdfium2.PdfDocument(data)) as document:
        yield document


def pages_of(data: bytes, file: str) -> Generator[Page, None, None]:
    with opened(data) as document:
        if len(document) > MOST_PAGES:
            raise too_large(
                msg("{most_pages} pages", most_pages=formatted(MOST_PAGES, ",")), Place(file)
            )
        for index in tracked(range(len(document)), lambda _: file):
            with closing(document[index]) as page:
                yield _page(page, index + 1, file)


def _page(page: Any, number: int, file: str) -> Page:
    with closing(page.get_textpage()) as text:
        count = text.count_chars()
        if count > MOST_CHARACTERS:
            place = Place(file, cell=f"page {number}")
            raise too_large(
                msg(
                    "{most_characters} characters on a page",
                    most_characters=formatted(MOST_CHARACTERS, ","),
                ),
                place,
            )
        turns = Counter(_direction(text.raw, n)[0] for n in range(0, count, 1 + count // 100))
        turn = max((t for t in turns if t is not None), key=lambda t: turns[t], default=0)
        words = list(_words(text.raw, count, turn))
    left, bottom, right, top = page.get_bbox()
    level, upright, covered = [], [], 0.0
    for kind, box in _drawn(page):
        x0, y0, x1, y1 = _turned(box, turn)
        if kind == pdfium.FPDF_PAGEOBJ_IMAGE:
            covered += (x1 - x0) * (y1 - y0) / ((right - left) * (top - bottom))
        elif y1 - y0 <= _THIN < x1 - x0:
            level.append(Rule((y0 + y1) / 2, x0, x1))
        elif x1 - x0 <= _THIN < y1 - y0:
            upright.append(Rule((x0 + x1) / 2, y0, y1))
    has_outlines = not words and pdfium.FPDFPage_CountObjects(page.raw) > 0
    is_picture = has_outlines or (covered > 0.15 and len(words) < _FEW_WORDS)
    _, head, _, foot = _turned((left, bottom, right, top), turn)
    return Page(number, head, foot, words, level, upright, is_picture)


def _turned(box: Box, turn: int) -> Box:
    """A box in the PDF's own axes, as seen when text that is so many quarters round is level."""
    x0, y0, x1, y1 = box
    return ((x0, -y1, x1, -y0), (y0, x0, y1, x1), (-x1, y0, -x0, y1), (-y1, -x1, -y0, -x0))[turn]


def _direction(text: Any, index: int) -> tuple[int | None, float]:
    """How many quarters round a character is, or None if it is aslant; and its size."""
    matrix = pdfium.FS_MATRIX()
    pdfium.FPDFText_GetMatrix(text, index, matrix)
    quarters = math.atan2(matrix.b, matrix.a) / (math.pi / 2)
    size = abs(pdfium.FPDFText_GetFontSize(text, index)) * math.hypot(matrix.c, matrix.d)
    return round(quarters) % 4 if abs(quarters - round(quarters)) < 0.02 else None, size


def _words(text: Any, count: int, turn: int) -> Iterator[Word]:
    """Not a watermark or a graph's upright label, nor the unseen guesses laid over a scan."""
    rectangle, x, y = pdfium.FS_RECTF(), c_double(), c_double()
    letters: list[str] = []
    start = end = baseline = size = 0.0
    is_shown, reach = False, _WIDEST_KERN
    for index in range(count):
        code = pdfium.FPDFText_GetUnicode(text, index)
        letter = "-" if code in _HYPHENS else chr(code) if 0 < code < 0x110000 else "\ufffd"
        if letter.isspace():
            # PDFium adds spaces of its own where it sees a gap, which may be only kerning.
            reach = 0.08 if pdfium.FPDFText_IsGenerated(text, index) and reach > 0 else -1
            continue
        pdfium.FPDFText_GetLooseCharBox(text, index, rectangle)
        box = rectangle.left, rectangle.bottom, rectangle.right, rectangle.top
        left, _, right, _ = _turned(box, turn)
        pdfium.FPDFText_GetCharOrigin(text, index, x, y)
        level = (-y.value, x.value, y.value, -x.value)[turn]
        # The letters of a ligature share one box, so a letter may begin before the last one ends.
        if not (-size < left - end < reach * size and abs(level - baseline) < 0.2 * size):
            if letters and is_shown:
                yield Word("".join(letters), start, end, baseline, size)
            direction, size = _direction(text, index)
            mode = pdfium.FPDFTextObj_GetTextRenderMode(pdfium.FPDFText_GetTextObject(text, index))
            is_shown = direction == turn and mode != pdfium.FPDF_TEXTRENDERMODE_INVISIBLE
            letters, start, baseline = [], left, level
        letters.append(letter)
        end, reach = right, _WIDEST_KERN
    if letters and is_shown:
        yield Word("".join(letters), start, end, baseline, size)


def _drawn(page: Any) -> Iterator[tuple[int, Box]]:
    """The box round each picture, and round each straight piece of a path."""
    if pdfium.FPDFPage_CountObjects(page.raw) > _MOST_OBJECTS:
        return
    for thing in page.get_objects([pdfium.FPDF_PAGEOBJ_PATH, pdfium.FPDF_PAGEOBJ_IMAGE]):
        matrix, holder = thing.get_matrix(), thing.container
        while holder is not None:
            matrix, holder = matrix.multiply(holder.get_matrix()), holder.container
        if thing.type == pdfium.FPDF_PAGEOBJ_IMAGE:
            yield thing.type, matrix.on_rect(0, 0, 1, 1)
        else:
            yield from ((thing.type, box) for box in _pieces(thing.raw, matrix))


def _pieces(path: Any, matrix: Any) -> Iterator[Box]:
    """A shape that is only filled is a line if it is thin, and else a cell's shading."""
    count, x, y = pdfium.FPDFPath_CountSegments(path), c_float(), c_float()
    fill, stroke = c_int(), c_int()
    pdfium.FPDFPath_GetDrawMode(path, fill, stroke)
    shapes: list[list[tuple[float, float]]] = []
    for index in range(count if count <= _MOST_SEGMENTS else 0):
        segment = pdfium.FPDFPath_GetPathSegment(path, index)
        pdfium.FPDFPathSegment_GetPoint(segment, x, y)
        if not shapes or pdfium.FPDFPathSegment_GetType(segment) == pdfium.FPDF_SEGMENT_MOVETO:
            shapes.append([])
        shapes[-1].append(matrix.on_point(x.value, y.value))
    for shape in shapes:
        for points in pairwise(shape) if stroke.value else [shape]:
            xs, ys = zip(*points, strict=True)
            yield min(xs), min(ys), max(xs), max(ys)
