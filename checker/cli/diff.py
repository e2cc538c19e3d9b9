"""keelcheck diff"""

from pathlib import Path

import click

from checker import check
from checker.cli.common import (
    EXIT_STATUS,
    PATH,
    RuleChoice,
    choice_options,
    decisions_option,
    json_option,
    lang_option,
)
from checker.cli.destinations import files_read, report
from checker.cli.inputs import rules_and_ships
from checker.cli.reviewers_file import decisions_in
from checker.revisions.diff import difference
from checker.writers.difference import difference_data, difference_lines
from checker.writers.wording.language import Language


@click.command("diff")
@click.argument("old", type=PATH)
@click.argument("new", type=PATH)
@choice_options
@decisions_option
@json_option
@lang_option
def command(
    old: Path,
    new: Path,
    choice: RuleChoice,
    decisions_path: Path | None,
    json_path: Path | None,
    lang: str,
) -> None:
    """Compare a resubmission with the submission before it.

    The exit status is that of `keelcheck check NEW`.
    """
    rules, (before, after) = rules_and_ships(choice, old, new)
    job = decisions_in(decisions_path)
    results = (check(before, rules, job), check(after, rules, job))
    found = difference((before, after), *results, rules.library.vocabulary)
    inputs = (*files_read(rules, {old: before, new: after}), *filter(None, [decisions_path]))
    report(difference_lines(found, Language(lang)), difference_data(found), json_path, inputs)
    raise click.exceptions.Exit(EXIT_STATUS[found.new.verdict])
