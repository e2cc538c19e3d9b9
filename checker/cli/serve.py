"""keelcheck serve"""

import signal
from pathlib import Path

import click

from checker.cli.common import said
from checker.resources import user_jobs_folder
from checker.text import LANGUAGES, msg

_FOLDER = click.Path(exists=True, file_okay=False, resolve_path=True, path_type=Path)


@click.command("serve")
@click.argument("folder", type=_FOLDER, default=".")
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8350,
    show_default=True,
    help="0 picks a free one.",
)
@click.option(
    "--jobs",
    "jobs_folder",
    type=click.Path(file_okay=False, resolve_path=True, path_type=Path),
    help="Keep the jobs in this folder.  [default: keelcheck-jobs in your documents]",
)
@click.option("--open", "launch", is_flag=True, help="Open the page in the web browser.")
@click.option(
    "--lang", type=click.Choice(LANGUAGES), help="The first language.  [default: the browser's]"
)
def command(
    folder: Path, port: int, jobs_folder: Path | None, launch: bool, lang: str | None
) -> None:
    """Review ships and edit rules in a web browser, on this computer only.

    The ships in FOLDER are offered; by default, those in the current folder.
    """
    from checker.web.server import serve
    from checker.web.state import Workbench

    def announce(address: str) -> None:
        click.echo(said(msg("The workbench is at {address}", address=address)))
        click.echo(said(msg("Press Ctrl+C to stop it.")))
        if launch:
            click.launch(address)

    # Stop as Ctrl+C does, so that the requests in hand are finished.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    serve(Workbench(folder, jobs_folder or user_jobs_folder()), port, lang, announce)
