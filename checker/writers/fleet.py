"""A fleet at a glance: one row for each ship, as CSV, an index page or a terminal line."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from checker.problems import Problem
from checker.result import Level, Result, SubjectStatus
from checker.text import phrase, printable, without_controls
from checker.writers.wording.findings import tally
from checker.writers.wording.language import Language
from checker.writers.wording.outcome import STATUS_WORDS
from checker.writers.wording.verdict import QUALIFIERS

# A spreadsheet would run a cell that begins so. One that is set to another separator, as in
# Indonesia, begins a cell within our quotes too.
_LIKE_A_FORMULA = re.compile(r"""(^|[,;\t\r\n])(?=[ "\xa0]*[=+\-@])""")

REFUSED = "refused"
VERDICT_WORDS = {
    REFUSED: phrase("Refused"),
    **{verdict: STATUS_WORDS[verdict] for verdict in ("fail", "incomplete", "pass")},
}


class Row(NamedTuple):
    file: str
    ship: str
    verdict: str
    failures: int = 0
    incomplete: int = 0
    queries: int = 0
    discrepancies: int = 0
    rule_sets: str = ""
    problems: str = ""
    report: str = ""
    review: str = ""
    open_points: int = 0
    subjects_not_covered: str = ""


def row_of(file: str, result: Result) -> Row:
    counts = tally(check for check in result.checks if check.level is not Level.ADVISORY)
    return Row(
        file,
        result.ship,
        result.verdict.value,
        counts["fail"],
        counts["incomplete"] + counts["error"],
        counts["query"],
        len(result.discrepancies),
        " ".join(f"{one.id}@{one.edition}" for one in result.rule_sets),
        review=result.review.value,
        open_points=len(result.open_points),
        subjects_not_covered=" ".join(
            one.id for one in result.subjects if one.status is SubjectStatus.NOT_COVERED
        ),
    )


def refused_row(file: str, problems: tuple[Problem, ...], language: Language) -> Row:
    return Row(file, "", REFUSED, problems=language.refusal(problems))


def csv_heading() -> str:
    return "\ufeff" + csv_line(Row._fields)  # the mark tells Excel that this is UTF-8


def csv_line(cells: Iterable[str | int]) -> str:
    line = io.StringIO()
    csv.writer(line).writerow(map(_as_text, cells))
    return line.getvalue()


def terminal_line(row: Row, language: Language) -> str:
    verdict = language.say(VERDICT_WORDS[row.verdict]).upper()
    kind = f" ({language.say(QUALIFIERS[row.review])})" if row.review in QUALIFIERS else ""
    return printable(f"{verdict:14}{row.file}  {row.ship}{kind}".rstrip())


def totals(counts: Counter[str], language: Language) -> str:
    said = (
        f"{counts[v]} {language.say(word).lower()}"
        for v, word in VERDICT_WORDS.items()
        if counts[v]
    )
    return language.say(
        phrase("Ships: {count} ({parts})", count=counts.total(), parts=", ".join(said))
    )


def index_page(rows: Iterable[Row], counts: Counter[str], lang: str) -> Iterator[str]:
    """In pieces, so that a fleet of any size needs little memory."""
    from checker.writers.html.environment import environment

    page = environment(lang).get_template("fleet/index.html")
    pieces = page.generate(
        rows=rows, totals=totals(counts, Language(lang)), words=VERDICT_WORDS, qualifiers=QUALIFIERS
    )
    return map(without_controls, pieces)


def _as_text(cell: str | int) -> str | int:
    return _LIKE_A_FORMULA.sub(r"\1'", without_controls(cell)) if isinstance(cell, str) else cell
