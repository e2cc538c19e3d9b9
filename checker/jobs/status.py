"""A job's state at its last review, kept so that a list of jobs need not review them all."""

import hashlib
import json
from contextlib import suppress
from datetime import date
from typing import NamedTuple

from checker.findings import findings
from checker.jobs.model import DECISIONS, Job, plain_files
from checker.jobs.review import Review
from checker.output import write_whole
from checker.problems import InputError
from checker.writers.letter import conclusion

_FILE = ".status.json"


class Status(NamedTuple):
    verdict: str  # "" if the submission was refused
    checked: str  # the day
    conclusion: str = ""  # that the letter would have
    open_findings: int = 0
    number: str = ""  # the office's own, for the job


class Stamp(NamedTuple):
    """It changes with anything in the folder that a review reads, even by another program."""

    files: str
    decisions: str


def status_of(job: Job) -> Status | None:
    """None if the job has changed since it was last reviewed."""
    with suppress(OSError, ValueError, TypeError, KeyError):
        kept = json.loads((job.folder / _FILE).read_bytes())
        if Stamp(*kept["of"]) == stamp_of(job):
            return Status(**kept["status"])
    return None


def keep_status(job: Job, stamp: Stamp, review: Review) -> None:
    """`stamp` is the job's from before the review."""
    status = Status("", str(date.today()))
    if result := review.result:
        found = findings(result)
        status = status._replace(
            verdict=result.verdict.value,
            conclusion=conclusion(result, found).value,
            open_findings=sum(finding.is_open for finding in found),
            number=result.job.job.number if result.job else "",
        )
    if status != status_of(job):
        with suppress(InputError):  # a job may be read where it cannot be written
            write_whole(job.folder / _FILE, json.dumps({"of": stamp, "status": status._asdict()}))


def stamp_of(job: Job) -> Stamp:
    paths = [*plain_files(job.files_folder).values(), *filter(None, [job.answers_file])]
    facts = [(s.st_size, s.st_mtime_ns) for s in (path.stat() for path in paths if path.exists())]
    decisions = job.folder / DECISIONS
    contents = (
        repr((job.state, facts)).encode(),
        decisions.read_bytes() if decisions.is_file() else b"",
    )
    return Stamp(*(hashlib.sha256(content).hexdigest() for content in contents))
