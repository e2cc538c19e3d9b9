"""Reviewing a job. The workbench and the command line both do it here."""

from typing import NamedTuple

from checker.api import check
from checker.jobs.model import Job
from checker.jobs.ships import ship_of
from checker.problems import InputError, Problem
from checker.result import Result
from checker.rulebook.library import Rules
from checker.ship.model import Ship


class Review(NamedTuple):
    """As far as checking got. A ship that loads can still be mended if the check refuses her."""

    ship: Ship | None = None
    result: Result | None = None
    problems: tuple[Problem, ...] = ()


def reviewed(job: Job, rules: Rules) -> Review:
    ship = None
    try:
        ship = ship_of(job, rules.library.vocabulary)
        return Review(ship, check(ship, rules))
    except InputError as error:
        return Review(ship, None, error.problems)
