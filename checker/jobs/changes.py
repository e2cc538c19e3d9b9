"""The changes that can be made to a job. Each takes the job that `record.locked` gives.

A change first writes its files under new names, and then replaces the record. If the process is
killed in between, the job is as it was.
"""

import getpass
from collections.abc import Iterable, Mapping
from contextlib import suppress
from datetime import datetime
from itertools import chain, count
from pathlib import Path

from checker.forms.form import Data
from checker.jobs.delivery import Delivery, store
from checker.jobs.model import FULL, Basis, Change, Correction, Job, Kind, State, plain_files
from checker.jobs.record import write_job
from checker.jobs.ships import completed_name, completed_text, ship_of
from checker.output import write_whole
from checker.problems import InputError, Place, refusal
from checker.text import Text, msg
from checker.vocabulary.model import Vocabulary


def account_name() -> str:
    """Who makes a change, where nobody has given a name."""
    try:
        return getpass.getuser()
    except (OSError, KeyError):
        return ""


def receive(job: Job, delivery: Delivery, by: str, first_basis: Basis = FULL) -> Job:
    """A new revision. It keeps the basis of the review, and none of the answers."""
    revision, basis = (job.state.revision + 1, job.state.basis) if job.changes else (1, first_basis)
    files = _unused(job.folder, f"revision-{revision}/received")
    store(delivery.files, job.folder / files)
    state = State(
        revision, files, delivery.ship, delivery.name, "", basis, delivery.notes, delivery.source
    )
    return _saved(job, Kind.RECEIVED, by, state, undo_to=0)


def add_files(job: Job, files: Mapping[str, bytes], vocabulary: Vocabulary, by: str) -> Job:
    """Add or replace files that the designer forgot or got wrong, within the same revision."""
    added = {name.casefold(): name for name in files}
    replaced = [name for name in plain_files(job.files_folder) if name.casefold() in added]
    state = job.state._replace(
        ship=added.get(job.state.ship.casefold(), job.state.ship),
        corrections=tuple(one for one in job.state.corrections if one.file not in replaced),
    )
    return _with_files(job, state, files, replaced, vocabulary, by)


def correct(
    job: Job,
    name: str,
    copy: str,
    content: bytes,
    corrections: Iterable[Correction],
    vocabulary: Vocabulary,
    by: str,
) -> Job:
    """Put `content`, under the name `copy`, in place of the refused file `name`."""
    state = job.state._replace(
        ship=copy if name == job.state.ship else job.state.ship,
        corrections=(*job.state.corrections, *corrections),
    )
    return _with_files(job, state, {copy: content}, [name], vocabulary, by)


def keep_replies(job: Job, sheets: Mapping[str, bytes]) -> None:
    """As they were received. The replies themselves go into the decisions file."""
    store(sheets, job.folder / _unused(job.folder, f"revision-{job.state.revision}/replies"))


def answer(
    job: Job, data: Data, vocabulary: Vocabulary, by: str, notes: tuple[Text, ...] = ()
) -> Job:
    """Make `data` the ship, unless she would be refused."""
    text, notes = completed_text(job, data, vocabulary, notes)
    answers = f"{_new_folder(job, 'answers')}/{completed_name(job)}"
    write_whole(job.folder / answers, text)
    state = job.state._replace(answers=answers, name=" ".join(data["name"].split()), notes=notes)
    return _saved(job, Kind.ANSWERS, by, state, job.last.number)


def choose_basis(job: Job, basis: Basis, by: str) -> Job:
    if list(map(set, basis)) == list(map(set, job.state.basis)):
        return job
    return _saved(job, Kind.BASIS, by, job.state._replace(basis=basis), job.last.number)


def undo(job: Job, by: str) -> Job:
    if not job.last.undo_to:
        return job
    earlier = job.as_of(job.last.undo_to).last
    return _saved(job, Kind.UNDONE, by, earlier.state, earlier.undo_to)


def set_closed(job: Job, is_closed: bool, by: str) -> Job:
    if is_closed == job.is_closed:
        return job
    return _saved(job, Kind.CLOSED if is_closed else Kind.REOPENED, by, job.state, job.last.undo_to)


def _with_files(
    job: Job,
    state: State,
    files: Mapping[str, bytes],
    replaced: list[str],
    vocabulary: Vocabulary,
    by: str,
) -> Job:
    """In a copy of the revision, so that it also stays as it was received."""
    if replaced and job.state.answers:  # the completed file holds the old tables
        fix = msg("Undo your answers first, or send the new files as a new revision.")
        raise refusal(msg("This file cannot be replaced now."), Place(replaced[0]), fix)
    state, present = state._replace(files=_new_folder(job, "files")), plain_files(job.files_folder)
    kept = {name: path.read_bytes() for name, path in present.items() if name not in replaced}
    store(kept | dict(files), job.folder / state.files)
    with suppress(InputError):
        trial = Job(job.folder, (job.last._replace(state=state),))
        state = state._replace(name=ship_of(trial, vocabulary).name)
    return _saved(job, Kind.FILES, by, state, job.last.number)


def _saved(job: Job, kind: Kind, by: str, state: State, undo_to: int) -> Job:
    change = Change(len(job.changes) + 1, kind, by, datetime.now().astimezone(), state, undo_to)
    changed = Job(job.folder, (*job.changes, change))
    write_job(changed)
    return changed


def _new_folder(job: Job, contents: str) -> str:
    return _unused(job.folder, f"revision-{job.state.revision}/{contents}-{len(job.changes) + 1}")


def _unused(folder: Path, name: str) -> str:
    """An attempt that was cut short may have left a folder of this name."""
    names = chain([name], (f"{name}-{number}" for number in count(2)))
    return next(one for one in names if not (folder / one).exists())
