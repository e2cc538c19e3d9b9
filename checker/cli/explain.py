"""keelcheck explain"""

from pathlib import Path

import click

from checker import check
from checker.cli.common import PATH, RuleChoice, choice_options, decisions_option, lang_option
from checker.cli.inputs import rules_and_ships
from checker.cli.reviewers_file import decisions_in
from checker.formula.trace import Step
from checker.problems import refusal, suggest
from checker.result import CheckResult, Result, Verdict
from checker.text import msg
from checker.writers.explanation import check_index, explanation, value_explanation


@click.command("explain")
@click.argument("ship_path", metavar="SHIP", type=PATH)
@click.argument("name", metavar="[CHECK]", required=False)
@click.option("--item", metavar="NAME", help="Only this condition, member or other item.")
@choice_options
@decisions_option
@lang_option
def command(
    ship_path: Path,
    name: str | None,
    item: str | None,
    choice: RuleChoice,
    decisions_path: Path | None,
    lang: str,
) -> None:
    """Print one check's working, down to the inputs.

    CHECK is a check's id, its clause, or the name of a value. Write SET/CHECK where several rule
    sets have it. Without CHECK, the checks are listed.
    """
    rules, (ship,) = rules_and_ships(choice, ship_path)
    result = check(ship, rules, decisions_in(decisions_path))
    if name is None:
        click.echo(check_index(result, lang))
        return
    subjects = _by_name(result)
    if name not in subjects:
        fix = suggest(name, subjects, msg("Leave it out to list the checks."))
        raise refusal(msg("This review has no check or value '{name}'.", name=name), fix=fix)
    explained = (
        explanation(each, lang) if isinstance(each, CheckResult) else value_explanation(each, lang)
        for each in _narrowed(subjects[name], name, item)
    )
    click.echo("\n\n\n".join(explained))


def _by_name(result: Result) -> dict[str, list[CheckResult | Step]]:
    """A check's id comes before a value's name or a clause that is spelt the same."""
    values = [
        (rule_set.id, step.name, step)
        for rule_set in result.rule_sets
        for section in rule_set.sections
        for step in section.values
    ]
    clauses = [(each.rule_set, each.clause, each) for each in result.checks if each.clause]
    ids = [(each.rule_set, each.id, each) for each in result.checks]
    subjects: dict[str, list[CheckResult | Step]] = {}
    for kind in (clauses, values, ids):
        of_kind: dict[str, list[CheckResult | Step]] = {}
        for rule_set, name, subject in kind:
            for spelling in (name, f"{rule_set}/{name}"):
                of_kind.setdefault(spelling, []).append(subject)
        subjects |= of_kind
    return subjects


def _narrowed(
    subjects: list[CheckResult | Step], name: str, item: str | None
) -> list[CheckResult | Step]:
    if item is None:
        applying = [
            each
            for each in subjects
            if isinstance(each, Step) or each.verdict is not Verdict.NOT_APPLICABLE
        ]
        return applying or subjects
    if chosen := [each for each in subjects if each.item == item]:
        return chosen
    fix = suggest(item, (each.item for each in subjects if each.item)) or msg("Leave out --item.")
    raise refusal(msg("'{name}' is not worked out for '{item}'.", name=name, item=item), fix=fix)
