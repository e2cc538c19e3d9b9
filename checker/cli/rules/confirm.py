"""keelcheck rules confirm"""

import click

from checker.authoring.book_writers import MARKS
from checker.cli.common import said
from checker.cli.rules import counted
from checker.problems import Problems, refusal, suggest
from checker.resources import user_rules_folder
from checker.rulebook.confirmations import confirmation_of, record
from checker.rulebook.library import Library
from checker.rulebook.load import load_rules
from checker.rulebook.provisions import Provision, check_named, provisions_under
from checker.rulebook.sources import CONFIRMATIONS
from checker.text import either, msg, printable


@click.command("confirm")
@click.argument("name", metavar="SET")
@click.option(
    "--check",
    "check_ids",
    multiple=True,
    required=True,
    metavar="ID",
    help="The check whose figures you have read. May be repeated.",
)
@click.option(
    "--only",
    multiple=True,
    metavar="NAME",
    help="Confirm only this value, table or function under the check. May be repeated.",
)
@click.option("--by", metavar="NAME", help="Who read them.")
@click.option("--source", metavar="TEXT", help="Where: the edition and the page.")
@click.option("--withdraw", is_flag=True, help="Take the confirmations back.")
def command(
    name: str,
    check_ids: tuple[str, ...],
    only: tuple[str, ...],
    by: str | None,
    source: str | None,
    withdraw: bool,
) -> None:
    """Record that the figures under a check were read in the regulation.

    The check's evidence then becomes 'text', until one of those figures changes. To see them first,
    run 'keelcheck rules show SET --check ID'.
    """
    if not withdraw and (by is None or source is None):
        raise click.UsageError(msg("Give both --by and --source."))
    library, provisions = _chosen(name, check_ids, only)
    folder = user_rules_folder()
    if withdraw:
        records = ((p.rule_set.confirmed | p.rule_set.lapsed).get(p.key) for p in provisions)
        record(folder, library, withdrawn=(found := list(filter(None, records))))
        count = counted(len(found), msg("confirmation"))
        click.echo(said(msg("Withdrew {count}.", count=count)))
        return
    record(folder, library, [confirmation_of(one, by or "", source or "") for one in provisions])
    for one in provisions:
        was = said(msg(" (was: {mark})", mark=MARKS[one.evidence])) if one.evidence else ""
        where = f"{one.rule_set.id} {one.clause}".rstrip()
        click.echo(printable(f"  {where}: {one.key.kind} {one.name}{was}"))
    count = counted(len(provisions), msg("provision"))
    click.echo(said(msg("Confirmed {count} in {path}", count=count, path=folder / CONFIRMATIONS)))


def _chosen(
    name: str, check_ids: tuple[str, ...], only: tuple[str, ...]
) -> tuple[Library, list[Provision]]:
    rules = load_rules(name)
    editions = [one for named in rules.named for one in rules.library.find(named)]
    if len(editions) > 1:  # a confirmation is of one book, so the newest is never taken for granted
        fix = msg(
            "Write the one that you read: {names}.", names=either(one.name for one in editions)
        )
        raise refusal(msg("'{name}' stands for several editions or sets.", name=name), fix=fix)
    found: list[Provision] = []
    with Problems() as problems:
        for check_id in check_ids:
            with problems.gather():
                found += provisions_under(check_named(check_id, editions[0]), rules.library)
        names = {one.name for one in found}
        for wanted in sorted(set(only) - names) if found else ():
            problems.add(
                msg("The check does not rest on '{wanted}'.", wanted=wanted),
                fix=suggest(wanted, names),
            )
    return rules.library, [one for one in dict.fromkeys(found) if one.name in (only or names)]
