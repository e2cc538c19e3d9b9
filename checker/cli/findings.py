"""keelcheck findings"""

from pathlib import Path

import click

from checker import check
from checker.cli.common import (
    EXIT_STATUS,
    PATH,
    RuleChoice,
    choice_options,
    decisions_option,
    lang_option,
)
from checker.cli.inputs import rules_and_ships
from checker.cli.reviewers_file import decisions_in
from checker.writers.finding_list import finding_lines
from checker.writers.wording.language import Language


@click.command("findings")
@click.argument("path", metavar="SHIP", type=PATH)
@decisions_option
@choice_options
@lang_option
def command(path: Path, decisions_path: Path | None, choice: RuleChoice, lang: str) -> None:
    """List every finding, with its number, its id and what was decided or replied.

    The exit status is that of `keelcheck check`.
    """
    rules, (ship,) = rules_and_ships(choice, path)
    result = check(ship, rules, decisions_in(decisions_path))
    click.echo("\n".join(finding_lines(result, Language(lang))))
    raise click.exceptions.Exit(EXIT_STATUS[result.verdict])
