"""job.yaml. Replacing this one file is what saves a change, so a change is whole or is absent."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from functools import lru_cache
from pathlib import Path
from typing import Any

import yaml

from checker.document.entry import Entry
from checker.document.files import decode, read_bytes, side_file
from checker.document.yaml_reader import parse_yaml
from checker.jobs.model import RECORD, Basis, Change, Correction, Job, Kind, State
from checker.output import write_whole
from checker.problems import InputError, Place, refusal, system_reason
from checker.text import LANGUAGES, msg
from checker.writers.wording.language import Language

FORMAT = 1
_PATIENCE = 30  # seconds
_HEADING = "# A keelcheck job. keelcheck writes this file; the last change is the present state.\n"


def read_job(folder: Path) -> Job:
    if not (folder / RECORD).is_file():
        fix = msg("Name a folder that the workbench or 'keelcheck job new' made.")
        raise refusal(
            msg("This is not a job: it has no {record}.", record=RECORD), Place(str(folder)), fix
        )
    return _job_in(read_bytes(folder / RECORD), folder)


def write_job(job: Job) -> None:
    record = {"format": FORMAT, "changes": list(map(_change_data, job.changes))}
    text = yaml.safe_dump(record, sort_keys=False, allow_unicode=True, width=100)
    write_whole(job.folder / RECORD, _HEADING + text)


@contextmanager
def locked(folder: Path) -> Iterator[Job]:
    """The job as it is now, which nobody else can change until the block ends.

    The lock is the operating system's, so it goes with a process that is killed.
    """
    from filelock import FileLock

    read_job(folder)
    lock = FileLock(folder / ".lock", timeout=_PATIENCE, mode=0o666)
    try:
        lock.acquire()
    except OSError as error:
        is_busy = isinstance(error, TimeoutError)
        message = (
            msg("Someone else is saving this job.")
            if is_busy
            else msg("{reason}.", reason=system_reason(error))
        )
        fix = (
            msg("Try again in a moment.")
            if is_busy
            else msg("You need the right to write in this folder.")
        )
        raise refusal(message, Place(str(folder)), fix) from error
    try:
        yield read_job(folder)
    finally:
        lock.release()


@lru_cache(maxsize=1024)
def _job_in(content: bytes, folder: Path) -> Job:
    name = str(folder / RECORD)
    record = Entry.of(parse_yaml(decode(content, name), name))
    written = _whole_number(record.at("format"))
    if written > FORMAT:
        message = msg(
            "This job is in format {written}, and this keelcheck reads format {format}.",
            written=written,
            format=FORMAT,
        )
        raise refusal(message, record.at("format").place, msg("Upgrade keelcheck."))
    entries = enumerate(record.at("changes").items(), 1)
    changes = tuple(_change(entry, number, folder) for number, entry in entries)
    if not changes:
        raise _damaged(record.at("changes"))
    return Job(folder, changes)


def _change(entry: Entry, number: int, folder: Path) -> Change:
    undo_to = _whole_number(entry.at("undo_to")) if entry.has("undo_to") else 0
    if _whole_number(entry.at("number")) != number or undo_to >= number:
        raise _damaged(entry)
    try:
        kind, at = Kind(entry.at("kind").word), datetime.fromisoformat(entry.at("at").word)
    except ValueError as error:
        raise _damaged(entry) from error
    return Change(number, kind, entry.at("by").word, at, _state(entry, folder), undo_to)


def _state(entry: Entry, folder: Path) -> State:
    files, ship, answers = (entry.at(key).word for key in ("files", "ship", "answers"))
    if not (files and ship):
        raise _damaged(entry)
    side_file(side_file(folder, files, entry.place), ship, entry.place)
    side_file(folder, answers, entry.place)
    return State(
        _whole_number(entry.at("revision")),
        files,
        ship,
        entry.at("name").word or ship,
        answers,
        Basis(*(entry.at(key).words for key in Basis._fields)),
        tuple(note.text for note in entry.at("notes").items()),
        entry.at("source").word,
        tuple(
            Correction(*(one.at(key).word for key in Correction._fields))
            for one in entry.at("corrections").items()
        ),
    )


def _change_data(change: Change) -> dict[str, Any]:
    state = change.state
    data = {
        "number": change.number,
        "kind": change.kind.value,
        "by": change.by,
        "at": change.at.isoformat(timespec="seconds"),
        "undo_to": change.undo_to,
        **{key: value for key, value in state._asdict().items() if isinstance(value, str | int)},
        "corrections": [one._asdict() for one in state.corrections],
        **{key: list(names) for key, names in state.basis._asdict().items()},
        "notes": [{code: Language(code).say(note) for code in LANGUAGES} for note in state.notes],
    }
    return {key: value for key, value in data.items() if value}


def _whole_number(entry: Entry) -> int:
    number = entry.number
    if number is None or not number.is_integer() or number < 1:
        raise _damaged(entry)
    return int(number)


def _damaged(entry: Entry) -> InputError:
    fix = msg(
        "Bring {record} back from a backup. The job's other files are not affected.", record=RECORD
    )
    return refusal(msg("The job's record is damaged here."), entry.place, fix)
