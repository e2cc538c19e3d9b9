"""keelcheck rules diff"""

from collections import Counter
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import click

from checker.authoring.changes import Change, changes
from checker.authoring.compared_sets import compared_sets
from checker.authoring.effects import Effect, Reader, Side, effect_on, upset_examples, verdict_of
from checker.cli.common import EXIT_REFUSED, PATH, lang_option, said, told
from checker.fleet.ships import ship_files
from checker.problems import InputError
from checker.resources import user_jobs_folder
from checker.result import CheckResult, Verdict
from checker.ship.load import load_ship
from checker.text import msg, phrase, printable
from checker.writers.terminal import styled_status, wrapped
from checker.writers.wording.language import Language
from checker.writers.wording.outcome import status
from checker.writers.wording.sentences import figures_sentence, missing_fields, of_item, remarks

_HEADINGS = {False: phrase("Changes"), True: phrase("Changes that move no figure or verdict")}


@click.command("diff")
@click.argument("names", nargs=-1, required=True, metavar="[OLD] NEW")
@click.option(
    "--ships",
    type=PATH,
    multiple=True,
    metavar="FOLDER|SHIP",
    help="Show which of these ships' verdicts change, and why. May be repeated.",
)
@click.option("--jobs", is_flag=True, help="The same, for the workbench's open jobs.")
@lang_option
def command(names: tuple[str, ...], ships: tuple[Path, ...], jobs: bool, lang: str) -> None:
    """Show what differs between two rule sets.

    Each is an id, an id@edition or a file. Without OLD, NEW is compared with the set that it
    replaces or extends.
    """
    if len(names) > 2:
        raise click.UsageError(msg("Give one or two rule sets."))
    language = Language(lang)
    old, new = compared_sets(names[0] if len(names) == 2 else None, names[-1])
    for sign, (rule_set, _) in (("-", old), ("+", new)):
        click.echo(printable(f"{sign} {rule_set.name} {rule_set.version}  {rule_set.path}"))
    click.echo("\n".join(_change_lines(changes(*old, *new), language)))
    if not (ships or jobs):
        return
    if upset := upset_examples(old, new):
        heading = phrase("Examples that no longer come out as expected")
        click.echo(f"\n{click.style(language.say(heading), bold=True)}")
        for outcome in upset:
            click.echo("\n".join(wrapped(said(outcome.failures[0].message), "  ", "    ")))
    readers = dict(_ship_readers(ships, old, new)) | (dict(_job_readers()) if jobs else {})
    if not _echo_effects(readers, old, new, language):
        raise click.exceptions.Exit(EXIT_REFUSED)


def _change_lines(found: list[Change], language: Language) -> Iterator[str]:
    if not found:
        yield from ("", language.say(phrase("Nothing changed.")))
    for is_wording, heading in _HEADINGS.items():
        if group := [change for change in found if change.is_wording is is_wording]:
            yield from ("", click.style(language.say(heading), bold=True))
        for change in group:
            yield from wrapped(language.say(change.subject), "  ", "    ")
            for detail in change.details:
                yield from wrapped(language.say(detail), "      ", "    ")


def _ship_readers(paths: tuple[Path, ...], *sides: Side) -> Iterator[tuple[Path, Reader]]:
    rule_files = {one.path.resolve() for side in sides for one in side.rule_set.origin.files}
    for file in ship_files(paths, lambda path: path in rule_files) if paths else ():
        yield Path(file.path), partial(load_ship, Path(file.path))


def _job_readers() -> Iterator[tuple[Path, Reader]]:
    from checker.jobs.folder import JobsFolder
    from checker.jobs.ships import ship_on_basis

    jobs = JobsFolder(user_jobs_folder()).all()
    return ((job.folder, partial(ship_on_basis, job)) for job in jobs if not job.is_closed)


def _echo_effects(readers: dict[Path, Reader], old: Side, new: Side, language: Language) -> bool:
    """Whether every ship could be read."""
    refused: dict[Path, InputError] = {}
    side_files: set[Path] = set()
    counts: Counter[str] = Counter()
    for path, read in readers.items():
        try:
            effect = effect_on(read, old, new)
        except InputError as error:
            refused[path.resolve()] = error
            continue
        side_files.update((path.parent / name).resolve() for name, _ in effect.ship.files)
        counts[effect.kind] += 1
        if effect.kind in ("verdict", "checks"):
            click.echo("\n".join(_effect_lines(effect, path, language)))
    errors = [error for path, error in refused.items() if path not in side_files]
    for refusal in errors:
        click.echo(f"\n{told(*refusal.problems)}", err=True)
    summary = phrase(
        "Ships whose verdict under this set changes: {verdict}. Only some checks change: {checks}. "
        "No verdict changes: {same}. Not applicable: {outside}. Refused: {refused}.",
        refused=str(len(errors)),
        **{kind: str(counts[kind]) for kind in ("verdict", "checks", "same", "outside")},
    )
    click.echo("\n".join(["", *wrapped(language.say(summary))]))
    return not errors


def _effect_lines(effect: Effect, path: Path, language: Language) -> Iterator[str]:
    verdicts = " -> ".join(styled_status(v, language) for v in (effect.old, effect.new))
    yield from ("", f"{printable(f'{effect.ship.name} ({path})')}: {verdicts}")
    for change in effect.checks:
        check = change.check
        subject = of_item(f"{check.rule_set} {check.id}", check.item)
        yield from wrapped(f"{subject}: {language.say(check.title)}", "  ", "    ")
        for sign, side in (("-", change.old), ("+", change.new)):
            word = styled_status(status(side) if side else verdict_of(side), language)
            yield f"      {sign} {word}"
            yield from wrapped(_why(side, language), " " * 8, most=3)


def _why(check: CheckResult | None, language: Language) -> str:
    if check is None or check.verdict is Verdict.NOT_APPLICABLE:
        return ""
    words = [figures_sentence(check, language), remarks(check, language)]
    if missing := missing_fields(check, language):
        words.append(f"{language.say(phrase('Missing data'))}: {missing}.")
    return " ".join(filter(None, words))
