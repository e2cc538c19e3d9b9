"""keelcheck rules list"""

import click
from tabulate import tabulate

from checker.authoring.book import dates_in_force
from checker.cli.common import lang_option
from checker.cli.rules import chosen_sets, sets_argument
from checker.resources import user_rules_folder
from checker.rulebook.library import in_order
from checker.rulebook.model import RuleSet
from checker.text import phrase, printable
from checker.writers.wording.language import Language

_HEADINGS = (phrase("Rule set"), phrase("Edition"), phrase("Version"), phrase("Title"))


@click.command("list")
@sets_argument
@lang_option
def command(names: tuple[str, ...], lang: str) -> None:
    """List the rule sets, and say where your own folder is."""
    _, sets = chosen_sets(names)
    language = Language(lang)
    rows = [_row(one, language) for one in in_order(sets)]
    headings = [language.say(heading) for heading in _HEADINGS]
    click.echo(tabulate(rows, headings, disable_numparse=True, maxcolwidths=[None, None, None, 60]))
    folder = phrase("Your own rule files: {folder}", folder=str(user_rules_folder()))
    click.echo(f"\n{printable(language.say(folder))}")


def _row(rule_set: RuleSet, language: Language) -> list[str]:
    notes = [dates_in_force(rule_set)]
    if rule_set.run == "when_named":
        notes.append(phrase("only when named"))
    if not rule_set.shipped:
        notes.append(phrase("changed locally") if rule_set.changed_locally else phrase("your own"))
    said = "; ".join(language.say(note) for note in notes if note)
    title = language.say(rule_set.title) + (f" ({said})" if said else "")
    return [printable(cell) for cell in (rule_set.id, rule_set.edition, rule_set.version, title)]
