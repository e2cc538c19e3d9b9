"""Writing a fleet's files as its reviews come in."""

import json
import re
import tempfile
from collections import Counter
from collections.abc import Callable, Generator, Iterable
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import NamedTuple

from checker.fleet.work import Done
from checker.output import whole_file, write_whole
from checker.problems import Place, refusal
from checker.text import msg
from checker.writers.fleet import Row, csv_heading, csv_line, index_page

_COMMENTS = "-comments.xlsx"
# How the files that sum up a fleet begin, and the JSON of a single ship.
_OWN_START = re.compile(
    rb'\Z|\xef\xbb\xbffile,ship,verdict,|\{\s*"format": \d+,\s*"(keelcheck|ship)":'
)


class Destinations(NamedTuple):
    reports: Path | None  # a folder, which also gets the index, the results and the summary
    comments: Path | None  # a folder
    json: Path | None
    csv: Path | None

    @property
    def line_files(self) -> list[Path]:
        return _distinct(self.json, self.reports and self.reports / "results.jsonl")

    @property
    def table_files(self) -> list[Path]:
        return _distinct(self.csv, self.reports and self.reports / "summary.csv")


def earlier_outputs(to: Destinations) -> Callable[[Path], bool]:
    """Tells which files, among the ships, a run like this one has written."""
    comments, results = (path and path.resolve() for path in (to.comments, to.json))
    return lambda path: (
        path == results or (path.name.endswith(_COMMENTS) and path.parent == comments)
    )


def refuse_replacing_submissions(paths: Iterable[Path], to: Destinations) -> None:
    """Any file among the ships may be a ship or one's table, unless keelcheck wrote it."""
    folders = {(path if path.is_dir() else path.parent).resolve() for path in paths}
    for path in (*to.line_files, *to.table_files):
        is_among_ships = path.is_file() and not folders.isdisjoint(path.resolve().parents)
        if is_among_ships and not _is_own(path):
            message = msg("This file lies among the ships, and is not an earlier result.")
            raise refusal(
                message, Place(str(path)), msg("Choose another name, or delete it first.")
            )


def written(reviews: Iterable[Done], to: Destinations, lang: str) -> Generator[Done, None, None]:
    """Each review, once its own files are written. The fleet's files appear after the last."""
    counts: Counter[str] = Counter()
    with ExitStack() as stack:
        # The index is headed by the totals, so its rows wait on disk.
        rows = stack.enter_context(tempfile.TemporaryFile("w+", encoding="ascii"))
        lines = [stack.enter_context(whole_file(path)) for path in to.line_files]
        tables = [stack.enter_context(whole_file(path)) for path in to.table_files]
        for write in tables:
            write(csv_heading())
        for done in reviews:
            row = _with_own_files(done, to)
            counts[row.verdict] += 1
            rows.write(json.dumps(row) + "\n")
            for write in lines:
                write(done.json)
            for write in tables:
                write(csv_line(row))
            yield done
        if to.reports:
            rows.seek(0)
            write = stack.enter_context(whole_file(to.reports / "index.html"))
            for piece in index_page((Row(*json.loads(line)) for line in rows), counts, lang):
                write(piece)


def _with_own_files(done: Done, to: Destinations) -> Row:
    if to.comments and done.comments:
        write_whole(to.comments / (done.ship.stem + _COMMENTS), done.comments)
    if not (to.reports and done.html):
        return done.row
    row = done.row._replace(report=f"{done.ship.stem}.html")
    write_whole(to.reports / row.report, done.html)
    return row


def _distinct(*paths: Path | None) -> list[Path]:
    return list(dict.fromkeys(filter(None, paths)))


def _is_own(path: Path) -> bool:
    with suppress(OSError), path.open("rb") as file:
        return _OWN_START.match(file.read(100)) is not None
    return False
