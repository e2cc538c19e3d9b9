"""keelcheck rules show"""

import sys
from pathlib import Path

import click

from checker.authoring.book import book_of
from checker.authoring.book_writers import book_html, book_text
from checker.authoring.compared_sets import editions_named
from checker.cli.common import lang_option
from checker.cli.destinations import deliver
from checker.cli.rules import newest
from checker.rulebook.load import load_rules


@click.command("show")
@click.argument("name", metavar="ID|FILE")
@click.option(
    "--html",
    is_flag=False,
    flag_value="",
    metavar="[PATH|-]",
    help="Write a rule book to print. With no path: ID.html, or standard output if redirected.",
)
@lang_option
def command(name: str, html: str | None, lang: str) -> None:
    """Print a rule set, to hold beside the regulation."""
    rules = load_rules(name)
    rule_set = newest(editions_named(rules, name))
    book = book_of(rule_set, rules.library)
    if html is None:
        click.echo(book_text(book, lang))
        return
    path = Path(html or (f"{rule_set.id}.html" if sys.stdout.isatty() else "-"))
    if path.suffix.lower() in (".yaml", ".yml", ".csv"):
        raise click.BadParameter("The rule book would replace a rule file.", param_hint="--html")
    deliver({path: book_html(book, lang)})
    if str(path) != "-":
        click.echo(f"Wrote {path}")
