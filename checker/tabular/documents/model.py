"""A document as lines and tables in reading order, each of which knows its page or its number."""

from collections.abc import Iterable
from typing import NamedTuple

from checker.document.nodes import Scalar
from checker.problems import Place
from checker.tabular.grid import MOST_COLUMNS, Grid, Row, check_size, too_large, trimmed
from checker.tabular.numbers import is_figure
from checker.text import formatted, msg

MOST_CELLS = 600_000  # in a whole document, counting each line of text as one
STRUCK_OUT = "(struck out) "  # before a cell's text, so that it is refused if it is ever read

Block = Scalar | Grid


class Document(NamedTuple):
    file: str
    blocks: list[Block]
    heads: list[Scalar]  # running heads and feet, which stand between no two blocks
    pictures: list[Place]  # pages or parts that hold a picture in place of text

    @property
    def usual_mark(self) -> str:
        return next((block.usual_mark for block in self.blocks if isinstance(block, Grid)), "")

    @property
    def lines(self) -> list[Scalar]:
        return [block for block in self.blocks if isinstance(block, Scalar)]

    @property
    def tables(self) -> list[Grid]:
        return [block for block in self.blocks if isinstance(block, Grid)]


class Builder:
    """Numbers the tables of a document as its reader finds them."""

    def __init__(self, file: str) -> None:
        self.document = Document(file, [], [], [])
        self.tables = self.cells = 0

    def place(self, page: int = 0) -> Place:
        """Of a line. A document that has no pages is counted by its tables."""
        where = f"page {page}" if page else f"text before table {self.tables + 1}"
        return Place(self.document.file, cell=where)

    def text(self, text: str, page: int = 0) -> None:
        for line in filter(None, map(_spaced, text.split("\n"))):
            self._count(1)
            self.document.blocks.append(Scalar(line, self.place(page), True))

    def table(self, rows: Iterable[list[str]], pages: Iterable[int] = ()) -> None:
        """`pages` has the page of each row."""
        texts = [list(map(_spaced, row)) for row in rows]
        if not any(map(any, texts)):
            return
        self.tables += 1
        size, width = sum(map(len, texts)), max(map(len, texts))
        self._count(size)
        filled = [
            row
            for cells, page in zip(texts, list(pages) or [0] * len(texts), strict=True)
            if (row := self._row(cells, page))
        ]
        place = filled[0][0].place._replace(excerpt="")
        check_size(len(filled), width, size, place)
        self.document.blocks.append(Grid(filled, place))

    def _row(self, cells: list[str], page: int) -> Row:
        where = f"page {page}, table {self.tables}" if page else f"table {self.tables}"
        place = Place(self.document.file, excerpt=" | ".join(cells), cell=where)
        return trimmed([Scalar(text, place, True) for text in cells])

    def _count(self, cells: int) -> None:
        self.cells += cells
        if self.cells > MOST_CELLS:
            raise too_large(
                msg("{most_cells} cells and lines", most_cells=formatted(MOST_CELLS, ",")),
                Place(self.document.file),
            )


def spanning(text: str, columns: int) -> list[str]:
    """The cells that stand for one that is merged across."""
    return [text, *[""] * (min(columns, MOST_COLUMNS + 1) - 1)]


def merged_down(above: str) -> str:
    """Words hold for each row. A figure might be shared or repeated, so it is made unreadable."""
    return f"(merged) {above}" if is_figure(above.strip()) else above


def _spaced(text: str) -> str:
    return " ".join(text.replace("\u00ad", "").split())
