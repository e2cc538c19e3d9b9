"""PDF, Word, RTF and web pages, as the lines of text and the tables that a reader would see."""

from collections import Counter
from dataclasses import replace
from importlib import import_module
from pathlib import PurePath

from checker.document.files import MEGABYTE
from checker.problems import InputError, Place, refusal
from checker.tabular.documents.joining import joined
from checker.tabular.documents.model import Block, Document
from checker.tabular.formats import DOCUMENTS, LARGEST_DOCUMENT
from checker.tabular.grid import Grid, too_large
from checker.tabular.numbers import marks_shown
from checker.text import msg

_CLEAR_MAJORITY = 20  # a few section numbers, such as 2.1, do not make the mark a point


def read_document(data: bytes, file: str) -> Document:
    if len(data) > LARGEST_DOCUMENT:
        raise too_large(f"{LARGEST_DOCUMENT // MEGABYTE} MB", Place(file))
    reader = import_module(f"{__name__}.{_format_of(data, file)}")
    try:
        document: Document = reader.read(data, file)
    except InputError:
        raise
    except Exception as error:  # the parsers let through whatever a damaged part raises
        fix = msg("It may be damaged or have a password. Open it, and save it again without one.")
        raise refusal(msg("This document cannot be read."), Place(file), fix) from error
    if document.pictures and not document.tables:
        fix = msg(
            "Ask the designer for the Word file or a PDF saved from it, or type the figures in."
        )
        raise refusal(
            msg("This is a scan: it has pictures, and no table as text."), Place(file), fix
        )
    return document._replace(blocks=_with_usual_mark(joined(document)))


def _format_of(data: bytes, file: str) -> str:
    """By the content where that shows it, since Word saves any of these under any name."""
    for signature, module in ((b"%PDF-", "pdf"), (b"{\\rtf", "rtf"), (b"PK\x03\x04", "docx")):
        if data[:200].lstrip(b"\xef\xbb\xbf \r\n").startswith(signature):
            return module
    return DOCUMENTS[PurePath(file).suffix.lower().strip()]


def _with_usual_mark(blocks: list[Block]) -> list[Block]:
    """A table whose figures all read both ways, as 1.234 does, follows the rest of the document."""
    rows = (row for block in blocks if isinstance(block, Grid) for row in block.rows)
    shown = Counter(mark for row in rows for mark in marks_shown(row))
    mark = next((m for m in shown if shown[m] > _CLEAR_MAJORITY * (shown.total() - shown[m])), "")
    return [replace(b, usual_mark=mark) if isinstance(b, Grid) else b for b in blocks]
