"""The tables and other files that a ship file names, each read once and fingerprinted."""

import hashlib
from pathlib import Path
from typing import TYPE_CHECKING

from checker.document.files import LARGEST_TEXT_FILE, MEGABYTE, decode, read_bytes, side_file
from checker.problems import Place, refusal, suggest
from checker.tabular.delimited import parse_grid
from checker.tabular.formats import LARGEST_DOCUMENT, check_is_text, is_book, is_document, open_book
from checker.tabular.grid import Grid
from checker.tabular.numbers import is_figure
from checker.text import Text, msg

if TYPE_CHECKING:
    from checker.tabular.book import Book

LARGEST_WORKBOOK = 10 * MEGABYTE
WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")  # which may hold a whole ship


class SideFiles:
    def __init__(self, folder: Path | None, own_book: "Book | None" = None) -> None:
        self.folder = folder  # None where no file may be named
        self.own_book = own_book  # the ship file, if it is a workbook
        self.sheets_named: set[str] = set()
        self.contents: dict[Path, bytes] = {}
        self.books: dict[Path, Book] = {}

    def read(
        self, name: str, named_at: Place, limit: int = LARGEST_TEXT_FILE
    ) -> tuple[Path, bytes]:
        if self.folder is None:
            raise refusal(
                msg("The file '{name}' cannot be named here.", name=name),
                named_at,
                msg("Paste its table."),
            )
        path = side_file(self.folder, name, named_at)
        if path not in self.contents:
            self.contents[path] = read_bytes(path, limit, named_at)
        return path, self.contents[path]

    def is_own(self, source: str) -> bool:
        """Whether `source` is a table in the ship file itself: pasted, or one of its sheets."""
        return "\n" in source.strip() or bool(self.own_book and find_sheet(self.own_book, source))

    def grid(self, source: str, named_at: Place) -> Grid:
        """The table in a pasted block, a sheet of the ship's workbook, `FILE` or `FILE#SHEET`."""
        if "\n" in source.strip():
            return parse_grid(source, named_at.file, named_at.line + 1)
        source = source.strip()
        if self.own_book and (find_sheet(self.own_book, source) or not Path(source).suffix):
            title = _sheet(self.own_book, source, named_at)
            self.sheets_named.add(title)
            return self.own_book.grid(title)
        if is_figure(source):
            fix = msg(
                "Name a file or sheet here. For a curve on each row, head columns with its angles."
            )
            raise refusal(
                msg("'{source}' is one figure, where a table is expected.", source=source),
                named_at,
                fix,
            )
        if len(source) > 255 or "\t" in source:
            fix = msg("To paste a table, write '|' after the colon and indent its rows below.")
            raise refusal(msg("This is neither a file's name nor a table."), named_at, fix)
        name, _, sheet = source.partition("#")
        if not is_book(Path(name).suffix, named_at):
            path, data = self.read(source, named_at)
            check_is_text(data, named_at)
            return parse_grid(decode(data, str(path)), str(path))
        book = self._book(name, named_at)
        return book.grid(_sheet(book, sheet, named_at) if sheet else _only(book, name, named_at))

    def grids(self, source: str, named_at: Place) -> list[Grid]:
        """The same, but of a workbook that is named with no sheet, every sheet that has figures."""
        name = source.strip()
        if self.is_own(source) or "#" in name or not is_book(Path(name).suffix, named_at):
            return [self.grid(source, named_at)]
        book = self._book(name, named_at)
        return [book.grid(title) for title in _filled(book, name, named_at)]

    def _book(self, name: str, named_at: Place) -> "Book":
        limit = LARGEST_DOCUMENT if is_document(name) else LARGEST_WORKBOOK
        path, data = self.read(name, named_at, limit)
        if path not in self.books:
            self.books[path] = open_book(data, str(path))
        return self.books[path]

    def notes(self) -> list[Text]:
        books = filter(None, (self.own_book, *self.books.values()))
        return [note for book in books for note in book.notes]

    def fingerprints(self) -> tuple[tuple[str, str], ...]:
        """The name and SHA-256 of each file read."""
        return tuple(
            (path.relative_to(self.folder or "").as_posix(), hashlib.sha256(data).hexdigest())
            for path, data in self.contents.items()
        )


def is_workbook(path: Path, named_at: Place) -> bool:
    """Whether a ship file is a workbook, and not text."""
    suffix = path.suffix.lower().strip()
    if is_book(suffix, named_at) and suffix not in WORKBOOK_SUFFIXES:
        fix = msg("Make one from it: keelcheck import {path} --output ship.yaml", path=path.name)
        raise refusal(
            msg("A file of type {suffix} cannot be a ship file.", suffix=suffix), named_at, fix
        )
    return suffix in WORKBOOK_SUFFIXES


def find_sheet(book: "Book", name: str) -> str | None:
    wanted = name.strip().casefold()
    return next((title for title in book.sheets if title.strip().casefold() == wanted), None)


def _sheet(book: "Book", name: str, named_at: Place) -> str:
    if title := find_sheet(book, name):
        return title
    raise refusal(
        msg("There is no sheet '{name}'.", name=name), named_at, suggest(name, book.sheets)
    )


def _filled(book: "Book", name: str, named_at: Place) -> list[str]:
    filled = [title for title in book.visible() if book.grid(title).rows]
    if not filled:
        raise refusal(
            msg("'{name}' is empty.", name=name), named_at, msg("Fill it in, or do not name it.")
        )
    with_figures = [
        title
        for title in filled
        if any(is_figure(c.text) for row in book.grid(title).rows for c in row)
    ]
    return with_figures or filled  # a sheet of notes is no rival


def _only(book: "Book", name: str, named_at: Place) -> str:
    first, *others = _filled(book, name, named_at)
    if others:
        fix = msg("Name one, as in '{name}#{first}'.", name=name, first=first)
        raise refusal(
            msg(
                "'{name}' has several sheets: {names}.",
                name=name,
                names=", ".join((first, *others)),
            ),
            named_at,
            fix,
        )
    return first
