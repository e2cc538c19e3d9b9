"""What the workbench holds while it runs. All of it can be lost: the jobs are on disk."""

import filecmp
import threading
from concurrent.futures import Future
from contextlib import suppress
from pathlib import Path, PurePosixPath
from typing import NamedTuple

import checker
from checker.document.files import read_bytes
from checker.jobs.delivery import Delivery, from_file, from_files
from checker.jobs.folder import JobsFolder
from checker.jobs.model import Job, plain_files
from checker.jobs.review import Review
from checker.problems import InputError, Problem
from checker.progress import Progress
from checker.resources import user_rules_folder
from checker.rulebook.library import Rules
from checker.ship.files import LARGEST_WORKBOOK, WORKBOOK_SUFFIXES
from checker.text import printable
from checker.web.names import path_in
from checker.web.reviews import Reviews
from checker.web.rule_folder import RuleFolder


class Import(NamedTuple):
    """Documents that are being read into a new job."""

    names: str
    key: Future[str]
    progress: Progress


class Workbench:
    def __init__(self, folder: Path, jobs_folder: Path) -> None:
        self.folder, self.jobs = folder, JobsFolder(jobs_folder)
        self.rule_folder = RuleFolder(user_rules_folder())
        self.reviews = Reviews()
        self.imports: dict[str, Import] = {}
        self.current_key = ""  # of the job that was looked at last
        self._loading = threading.Lock()
        self._loaded: tuple[object, Rules | InputError] | None = None

    @property
    def current(self) -> Job | None:
        with suppress(InputError):
            job = self.jobs.find(self.current_key) if self.current_key else None
            return None if job and job.is_closed else job
        return None

    def review(self, job: Job) -> Review:
        """Under the rules in use. This waits for it."""
        return self.reviews.of(job, self.rules()).outcome.result()

    def delivery_from(self, name: str) -> Delivery:
        """The ship of this name in the workbench's folder."""
        path, vocabulary = path_in(self.folder, name), self.rules().library.vocabulary
        try:
            delivery = from_file(path, vocabulary)
        except InputError:
            if path.suffix.lower() not in WORKBOOK_SUFFIXES:
                raise
            # It may well need no other file, and can then be put right in the browser.
            content = read_bytes(path, LARGEST_WORKBOOK)
            delivery = from_files({printable(path.name): content}, vocabulary)
        return delivery._replace(source=name)

    def changed_sources(self, job: Job) -> list[str]:
        """The files that a revision was copied from, and that have been changed since."""
        if not job.state.source:
            return []
        changed, beside = [], PurePosixPath(job.state.source).parent
        for name, copy in plain_files(job.as_of(job.received.number).files_folder).items():
            with suppress(InputError, OSError):  # they may be on a colleague's computer
                if not filecmp.cmp(path_in(self.folder, str(beside / name)), copy, shallow=False):
                    changed.append(name)
        return changed

    def rules(self) -> Rules:
        """The rules as they are on disk now. While a file is broken there are none.

        Leaving that file out could pass a ship on the limit that it was written to tighten.
        """
        with self._loading:
            stamp = self.rule_folder.stamp()
            if self._loaded is None or self._loaded[0] != stamp:
                try:
                    self._loaded = stamp, checker.load_rules()
                except InputError as error:
                    self._loaded = stamp, error
            loaded = self._loaded[1]
        if isinstance(loaded, InputError):
            raise InputError(*loaded.problems)
        return loaded

    def rule_problems(self) -> tuple[Problem, ...]:
        try:
            self.rules()
        except InputError as error:
            return error.problems
        return ()
