"""A job's state at its last review, kept so that a list of jobs need not review them all."""

import hashlib
import json
from contextlib import suppress
from datetime import date
from typing import NamedTuple

from checker.jobs.model import DECISIONS, Job, plain_files
from checker.jobs.review import Review
from checker.output import write_whole
from checker.problems import InputError

_FILE = ".status.json"


class Status(NamedTuple):
    verdict: str  # "" if the submission was refused
    checked: str  # the day


def status_of(job: Job) -> Status | None:
    """None if the job has changed since it was last reviewed."""
    with suppress(OSError, ValueError, TypeError, KeyError):
        kept = json.loads((job.folder / _FILE).read_bytes())
        if kept["of"] == stamp_of(job):
            return Status(**kept["status"])
    return None


def keep_status(job: Job, stamp: str, review: Review) -> None:
    """`stamp` is the job's from before the review."""
    status = Status(review.result.verdict.value if review.result else "", str(date.today()))
    if status != status_of(job):
        with suppress(InputError):  # a job may be read where it cannot be written
            write_whole(job.folder / _FILE, json.dumps({"of": stamp, "status": status._asdict()}))


def stamp_of(job: Job) -> str:
    """It changes with anything in the folder that a review reads, even by another program."""
    paths = [*plain_files(job.files_folder).values(), job.folder / DECISIONS]
    paths += [job.answers_file] if job.answers_file else []
    facts = [(s.st_size, s.st_mtime_ns) for s in (path.stat() for path in paths if path.exists())]
    return hashlib.sha256(repr((job.state, facts)).encode()).hexdigest()
