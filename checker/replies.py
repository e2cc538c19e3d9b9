"""Reading a comment sheet back, with the designer's replies."""

from collections.abc import Iterator

from checker.decisions.record import one_line
from checker.document.nodes import Scalar
from checker.problems import Place, Problems, refusal
from checker.review_record import Decisions, Reply, reference_of
from checker.tabular.formats import open_book
from checker.tabular.grid import Row, cell_at
from checker.text import LANGUAGES, Text, msg
from checker.writers.comments import NUMBER, REFERENCE, REPLY
from checker.writers.wording.language import Language


def with_replies(job: Decisions, sheet: bytes, name: str) -> Decisions:
    """A reply settles nothing: it is kept beside its finding, for the reviewer to weigh."""
    references = {str(one.number): reference_of(one.key) for one in job.numbers}
    known = {(reply.number, reply.text) for reply in job.replies}
    added = []
    with Problems() as problems:
        for number, reference, reply in _rows(sheet, name):
            if not (text := one_line(reply.text)):
                continue
            if number.text not in references or reference not in (None, references[number.text]):
                fix = msg("Check the row's number, and that the sheet is from this job.")
                problems.add(msg("This reply is to no finding of this job."), reply.place, fix)
            elif (int(number.text), text) not in known:
                added.append(Reply(int(number.text), max(len(job.rounds), 1), text))
    return job._replace(replies=(*job.replies, *added))


def _rows(sheet: bytes, name: str) -> Iterator[tuple[Scalar, str | None, Scalar]]:
    """Each row's number, hidden reference and reply. Columns go by their headings."""
    book = open_book(sheet, name)
    for title in book.sheets:
        rows = book.grid(title).rows
        for position, headings in enumerate(rows):
            number, reference, reply = (
                _column(headings, one) for one in (NUMBER, REFERENCE, REPLY)
            )
            if number is not None and reply is not None:
                for row in rows[position + 1 :]:
                    mark = None if reference is None else cell_at(row, reference).text
                    yield cell_at(row, number), mark, cell_at(row, reply)
                return
    fix = msg("Send back the sheet that keelcheck wrote, with its headings as they were.")
    raise refusal(msg("This is not a comment sheet."), Place(name), fix)


def _column(headings: Row, title: Text) -> int | None:
    spellings = {Language(code).say(title) for code in LANGUAGES}
    return next((at for at, cell in enumerate(headings) if cell.text.strip() in spellings), None)
