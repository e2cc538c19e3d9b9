"""keelcheck job"""

from pathlib import Path

import click
from tabulate import tabulate

from checker import load_rules, render
from checker.cli.common import EXIT_STATUS, PATH, lang_option
from checker.cli.destinations import STDOUT, deliver
from checker.jobs.changes import account_name, receive
from checker.jobs.delivery import from_file
from checker.jobs.folder import JobsFolder
from checker.jobs.record import locked, read_job
from checker.jobs.review import reviewed
from checker.jobs.status import keep_status, stamp_of, status_of
from checker.problems import InputError
from checker.resources import user_jobs_folder
from checker.text import printable
from checker.writers.terminal import summary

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
        state = (status.verdict or "refused") if status else "not checked"
        cells = (job.title, job.state.revision, "closed" if job.is_closed else state, job.folder)
        rows.append([printable(str(cell)) for cell in cells])
    click.echo(tabulate(rows, ("Ship", "Revision", "State", "Folder"), disable_numparse=True))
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
        click.echo(f"This is revision {receive(job, delivery, account_name()).state.revision}.")


@command.command("check")
@click.argument("folder", metavar="JOB", type=PATH)
@click.option("--html", type=PATH, help="Write the report here.")
@click.option("--json", type=PATH, metavar="PATH|-", help="Write the result as JSON.")
@lang_option
def check(folder: Path, html: Path | None, json: Path | None, lang: str) -> None:
    """Review the job's last revision, as the workbench does.

    Exit status: 0 pass, 1 fail, 2 input refused, 3 incomplete.
    """
    job = read_job(folder)
    stamp, review = stamp_of(job), reviewed(job, load_rules())
    keep_status(job, stamp, review)
    if (result := review.result) is None:
        raise InputError(*review.problems)
    contents: dict[Path, str | bytes] = {}
    if html:
        contents[html] = render(result, "html", lang)
    if json:
        contents[json] = render(result, "json")
    deliver(contents)
    if STDOUT not in contents:
        click.echo(summary(result, lang))
    raise click.exceptions.Exit(EXIT_STATUS[result.verdict])
