"""keelcheck job"""

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import click
from tabulate import tabulate

from checker import load_rules, render
from checker.cli.common import EXIT_STATUS, PATH, lang_option, said
from checker.cli.destinations import STDOUT, deliver
from checker.cli.reviewers_file import by_option
from checker.decisions.apply import decided
from checker.decisions.record import decide
from checker.jobs.changes import account_name, receive
from checker.jobs.delivery import from_file
from checker.jobs.folder import JobsFolder
from checker.jobs.record import locked, read_job
from checker.jobs.review import decisions_of, fix_numbers, reviewed, save_decisions
from checker.jobs.status import keep_status, stamp_of, status_of
from checker.problems import InputError, Place, refusal
from checker.resources import user_jobs_folder
from checker.result import Result
from checker.review_record import Action
from checker.text import msg, printable
from checker.writers.comments import comment_sheet
from checker.writers.finding_list import finding_lines, recorded_lines
from checker.writers.terminal import summary
from checker.writers.wording.language import Language

_STATES = {one: one for one in (msg("pass"), msg("fail"), msg("incomplete"), msg("refused"))}

_jobs_option = click.option(
    "--jobs",
    "jobs_folder",
    type=PATH,
    default=user_jobs_folder,
    help="The folder of jobs.  [default: keelcheck-jobs in your documents]",
)


@click.group("job")
def command() -> None:
    """Work on the jobs that the workbench keeps. JOB is a job's folder."""


@command.command("list")
@_jobs_option
def list_jobs(jobs_folder: Path) -> None:
    """List the jobs, each with its state at its last review."""
    jobs, rows = JobsFolder(jobs_folder), []
    for job in jobs.all():
        status = status_of(job)
        state = (
            _STATES.get(status.verdict or "refused", status.verdict)
            if status
            else msg("not checked")
        )
        state = said(msg("closed") if job.is_closed else state)
        waiting = status.open_findings if status else ""
        cells = (job.title, job.state.revision, state, waiting, job.folder)
        rows.append([printable(str(cell)) for cell in cells])
    headings = (msg("Ship"), msg("Revision"), msg("State"), msg("Open"), msg("Folder"))
    click.echo(tabulate(rows, list(map(said, headings)), disable_numparse=True))
    if problems := jobs.problems():
        raise InputError(*problems)


@command.command("new")
@click.argument("ship", type=PATH)
@_jobs_option
def new(ship: Path, jobs_folder: Path) -> None:
    """Begin a job with a copy of SHIP, and print its folder."""
    delivery = from_file(ship, load_rules().library.vocabulary)
    click.echo(JobsFolder(jobs_folder).begin(delivery, account_name()).folder)


@command.command("revise")
@click.argument("folder", metavar="JOB", type=PATH)
@click.argument("ship", type=PATH)
def revise(folder: Path, ship: Path) -> None:
    """Take a copy of SHIP as the job's next revision."""
    delivery = from_file(ship, load_rules().library.vocabulary)
    with locked(folder) as job:
        revision = receive(job, delivery, account_name()).state.revision
        click.echo(said(msg("This is revision {revision}.", revision=revision)))


@command.command("check")
@click.argument("folder", metavar="JOB", type=PATH)
@click.option("--html", type=PATH, help="Write the report here.")
@click.option("--json", type=PATH, metavar="PATH|-", help="Write the result as JSON.")
@click.option("--comments", type=PATH, help="Write the designer's comment sheet (.xlsx).")
@click.option("--letter", type=PATH, help="Write the letter to be signed (.html).")
@lang_option
def check(folder: Path, lang: str, **paths: Path | None) -> None:
    """Review the job's last revision, with its answers and decisions.

    Exit status: 0 pass, 1 fail, 2 input refused, 3 incomplete.
    """
    for path in filter(None, paths.values()):
        if path != STDOUT and path.resolve().is_relative_to(folder.resolve()) and path.exists():
            raise refusal(
                msg("This file is part of the job."), Place(str(path)), msg("Choose another name.")
            )
    if paths["comments"] == STDOUT:
        raise refusal(msg("'-' is not for a workbook."), fix=msg("Name a file."))
    result = _numbered(folder)
    writers: dict[str, Callable[[], str | bytes]] = {
        "html": lambda: render(result, "html", lang),
        "json": lambda: render(result, "json"),
        "comments": lambda: comment_sheet(result, lang),
        "letter": lambda: render(result, "letter", lang),
    }
    contents = {path: writers[name]() for name, path in paths.items() if path}
    deliver(contents)
    if STDOUT not in contents:
        click.echo(summary(result, lang))
    raise click.exceptions.Exit(EXIT_STATUS[result.verdict])


@command.command("findings")
@click.argument("folder", metavar="JOB", type=PATH)
@lang_option
def list_findings(folder: Path, lang: str) -> None:
    """List every finding, with its number and what was decided or replied."""
    click.echo("\n".join(finding_lines(_numbered(folder), Language(lang))))


@command.command("decide")
@click.argument("folder", metavar="JOB", type=PATH)
@click.argument("finding")
@click.argument("action", type=click.Choice([action.value for action in Action]))
@click.option("--reason", required=True, metavar="TEXT", help="Why; or the condition itself.")
@by_option
@click.option("--item", metavar="NAME", help="The loading condition, member or other item.")
@lang_option
def record_decision(
    folder: Path, finding: str, action: str, reason: str, by: str, item: str | None, lang: str
) -> None:
    """Record a decision on one finding, as `keelcheck decide` does."""
    rules = load_rules()
    with locked(folder) as job:
        result = fix_numbers(job, rules, reviewed(job, rules)).finished()
        decisions = decide(decisions_of(job), result, finding, item, action, reason, by)
        save_decisions(job, decisions)
    lines = recorded_lines(decided(result, decisions), decisions.decisions[-1], Language(lang))
    click.echo("\n".join(lines))


def _numbered(folder: Path) -> Result:
    job, rules = read_job(folder), load_rules()
    stamp, review = stamp_of(job), reviewed(job, rules)
    with suppress(InputError), locked(folder) as now:  # it may be only for reading
        if stamp_of(now) == stamp:
            review = fix_numbers(now, rules, review)
            stamp = stamp_of(now)
    keep_status(job, stamp, review)
    return review.finished()
