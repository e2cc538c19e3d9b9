"""What the commands share."""

import sys
from collections.abc import Callable, Iterable
from contextlib import AbstractContextManager
from functools import partial, wraps
from importlib import import_module
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

import click

from checker.problems import InputError, Problem
from checker.text import LANGUAGES

T = TypeVar("T")

_LANG = "keelcheck.lang"

EXIT_REFUSED = 2
# Python and click would give 1 for these, which would read as "the ship fails".
EXIT_BROKE, EXIT_INTERRUPTED, EXIT_PIPE_CLOSED, EXIT_TERMINATED = 70, 130, 141, 143
EXIT_STATUS = {"pass": 0, "fail": 1, "incomplete": 3}

# Whether it exists is for the readers to say, in their own words.
PATH = click.Path(path_type=Path, readable=False)

rules_option = click.option(
    "--rules",
    "rule_names",
    multiple=True,
    metavar="ID|FILE|FOLDER",
    help="A partial review: only this, in place of the ship's own list. May be repeated.",
)
_subject_option = click.option(
    "--subject",
    "subjects",
    multiple=True,
    metavar="ID|all",
    help="Review this subject, and set the ship's own list aside. May be repeated.",
)
_also_option = click.option(
    "--also",
    multiple=True,
    metavar="ID|FILE|FOLDER",
    help="Add this rule set to the review, and drop no other. May be repeated.",
)
decisions_option = click.option(
    "--decisions", "decisions_path", type=PATH, help="Count the reviewer's decisions in this file."
)
json_option = click.option(
    "--json", "json_path", type=PATH, metavar="PATH|-", help="Write the result as JSON."
)


def _keep_lang(ctx: click.Context, _: click.Parameter, lang: str) -> str:
    ctx.meta[_LANG] = lang
    return lang


_lang = partial(
    click.option,
    "--lang",
    type=click.Choice(LANGUAGES),
    default="en",
    is_eager=True,
    callback=_keep_lang,
)
lang_option = _lang(help="English or Indonesian.")
_messages_lang_option = _lang(expose_value=False, help="Messages in English or Indonesian.")


def chosen_lang() -> str:
    return str(click.get_current_context().meta.get(_LANG, "en"))


def said(message: str) -> str:
    """A message in the language of --lang. English needs no catalogue, and so loads none."""
    if chosen_lang() == "en":
        return str(message)
    from checker.writers.wording.language import Language

    return Language(chosen_lang()).message(message)


def told(*problems: Problem) -> str:
    if chosen_lang() == "en":
        return str(InputError(*problems))
    from checker.writers.wording.language import Language

    return Language(chosen_lang()).refusal(problems)


class RuleChoice(NamedTuple):
    """The options that choose the rules."""

    names: tuple[str, ...] = ()
    subjects: tuple[str, ...] = ()
    also: tuple[str, ...] = ()


def choice_options(command: Callable[..., None]) -> Callable[..., None]:
    """Adds --rules, --subject and --also, which the command takes together as `choice`."""

    @rules_option
    @_subject_option
    @_also_option
    @wraps(command)
    def with_choice(**options: Any) -> None:
        choice = RuleChoice(*(options.pop(name) for name in ("rule_names", "subjects", "also")))
        command(choice=choice, **options)

    return with_choice


class LazyGroup(click.Group):
    """Finds the command NAME as `command` in the module NAME of its package."""

    def __init__(self, *args: Any, package: str, names: tuple[str, ...], **options: Any) -> None:
        super().__init__(*args, **options)
        self.package, self.names = package, names

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.names)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.names:
            return None
        command: click.Command = import_module(f"{self.package}.{cmd_name}").command
        return with_lang(command)


def with_lang(command: click.Command) -> click.Command:
    """Any command may refuse something, so each takes --lang."""
    if isinstance(command, click.Group):
        for one in command.commands.values():
            with_lang(one)
    elif not any("--lang" in parameter.opts for parameter in command.params):
        _messages_lang_option(command)
    return command


def worst_status(verdicts: Iterable[str]) -> int:
    found = set(verdicts)
    return next((EXIT_STATUS[v] for v in ("fail", "incomplete") if v in found), 0)


def progress(things: Iterable[T], length: int) -> AbstractContextManager[Iterable[T]]:
    """A bar on standard error, where someone is watching it."""
    hidden = length < 2 or not sys.stderr.isatty()
    return click.progressbar(things, length, file=sys.stderr, hidden=hidden, show_pos=True)
