"""What was not read, where that could favour the ship and so needs more than a line in a list."""

import re
from collections import Counter

from checker.booklet.reading import Reading
from checker.booklet.sections import titles_in
from checker.booklet.words import words
from checker.problems import Place
from checker.tabular.documents.model import Document
from checker.tabular.numbers import shown
from checker.text import joined, msg

_ENDS_IN_FIGURE = re.compile(r"\s\d+(?:[.,]\d+)?(?: ?(?:deg|°))?$")
_PAGE = re.compile(r"page (\d+)")
_MOST_NAMED = 20


def query_openings(texts: list[str], place: Place, reading: Reading) -> None:
    """An opening that is passed over may be the one that goes under first."""
    for text in texts:
        if words("key_points.flooding").search(text) and _ENDS_IN_FIGURE.search(text):
            message = msg(
                "This may give an angle of flooding, and was not read: {text}.", text=shown(text)
            )
            reading.doubt(message, place, msg("If it does, correct 'flooding_angle'."))
            return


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
