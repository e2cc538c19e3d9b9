"""A document that a ship file names as a table. Its tables stand for sheets: `FILE#table 2`."""

from dataclasses import replace

from checker.problems import Place, refusal
from checker.tabular.book import Book, Sheet
from checker.tabular.documents import read_document
from checker.tabular.grid import Grid, Row
from checker.text import msg, phrase

_CAPTION_LINES = 8  # they may state a unit, a trim or a datum


class DocumentBook(Book):
    def __init__(self, data: bytes, file: str) -> None:
        super().__init__(file)
        document = read_document(data, file)
        captions: list[Row] = []
        for block in document.blocks:
            if isinstance(block, Grid):
                title = block.place.cell.rpartition(", ")[2]
                self.sheets[title] = True
                self.grids[title] = replace(block, rows=captions[-_CAPTION_LINES:] + block.rows)
                captions = []
            else:
                captions.append([block])
        if not self.sheets:
            fix = msg("Copy its figures into a workbook (.xlsx) or a CSV file, and name that.")
            raise refusal(msg("No table was found in this document."), Place(file), fix)
        if pictures := "; ".join(place.cell for place in document.pictures[:20]):
            self.notes.append(phrase("Pictures were not read: {places}.", places=pictures))

    def sheet(self, title: str) -> Sheet:
        rows = enumerate(self.grids[title].rows, 1)
        return Sheet({(r, c): cell for r, row in rows for c, cell in enumerate(row, 1)})
