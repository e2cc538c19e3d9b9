"""keelcheck rules lint"""

from pathlib import Path

import click

from checker.authoring.lint import lint
from checker.cli.common import said
from checker.cli.rules import counted, echo_problems, sets_argument
from checker.problems import Problems
from checker.rulebook.load import files_at, is_path
from checker.rulebook.sources import Source
from checker.text import msg


@click.command("lint")
@sets_argument
def command(names: tuple[str, ...]) -> None:
    """Find every mistake and omission in rule files.

    With no name, every set is linted. Exit status: 0 clean, 1 not, 2 no such file or set.
    """
    sources: dict[Path, Source] = {}
    with Problems() as problems:
        for name in filter(is_path, names):
            with problems.gather():
                sources |= {path.resolve(): Source.read(path) for path in files_at(Path(name))}
    errors, warnings, sets = lint([*sources.values()], [n for n in names if not is_path(n)])
    echo_problems((*warnings, *errors))
    warned = counted(len(warnings), msg("warning"))
    if errors:
        summary = msg(
            "{errors} and {warnings}. The rules cannot be used until the errors, shown last, are "
            "mended.",
            errors=counted(len(errors), msg("error")),
            warnings=warned,
        )
    else:
        found = warned if warnings else msg("No problems")
        summary = msg("{found} in {sets}.", found=found, sets=counted(len(sets), msg("rule set")))
    click.echo(said(summary))
    raise click.exceptions.Exit(1 if errors or warnings else 0)
