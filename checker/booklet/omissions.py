"""What was not read, where that could favour the ship and so needs more than a line in a list."""

import re
from collections import Counter

from checker.booklet.pairs import unknown_in
from checker.booklet.reading import Reading
from checker.booklet.sections import titles_in
from checker.booklet.words import words
from checker.problems import Place
from checker.tabular.documents.model import Document
from checker.tabular.grid import Grid, Row
from checker.tabular.numbers import shown
from checker.text import joined, msg

_ENDS_IN_FIGURE = re.compile(r"\s\d+(?:[.,]\d+)?(?: ?(?:deg|°))?$")
# The criteria themselves speak of 30° and 40° beside the flooding angle.
_ANGLE = r"(?<![\d.,])(?![34]0\b(?![.,]\d*[1-9]))\d+(?:[.,]\d+)? ?{}"
_WHOLE = re.compile(r"(\d{1,3})(?:[.,]0+)? ?°?")
_FEWEST_HEELS = 5
_PAGE = re.compile(r"page (\d+)")
_MOST_NAMED = 20


def query_openings(texts: list[str], place: Place, reading: Reading) -> None:
    """An opening that is passed over may be the one that goes under first."""
    for text in texts:
        has_angle = _ENDS_IN_FIGURE.search(text) or words("degrees", _ANGLE).search(text)
        if has_angle and words("key_points.flooding").search(text):
            message = msg(
                "This may give an angle of flooding, and was not read: {text}.", text=shown(text)
            )
            reading.doubt(message, place, msg("If it does, correct 'flooding_angle'."))
            return


def query_labels(rows: list[Row], reading: Reading) -> None:
    """Among a condition's figures, one that was not known may be worse than those that were."""
    for label, cell in unknown_in(rows, reading.condition_field()):
        if any(words(one).search(label) for one in ("corrected", "key_points.flooding")):
            message = msg("This figure was not read: {text}.", text=shown(f"{label} {cell.text}"))
            reading.doubt(message, cell.place, msg("Compare the draft with the source."))


def may_hold_results(grid: Grid) -> bool:
    """Whether it speaks of GM or GZ, shows something as failed, or runs over angles of heel."""
    texts = [cell.text for row in grid.rows for cell in row]
    edges = (*grid.rows[:2], [row[0] for row in grid.rows])
    return (
        any(map(words("result").search, texts))
        or any(map(words("criteria.failed").fullmatch, texts))
        or any(map(_are_heels, edges))
    )


def query_left_out(reading: Reading) -> None:
    """The review sees only the draft, and would pass without a condition that is not in it."""
    if places := reading.unread_results:
        reading.doubt(
            msg(
                "These tables were not understood, and seem to hold results of stability: "
                "{places}.",
                places=_named(places),
            ),
            places[0],
            msg("Check that no intact condition or failed criterion is missing from the draft."),
        )
    if places := reading.presumed_damaged:
        reading.doubt(
            msg(
                "These tables were left out as damage cases, only for a word in a title above "
                "them: {places}.",
                places=_named(places),
            ),
            places[0],
            msg("Check that no intact condition or failed criterion is missing from the draft."),
        )


def _named(places: list[Place]) -> str:
    return "; ".join([*map(str, places[:_MOST_NAMED]), *["..."] * (len(places) > _MOST_NAMED)])


def _are_heels(cells: Row) -> bool:
    heels = [int(found[1]) for cell in cells if (found := _WHOLE.fullmatch(cell.text))]
    is_series = len(heels) >= _FEWEST_HEELS and heels == sorted(set(heels))
    return is_series and heels[0] <= 10 and 30 <= heels[-1] <= 90


def list_pictures(document: Document, reading: Reading) -> None:
    """A picture is most often a graph. But it may hide a whole condition, which may fail."""
    pictures = dict.fromkeys(document.pictures)
    for place in pictures:
        reading.pass_over(msg("A picture was not read."), place)
    # A running head, or a stamp, may be all the text that a scanned page has.
    uses = Counter(re.sub(r"\d", "", line.text) for line in document.lines)
    written = {
        _page(line.place) for line in document.lines if uses[re.sub(r"\d", "", line.text)] < 3
    }
    written |= {_page(row[0].place) for table in document.tables for row in table.rows}
    if scanned := [place for place in pictures if _page(place) and _page(place) not in written]:
        pages = ", ".join(str(_page(place)) for place in scanned[:_MOST_NAMED])
        message = msg("These pages are scans or pictures, and were not read: {pages}", pages=pages)
        more = ", ..." if len(scanned) > _MOST_NAMED else "."
        reading.doubt(
            joined("", (message, more)),
            scanned[0],
            msg("Check that no condition or table is on them."),
        )
    read = {condition.name for condition in reading.conditions}
    for title in titles_in(document):
        if title.place in pictures and title.text not in read:
            message = msg(
                "The condition {title} has only a picture, which was not read.",
                title=shown(title.text),
            )
            reading.doubt(message, title.place, msg("If it is intact, add it to the ship file."))


def _page(place: Place) -> int:
    found = _PAGE.match(place.cell)
    return int(found[1]) if found else 0
