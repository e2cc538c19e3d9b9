"""The command line. Each command is a module here, imported only when it runs."""

import atexit
import gc
import io
import os
import signal
import sys
from contextlib import suppress

import click

from checker.cli.common import (
    EXIT_BROKE,
    EXIT_INTERRUPTED,
    EXIT_PIPE_CLOSED,
    EXIT_REFUSED,
    EXIT_TERMINATED,
    LazyGroup,
    said,
    told,
)
from checker.problems import InputError, Place, Problem, system_reason
from checker.text import msg
from checker.version import __version__


class _Keelcheck(LazyGroup):
    def invoke(self, ctx: click.Context) -> object:
        try:
            return super().invoke(ctx)
        except InputError as error:
            click.echo(told(*error.problems), err=True)
            ctx.exit(EXIT_REFUSED)
        except click.UsageError as error:
            vars(error).update(message=said(error.message))
            raise
        except KeyboardInterrupt:
            ctx.exit(EXIT_INTERRUPTED)
        except BrokenPipeError:  # as in `| head`
            _silence_stdout()
            ctx.exit(EXIT_PIPE_CLOSED)
        except OSError as error:  # a name that is too long, a folder closed to us, a full disk
            place = Place(str(error.filename)) if error.filename else None
            fix = msg("Check the name, your access to it, and the room on the disk.")
            click.echo(
                told(Problem(msg("{reason}.", reason=system_reason(error)), place, fix)), err=True
            )
            if not place:
                _silence_stdout()
            ctx.exit(EXIT_REFUSED)


def _silence_stdout() -> None:
    """Python would otherwise try again at exit to write what is left, and change the status."""
    with suppress(OSError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


@click.group(
    "keelcheck",
    cls=_Keelcheck,
    package=__name__,
    names=(
        "check",
        "findings",
        "decide",
        "supply",
        "comment",
        "replies",
        "init",
        "import",
        "explain",
        "diff",
        "solve",
        "optimise",
        "hydro",
        "rules",
        "schema",
        "serve",
        "job",
    ),
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(__version__, message="keelcheck %(version)s")
def keelcheck() -> None:
    """Check a ship design against regulations, and write a report that a reviewer can sign."""


def main() -> None:
    # The hull's matrices are small: more threads cost more than they save.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # A run keeps nearly all that it builds, so the collector would mostly search in vain.
    gc.set_threshold(1_000_000)
    atexit.register(gc.freeze)
    # Leave as on Ctrl-C, so that drafts are deleted and workers are stopped.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(EXIT_TERMINATED))
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Windows would write a redirected stream in a code page that has no Greek.
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        keelcheck(prog_name="keelcheck")
    except Exception:
        sys.excepthook(*sys.exc_info())
        click.echo("This is a fault in keelcheck, not in your files. Please report it.", err=True)
        sys.exit(EXIT_BROKE)
