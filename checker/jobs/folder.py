"""The folder that holds an office's jobs."""

import re
import shutil
import unicodedata
from contextlib import suppress
from itertools import count
from pathlib import Path

from checker.jobs.changes import receive
from checker.jobs.delivery import Delivery
from checker.jobs.model import FULL, RECORD, Basis, Job
from checker.jobs.record import read_job
from checker.output import flush_folder, make_folder
from checker.problems import InputError, Place, Problem, refusal, system_reason
from checker.text import msg, printable


class JobsFolder:
    def __init__(self, root: Path) -> None:
        self.root = root

    def all(self) -> list[Job]:
        """The jobs that can be read, the one changed last first."""
        jobs = []
        for folder in self._folders().values():
            with suppress(InputError):
                jobs.append(read_job(folder))
        return sorted(jobs, key=lambda job: job.last.at.timestamp(), reverse=True)

    def problems(self) -> list[Problem]:
        """Why the other jobs cannot be read."""
        found: list[Problem] = []
        for folder in self._folders().values():
            try:
                read_job(folder)
            except InputError as error:
                found += error.problems
        return found

    def find(self, key: str) -> Job | None:
        is_plain = re.fullmatch(r"[\w-]{1,200}", key) and (self.root / key / RECORD).is_file()
        folder = self.root / key if is_plain else self._folders().get(key)
        return read_job(folder) if folder else None

    def begin(self, delivery: Delivery, by: str, basis: Basis = FULL) -> Job:
        folder = self._claim(_plain_name(delivery.name))
        try:
            return receive(Job(folder, ()), delivery, by, basis)
        except InputError:
            shutil.rmtree(folder, ignore_errors=True)
            raise

    def _folders(self) -> dict[str, Path]:
        """By key. A folder without a record is no job, or one whose first save was cut short."""
        return {printable(path.parent.name): path.parent for path in self.root.glob(f"*/{RECORD}")}

    def _claim(self, name: str) -> Path:
        """Of two people who begin a job for one ship at once, each gets a folder of their own."""
        numbers = count(1)
        try:
            make_folder(self.root)
            while True:
                with suppress(FileExistsError):
                    (folder := self.root / f"{name}-{next(numbers)}").mkdir()
                    flush_folder(self.root)
                    return folder
        except OSError as error:
            fix = msg("Get the right to write there, or choose another folder with --jobs.")
            message = msg("No job can be kept here: {reason}.", reason=system_reason(error))
            raise refusal(message, Place(str(self.root)), fix) from error


def _plain_name(name: str) -> str:
    letters = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode().lower()
    return "-".join(re.findall("[a-z0-9]+", letters[:40])) or "job"
