"""What a change of rules would do to the office's open jobs."""

import time
from functools import partial
from typing import NamedTuple

from checker.authoring.effects import Effect, Side, effect_on
from checker.jobs.model import Job
from checker.jobs.ships import ship_on_basis
from checker.problems import InputError, Problem
from checker.web.state import Workbench

PATIENCE = 20.0  # seconds, after which the remaining jobs are left to the command line

_MOST_TELLING_FIRST = ("verdict", "checks", "same", "outside")


class JobEffects(NamedTuple):
    tried: list[tuple[Job, Effect]]
    refused: list[tuple[Job, tuple[Problem, ...]]]
    untried: int


def job_effects(workbench: Workbench, old: Side | None, new: Side) -> JobEffects:
    """The job that is open is tried first, and then those that were changed last."""
    jobs = [job for job in workbench.jobs.all() if not job.is_closed]
    jobs.sort(key=lambda job: job.key != workbench.current_key)
    tried, refused, end = [], [], time.monotonic() + PATIENCE
    for job in jobs:
        try:
            tried.append((job, effect_on(partial(ship_on_basis, job), old, new)))
        except InputError as error:
            refused.append((job, error.problems))
        if time.monotonic() > end:
            break
    tried.sort(key=lambda pair: _MOST_TELLING_FIRST.index(pair[1].kind))
    return JobEffects(tried, refused, len(jobs) - len(tried) - len(refused))
