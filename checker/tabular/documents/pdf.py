"""A PDF, which holds only placed words and lines, as text and tables."""

from contextlib import closing
from itertools import groupby

from checker.document.nodes import Scalar
from checker.problems import Place
from checker.tabular.documents.model import MOST_CELLS, Builder, Document
from checker.tabular.documents.pdf_heads import Part, laid_out, without_heads
from checker.tabular.documents.pdf_lines import Line, lines_of
from checker.tabular.documents.pdf_pages import pages_of
from checker.tabular.documents.pdf_ruled import Ruled, ruled_tables
from checker.tabular.documents.pdf_unruled import unruled_tables
from checker.tabular.grid import too_large
from checker.text import formatted, msg


def read(data: bytes, file: str) -> Document:
    builder = Builder(file)
    for is_text, parts in groupby(_body(data, builder), lambda part: isinstance(part, Line)):
        run = list(parts)
        lines = [part for part in run if isinstance(part, Line)]
        for part in unruled_tables(lines) if is_text else run:
            if isinstance(part, Line):
                builder.text(part.text, part.page)
            elif isinstance(part, Ruled):
                builder.table(part.rows, [part.page] * len(part.rows))
            else:
                builder.table(part.rows, [line.page for line in part.lines])
    return builder.document


def _body(data: bytes, builder: Builder) -> list[Part]:
    """The lines and ruled tables of all pages. Pictures and running heads go to the builder."""
    document, pages, words = builder.document, [], 0
    with closing(pages_of(data, document.file)) as read_pages:  # a refusal must let go of PDFium
        for page in read_pages:
            if (words := words + len(page.words)) > MOST_CELLS:
                raise too_large(
                    msg("{most_cells} words and figures", most_cells=formatted(MOST_CELLS, ",")),
                    Place(document.file),
                )
            ruled, free = ruled_tables(page)
            pages.append(laid_out([*lines_of(free, page.number), *ruled], page.top, page.bottom))
            if page.is_picture:
                document.pictures.append(builder.place(page.number))
    body = []
    for part, is_dropped in without_heads(pages):
        if is_dropped:
            document.heads.append(Scalar(part.text, builder.place(part.page), True))
        else:
            body.append(part)
    return body
