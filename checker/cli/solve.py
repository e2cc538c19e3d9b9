"""keelcheck solve"""

from pathlib import Path

import click

from checker.cli.common import (
    PATH,
    RuleChoice,
    choice_options,
    json_option,
    lang_option,
    worst_status,
)
from checker.cli.destinations import files_read, report
from checker.cli.inputs import rules_and_ships
from checker.cli.progress_bar import progress_shown
from checker.solver.solve import solve
from checker.solver.targets import targets
from checker.writers.json import FORMAT
from checker.writers.solution import solution_data, solution_lines
from checker.writers.wording.language import Language


@click.command("solve")
@click.argument("path", metavar="SHIP", type=PATH)
@click.option("--vary", required=True, metavar="FIELD", help="Such as draught, passengers or kg.")
@click.option("--item", metavar="NAME", help="The condition or member.  [default: each in turn]")
@choice_options
@json_option
@lang_option
def command(
    path: Path,
    vary: str,
    item: str | None,
    choice: RuleChoice,
    json_path: Path | None,
    lang: str,
) -> None:
    """Find how far a figure may go while the ship still passes.

    Exit status: 0 if some value passes; else 1 (it fails at best) or 3 (incomplete at best).
    """
    rules, (ship,) = rules_and_ships(choice, path)
    wanted = targets(ship, vary, item, rules.library)
    with progress_shown(lang):
        solutions = solve(ship, wanted, rules)
    lines = (line for solution in solutions for line in solution_lines(solution, Language(lang)))
    data = {"format": FORMAT, "ship": ship.name, "solutions": list(map(solution_data, solutions))}
    report(lines, data, json_path, files_read(rules, {path: ship}))
    raise click.exceptions.Exit(worst_status(solution.verdict for solution in solutions))
