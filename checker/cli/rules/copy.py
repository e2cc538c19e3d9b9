"""keelcheck rules copy"""

from pathlib import Path

import click

from checker.authoring.copies import save, whole_copy
from checker.authoring.overrides import override
from checker.cli.common import PATH, lang_option
from checker.cli.rules import newest
from checker.resources import user_rules_folder
from checker.rulebook.load import shipped_library
from checker.ship.model import NamedSet


@click.command("copy")
@click.argument("name", metavar="ID")
@click.option(
    "--check",
    "check_ids",
    multiple=True,
    metavar="CHECK",
    help="Override this check alone, in place of a whole copy. May be repeated.",
)
@click.option("--to", type=PATH, metavar="FOLDER", help="Write here, not in your rules folder.")
@click.option("--force", is_flag=True, help="Replace files that exist.")
@lang_option
def command(name: str, check_ids: tuple[str, ...], to: Path | None, force: bool, lang: str) -> None:
    """Copy a shipped set into your own folder, to change it."""
    library = shipped_library()
    rule_set = newest(library.find(NamedSet(name)))
    files = (
        override(rule_set, library, check_ids, lang) if check_ids else whole_copy(rule_set, library)
    )
    paths = save(files, rule_set, to or user_rules_folder(), force=force)
    for path in paths:
        click.echo(f"Wrote {path}")
    if to:
        click.echo(f'To use it, give --also "{paths[0]}", or move it to {user_rules_folder()}')
    else:
        click.echo("Every review now uses it. Reports will say that the set was changed locally.")
    for heir in library.sets:
        if rule_set.sha256 in heir.bases:
            click.echo(f"{heir.name} is built on the shipped set, and will not take your changes.")
    click.echo(f'After editing, run: keelcheck rules diff "{paths[0]}"')
