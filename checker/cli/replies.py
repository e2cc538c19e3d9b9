"""keelcheck replies"""

from pathlib import Path

import click

from checker.cli.common import PATH, said
from checker.cli.reviewers_file import ReviewersFile
from checker.document.files import read_bytes
from checker.replies import with_replies
from checker.ship.files import LARGEST_WORKBOOK
from checker.text import msg
from checker.writers.terminal import wrapped


@click.command("replies")
@click.argument("sheet", type=PATH)
@click.option("--decisions", "path", type=PATH, required=True, help="The job's decisions file.")
def command(sheet: Path, path: Path) -> None:
    """Read the designer's replies from a comment sheet that has come back."""
    file = ReviewersFile.read(path)
    job = with_replies(file.job, read_bytes(sheet, LARGEST_WORKBOOK), str(sheet))
    file.save(job)
    added = job.replies[len(file.job.replies) :]
    lines = (line for one in added for line in wrapped(f"{one.number:>3}  {one.text}", "", "     "))
    click.echo("\n".join((*lines, said(msg("New replies: {count}.", count=len(added))))))
