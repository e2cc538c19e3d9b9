"""A rule table's rows, from a CSV file beside the rule file."""

import csv
import hashlib
import math
import re
from pathlib import Path

from checker.document.entry import Entry, finite_number
from checker.document.files import decode, read_bytes, side_file
from checker.formula.tables import Key, Row
from checker.problems import Place, Problems, refusal
from checker.text import msg

Line = tuple[Place, list[str]]

_GROUPED = re.compile(r"-?[1-9][0-9]{0,2}([.,])[0-9]{3}")  # thousands, or three decimals
_DECIMAL = re.compile(r"-?[0-9]*([.,])[0-9]+")


def rows_in_file(
    named: Entry, problems: Problems
) -> tuple[tuple[str, ...], list[Row], tuple[Path, str]]:
    """The headings of the columns if there are several, the rows, and the file with its SHA-256."""
    place = named.node.place
    path = side_file(Path(place.file).parent, named.word, place)
    data = read_bytes(path, named_at=place)
    delimiter, ((top, (corner, *headings)), *lines) = _lines(decode(data, str(path)), str(path))
    if finite_number(corner) is not None:
        problems.add(
            msg("The table has no headings."), top, msg("Add a first row that names the columns.")
        )
    if delimiter != ",":  # as a spreadsheet with decimal commas saves it
        _refuse_thousands(lines, problems)
        headings = list(map(_with_point, headings))
        lines = [(at, list(map(_with_point, cells))) for at, cells in lines]
    rows = [Row(key_of(key), tuple(map(_number, cells)), at) for at, (key, *cells) in lines]
    return (
        tuple(headings) if len(headings) > 1 else (),
        rows,
        (path, hashlib.sha256(data).hexdigest()),
    )


def key_of(text: str) -> Key:
    number = finite_number(text)
    return text if number is None else number


def _lines(text: str, file: str) -> tuple[str, list[Line]]:
    places = [
        Place(file, number, excerpt=line)
        for number, line in enumerate(text.split("\n"), 1)
        if line.strip(",;\t ")
    ]
    if len(places) < 2:
        raise refusal(
            msg("The table has no rows."), Place(file), msg("Give headings, then the rows.")
        )
    delimiter = next((mark for mark in ";\t" if mark in places[0].excerpt), ",")
    return delimiter, [(place, _cells(place, delimiter)) for place in places]


def _cells(line: Place, delimiter: str) -> list[str]:
    try:
        filled = line.excerpt.rstrip(f"{delimiter} ")  # spreadsheets pad rows with empty cells
        return [cell.strip() for cell in next(csv.reader([filled], delimiter=delimiter))]
    except csv.Error as error:
        raise refusal(
            msg("This line cannot be read."), line, msg("Save the table as CSV.")
        ) from error


def _refuse_thousands(lines: list[Line], problems: Problems) -> None:
    """`1.250` is a decimal only if other cells show that the point is the file's one mark."""
    cells = [(place, cell) for place, row in lines for cell in row]
    decimals = (_DECIMAL.fullmatch(cell) for _, cell in cells if not _GROUPED.fullmatch(cell))
    marks = {decimal[1] for decimal in decimals if decimal}
    for place, cell in cells:
        if (grouped := _GROUPED.fullmatch(cell)) and marks != {grouped[1]}:
            whole = cell.replace(grouped[1], "")
            fix = msg(
                "Write {whole} for thousands, or {cell}0 for a decimal.", whole=whole, cell=cell
            )
            problems.add(
                msg(
                    "'{cell}' could be {with_point} or {whole}.",
                    cell=cell,
                    with_point=_with_point(cell),
                    whole=whole,
                ),
                place,
                fix,
            )
            return


def _with_point(cell: str) -> str:
    pointed = cell.replace(",", ".")
    return cell if finite_number(pointed) is None else pointed


def _number(cell: str) -> float:
    number = finite_number(cell)
    return math.nan if number is None else number
