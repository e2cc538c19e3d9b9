"""keelcheck check"""

from itertools import chain
from pathlib import Path

import click

from checker import check, render
from checker.cli.common import (
    EXIT_STATUS,
    PATH,
    RuleChoice,
    choice_options,
    decisions_option,
    lang_option,
)
from checker.cli.destinations import STDOUT, deliver, files_read, refuse_overwriting
from checker.cli.inputs import rules_and_ships
from checker.cli.progress_bar import progress_shown
from checker.problems import Place, refusal
from checker.result import Result
from checker.text import msg

_NOT_HTML = (".pdf", ".doc", ".docx", ".odt")


@click.command("check")
@click.argument("paths", metavar="SHIP...", type=PATH, nargs=-1, required=True)
@choice_options
@decisions_option
@click.option("--letter", type=PATH, help="Write the letter to be signed (.html).")
@click.option("--office", type=PATH, help="Take the letterhead and wording from this file.")
@click.option("--html", type=PATH, help="Write the report here; for several ships, a folder.")
@click.option("--json", type=PATH, metavar="PATH|-", help="Write JSON; a line for each of several.")
@click.option("--comments", type=PATH, help="Write the designer's comment sheet (.xlsx) likewise.")
@click.option("--csv", type=PATH, help="Write a summary with a row for each ship.")
@click.option("--jobs", type=click.IntRange(1), help="Cores for several ships.  [default: all]")
@lang_option
def command(
    paths: tuple[Path, ...],
    choice: RuleChoice,
    decisions_path: Path | None,
    letter: Path | None,
    office: Path | None,
    html: Path | None,
    json: Path | None,
    comments: Path | None,
    csv: Path | None,
    jobs: int | None,
    lang: str,
) -> None:
    """Review a submission, several, or a folder of them.

    A comment sheet or a letter fixes the findings' numbers, and its round, in the decisions file.

    Exit status: 0 pass, 1 fail, 2 input refused, 3 incomplete.
    """
    if STDOUT in (comments, csv, letter):
        raise refusal(msg("'-' is for --json and --html alone."), fix=msg("Name a file."))
    if letter and letter.suffix.lower() in _NOT_HTML:
        fix = msg("End its name in .html. A browser prints that to paper, or to PDF.")
        raise refusal(msg("The letter is an HTML file."), Place(str(letter)), fix)
    if len(paths) > 1 or paths[0].is_dir():
        if decisions_path or letter:
            raise refusal(
                msg("Decisions and a letter are for one ship."), fix=msg("Check her alone.")
            )
        from checker.cli.check_fleet import check_fleet
        from checker.fleet.outputs import Destinations

        to = Destinations(html, comments, json, csv)
        rules, _ = rules_and_ships(choice)
        raise click.exceptions.Exit(check_fleet(paths, rules, to, lang, jobs))
    (path,) = paths
    rules, (ship,) = rules_and_ships(choice, path)
    inputs = chain(files_read(rules, {path: ship}), filter(None, [office]))
    refuse_overwriting(inputs, (html, json, comments, csv, letter))
    file = None
    if decisions_path:
        from checker.cli.reviewers_file import ReviewersFile

        file = ReviewersFile.read(decisions_path, may_be_new=bool(comments))
        file.refuse_as_output(html, json, comments, csv, letter)
    with progress_shown(lang):
        result = check(ship, rules, file.job if file else None)
    contents = file.with_round(result) if file and (comments or letter) else {}
    if letter:
        contents[letter] = _letter(result, lang, office)
    if html:
        contents[html] = render(result, "html", lang)
    if json:
        contents[json] = render(result, "json")
    if comments:
        contents[comments] = _comment_sheet(result, lang)
    if csv:
        contents[csv] = _summary_table(result, path)
    deliver(contents)
    if STDOUT not in contents:
        from checker.writers.terminal import summary

        click.echo(summary(result, lang))
    raise click.exceptions.Exit(EXIT_STATUS[result.verdict])


def _letter(result: Result, lang: str, office: Path | None) -> str:
    from checker.writers.letter import letter
    from checker.writers.letter.office import read_office

    return letter(result, lang, read_office(office))


def _comment_sheet(result: Result, lang: str) -> bytes:
    from checker.writers.comments import comment_sheet

    return comment_sheet(result, lang)


def _summary_table(result: Result, path: Path) -> str:
    from checker.writers.fleet import csv_heading, csv_line, row_of

    return csv_heading() + csv_line(row_of(str(path), result))
