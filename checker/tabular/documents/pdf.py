"""A PDF, which holds only placed words and lines, as text and tables."""

import re
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from checker.document.nodes import Scalar
from checker.problems import Place
from checker.tabular.documents.model import MOST_CELLS, Builder, Document
from checker.tabular.documents.pdf_lines import Line, lines_of, phrases_of
from checker.tabular.documents.pdf_pages import Page, pages_of
from checker.tabular.documents.pdf_ruled import ruled_tables
from checker.tabular.documents.pdf_unruled import unruled_tables
from checker.tabular.grid import too_large
from checker.tabular.numbers import is_figure

_MARGIN = 0.1  # of the page's height
_PAGE_NUMBER = re.compile(
    r"(?:\b(?:page|halaman|hal\.?|hlm\.?)\s*:?\s*|^[-– ]*(?=[\d/ –-]+$))"
    r"\d+(?:\s*(?:/|of|dari)\s*\d+)?[-– ]*",
    re.IGNORECASE,
)


class _Table(NamedTuple):
    rows: list[list[str]]
    y: float
    page: int

    @property
    def text(self) -> str:
        return " ".join(cell for row in self.rows for cell in row if cell)


class _Laid(NamedTuple):
    """A page's lines and ruled tables, from the top."""

    parts: list[Line | _Table]
    in_margins: dict[int, str]  # by position, what a part would repeat on other pages


def read(data: bytes, file: str) -> Document:
    builder, pages, words = Builder(file), [], 0
    for page in pages_of(data, file):
        if (words := words + len(page.words)) > MOST_CELLS:
            raise too_large(f"{MOST_CELLS:,} words and figures", Place(file))
        pages.append(_laid_out(page))
        if page.is_picture:
            builder.document.pictures.append(builder.place(page.number))
    for is_text, parts in groupby(_body(pages, builder), lambda part: isinstance(part, Line)):
        run = list(parts)
        lines = [part for part in run if isinstance(part, Line)]
        for part in unruled_tables(lines) if is_text else run:
            if isinstance(part, Line):
                builder.text(part.text, part.page)
            elif isinstance(part, _Table):
                builder.table(part.rows, [part.page] * len(part.rows))
            else:
                builder.table(part.rows, [line.page for line in part.lines])
    return builder.document


def _laid_out(page: Page) -> _Laid:
    ruled, free = ruled_tables(page)
    tables = [_Table(table.rows, table.y, page.number) for table in ruled]
    parts: list[Line | _Table] = [*lines_of(free, page.number), *tables]
    parts.sort(key=lambda part: part.y)
    _, top, _, bottom = page.box
    margins = {}
    for n, part in enumerate(parts):
        share = (part.y - top) / (bottom - top)
        if not _MARGIN < share < 1 - _MARGIN and (text := _as_head(part, page.number)) is not None:
            margins[n] = text
    return _Laid(parts, margins)


def _as_head(part: Line | _Table, page: int) -> str | None:
    """Its text without the page's number. None for what may be a table's headings or row."""
    if isinstance(part, _Table):  # a title block has the page's number in it
        is_block = len(part.rows) <= 4 and _PAGE_NUMBER.search(part.text)
        return _PAGE_NUMBER.sub("", part.text) if is_block else None
    texts = [phrase.text for phrase in phrases_of(part)]
    if len(texts) > 1 and texts[-1] == str(page) and not any(map(is_figure, texts[:-1])):
        texts.pop()
    elif len(texts) > 1 and any(map(is_figure, texts)):
        return None
    text = _PAGE_NUMBER.sub("", " ".join(texts))
    return text if len(texts) == 1 or text != part.text else f"\t{text}"


def _body(pages: list[_Laid], builder: Builder) -> Iterator[Line | _Table]:
    """All but the running heads and feet, where those would cut a table in two.

    A condition's title may look like a running head. So a head is dropped only if it is the page's
    number, or if the page before had the very same heads and the last page ended in a table.
    """
    before: set[str] = set()
    ended_in_table = False
    for n, page in enumerate(pages):
        after = set(pages[n + 1].in_margins.values()) if n + 1 < len(pages) else set()
        middle = [at for at in range(len(page.parts)) if at not in page.in_margins]
        is_fresh = False  # something new has been said on this page
        for at, part in enumerate(page.parts):
            text = page.in_margins.get(at)
            is_foot = bool(middle) and at > middle[-1]
            repeats = text in before or (is_foot and text in after)
            if text and repeats and not _heads_table(page, at):
                builder.document.heads.append(Scalar(part.text, builder.place(part.page), True))
                if is_foot or (ended_in_table and not is_fresh and _goes_on(page, at, before)):
                    continue
            if text is None or text.strip():
                is_fresh = True
                ended_in_table = isinstance(part, _Table) or len(phrases_of(part)) > 1
                yield part
        before = set(page.in_margins.values())


def _heads_table(page: _Laid, at: int) -> bool:
    """Whether a line of several phrases stands close above others, as repeated headings do."""
    part, below = page.parts[at], page.parts[at + 1 : at + 2]
    if not (page.in_margins[at].startswith("\t") and isinstance(part, Line) and below):
        return False
    is_close = below[0].y - part.y < 2.5 * part.size
    return is_close and isinstance(below[0], Line) and len(phrases_of(below[0])) > 1


def _goes_on(page: _Laid, at: int, before: set[str]) -> bool:
    """Whether only repeated heads lie between this one and a table."""
    for n, part in enumerate(page.parts[at + 1 :], at + 1):
        if page.in_margins.get(n) not in before | {""}:
            return isinstance(part, _Table) or len(phrases_of(part)) > 1
    return True
