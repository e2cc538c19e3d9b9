"""keelcheck comment"""

from pathlib import Path

import click

from checker import load_rules
from checker.cli.common import said
from checker.cli.reviewers_file import ReviewersFile, by_option, file_option
from checker.decisions.record import add_finding
from checker.problems import refusal, suggest
from checker.text import msg


@click.command("comment")
@click.argument("text")
@by_option
@file_option
@click.option("--about", metavar="SUBJECT", default="", help="The id of its subject.")
@click.option("--clause", metavar="TEXT", default="", help="The rule or drawing that it concerns.")
def command(text: str, by: str, decisions_path: Path, about: str, clause: str) -> None:
    """Add a finding of the reviewer's own. It stays open until it is decided."""
    if about and about not in (subjects := load_rules().library.subjects):
        raise refusal(
            msg("There is no subject '{about}'.", about=about), fix=suggest(about, subjects)
        )
    file = ReviewersFile.read(decisions_path, may_be_new=True)
    job = add_finding(file.job, text, by, about, clause)
    file.save(job)
    click.echo(said(msg("Recorded as {id}.", id=job.own_findings[-1].id)))
