"""Reviews run apart from the requests that ask for them, so that a long one holds up no page."""

import threading
from concurrent.futures import Future
from datetime import date
from typing import NamedTuple

from checker.jobs.model import Job
from checker.jobs.review import Review, reviewed
from checker.jobs.status import Stamp, keep_status, stamp_of
from checker.progress import Progress, watched
from checker.rulebook.library import Rules

_MOST_KEPT = 6  # a result holds all its working


class Task(NamedTuple):
    outcome: Future[Review]
    progress: Progress
    stamp: Stamp


class Reviews:
    def __init__(self) -> None:
        self._tasks: dict[tuple[object, ...], Task] = {}  # the one asked for last comes last
        self._lock = threading.Lock()

    def of(self, job: Job, rules: Rules) -> Task:
        """The review of the job as it stands, which is begun if need be."""
        stamp = stamp_of(job)
        key = (job.folder, stamp.files, rules, date.today())
        with self._lock:
            task = self._tasks.pop(key, None)
            if task is None or task.stamp != stamp:
                task = _begun(job, stamp, rules, task)
            self._tasks[key] = task
            finished = [one for one, kept in self._tasks.items() if kept.outcome.done()]
            for old in finished[:-_MOST_KEPT]:
                del self._tasks[old]
        return task


def _begun(job: Job, stamp: Stamp, rules: Rules, earlier: Task | None) -> Task:
    """`earlier` is of the same files, under other decisions."""
    task = Task(Future(), earlier.progress if earlier else Progress(), stamp)

    def work() -> None:
        try:
            before = (
                None if not earlier or earlier.outcome.exception() else earlier.outcome.result()
            )
            with watched(task.progress):
                review = reviewed(job, rules, before)
            keep_status(job, stamp, review)
            task.outcome.set_result(review)
        except Exception as fault:  # the request that waits for it reports it
            task.outcome.set_exception(fault)

    # A pool would keep the server from stopping until its reviews had ended.
    threading.Thread(target=work, daemon=True).start()
    return task
