"""keelcheck rules test"""

import click

from checker.authoring.coverage import coverage
from checker.authoring.traced_examples import traced_examples
from checker.cli.rules import chosen_sets, counted, echo_problems, sets_argument
from checker.rulebook.library import Library
from checker.rulebook.model import RuleSet
from checker.text import printable


@click.command("test")
@sets_argument
@click.option("--strict", is_flag=True, help="Fail too if a check or a branch is left untried.")
@click.option(
    "--mutate", is_flag=True, help="Change each number a little, and list those no example notices."
)
def command(names: tuple[str, ...], strict: bool, mutate: bool) -> None:
    """Run the rule files' examples, and show what they leave untried.

    With no name, every set is tested. Exit status: 0 clean, 1 not, 2 input refused.
    """
    library, sets = chosen_sets(names)
    reports = [_test(rule_set, library, strict, mutate) for rule_set in sets]
    for summary, _ in reports:
        click.echo(printable(summary))
    raise click.exceptions.Exit(0 if all(is_clean for _, is_clean in reports) else 1)


def _test(rule_set: RuleSet, library: Library, strict: bool, mutate: bool) -> tuple[str, bool]:
    """Print the findings; give a line that sums them up, and whether the set is clean."""
    runs = traced_examples(rule_set, library)
    failed = sum(bool(traced.outcome.failures) for traced in runs)
    gaps, waived = coverage(rule_set, runs)
    echo_problems(gaps)
    words = [f"{len(runs) - failed} passed, {failed} failed"]
    words += [f"{counted(len(gaps), 'gap')} in what they reach"] if gaps else []
    is_clean = not failed and not (gaps and (strict or not runs))
    if mutate:
        from checker.authoring.mutation import protection

        found = protection(rule_set, library, runs)
        echo_problems(found.unprotected)
        words.append(f"{len(found.unprotected)} of {counted(found.numbers, 'number')} unprotected")
        is_clean, waived = is_clean and not found.unprotected, waived + found.waived
    # Failures come last, where they are seen.
    echo_problems([failure for traced in runs for failure in traced.outcome.failures])
    words += [f"{waived} marked untested"] if waived else []
    return f"{rule_set.name}: {'; '.join(words)}", is_clean
