"""keelcheck rules show"""

import sys
from pathlib import Path

import click

from checker.authoring.book import book_of, book_of_check
from checker.authoring.book_writers import book_html, book_text
from checker.authoring.compared_sets import editions_named
from checker.cli.common import lang_option, said
from checker.cli.destinations import deliver
from checker.cli.rules import newest
from checker.rulebook.load import load_rules
from checker.rulebook.provisions import check_named
from checker.text import msg


@click.command("show")
@click.argument("name", metavar="ID|FILE|FOLDER")
@click.option(
    "--html",
    is_flag=False,
    flag_value="",
    metavar="[PATH|-]",
    help="Write a rule book to print. With no path: ID.html, or standard output if redirected.",
)
@click.option("--check", metavar="ID", help="Show only this check, with all that it rests on.")
@lang_option
def command(name: str, check: str | None, html: str | None, lang: str) -> None:
    """Print a rule set, to hold beside the regulation."""
    rules = load_rules(name)
    rule_set = newest(editions_named(rules, name))
    if check:
        book = book_of_check(check_named(check, rule_set), rules.library)
    else:
        book = book_of(rule_set, rules.library)
    if html is None:
        click.echo(book_text(book, lang))
        return
    path = Path(html or (f"{rule_set.id}.html" if sys.stdout.isatty() else "-"))
    if path.suffix.lower() in (".yaml", ".yml", ".csv"):
        raise click.BadParameter(
            msg("The rule book would replace a rule file."), param_hint="--html"
        )
    deliver({path: book_html(book, lang)})
    if str(path) != "-":
        click.echo(said(msg("Wrote {path}", path=path)))
