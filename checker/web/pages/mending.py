"""A refused file, shown with its faults where they lie, so that it can be put right."""

from collections.abc import Iterable
from contextlib import suppress
from pathlib import PurePosixPath
from typing import NamedTuple

from flask import Blueprint, abort, request
from openpyxl.utils.cell import coordinate_to_tuple, get_column_letter
from werkzeug.wrappers import Response

from checker.document.files import decode
from checker.jobs import changes
from checker.jobs.corrections import Cell, corrected_text, corrected_workbook, name_of_copy
from checker.jobs.model import Job, plain_files
from checker.jobs.record import locked
from checker.problems import InputError, Problem, refusal
from checker.ship.files import WORKBOOK_SUFFIXES
from checker.tabular.book import Book
from checker.tabular.formats import open_book
from checker.text import msg
from checker.web.pages.common import (
    go_to,
    job_at,
    open_ship,
    person,
    refuse_stale,
    ship_page,
    vocabulary,
)

pages = Blueprint("mending", __name__, url_prefix="/ships/<key>/mend")

_LONGEST_TEXT = 500_000
_MOST_ROWS, _MOST_COLUMNS, _FEW_ROWS, _HEADING_ROWS = 300, 40, 25, 3


class SheetView(NamedTuple):
    number: int
    title: str
    rows: list[int]
    columns: dict[int, str]  # each with its letter
    texts: dict[tuple[int, int], str]
    faults: dict[tuple[int, int], list[Problem]]
    is_whole: bool


def faulty_files(job: Job, problems: Iterable[Problem]) -> list[str]:
    """Those of the revision's files in which a fault lies, and which the browser can show."""
    places = {problem.place.file for problem in problems if problem.place}
    files = {} if job.state.answers else plain_files(job.files_folder)
    return [name for name, path in files.items() if str(path) in places and _can_show(job, name)]


@pages.get("/<path:name>")
def show(key: str, name: str) -> Response:
    opened = open_ship(key)
    job, content = opened.job, _content(opened.job, name)
    path = str(job.files_folder / name)
    problems = [one for one in opened.review.problems if one.place and one.place.file == path]
    if not _is_workbook(name):
        text = decode(content, name)
        return ship_page("mend-text", opened, name=name, text=text, problems=problems)
    book, whole = open_book(content, name), request.args.get("sheet")
    views = [_view(book, n, title, problems, title == whole) for n, title in enumerate(book.sheets)]
    return ship_page("mend-sheets", opened, name=name, sheets=views, chosen=whole)


@pages.post("/<path:name>")
def mend(key: str, name: str) -> Response:
    with locked(job_at(key).folder) as job:
        refuse_stale(job)
        content, copy = _content(job, name), name_of_copy(name) if _is_workbook(name) else name
        if _is_workbook(name):
            content, corrections = corrected_workbook(name, content, *_typed(name, content))
        else:
            content, corrections = corrected_text(name, content, request.form["text"])
        if corrections:
            changes.correct(job, name, copy, content, corrections, vocabulary(), person())
    opened = open_ship(key)
    if faulty := faulty_files(opened.job, opened.review.problems):
        return go_to("mending.show", key=key, name=faulty[0])
    return go_to("ship.overview", key=key)


def _is_workbook(name: str) -> bool:
    return PurePosixPath(name).suffix.lower() in WORKBOOK_SUFFIXES


def _can_show(job: Job, name: str) -> bool:
    """An old-format workbook is copied under a new name, which a ship file would not know."""
    content = (job.files_folder / name).read_bytes()
    with suppress(InputError):
        if _is_workbook(name):
            return bool(open_book(content, name)) and name in (job.state.ship, name_of_copy(name))
        return len(content) <= _LONGEST_TEXT and bool(decode(content, name))
    return False


def _content(job: Job, name: str) -> bytes:
    path = plain_files(job.files_folder).get(name)
    return path.read_bytes() if path and _can_show(job, name) else abort(404)


def _texts(book: Book, title: str) -> dict[tuple[int, int], str]:
    try:
        with book.reading():
            return {at: cell.text for at, cell in book.sheet(title).cells.items()}
    except InputError:  # its faults are shown all the same, each with a cell to type in
        return {}


def _view(
    book: Book, number: int, title: str, problems: list[Problem], is_asked: bool
) -> SheetView:
    faults: dict[tuple[int, int], list[Problem]] = {}
    own = book.place(title).cell.rpartition("!")[0]
    for problem in problems:
        sheet, _, cell = (problem.place.cell if problem.place else "").rpartition("!")
        if sheet == own or (not sheet and number == 0):
            faults.setdefault(coordinate_to_tuple(cell or "A1"), []).append(problem)
    texts = _texts(book, title) if faults or is_asked else {}
    filled = sorted({row for row, _ in texts})
    is_whole = is_asked or len(filled) <= _FEW_ROWS
    rows = (
        [*filled[:_MOST_ROWS], max(filled, default=0) + 1] if is_whole else filled[:_HEADING_ROWS]
    )
    rows = sorted({*rows, *(row for row, _ in faults)})
    used = {column for row, column in texts if row in rows}
    columns = {*range(1, min(max(used, default=0) + 1, _MOST_COLUMNS) + 1), *(c for _, c in faults)}
    letters = {column: get_column_letter(column) for column in sorted(columns)}
    return SheetView(number, title, rows, letters, texts, faults, is_whole)


def _typed(name: str, content: bytes) -> tuple[dict[Cell, tuple[str, str]], dict[str, str]]:
    """The cells and the sheets' titles that differ from those shown."""
    book, cells, titles = open_book(content, name), {}, {}
    for number, title in enumerate(book.sheets):
        if (new := request.form.get(f"title:{number}", title).strip()) != title.strip():
            titles[title] = new
        inputs = [one for one in request.form if one.startswith(f"cell:{number}:")]
        shown = _texts(book, title) if inputs else {}
        for one in inputs:
            try:
                at = coordinate_to_tuple(one.rpartition(":")[2])
            except (ValueError, KeyError, UnboundLocalError) as error:
                raise refusal(
                    msg("There is no such cell."), fix=msg("Open the page again.")
                ) from error
            old, new = shown.get(at, ""), request.form[one].strip()
            if new != " ".join(old.splitlines()):
                cells[title, *at] = old, new
    return cells, titles
