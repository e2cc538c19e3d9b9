"""keelcheck optimise"""

import json
from pathlib import Path

import click

from checker.cli.common import (
    EXIT_STATUS,
    PATH,
    RuleChoice,
    choice_options,
    json_option,
    lang_option,
)
from checker.cli.destinations import STDOUT, deliver, files_read, refuse_overwriting
from checker.cli.inputs import rules_and_ships
from checker.cli.progress_bar import progress_shown
from checker.document.yaml_reader import parse_yaml
from checker.forms.data import files_named, ship_data, to_yaml
from checker.problems import Place, Problems, refusal
from checker.ship.load import ship_from_document
from checker.ship.model import Ship
from checker.solver.objective import Objective
from checker.solver.targets import held_paths, varied_within
from checker.text import msg
from checker.vocabulary.model import Vocabulary
from checker.writers.optimum import optimum_data, optimum_lines, ship_file_heading
from checker.writers.wording.language import Language


@click.command("optimise")
@click.argument("path", metavar="SHIP", type=PATH)
@click.option(
    "--vary", required=True, multiple=True, metavar="FIELD=LOW:HIGH", help="May be repeated."
)
@click.option("--minimise", "--minimize", "least", metavar="VALUE", help="Such as building_cost.")
@click.option("--maximise", "--maximize", "most", metavar="VALUE", help="In place of --minimise.")
@click.option(
    "--hold", multiple=True, metavar="FIELD", help="Keep this as submitted. May be repeated."
)
@click.option(
    "--bind",
    multiple=True,
    metavar="SET|SET/CHECK|all",
    help="These advisory checks must be met too. May be repeated.",
)
@click.option("--output", "-o", type=PATH, metavar="PATH", help="Write the answer as a ship file.")
@choice_options
@json_option
@lang_option
def command(
    path: Path,
    vary: tuple[str, ...],
    least: str | None,
    most: str | None,
    hold: tuple[str, ...],
    bind: tuple[str, ...],
    output: Path | None,
    choice: RuleChoice,
    json_path: Path | None,
    lang: str,
) -> None:
    """Find the figures, within bounds, that give the least or the most of a value and still pass.

    Exit status: 0 if the answer passes; 1 if nothing does; 3 if its review is incomplete.
    """
    from checker.solver.optimise import Problem, optimise

    if bool(least) == bool(most):
        raise click.UsageError(msg("Give one of --minimise and --maximise."))
    rules, (ship,) = rules_and_ships(choice, path)
    vocabulary, language = rules.library.vocabulary, Language(lang)
    _check_output(output, json_path)
    refuse_overwriting(files_read(rules, {path: ship}), [json_path])
    varied = [one for written in vary for one in varied_within(ship, written, rules.library)]
    held = held_paths(hold, varied, rules.library)
    problem = Problem(varied, Objective(least or most or "", bool(most)), held, bind)
    with progress_shown(lang):
        optimum = optimise(
            ship, path.parent, problem, rules, lambda one: _reread(one, vocabulary, path.parent)
        )
    contents: dict[Path, str | bytes] = {}
    if output and optimum.is_found and (answer := optimum.result.reviewed):
        data = ship_data(answer, vocabulary)
        contents = _side_files(set(files_named(data)), ship, path.parent, output.parent)
        contents[output] = ship_file_heading(optimum, language) + to_yaml(data)
    if json_path:
        contents[json_path] = json.dumps(optimum_data(optimum), indent=2) + "\n"
    deliver(contents)
    if json_path != STDOUT:
        click.echo("\n".join(optimum_lines(optimum, language)))
    raise click.exceptions.Exit(EXIT_STATUS[optimum.verdict])


def _reread(ship: Ship, vocabulary: Vocabulary, folder: Path) -> Ship:
    with Problems() as problems:
        node = parse_yaml(to_yaml(ship_data(ship, vocabulary)), "the answer", problems)
    return ship_from_document(node, vocabulary, folder)


def _check_output(output: Path | None, json_path: Path | None) -> None:
    if output and output.suffix.lower() not in (".yaml", ".yml"):
        fix = msg("End the name with .yaml. 'keelcheck init --from' makes a workbook of it.")
        raise refusal(msg("The answer is written as YAML."), Place(str(output)), fix)
    if output and (output.exists() or output == json_path):
        raise refusal(
            msg("This file exists already."), Place(str(output)), msg("Choose another name.")
        )


def _side_files(named: set[str], ship: Ship, old: Path, new: Path) -> dict[Path, str | bytes]:
    """The hull's files, to stand beside the answer as they did beside the ship."""
    files: dict[Path, str | bytes] = {}
    for name in (name for name, _ in ship.files if name in named):
        content = (old / name).read_bytes()
        if not (new / name).exists():
            files[new / name] = content
        elif (new / name).read_bytes() != content:
            fix = msg("Write the answer to another folder.")
            raise refusal(
                msg("The answer needs another file of this name."), Place(str(new / name)), fix
            )
    return files
