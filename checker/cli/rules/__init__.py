"""keelcheck rules"""

from collections.abc import Iterable, Sequence

import click

from checker.cli.common import LazyGroup, said, told
from checker.problems import Problem
from checker.rulebook.library import Library
from checker.rulebook.load import load_rules
from checker.rulebook.model import RuleSet
from checker.text import msg, printable

sets_argument = click.argument("names", nargs=-1, metavar="[ID|FILE|FOLDER]...")


@click.group(
    "rules",
    cls=LazyGroup,
    package=__name__,
    names=("list", "show", "copy", "lint", "test", "diff", "confirm"),
)
def command() -> None:
    """Read, test and change rule sets."""


def chosen_sets(names: tuple[str, ...]) -> tuple[Library, tuple[RuleSet, ...]]:
    """The sets so named, in every edition that the name allows; with no name, all."""
    rules = load_rules(*names)
    named = (one for name in rules.named for one in rules.library.find(name))
    return rules.library, tuple(dict.fromkeys(named)) or rules.library.sets


def newest(editions: Sequence[RuleSet]) -> RuleSet:
    if others := ", ".join(one.name for one in editions[:-1]):
        taken = msg(
            "Taking {name}. There is also: {others}.", name=editions[-1].name, others=others
        )
        click.echo(printable(said(taken)), err=True)
    return editions[-1]


def echo_problems(problems: Iterable[Problem]) -> None:
    for problem in problems:
        click.echo(f"{told(problem)}\n")


def counted(count: int, noun: str) -> str:
    if count == 1:
        return msg("1 {noun}", noun=noun)
    return msg("{count} {noun}s", count=count, noun=noun)
