"""keelcheck check"""

from pathlib import Path

import click

from checker import check, render
from checker.cli.common import EXIT_STATUS, PATH, RuleChoice, choice_options, lang_option
from checker.cli.destinations import STDOUT, deliver, files_read, refuse_overwriting
from checker.cli.inputs import rules_and_ships
from checker.problems import refusal
from checker.result import Result


@click.command("check")
@click.argument("paths", metavar="SHIP...", type=PATH, nargs=-1, required=True)
@choice_options
@click.option("--html", type=PATH, help="Write the report here; for several ships, a folder.")
@click.option("--json", type=PATH, metavar="PATH|-", help="Write JSON; a line for each of several.")
@click.option("--comments", type=PATH, help="Write the designer's comment sheet (.xlsx) likewise.")
@click.option("--csv", type=PATH, help="Write a summary with a row for each ship.")
@click.option("--jobs", type=click.IntRange(1), help="Cores for several ships.  [default: all]")
@lang_option
def command(
    paths: tuple[Path, ...],
    choice: RuleChoice,
    html: Path | None,
    json: Path | None,
    comments: Path | None,
    csv: Path | None,
    jobs: int | None,
    lang: str,
) -> None:
    """Review a submission, several, or a folder of them.

    Exit status: 0 pass, 1 fail, 2 input refused, 3 incomplete.
    """
    if STDOUT in (comments, csv):
        raise refusal("'-' is for --json and --html alone.", fix="Name a file.")
    if len(paths) > 1 or paths[0].is_dir():
        from checker.cli.check_fleet import check_fleet
        from checker.fleet.outputs import Destinations

        to = Destinations(html, comments, json, csv)
        rules, _ = rules_and_ships(choice)
        raise click.exceptions.Exit(check_fleet(paths, rules, to, lang, jobs))
    (path,) = paths
    rules, (ship,) = rules_and_ships(choice, path)
    refuse_overwriting(files_read(rules, {path: ship}), (html, json, comments, csv))
    result = check(ship, rules)
    contents: dict[Path, str | bytes] = {}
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


def _comment_sheet(result: Result, lang: str) -> bytes:
    from checker.writers.comments import comment_sheet

    return comment_sheet(result, lang)


def _summary_table(result: Result, path: Path) -> str:
    from checker.writers.fleet import csv_heading, csv_line, row_of

    return csv_heading() + csv_line(row_of(str(path), result))
