"""keelcheck supply"""

from pathlib import Path

import click

from checker.cli.common import PATH, RuleChoice, choice_options, lang_option, said
from checker.cli.inputs import rules_and_ships
from checker.cli.reviewers_file import ReviewersFile, by_option, file_option
from checker.decisions.file import typed
from checker.decisions.supplied import supply, with_supplied
from checker.document.yaml_reader import parse_yaml
from checker.review_record import Typed
from checker.text import msg, printable
from checker.writers.wording.decisions import given_sentence
from checker.writers.wording.language import Language


# A negative figure is a value, and no option.
@click.command("supply", context_settings={"ignore_unknown_options": True})
@click.argument("path", metavar="SHIP", type=PATH)
@click.argument("field")
@click.argument("value", required=False)
@click.option("--item", metavar="NAME", help="The loading condition, member or other item.")
@click.option("--reason", metavar="TEXT", default="", help="Where the figure comes from.")
@click.option("--withdraw", is_flag=True, help="Take the reviewer's figure out again.")
@by_option
@file_option
@choice_options
@lang_option
def command(
    path: Path,
    field: str,
    value: str | None,
    item: str | None,
    reason: str,
    withdraw: bool,
    by: str,
    decisions_path: Path,
    choice: RuleChoice,
    lang: str,
) -> None:
    """Give a figure as the reviewer, where the submission lacks it or has another.

    VALUE is written as in a ship file. The submission is not changed, and the report marks the
    figure as the reviewer's.
    """
    if withdraw == (value is not None):
        raise click.UsageError(msg("Give either VALUE or --withdraw."))
    rules, (ship,) = rules_and_ships(choice, path)
    file = ReviewersFile.read(decisions_path, may_be_new=not withdraw)
    job = supply(file.job, ship, rules.library, field, _typed(value), by, reason, item)
    file.save(job)
    if withdraw:
        nothing = msg("The reviewer had given no such figure.")
        click.echo(said(msg("Withdrawn.") if job != file.job else nothing))
    else:
        given = with_supplied(ship, job, rules.library).given[-1]
        click.echo(printable(given_sentence(given, Language(lang))))


def _typed(value: str | None) -> Typed | None:
    return (
        typed(parse_yaml(value, "VALUE")) if value and value.lstrip()[:1] in ("[", "{") else value
    )
