"""keelcheck decide"""

from pathlib import Path

import click

from checker import check
from checker.cli.common import PATH, RuleChoice, choice_options, lang_option
from checker.cli.inputs import rules_and_ships
from checker.cli.reviewers_file import ReviewersFile, by_option, file_option
from checker.decisions.apply import decided
from checker.decisions.record import decide
from checker.review_record import Action
from checker.writers.finding_list import recorded_lines
from checker.writers.wording.language import Language


@click.command("decide")
@click.argument("path", metavar="SHIP", type=PATH)
@click.argument("finding")
@click.argument("action", type=click.Choice([action.value for action in Action]))
@click.option("--reason", required=True, metavar="TEXT", help="Why; or the condition itself.")
@by_option
@file_option
@click.option("--item", metavar="NAME", help="The loading condition, member or other item.")
@choice_options
@lang_option
def command(
    path: Path,
    finding: str,
    action: str,
    reason: str,
    by: str,
    decisions_path: Path,
    item: str | None,
    choice: RuleChoice,
    lang: str,
) -> None:
    """Record the reviewer's decision on one finding.

    FINDING is SET/CHECK, a subject's id, or a number or id that `keelcheck findings` lists. The
    decision lapses when the figures or the rule that it was made on change.
    """
    rules, (ship,) = rules_and_ships(choice, path)
    file = ReviewersFile.read(decisions_path, may_be_new=True)
    result = check(ship, rules, file.job)
    job = decide(file.job, result, finding, item, action, reason, by)
    file.save(job)
    click.echo("\n".join(recorded_lines(decided(result, job), job.decisions[-1], Language(lang))))
