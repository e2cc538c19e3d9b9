"""keelcheck check, for a folder or several ships."""

import gc
import os
from collections import Counter
from collections.abc import Sequence
from contextlib import closing
from pathlib import Path

import click

from checker.cli.common import EXIT_REFUSED, progress, worst_status
from checker.cli.destinations import STDOUT, files_read, refuse_overwriting
from checker.fleet.outputs import (
    Destinations,
    earlier_outputs,
    refuse_replacing_submissions,
    written,
)
from checker.fleet.ships import ShipFile, ship_files
from checker.fleet.work import Order, reviews
from checker.problems import Place, refusal
from checker.result import Verdict
from checker.rulebook.library import Rules
from checker.text import msg
from checker.writers.fleet import REFUSED, terminal_line, totals
from checker.writers.wording.language import Language

_MOST_LINES = 30
_MOST_JOBS = 61  # all that Windows can wait on


def check_fleet(
    paths: Sequence[Path], rules: Rules, to: Destinations, lang: str, jobs: int | None
) -> int:
    prints_json = to.json == STDOUT
    order = Order(lang, bool(to.reports), bool(to.reports or to.json), bool(to.comments))
    to = to._replace(json=None) if prints_json else to
    ships = _ships_at(paths, rules, to)
    done = reviews(ships, rules, order, min(jobs or _cores(), _MOST_JOBS))
    gc.set_threshold(100_000)  # unlike a single review, each of these leaves garbage
    language = Language(lang)
    counts: Counter[str] = Counter()
    lines: list[str] = []
    with (
        closing(done),
        closing(written(done, to, lang)) as results,
        progress(results, len(ships)) as bar,
    ):
        for one in bar:
            counts[one.row.verdict] += 1
            if one.row.problems:
                click.echo(f"\n{one.row.problems}", err=True)
            if prints_json:
                click.echo(one.json, nl=False)
            elif len(lines) < _MOST_LINES and (
                one.row.verdict != Verdict.PASS or len(ships) <= _MOST_LINES
            ):
                lines.append(terminal_line(one.row, language))
    if not prints_json:
        more = ["..."] * (len(lines) < counts.total())
        click.echo("\n".join([*lines, *more, totals(counts, language)]))
    return EXIT_REFUSED if counts[REFUSED] else worst_status(counts)


def _ships_at(paths: Sequence[Path], rules: Rules, to: Destinations) -> list[ShipFile]:
    """The ships, once it is sure that no output will replace an input."""
    for folder in filter(None, (to.reports, to.comments)):
        if folder == STDOUT or folder.is_file():
            raise refusal(
                msg("Several ships need a folder."), Place(str(folder)), msg("Name a folder.")
            )
    rule_files = {path.resolve() for path in files_read(rules, {})}
    refuse_overwriting([*paths, *rule_files], (*to.line_files, *to.table_files))
    refuse_replacing_submissions(paths, to)
    is_output = earlier_outputs(to)
    return ship_files(paths, lambda path: path in rule_files or is_output(path))


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
