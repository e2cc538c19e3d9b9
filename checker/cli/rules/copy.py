"""keelcheck rules copy"""

from pathlib import Path

import click

from checker.authoring.copies import save, whole_copy
from checker.authoring.overrides import override
from checker.cli.common import PATH, lang_option, said
from checker.cli.rules import newest
from checker.resources import user_rules_folder
from checker.rulebook.load import shipped_library
from checker.ship.model import NamedSet
from checker.text import msg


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
        click.echo(said(msg("Wrote {path}", path=path)))
    if to:
        advice = msg(
            'To use it, give --also "{path}", or move it to {folder}',
            path=paths[0],
            folder=user_rules_folder(),
        )
        click.echo(said(advice))
    else:
        used = msg("Every review now uses it. Reports will say that the set was changed locally.")
        click.echo(said(used))
    for heir in library.sets:
        if rule_set.sha256 in heir.bases:
            warning = msg(
                "{name} is built on the shipped set, and will not take your changes.",
                name=heir.name,
            )
            click.echo(said(warning))
    click.echo(said(msg('After editing, run: keelcheck rules diff "{path}"', path=paths[0])))
